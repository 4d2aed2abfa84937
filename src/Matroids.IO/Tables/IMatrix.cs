namespace Matroids.IO.Tables;

/// <summary>What a question takes the rows and columns of a matrix for.</summary>
internal enum MatrixUse
{
    /// <summary>One set of vertices, with every entry as a row. A table is read so.</summary>
    Arcs,

    /// <summary>The same, but a symmetric matrix has one row for each pair.</summary>
    Edges,

    /// <summary>Two sides.</summary>
    Sides,
}

/// <summary>
/// The grid or matrix behind a table. The table has a row for each entry but the zeros, and some questions need other
/// rows. Those are made when they are asked for.
/// </summary>
internal interface IMatrix
{
    /// <summary>How many zeros the file holds.</summary>
    long ZeroCount { get; }

    /// <summary>True if a zero stands in the file only because someone listed it.</summary>
    bool AreZerosListed { get; }

    /// <summary>True if this use has other rows or names than <see cref="MatrixUse.Arcs"/>.</summary>
    bool DiffersAs(MatrixUse use);

    Table ToTable(MatrixUse use, bool withZeros);
}
