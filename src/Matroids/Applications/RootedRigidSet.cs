using Matroids.Collections;
using Matroids.Families.Graphic.Starts;

namespace Matroids.Applications;

/// <summary>
/// Finds a proper rigid set that holds vertex 0, in a graph that is k disjoint spanning trees. With every tree directed
/// to 0, those sets are the ones that no arc leaves. Linear time.
/// </summary>
internal static class RootedRigidSet
{
    private const int Root = 0;
    private const int Probe = 1;

    /// <summary>Such a set of two vertices or more, ascending. It is empty if there is none.</summary>
    public static ImmutableArray<int> Find(Graph graph, ImmutableArray<ImmutableArray<int>> trees)
    {
        if (graph.VertexCount < 3)
            return [];
        var arcs = DirectToRoot(graph, trees);

        // If the set holds the probe, it holds all that the probe reaches. Otherwise it holds nothing that reaches it.
        var probeReaches = ReachedFromProbe(arcs.VertexCount, tails: arcs.From, heads: arcs.To);
        if (probeReaches.Contains(false))
            return probeReaches.IndicesOf().Freeze();
        var reachesProbe = ReachedFromProbe(arcs.VertexCount, tails: arcs.To, heads: arcs.From);
        return reachesProbe.Contains(false) ? [Root, .. reachesProbe.IndicesOf(false)] : [];
    }

    private static Graph DirectToRoot(Graph graph, ImmutableArray<ImmutableArray<int>> trees)
    {
        int n = graph.VertexCount;
        var tails = new IntList();
        var heads = new IntList();
        foreach (var tree in trees)
        {
            // A loop at the root makes the tree a pseudoforest that can only be directed towards it.
            var looped = new Graph(
                n,
                [.. graph.From.Pick(tree.AsSpan()), Root],
                [.. graph.To.Pick(tree.AsSpan()), Root]
            );
            int[] tailOf = new PseudoforestOrienter(looped).Orient(Arrays.Range(n));
            tails.AddRange(tailOf);
            for (int edge = 0; edge < n; edge++)
                heads.Add(looped.OtherEnd(edge, tailOf[edge]));
        }
        return new(n, tails.ToArray(), heads.ToArray());
    }

    /// <summary>By vertex. The root counts as reached, and no path leads through it.</summary>
    private static bool[] ReachedFromProbe(int vertexCount, int[] tails, int[] heads)
    {
        var arcsLeaving = Buckets.Of(tails, vertexCount);
        var isReached = Arrays.Flags(vertexCount, [Root, Probe]);
        var stack = new IntList();
        stack.Add(Probe);
        while (stack.Count > 0)
        {
            int vertex = stack.Pop();
            foreach (int arc in arcsLeaving[vertex])
            {
                if (isReached[heads[arc]])
                    continue;
                isReached[heads[arc]] = true;
                stack.Add(heads[arc]);
            }
        }
        return isReached;
    }
}
