using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Flow;

/// <summary>
/// A cut that every largest flow fills. With its arcs fixed, each side is a problem in which the root gives or takes
/// any amount, so no cost has to stand for "as many as possible".
/// </summary>
internal sealed class MinimumCut
{
    private readonly Network network;

    /// <summary>By node.</summary>
    private readonly bool[] isOnSourceSide;

    /// <summary>The arcs across, once they are fixed. Those that leave the source's side are full.</summary>
    private readonly IntList crossing = new();

    private MinimumCut(Network network, bool[] isOnSourceSide, int size)
    {
        this.network = network;
        this.isOnSourceSide = isOnSourceSide;
        Size = size;
    }

    /// <summary>The size of a largest flow.</summary>
    public int Size { get; }

    /// <summary>The cut around the source, for a network that is known to carry all that it can send.</summary>
    public static MinimumCut AtSource(Network network, int size) =>
        new(network, Arrays.Flags(network.NodeCount, [network.Source]), size);

    /// <summary>The cut around the sink, for a network that is known to fill all the arcs into it.</summary>
    public static MinimumCut AtSink(Network network, int size)
    {
        bool[] isOnSourceSide = Arrays.Filled(network.NodeCount, true);
        isOnSourceSide[Network.Root] = false;
        return new(network, isOnSourceSide, size);
    }

    /// <summary>
    /// Pushes a largest preflow, in which prices count the arcs to the root. The source's side is what cannot reach the
    /// root afterwards. The network is left as it was.
    /// </summary>
    public static MinimumCut Find(Network network, ResidualGraph graph, SolveContext context)
    {
        graph.Load(new NoCosts());
        long ceiling = graph.NodeCount;
        graph.Nodes[network.Source].Price = ceiling;
        foreach (ref var arc in graph.ArcsOf(network.Source))
            graph.Push(network.Source, ref arc, arc.Room);
        graph.Nodes[network.Source].Excess = 0;
        new PreflowPush(graph, context).Drain(step: 1, ceiling);
        return new(network, CutOffFromRoot(graph), (int)graph.Nodes[Network.Root].Excess);
    }

    public bool IsOnSourceSide(int node) => isOnSourceSide[node];

    /// <summary>Fixes the arcs across the cut, and then merges the source into the root.</summary>
    public void FixArcs()
    {
        var (tails, heads) = (network.Tail, network.Head);
        for (int arc = 0; arc < tails.Length; arc++)
        {
            bool leaves = isOnSourceSide[tails[arc]];
            if (leaves == isOnSourceSide[heads[arc]] || network.Capacity[arc] == 0)
                continue;
            crossing.Add(arc);
            network.Fix(arc, leaves ? network.Capacity[arc] : 0);
        }
        network.MergeSourceIntoRoot();
    }

    /// <summary>
    /// Parts the source from the root again, and raises the prices of its side until they suit the fixed arcs too.
    /// </summary>
    public void RaiseSourceSide<T>(T[] price, T[] costs, T atLeast)
        where T : struct, IBinaryInteger<T>
    {
        var rise = atLeast;
        foreach (int arc in crossing.Items)
        {
            var cost = arc < costs.Length ? costs[arc] : T.Zero;
            var reducedCost = cost + price[network.Head[arc]] - price[network.Tail[arc]];
            rise = T.Max(rise, isOnSourceSide[network.Head[arc]] ? -reducedCost : reducedCost);
        }

        price[network.Source] = price[Network.Root];
        foreach (int node in isOnSourceSide.IndicesOf())
            price[node] += rise;
    }

    private static bool[] CutOffFromRoot(ResidualGraph graph)
    {
        var isCutOff = Arrays.Filled(graph.NodeCount, true);
        isCutOff[Network.Root] = false;
        var queue = new IntList(graph.NodeCount);
        queue.Add(Network.Root);
        for (int i = 0; i < queue.Count; i++)
        {
            if (i + 8 < queue.Count)
                graph.Arcs.Prefetch(graph.Start[queue[i + 8]]);
            foreach (ref var arc in graph.ArcsOf(queue[i]))
            {
                if (arc.BackRoom == 0 || !isCutOff[arc.Head])
                    continue;
                isCutOff[arc.Head] = false;
                queue.Add(arc.Head);
            }
        }
        return isCutOff;
    }

    private readonly struct NoCosts : IArcCosts
    {
        public long Of(int arc) => 0;
    }
}
