using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// A pseudoforest that only grows: near-constant time for each edge. Every component that holds a cycle is joined to
/// one extra vertex, the ground.
/// </summary>
internal sealed class GrowingPseudoforest(Graph graph) : GrowingSet
{
    private readonly UnionFind components = new(graph.VertexCount + 1);

    private int Ground => graph.VertexCount;

    /// <summary>Names a vertex's component. All those that hold a cycle count as one.</summary>
    public int ComponentOf(int vertex) => components.Find(vertex);

    /// <summary>True if the vertex's component holds a cycle.</summary>
    public bool IsGrounded(int vertex) => components.AreJoined(vertex, Ground);

    public override bool Accepts(int element)
    {
        int component = components.Find(graph.From[element]);
        return component != components.Find(graph.To[element]) || component != components.Find(Ground);
    }

    public override bool TryAdd(int element)
    {
        bool joinsTwo = components.Join(graph.From[element], graph.To[element]);
        if (joinsTwo)
            return true;
        return components.Join(graph.From[element], Ground);
    }
}
