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
    /// <summary>A node lists so many elements, and two more for each that it can carry.</summary>
    private const int SpareElements = 8;

    /// <summary>A list is tried only if it holds no more than one element in so many.</summary>
    private const int ElementsPerListed = 3;

    /// <summary>A node is crowded with so many times the mean number of listed elements.</summary>
    private const int CrowdFactor = 8;

    private const int MostLists = 6;

    private readonly RoutingPair routings;
    private readonly T[] costs;

    /// <summary>By element.</summary>
    private readonly bool[] isListed;

    private Shortlist(RoutingPair routings, T[] costs)
    {
        this.routings = routings;
        this.costs = costs;
        isListed = new bool[costs.Length];
    }

    /// <summary>Null if the problem is not dense, or its best elements are far from the cheap ones.</summary>
    /// <param name="routings">What the elements must fit.</param>
    /// <param name="costs">By element.</param>
    /// <param name="solve">Takes the routings and costs of some of the elements.</param>
    public static CheapestFlow? Solve(RoutingPair routings, T[] costs, Func<RoutingPair, T[], PricedFlow<T>> solve)
    {
        long listLength = LengthOfList(routings.First) + LengthOfList(routings.Second);
        bool isDense = listLength > 0 && listLength * ElementsPerListed <= costs.Length;
        return isDense ? new Shortlist<T>(routings, costs).Run(solve) : null;
    }

    private static long LengthOfList(Routing routing)
    {
        long length = (long)SpareElements * routing.NodeCount;
        foreach (int capacity in routing.Capacities.Items)
            length += 2L * capacity;
        return length;
    }

    private static int[] Quotas(Routing routing)
    {
        int[] quotaOf = Arrays.Filled(routing.NodeCount, SpareElements);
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

    private CheapestFlow? Run(Func<RoutingPair, T[], PricedFlow<T>> solve)
    {
        PricedFlow<T>? flow = null;
        for (int attempt = 0; attempt < MostLists; attempt++)
        {
            ListBest(flow);
            int[] listed = isListed.IndicesOf();
            var few = new RoutingPair(routings.First.For(listed), routings.Second.For(listed));
            if (IsLopsided(few.First) || IsLopsided(few.Second))
                return null;
            flow = solve(few, costs.Pick(listed));

            int[] missed = Missed(flow);
            if (missed.Length == 0)
                return flow.Describe(routings, Arrays.Flags(costs.Length, listed.Pick(flow.IsChosen.IndicesOf())));
            if (listed.Length + missed.Length > costs.Length / 2)
                return null;
            foreach (int element in missed)
                isListed[element] = true;
        }
        return null;
    }

    /// <summary>Lists each node's best by reduced cost, or by cost while there are no prices.</summary>
    private void ListBest(PricedFlow<T>? flow)
    {
        int[] ofFirst = [];
        int[] ofSecond = [];
        TwoCores.Both(
            costs.Length,
            () => ofFirst = BestAtEachNode(routings.First, flow),
            () => ofSecond = BestAtEachNode(routings.Second, flow)
        );
        foreach (int element in ofFirst.Concat(ofSecond))
            isListed[element] = true;
    }

    private int[] BestAtEachNode(Routing routing, PricedFlow<T>? flow)
    {
        var best = new LeastOfGroups(Quotas(routing));
        var (ofFirst, ofSecond, entryOf) = (routings.First.EntryOf, routings.Second.EntryOf, routing.EntryOf);
        T[] costOf = costs;
        for (int element = 0; element < costOf.Length; element++)
        {
            var cost = costOf[element];
            var reducedCost = flow is null ? cost : flow.ReducedCost(cost, ofFirst[element], ofSecond[element]);
            best.Offer(entryOf[element], double.CreateSaturating(reducedCost), element);
        }
        return best.Items();
    }

    /// <summary>The elements off the list that the flow's proof does not cover.</summary>
    private int[] Missed(PricedFlow<T> flow)
    {
        var isMissed = Arrays.Uninitialized<bool>(costs.Length);
        TwoCores.Halves(costs.Length, costs.Length, Mark);
        return isMissed.IndicesOf();

        void Mark(int first, int end)
        {
            var (ofFirst, ofSecond) = (routings.First.EntryOf, routings.Second.EntryOf);
            for (int element = first; element < end; element++)
            {
                bool pays = T.IsNegative(flow.ReducedCost(costs[element], ofFirst[element], ofSecond[element]));
                isMissed[element] = (pays | flow.WidensCut(ofFirst[element], ofSecond[element])) && !isListed[element];
            }
        }
    }
}
