using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Flow;

/// <summary>
/// Moves every excess to a deficit or to the root, by pushing and relabelling (Goldberg and Tarjan 1990). Invariant: no
/// arc with room has a reduced cost below −ε, and prices only rise. An arc is <b>admissible</b> if that cost is
/// negative.
/// </summary>
/// <param name="graph">Loaded already.</param>
/// <param name="context">The solver's settings.</param>
internal sealed class PreflowPush(ResidualGraph graph, SolveContext context)
{
    /// <summary>A bid raises a price by at most so many times ε, or later scales would be long in undoing it.</summary>
    public const long LongestBid = 1024;

    /// <summary>Above any price.</summary>
    private const long Infinite = 1L << 62;

    /// <summary>A node that can pass on more units than this does not look for its best arc for each of them.</summary>
    private const int FewUnits = 8;

    /// <summary>The same holds only if it has more arcs than this.</summary>
    private const int FewArcs = 24;

    /// <summary>As a node's current arc: it keeps none.</summary>
    private const int NoCurrentArc = -1;

    /// <summary>A visit to a node costs about as much as scanning this many arcs.</summary>
    private const int ArcsPerVisit = 8;

    private const int NodesPerStraggler = 1000;

    private readonly PriceUpdate priceUpdate = new(graph);

    /// <summary>By node, the first of its arcs that may be admissible.</summary>
    private readonly int[] currentArc = FindHubs(graph);

    private readonly MinHeap<long> arcsByValue = new();

    // The nodes with excess, in this pass and in the next. Taking them in order lets their arcs be prefetched.
    private IntList active = new();
    private IntList nextActive = new();

    private long epsilon;
    private long ceiling;
    private long work;

    /// <summary>Excess that reaches a price of <paramref name="priceCeiling"/> stays where it is.</summary>
    public void Drain(long step, long priceCeiling = Infinite)
    {
        epsilon = step;
        ceiling = priceCeiling;
        nextActive.Clear();
        for (int node = Network.Root + 1; node < graph.NodeCount; node++)
        {
            if (graph.Nodes[node].Excess > 0)
                nextActive.Add(node);
        }
        ResetCurrentArcs();

        // An update is due once the pushes have cost somewhat more than it will.
        long workPerUpdate = 3 * (graph.ArcCount + (long)ArcsPerVisit * graph.NodeCount) / 2;
        work = 0;
        while (nextActive.Count > 0)
        {
            if (work > workPerUpdate)
            {
                context.ThrowIfCancelled();
                priceUpdate.Run(epsilon, ceiling);
                ResetCurrentArcs();
                work = 0;
            }
            (active, nextActive) = (nextActive, active);
            nextActive.Clear();
            DischargeAll(active.Items);
        }
    }

    /// <summary>Only a hub, which many units may pass through, keeps a current arc.</summary>
    private static int[] FindHubs(ResidualGraph graph)
    {
        var currentArc = new int[graph.NodeCount];
        for (int node = 0; node < currentArc.Length; node++)
            currentArc[node] = IsHub(graph, node) ? 0 : NoCurrentArc;
        return currentArc;
    }

    private static bool IsHub(ResidualGraph graph, int node)
    {
        var arcs = graph.ArcsOf(node);
        if (arcs.Length <= FewArcs)
            return false;
        long roomOut = 0;
        long roomIn = 0;
        foreach (ref var arc in arcs)
        {
            roomOut += arc.Room;
            roomIn += arc.BackRoom;
        }
        long excess = graph.Nodes[node].Excess;
        return Math.Min(roomIn + excess, roomOut - excess) > FewUnits || Math.Abs(excess) > FewUnits;
    }

    private void ResetCurrentArcs()
    {
        foreach (ref int arc in currentArc.AsSpan())
            arc = Math.Min(arc, 0);
    }

