using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Results;
using Matroids.Solvers.Context;

namespace Matroids.Applications.Directed;

/// <summary>
/// Finds the root with the most arborescences, and among those the cheapest. Each root that is tried leaves a cut,
/// which bounds all roots outside it, or a split of the costs, which bounds what any root pays. A root that those
/// bounds rule out is not tried. The number takes a few tries, and the cost may take one for each vertex.
/// </summary>
internal sealed class RootChoice(RootedNetwork network, SolveContext context)
{
    private const string Stage = "trying roots";

    /// <summary>By vertex, the most arborescences that it may have.</summary>
    private readonly BigInteger[] mostAt = [.. network.Leaving.As<BigInteger>()];

    public List<ArcCut> Cuts { get; } = [];

    public List<WholeNumbers> Splits { get; } = [];

    /// <summary>The roots with most leaving them come first.</summary>
    public (int Root, RootCount Most) WithMost(BigInteger? limit, bool wantsAnyTrees)
    {
        int[] order = [.. Arrays.Range(mostAt.Length).OrderByDescending(vertex => mostAt[vertex])];
        int best = order[0];
        var most = Try(best, limit, wantsAnyTrees);
        while (most.Count != limit && PickHopeful(order, most.Count) is { } root)
        {
            var rival = Try(root, limit, wantsAnyTrees);
            if (rival.Count <= most.Count)
                continue;
            best = root;
            most = rival;
        }
        return (best, most);
    }

    /// <summary>Takes a root that has so many, and tries the others by their bounds, from the lowest up.</summary>
    public (int Root, PricedLoads Loads) Cheapest(int first, WholeNumbers costs, BigInteger count)
    {
        if (CheapestArborescences.NoCapacityBinds(network, count))
            return CheapestOfAnyRoot(costs, count);

        var leastAt = new BigInteger?[mostAt.Length];
        var best = Price(first, costs, count, leastAt);
        while (true)
        {
            int[] hopeful = Array.FindAll(Arrays.Range(mostAt.Length), root =>
                mostAt[root] >= count && leastAt[root] < best.Total
            );
            if (hopeful.Length == 0)
                return (best.Root, best.Loads);
            context.Report(Stage, mostAt.Length - hopeful.Length, mostAt.Length);
            int next = hopeful.MinBy(root => leastAt[root]);
            if (Try(next, count, wantsAnyTrees: false).Count < count)
                continue;
            var rival = Price(next, costs, count, leastAt);
            best = rival.Total < best.Total ? rival : best;
        }
    }

    /// <summary>At random among those that may have more, so that a chain of nested cuts takes few tries.</summary>
    private int? PickHopeful(int[] order, BigInteger count)
    {
        int[] hopeful = Array.FindAll(order, vertex => mostAt[vertex] > count);
        context.Report(Stage, order.Length - hopeful.Length, order.Length);
        return hopeful.Length == 0 ? null : hopeful[Hashes.Mix(Cuts.Count, stream: 0) % (uint)hopeful.Length];
    }

    private RootCount Try(int root, BigInteger? limit, bool wantsAnyTrees)
    {
        var most = network.Count(root, limit, wantsAnyTrees);
        if (most.Cut is not { } cut)
            return most;
        Cuts.Add(new(cut.EnteringArcs(network.Digraph).Freeze(), cut.Vertices[0]));
        foreach (int vertex in Arrays.Complement(mostAt.Length, cut.Vertices))
            mostAt[vertex] = BigInteger.Min(mostAt[vertex], cut.Capacity);
        return most;
    }

    private (int Root, PricedLoads Loads) CheapestOfAnyRoot(WholeNumbers costs, BigInteger count)
    {
        var priced = CheapestArborescences.ByContraction(network, root: null, costs, count, context);
        Splits.Add(priced.ForestShares);
        int[] arcs = Arrays.Complement(costs.Length, priced.Loads.IndicesUpTo(0));
        return (network.Digraph.RootOf(arcs), priced);
    }

    /// <summary>
    /// Solves for a root, and raises the bounds. Another root saves what enters it here under the second shares, and
    /// pays for the cheapest into this one.
    /// </summary>
    private Offer Price(int root, WholeNumbers costs, BigInteger count, BigInteger?[] leastAt)
    {
        var priced = CheapestArborescences.Solve(network, root, costs, count, context.ForStep());
        Splits.Add(priced.ForestShares);
        CountedParts.CheckEntries((long)Splits.Count * costs.Length);
        var second = costs.Minus(priced.ForestShares);
        BigInteger total = 0;
        var paidAt = new BigInteger[mostAt.Length];
        for (int arc = 0; arc < costs.Length; arc++)
        {
            total += priced.Loads[arc] * costs[arc];
            paidAt[network.Digraph.To[arc]] += priced.Loads[arc] * second[arc];
        }

        var intoRoot = CheapestInto(root, second, count);
        for (int vertex = 0; vertex < leastAt.Length; vertex++)
        {
            var bound = vertex == root || intoRoot is null ? total : total - paidAt[vertex] + intoRoot.Value;
            leastAt[vertex] = BigInteger.Max(leastAt[vertex] ?? bound, bound);
        }
        return new(root, priced, total);
    }

    /// <summary>Null if less enters the vertex, so that no other can be the root.</summary>
    private BigInteger? CheapestInto(int vertex, WholeNumbers costs, BigInteger amount)
    {
        var digraph = network.Digraph;
        var arcs = Arrays.Range(costs.Length).Where(arc => digraph.To[arc] == vertex && !digraph.IsLoop(arc));
        BigInteger cost = 0;
        foreach (int arc in arcs.OrderBy(arc => costs[arc]))
        {
            var taken = BigInteger.Min(amount, network.Capacities[arc]);
            amount -= taken;
            cost += taken * costs[arc];
        }
        return amount.IsZero ? cost : null;
    }

    private sealed record Offer(int Root, PricedLoads Loads, BigInteger Total);
}
