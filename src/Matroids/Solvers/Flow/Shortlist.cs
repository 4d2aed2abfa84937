using System.Numerics;
using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>
/// Solves a dense problem on each node's few best elements. One pass then prices the others, and if some of them would
/// pay, they join the list and it is solved again. Mostly the first or second list is enough.
/// </summary>
internal sealed class Shortlist<T>
    where T : struct, IBinaryInteger<T>
{
    // A node lists two elements for each that it can carry, and some spare ones: one in so many of its own, within
    // these bounds. A longer list is slower to solve, but saves passes over all elements where costs are distances.
    private const int ElementsPerSpare = 28;
    private const int FewestSpare = 8;
    private const int MostSpare = 18;

    /// <summary>A list is tried only if it holds no more than one element in so many.</summary>
    private const int ElementsPerListed = 3;

    /// <summary>A node is crowded with so many times the mean number of listed elements.</summary>
    private const int CrowdFactor = 8;

    private const int MostLists = 6;

    /// <summary>So many elements are priced at a time, which keeps their exact costs in the cache.</summary>
    private const int BlockLength = 4096;

    private readonly RoutingPair routings;
    private readonly WholeNumbers costs;

    /// <summary>By element. The passes read these, and leave only close calls to the exact costs.</summary>
    private readonly double[] roughCosts;

    /// <summary>By element.</summary>
    private readonly bool[] isListed;

    private Shortlist(RoutingPair routings, WholeNumbers costs)
    {
        this.routings = routings;
        this.costs = costs;
        roughCosts = costs.Roughly();
        isListed = new bool[costs.Length];
    }

    /// <summary>Null if the problem is not dense, or its best elements are far from the cheap ones.</summary>
    /// <param name="routings">What the elements must fit.</param>
    /// <param name="costs">By element.</param>
    /// <param name="solve">Takes the routings and costs of some of the elements.</param>
    /// <param name="isWholeQuick">True if all elements at once are solved sooner than lists that grow long.</param>
    public static CheapestFlow? Solve(
        RoutingPair routings,
        WholeNumbers costs,
        Func<RoutingPair, T[], PricedFlow<T>> solve,
        Func<bool> isWholeQuick
    )
    {
        long listLength = LengthOfList(routings.First) + LengthOfList(routings.Second);
        bool isDense = listLength > 0 && listLength * ElementsPerListed <= costs.Length;
        return isDense ? new Shortlist<T>(routings, costs).Run(solve, isWholeQuick) : null;
    }

    private static long LengthOfList(Routing routing)
    {
        long length = (long)FewestSpare * routing.NodeCount;
        foreach (int capacity in routing.Capacities.Items)
            length += 2L * capacity;
        return length;
    }

    private int[] Quotas(Routing routing)
    {
        int elementsPerNode = costs.Length / (routings.First.NodeCount + routings.Second.NodeCount);
        int spare = Math.Clamp(elementsPerNode / ElementsPerSpare, FewestSpare, MostSpare);
        int[] quotaOf = Arrays.Filled(routing.NodeCount, spare);
        for (int arc = 0; arc < routing.Tails.Count; arc++)
            quotaOf[routing.Tails[arc]] += 2 * routing.Capacities[arc];
        return quotaOf;
    }

    /// <summary>True if much of the list enters at a few nodes that are cheap for everybody.</summary>
    private static bool IsLopsided(Routing few)
    {
        var countAt = new int[few.NodeCount];
        foreach (int node in few.EntryOf)
            countAt[node]++;
        long crowd = (long)CrowdFactor * few.EntryOf.Length / Math.Max(countAt.Count(count => count > 0), 1);
        return 4L * countAt.Where(count => count > crowd).Sum() > few.EntryOf.Length;
    }

    private CheapestFlow? Run(Func<RoutingPair, T[], PricedFlow<T>> solve, Func<bool> isWholeQuick)
    {
        RoughPrices? prices = null;
        for (int attempt = 0; attempt < MostLists; attempt++)
        {
            ListBest(prices);
            int[] listed = isListed.IndicesOf();
            var few = new RoutingPair(routings.First.For(listed), routings.Second.For(listed));
            if (IsLopsided(few.First) || IsLopsided(few.Second))
                return null;
            var flow = solve(few, costs.Pick(listed).As<T>());

            prices = flow.Roughly(routings);
            int[] missed = Missed(flow, prices, enough: attempt == 0 ? listed.Length : costs.Length);
            if (missed.Length == 0)
                return flow.DescribeAmong(routings, listed);

            // A first list is often too short for a largest flow. Its prices then blame many, and the best will do.
            bool missesMany = missed.Length > listed.Length;
            if (missesMany && attempt == 0)
                continue;
            if ((missesMany && isWholeQuick()) || listed.Length + missed.Length > costs.Length / 2)
                return null;
            foreach (int element in missed)
                isListed[element] = true;
        }
        return null;
    }

    /// <summary>Lists each node's best by reduced cost, or by cost while there are no prices.</summary>
    private void ListBest(RoughPrices? prices)
    {
        int[] ofFirst = [];
        int[] ofSecond = [];
        TwoCores.Both(
            costs.Length,
            () => ofFirst = BestAtEachNode(routings.First, prices),
            () => ofSecond = BestAtEachNode(routings.Second, prices)
        );
        foreach (int element in ofFirst.Concat(ofSecond))
            isListed[element] = true;
    }

    private int[] BestAtEachNode(Routing routing, RoughPrices? prices)
    {
        var best = new LeastOfGroups(Quotas(routing));
        if (prices is null)
            best.OfferAll(routing.EntryOf, roughCosts);
        else
            prices.Offer(routings, roughCosts, routing.EntryOf, best);
        return best.Items();
    }

    /// <summary>The elements off the list that the flow's proof does not cover, or more than enough of them.</summary>
    private int[] Missed(PricedFlow<T> flow, RoughPrices prices, int enough)
    {
        return TwoCores.Halves(costs.Length, costs.Length, Within, (lower, upper) => [.. lower, .. upper]);

        int[] Within(int first, int end)
        {
            var missed = new IntList();
            for (int start = first; start < end && missed.Count <= enough; start += BlockLength)
                AddMissed(
                    prices.Suspects(routings, roughCosts, start, Math.Min(start + BlockLength, end)),
                    flow,
                    missed
                );
            return missed.Release();
        }
    }

    private void AddMissed(IntList suspects, PricedFlow<T> flow, IntList missed)
    {
        T[] exactCosts = costs.Pick(suspects.Items).As<T>();
        for (int i = 0; i < exactCosts.Length; i++)
        {
            int ofFirst = routings.First.EntryOf[suspects[i]];
            int ofSecond = routings.Second.EntryOf[suspects[i]];
            bool isBetter =
                flow.WidensCut(ofFirst, ofSecond) || T.IsNegative(flow.ReducedCost(exactCosts[i], ofFirst, ofSecond));
            if (isBetter && !isListed[suspects[i]])
                missed.Add(suspects[i]);
        }
    }
}
