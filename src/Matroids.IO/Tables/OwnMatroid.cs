namespace Matroids.IO.Tables;

/// <summary>A matroid that a program gave beside a table.</summary>
/// <param name="Matroid">On its own elements.</param>
/// <param name="Rows">By element, its row, ascending. Null if its elements are all the rows.</param>
internal sealed record OwnMatroid(Matroid Matroid, int[]? Rows);
