using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Families.Graphic.Starts;

/// <summary>
/// Directs pseudoforests of one graph so that one edge at most leaves each vertex, each in time linear in its edges.
/// It needs no adjacency lists: at a leaf, the XOR over its edges is its one edge.
/// </summary>
internal sealed class PseudoforestOrienter(Graph graph)
{
    private const int Undirected = -1;

    /// <summary>By vertex, its edges that are not yet directed. All zero between calls.</summary>
    private readonly Star[] starAt = new Star[graph.VertexCount];

    /// <summary>
    /// Returns the vertex that each edge leaves, by its index in <paramref name="edges"/>. Leaves go first, and then
    /// each cycle is cut at one edge and walked round.
    /// </summary>
    public int[] Orient(ReadOnlySpan<int> edges)
    {
        int[] from = graph.From.Pick(edges);
        int[] to = graph.To.Pick(edges);
        var tails = Arrays.Filled(edges.Length, Undirected);
        var leaves = Arrays.Uninitialized<int>(2 * edges.Length + 2);
        for (int i = 0; i < tails.Length; i++)
            ToggleEdge(i, from[i], to[i], degreeChange: 1);

        int leafCount = 0;
        for (int i = 0; i < tails.Length; i++)
        {
            leafCount = QueueIfLeaf(from[i], leaves, leafCount);
            leafCount = QueueIfLeaf(to[i], leaves, leafCount);
        }
        PeelLeaves(leaves, leafCount, tails);

        int onCycle = Array.IndexOf(tails, Undirected);
        while (onCycle >= 0)
        {
            tails[onCycle] = from[onCycle];
            ToggleEdge(onCycle, from[onCycle], to[onCycle], degreeChange: -1);
            leaves[0] = to[onCycle];
            PeelLeaves(leaves, 1, tails);
            onCycle = Array.IndexOf(tails, Undirected, onCycle);
        }
        return tails;
    }

    /// <summary>Directs each queued leaf's edge away from it, and queues the leaves that this makes.</summary>
    private void PeelLeaves(int[] leaves, int leafCount, int[] tails)
    {
        for (int head = 0; head < leafCount; head++)
        {
            int leaf = leaves[head];
            var star = starAt[leaf];
            if (star.Degree != 1)
                continue;
            int index = star.XorOfIndices;
            int neighbour = star.XorOfFarEnds;
            tails[index] = leaf;
            starAt[leaf] = default;
            starAt[neighbour].Toggle(index, leaf, degreeChange: -1);
            leafCount = QueueIfLeaf(neighbour, leaves, leafCount);
        }
    }

    /// <summary>Returns the new count. The vertex is always written, which spares a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int QueueIfLeaf(int v, int[] leaves, int leafCount)
    {
        int oneIfLeaf = Branchless.OneIf(starAt[v].Degree == 1);
        leaves[leafCount] = v;
        return leafCount + oneIfLeaf;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ToggleEdge(int index, int u, int v, int degreeChange)
    {
        starAt[u].Toggle(index, v, degreeChange);
        starAt[v].Toggle(index, u, degreeChange);
    }

    /// <summary>A summary of some edges at one vertex.</summary>
    private struct Star
    {
        public int Degree;
        public int XorOfIndices;
        public int XorOfFarEnds;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Toggle(int index, int farEnd, int degreeChange)
        {
            Degree += degreeChange;
            XorOfIndices ^= index;
            XorOfFarEnds ^= farEnd;
        }
    }
}
