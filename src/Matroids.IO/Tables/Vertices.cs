namespace Matroids.IO.Tables;

/// <summary>What a graph format says about vertices, beyond the edges in a table's first two columns.</summary>
internal sealed record Vertices
{
    /// <summary>How many vertices there are, numbered on from <see cref="First"/>; or −1 when they are named.</summary>
    public int Numbered { get; init; } = -1;

    /// <summary>The number that the file gives its first vertex.</summary>
    public int First { get; init; } = 1;

    /// <summary>The cells of vertices declared by name.</summary>
    public int[] Declared { get; init; } = [];

    /// <summary>A name for people, by a vertex's cell.</summary>
    public Dictionary<int, string> Labels { get; init; } = [];

    /// <summary>For a matrix, its columns, and <see cref="Numbered"/> is then its rows; else −1.</summary>
    public int MatrixColumns { get; init; } = -1;

    /// <summary>
    /// For a grid with labels, its rows. They come first among the declared cells, and its columns follow.
    /// </summary>
    public int? LabelledRows { get; init; }

    public Symmetry Symmetry { get; init; }

    /// <summary>Null unless the rows are the entries of a grid or a matrix.</summary>
    public IMatrix? Matrix { get; init; }

    /// <summary>For a <see cref="StoredMatrix"/>, each row's entry. Null when every entry is a row.</summary>
    public int[]? EntryOfRow { get; init; }

    /// <summary>Why the rows are no graph's edges, if the reader knows a cause.</summary>
    public string? NoGraphBecause { get; init; }

    /// <summary>True if it means nothing which end of an edge comes first.</summary>
    public bool IsUndirected { get; init; }

    /// <summary>
    /// True for an adjacency list with each edge once. It is taken to be undirected, but a digraph has the same form.
    /// </summary>
    public bool IsSilentOnDirection { get; init; }

    /// <summary>For a file that is not undirected as a whole.</summary>
    public EdgeDirections Directions { get; init; } = new();

    /// <summary>In a two-mode network, so many first vertices are one side. Else 0.</summary>
    public int FirstModeSize { get; init; }

    /// <summary>By a vertex's cell, its attribute "bipartite", in which NetworkX declares its side.</summary>
    public Dictionary<int, string> Sides { get; init; } = [];

    /// <summary>By a vertex's cell, its attribute "type". In igraph that is its side, and elsewhere anything.</summary>
    public Dictionary<int, string> Types { get; init; } = [];

    public bool AreNumbered => Numbered >= 0;

    public bool IsMatrix => MatrixColumns >= 0;

    /// <summary>
    /// The cells of all rows of a grid or matrix, for column 0, or of all its columns, for 1. Else none.
    /// </summary>
    public int[] SideOfMatrix(int column)
    {
        if (IsMatrix)
            return [.. Enumerable.Range(First, column == 0 ? Numbered : MatrixColumns)];
        if (LabelledRows is not { } rows)
            return [];
        return column == 0 ? Declared[..rows] : Declared[rows..];
    }

    /// <summary>True if the file says that a row's edge runs both ways.</summary>
    public bool RunsBothWays(int row) =>
        (IsUndirected && !IsSilentOnDirection) || Symmetry == Symmetry.Symmetric || Directions.IsUndirected(row);

    /// <summary>Keeps an attribute of a vertex if it may tell its side.</summary>
    public void NoteSide(int cell, string attribute, string value)
    {
        if (Table.SameName(attribute, "bipartite"))
            Sides[cell] = value;
        else if (Table.SameName(attribute, "type"))
            Types[cell] = value;
    }
}
