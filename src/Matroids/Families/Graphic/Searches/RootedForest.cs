using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Graphic.Searches;

/// <summary>A vertex of a rooted forest, with room for one phase's search.</summary>
internal struct ForestNode
{
    public int Parent;

    /// <summary>The edge up to the parent.</summary>
    public int Edge;

    /// <summary>Its place in an order that puts every ancestor before it.</summary>
    public int Position;

    /// <summary>The layer of <see cref="Edge"/>, or <see cref="RootedForest.Unlabelled"/>.</summary>
    public int Layer;

    /// <summary>A short cut to an ancestor, for the search to keep.</summary>
    public int Link;
}

/// <summary>
/// Roots a forest in linear time without adjacency lists, by peeling leaves: a leaf's XOR of neighbours is its parent.
/// Every tree hangs from one extra vertex by a spare edge, whose number is <see cref="Swap.Sink"/>.
/// <para>
/// Invariant: until a vertex is peeled, its Link counts the edges that it has left, and its Parent and Edge are the XOR
/// of their far ends and of their numbers.
/// </para>
/// </summary>
internal static class RootedForest
{
    /// <summary>Later than every layer.</summary>
    public const int Unlabelled = int.MaxValue;

    private const int Ahead = 12;

    /// <summary>
    /// Fills <paramref name="nodes"/> by vertex, unlabelled and linked to themselves, and lists the vertices by
    /// position in <paramref name="order"/>. Both have one more entry, for the extra vertex.
    /// </summary>
    public static void Build(Graph graph, ReadOnlySpan<int> edges, ForestNode[] nodes, int[] order)
    {
        int root = graph.VertexCount;
        Array.Clear(nodes);
        AttachEdges(graph, edges, nodes);
        PeelLeaves(root, nodes, order);
        order[0] = root;
        nodes[root] = new()
        {
            Parent = root,
            Edge = Swap.Sink,
            Layer = Unlabelled,
            Link = root,
        };
    }

    private static void AttachEdges(Graph graph, ReadOnlySpan<int> edges, ForestNode[] nodes)
    {
        int[] from = graph.From;
        int[] to = graph.To;
        for (int i = 0; i < edges.Length; i++)
        {
            if (i + Ahead < edges.Length)
            {
                nodes.Prefetch(from[edges[i + Ahead]]);
                nodes.Prefetch(to[edges[i + Ahead]]);
            }
            int edge = edges[i];
            int u = from[edge];
            int v = to[edge];
            ToggleEdge(ref nodes[u], v, edge, degreeChange: 1);
            ToggleEdge(ref nodes[v], u, edge, degreeChange: 1);
        }
    }

    /// <summary>
    /// The order is the queue of leaves, filled from its end. Each candidate is written to it, and kept by moving on,
    /// which spares a branch that could not be predicted.
    /// </summary>
    private static void PeelLeaves(int root, ForestNode[] nodes, int[] order)
    {
        int nextFree = root;
        for (int v = 0; v < root; v++)
        {
            order[nextFree] = v;
            nextFree -= Branchless.OneIf(nodes[v].Link <= 1);
        }

        for (int position = root; position > 0; position--)
        {
            if (position - 2 * Ahead > nextFree)
            {
                nodes.Prefetch(order[position - 2 * Ahead]);
                nodes.Prefetch(nodes[order[position - Ahead]].Parent);
            }
            int v = order[position];
            ref var leaf = ref nodes[v];
            bool isLastOfTree = leaf.Link == 0;
            if (isLastOfTree)
            {
                leaf.Parent = root;
                leaf.Edge = Swap.Sink;
            }
            else
            {
                ref var parent = ref nodes[leaf.Parent];
                order[nextFree] = leaf.Parent;
                ToggleEdge(ref parent, v, leaf.Edge, degreeChange: -1);
                nextFree -= Branchless.OneIf(parent.Link == 1);
            }
            leaf.Position = position;
            leaf.Layer = Unlabelled;
            leaf.Link = v;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ToggleEdge(ref ForestNode node, int neighbour, int edge, int degreeChange)
    {
        node.Parent ^= neighbour;
        node.Edge ^= edge;
        node.Link += degreeChange;
    }
}
