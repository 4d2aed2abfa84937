using System.Text.Json.Serialization;
using Matroids.IO.Results;

namespace Matroids.Native.Calls;

/// <summary>What the Python package asks for, as JSON. Each action reads only the members that it needs.</summary>
internal sealed class Call
{
    /// <summary>What is to be done: "solve", "summary" and so on.</summary>
    public required string Action { get; init; }

    /// <summary>The problem, set, format or word that the action is about.</summary>
    public string Name { get; set; } = "";

    /// <summary>Files to write or to check, or the options that a word may be meant for.</summary>
    public string[] Words { get; set; } = [];

    /// <summary>As a saved result has them.</summary>
    public Request Options { get; set; } = new();

    public string? Engine { get; set; }

    public bool Check { get; set; }

    /// <summary>The input, if it is a file.</summary>
    public string? Path { get; set; }

    /// <summary>The input, if it is in the caller's memory.</summary>
    public TableData? Table { get; set; }

    public MatroidData[] Matroids { get; set; } = [];
}

/// <summary>Rows, a graph or a matrix.</summary>
internal sealed class TableData
{
    /// <summary>What messages call it, such as "data frame".</summary>
    public required string Kind { get; init; }

    /// <summary>The number of values in each column.</summary>
    public required long Rows { get; init; }

    /// <summary>By code. Those of the vertices, or of a matrix's rows and then its columns, come first.</summary>
    public required string[] Texts { get; init; }

    /// <summary>A matrix has one, with its entries along the rows.</summary>
    public required ColumnData[] Columns { get; init; }

    /// <summary>True for a dictionary of lists.</summary>
    public bool MayBeNeighbours { get; set; }

    public GraphData? Graph { get; set; }

    public MatrixData? Matrix { get; set; }
}

/// <summary>Values in the caller's memory, which stay there until the call has started.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Type">"whole" for 64-bit integers, "real" for doubles, or "text" for 32-bit codes.</param>
/// <param name="Address">Of the first value.</param>
/// <param name="Stride">From one whole number to the next, in values. The other types lie side by side.</param>
internal sealed record ColumnData(string Name, string Type, ulong Address, int Stride);

/// <param name="Vertices">Their number.</param>
/// <param name="IsDirected">True if its edges are arcs.</param>
/// <param name="Sides">By the name of an attribute that may tell a vertex's side, and then by vertex.</param>
internal sealed record GraphData(int Vertices, bool IsDirected, Dictionary<string, string[]> Sides);

/// <param name="Rows">Its height.</param>
/// <param name="Columns">Its width.</param>
/// <param name="Labels">The codes of its rows' and then its columns' labels, if it has any.</param>
/// <param name="Starts">If it is sparse, the address of each row's first entry, as in the format CSR. Else 0.</param>
/// <param name="Indices">The same for each entry's column.</param>
internal sealed record MatrixData(long Rows, long Columns, int[]? Labels, ulong Starts, ulong Indices);

/// <param name="Kind">"rank", "independence", "rank oracle", "independence oracle" or "matrix".</param>
/// <param name="Rows">By element, its row, ascending. Null if its elements are all the rows.</param>
/// <param name="Vectors">For the kind "matrix".</param>
internal sealed record MatroidData(string Kind, int[]? Rows, VectorData? Vectors);

/// <param name="Matrix">It has no labels, and a vector in each row.</param>
/// <param name="Order">By element, its row of that matrix.</param>
/// <param name="Modulus">A prime, or null for the rationals.</param>
internal sealed record VectorData(TableData Matrix, int[] Order, long? Modulus);

[JsonSerializable(typeof(Call))]
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
internal sealed partial class CallJson : JsonSerializerContext;
