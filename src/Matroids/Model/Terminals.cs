namespace Matroids.Model;

/// <summary>The two vertices that Short must join in a switching game.</summary>
internal readonly record struct Terminals(int S, int T)
{
    /// <summary>From the public form, in which null asks to span the graph.</summary>
    public static Terminals? Of((int From, int To)? pair) => pair is { } given ? new(given.From, given.To) : null;

    public bool LieIn(Graph graph) => (uint)S < (uint)graph.VertexCount && (uint)T < (uint)graph.VertexCount;
}
