using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Families.Graphic;

/// <summary>
/// Splits a graph by weight, in near-linear time. Each weight's edges get their own copies of the components that the
/// heavier edges leave. An edge within one of those components becomes a loop, and all loops share vertex 0.
/// </summary>
internal sealed class WeightLayers
{
    private readonly Graph graph;

    /// <summary>The components of the heavier edges.</summary>
    private readonly UnionFind components;

    /// <summary>By a component's representative, its latest copy, or 0.</summary>
    private readonly int[] copyOfComponent;

    // By edge, the copies at its ends.
    private readonly int[] from;
    private readonly int[] to;

    /// <summary>In pairs, the components that the last layer's edges join.</summary>
    private readonly IntList joinedPairs = new();

    private int copyCount = 1;

    private WeightLayers(Graph graph)
    {
        this.graph = graph;
        components = new(graph.VertexCount);
        copyOfComponent = new int[graph.VertexCount];
        from = new int[graph.EdgeCount];
        to = new int[graph.EdgeCount];
    }

    /// <summary>The same edges between the copies, and the rank of those whose weight is above 0.</summary>
    public static Graph Split(Graph graph, long[] weight, out int positiveRank)
    {
        var layers = new WeightLayers(graph);
        var groups = Sorting.DescendingGroups(weight);
        positiveRank = 0;
        for (int group = 0; group < groups.Count; group++)
        {
            var edges = groups[group];
            layers.AddLayer(edges);
            if (weight[edges[0]] > 0)
                positiveRank += layers.ContractLastLayer();
        }
        return new(layers.copyCount, layers.from, layers.to);
    }

    private void AddLayer(ReadOnlySpan<int> edges)
    {
        int firstCopy = copyCount;
        joinedPairs.Clear();
        foreach (int edge in edges)
        {
            int fromComponent = components.Find(graph.From[edge]);
            int toComponent = components.Find(graph.To[edge]);
            if (fromComponent == toComponent)
                continue;
            from[edge] = CopyOf(fromComponent, firstCopy);
            to[edge] = CopyOf(toComponent, firstCopy);
            joinedPairs.Add(fromComponent);
            joinedPairs.Add(toComponent);
        }
    }

    /// <summary>Returns the layer's rank.</summary>
    private int ContractLastLayer()
    {
        int rank = 0;
        for (int i = 0; i < joinedPairs.Count; i += 2)
        {
            bool wereApart = components.Join(joinedPairs[i], joinedPairs[i + 1]);
            rank += Branchless.OneIf(wereApart);
        }
        return rank;
    }

    /// <summary>A component's copy in the layer whose copies start at <paramref name="firstCopy"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CopyOf(int component, int firstCopy)
    {
        ref int copy = ref copyOfComponent[component];
        if (copy < firstCopy)
        {
            copy = copyCount;
            copyCount++;
        }
        return copy;
    }
}
