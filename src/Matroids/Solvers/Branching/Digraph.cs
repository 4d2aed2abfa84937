using System.Runtime.CompilerServices;

namespace Matroids.Solvers.Branching;

/// <summary>A graph with a direction for each edge that a branching may use. Those edges are its arcs.</summary>
/// <param name="Graph">The edges.</param>
/// <param name="HeadOf">
/// By edge, the end that it enters, or <see cref="None"/> if it is a loop of either matroid.
/// </param>
internal readonly record struct Digraph(Graph Graph, int[] HeadOf)
{
    /// <summary>No vertex, arc or node.</summary>
    public const int None = -1;

    public int VertexCount => Graph.VertexCount;

    public int EdgeCount => HeadOf.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TailOf(int arc, int head) => Graph.OtherEnd(arc, head);
}
