using System.Numerics;
using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>
/// Turns prices that are nearly right into exact ones, which prove the flow cheapest. Only arcs whose reduced cost is
/// small can come to matter, so labels are corrected on those, and one pass checks the rest.
/// </summary>
internal static class ExactPrices
{
    private const int MostPasses = 8;

    /// <summary>
    /// Raises prices, and improves the flow if it must, until no arc with room has a negative reduced cost. It first
    /// takes the arcs whose reduced cost is at most <paramref name="reach"/>. Unless <paramref name="mustFinish"/>, it
    /// gives up after a few passes' work.
    /// </summary>
    public static bool TryFind<T>(Network network, T[] costs, T[] price, T reach, bool mustFinish)
        where T : struct, IBinaryInteger<T>
    {
        var bound = reach;
        while (true)
        {
            int[] arcs = ArcsUpTo(bound, network, costs, price);
            long budget = mustFinish ? long.MaxValue : MostPasses * (network.NodeCount + 2L * arcs.Length);
            T[] before = [.. price];
            if (!new LabelCorrecting<T>(network, arcs, costs, price).TryRun(budget))
                return false;

            var rise = GreatestRise(before, price);
            if (rise <= bound || ArcsUpTo(-T.One, network, costs, price).Length == 0)
                return true;
            bound = rise + rise;
        }
    }

    /// <summary>
    /// The same on all arcs at once. False if that reads more than <paramref name="budget"/> of them, or raises a price
    /// by more than <paramref name="mostRise"/>.
    /// </summary>
    public static bool TryFindWithin<T>(Network network, T[] costs, T[] price, T mostRise, long budget)
        where T : struct, IBinaryInteger<T>
    {
        int[] arcs = network.Capacity.IndicesWhere(capacity => capacity > 0);
        T[] before = [.. price];
        bool isExact = new LabelCorrecting<T>(network, arcs, costs, price).TryRun(budget);
        return isExact && GreatestRise(before, price) <= mostRise;
    }

    private static T GreatestRise<T>(T[] before, T[] after)
        where T : struct, IBinaryInteger<T>
    {
        var greatest = T.Zero;
        for (int node = 0; node < before.Length; node++)
            greatest = T.Max(greatest, after[node] - before[node]);
        return greatest;
    }

    /// <summary>The arcs that have room in a direction whose reduced cost is no more than a bound.</summary>
    private static int[] ArcsUpTo<T>(T bound, Network network, T[] costs, T[] price)
        where T : struct, IBinaryInteger<T>
    {
        var isNear = Arrays.Uninitialized<bool>(network.ArcCount);
        TwoCores.Halves(isNear.Length, isNear.Length, Mark);
        return isNear.IndicesOf();

        void Mark(int first, int end)
        {
            var (tails, heads, capacities, flows) = (network.Tail, network.Head, network.Capacity, network.Flow);
            var backBound = -bound;
            for (int arc = first; arc < end; arc++)
            {
                var reducedCost = price[heads[arc]] - price[tails[arc]];
                if (arc < costs.Length)
                    reducedCost += costs[arc];
                bool isNearForward = (flows[arc] < capacities[arc]) & (reducedCost <= bound);
                bool isNearBackward = (flows[arc] > 0) & (capacities[arc] > 0) & (reducedCost >= backBound);
                isNear[arc] = isNearForward | isNearBackward;
            }
        }
    }
}