    private void DischargeAll(ReadOnlySpan<int> nodes)
    {
        int[] start = graph.Start;

        // The last few units gain little from prefetching, and much from an update.
        if (nodes.Length <= Math.Max(ResidualGraph.FirstAhead, graph.NodeCount / NodesPerStraggler))
            work += 4L * ArcsPerVisit * nodes.Length;
        for (int i = 0; i < nodes.Length; i++)
        {
            graph.PrefetchAfter(nodes, i);
            int node = nodes[i];
            if (start[node + 1] - start[node] <= FewArcs)
                DischargeByBids(node);
            else if (currentArc[node] != NoCurrentArc)
                DischargeHub(node);
            else if (graph.Nodes[node].Excess <= FewUnits)
                DischargeByBids(node);
            else
                DischargeCrowd(node);
        }
    }

    /// <summary>
    /// Pushes along the best arc, and raises the price as far as the best one left allows, as a bidder does in an
    /// auction. That takes one scan for each push, and saves the many that steps of ε would take.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DischargeByBids(int node)
    {
        var nodes = graph.Nodes;
        var arcs = graph.ArcsOf(node);
        do
        {
            long best = Infinite;
            long second = Infinite;
            int bestIndex = 0;

            // No branch here could be predicted.
            for (int i = 0; i < arcs.Length; i++)
            {
                ref var arc = ref arcs[i];
                long isFull = (long)(arc.Room - 1) >> 63;
                long value = ((arc.Cost + nodes[arc.Head & ~(int)isFull].Price) & ~isFull) | (Infinite & isFull);
                long gain = value - best;
                long isBetter = gain >> 63;
                bestIndex = Branchless.Choose((int)isBetter, i, bestIndex);
                second = Branchless.Min(second, value - (gain & isBetter));
                best += gain & isBetter;
            }
            work += arcs.Length + ArcsPerVisit;
            if (best >= ceiling)
            {
                nodes[node].Price = ceiling;
                return;
            }

            ref var chosen = ref arcs[bestIndex];
            Send(node, ref chosen);
            long rise = chosen.Room > 0 ? 0 : Math.Min(second - best, LongestBid * epsilon);
            nodes[node].Price = best + rise + epsilon;
        } while (graph.Nodes[node].Excess > 0);
    }

    /// <summary>The same for a node at which many units have met, with one heap in place of a scan for each.</summary>
    private void DischargeCrowd(int node)
    {
        var nodes = graph.Nodes;
        var arcs = graph.ArcsOf(node);
        work += 2 * arcs.Length + ArcsPerVisit;
        arcsByValue.Clear();
        for (int i = 0; i < arcs.Length; i++)
        {
            if (arcs[i].Room > 0)
                arcsByValue.Add(arcs[i].Cost + nodes[arcs[i].Head].Price, i);
        }
        while (nodes[node].Excess > 1 && arcsByValue.Count > 0 && arcsByValue.LeastKey < ceiling)
        {
            nodes[node].Price = arcsByValue.LeastKey + epsilon;
            Send(node, ref arcs[arcsByValue.Pop()]);
        }
        if (nodes[node].Excess > 0)
            DischargeByBids(node);
    }

    /// <summary>Pushes along admissible arcs in turn, and relabels when none is left.</summary>
    private void DischargeHub(int node)
    {
        var nodes = graph.Nodes;
        var arcs = graph.ArcsOf(node);
        work += ArcsPerVisit;
        while (nodes[node].Price < ceiling)
        {
            long ownPrice = nodes[node].Price;
            for (int i = currentArc[node]; i < arcs.Length; i++)
            {
                ref var arc = ref arcs[i];
                if (arc.Room == 0 || arc.Cost + nodes[arc.Head].Price >= ownPrice)
                    continue;
                Send(node, ref arc);
                if (graph.Nodes[node].Excess == 0)
                {
                    currentArc[node] = i;
                    return;
                }
            }

            long best = ceiling;
            foreach (ref var arc in arcs)
            {
                if (arc.Room > 0)
                    best = Math.Min(best, arc.Cost + nodes[arc.Head].Price);
            }
            nodes[node].Price = best + epsilon;
            currentArc[node] = 0;
            work += 2 * arcs.Length;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Send(int node, ref ResidualArc arc)
    {
        int amount = (int)Math.Min(graph.Nodes[node].Excess, arc.Room);
        long before = graph.Nodes[arc.Head].Excess;
        graph.Push(node, ref arc, amount);
        nextActive.AddIf(arc.Head, (before <= 0) & (before + amount > 0) & (arc.Head != Network.Root));
    }
}
