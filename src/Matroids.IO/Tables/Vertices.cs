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

    public Symmetry Symmetry { get; init; }

    public bool AreNumbered => Numbered >= 0;

    public bool IsMatrix => MatrixColumns >= 0;
}
