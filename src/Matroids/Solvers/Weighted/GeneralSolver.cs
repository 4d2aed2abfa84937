using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Weighted intersection of any two matroids. Where both relax to routings, the cheapest flow and its prices are the
/// start, and the rounds mend only what the true matroids refuse. Otherwise one matroid starts with the whole cost.
/// </summary>
internal static class GeneralSolver
{
    /// <summary>Shares drift beyond their start, by a few paths' costs.</summary>
    private const int SpareBits = 8;

    /// <summary>A cheapest set of any size, or else of <paramref name="size"/> elements or as many as fit.</summary>
    /// <param name="pair">The matroids and costs.</param>
    /// <param name="size">Null for any size.</param>
    /// <param name="relaxed">Routings that carry all independent sets, if there are such.</param>
    /// <param name="context">The solver's settings.</param>
    public static WeightSplit Solve(WeightedPair pair, int? size, RoutingPair? relaxed, SolveContext context)
    {
        // With this reward, a larger set is always cheaper.
        var fullReward = new BigInteger(pair.RankBound + 1L) << (pair.Costs.Bits + 1);
        var isInLargest = new bool[pair.Size];
        bool[]? witness = null;
        CheapestFlow? flow = null;
        TwoCores.Both(relaxed is null ? 0 : pair.Size, SolveRelaxation, FindLargest);

        int largest = isInLargest.CountTrue();
        var start = (flow, size) switch
        {
            ({ }, _) => new(flow.IsChosen, flow.FirstShare, flow.Reward),
            (_, null) => new(isInLargest, pair.Costs, Reward: 0),
            _ when size >= largest => StartForLargest(pair, isInLargest, witness!, fullReward),
            _ => StartForSize(pair, isInLargest, size.Value),
        };
        bool rewardSettlesSize = size is null || (size >= largest && start.Reward >= fullReward);
        int? exactSize = rewardSettlesSize ? null : Math.Min(size!.Value, largest);
        return InWideEnoughType(pair, exactSize, start, context) with { Witness = witness };

        void SolveRelaxation()
        {
            if (relaxed is not null)
                flow = FlowSolver.Solve(relaxed, pair.Costs, size, fullReward, context);
        }

        void FindLargest()
        {
            if (size is not null)
                witness = IntersectionSolver.Maximise(pair.First, pair.Second, isInLargest, context.ForStep());
        }
    }

    /// <summary>The cost of each further element, ascending, up to a size.</summary>
    public static WholeNumbers MarginalCosts(WeightedPair pair, int limit, SolveContext context)
    {
        var isInLargest = new bool[pair.Size];
        IntersectionSolver.Maximise(pair.First, pair.Second, isInLargest, context);
        int size = Math.Min(limit, isInLargest.CountTrue());
        return (pair.Costs.Bits + WholeNumbers.BitsOf(pair.Size) + SpareBits) switch
        {
            <= WholeNumbers.LongBits => MarginalCosts<long>(pair, size, context),
            <= WholeNumbers.Int128Bits => MarginalCosts<Int128>(pair, size, context),
            _ => MarginalCosts<BigInteger>(pair, size, context),
        };
    }

    /// <summary>While the reward is the least cost, the empty set is a cheapest one.</summary>
    private static WholeNumbers MarginalCosts<T>(WeightedPair pair, int size, SolveContext context)
        where T : struct, IBinaryInteger<T>
    {
        T[] costs = pair.Costs.As<T>();
        var reward = costs.DefaultIfEmpty().Min();
        var first = new CheapestSet<T>(pair.First, Array.ConvertAll(costs, cost => cost - reward));
        var rounds = new PrimalDual<T>(first, new(pair.Second, new T[costs.Length]), context);
        List<T> marginalCosts = [];
        while (marginalCosts.Count < size)
        {
            context.Report(SolveContext.Weighing, marginalCosts.Count, size);
            var round = rounds.Resize(size - marginalCosts.Count);
            foreach (var length in round.PathLengths)
                marginalCosts.Add(reward + length);
            reward += round.RewardRise;
        }
        return WholeNumbers.Of(marginalCosts.ToArray());
    }

    /// <summary>Each element's cost and reward go to the matroid that the witness counts it in.</summary>
    private static WeightedStart StartForLargest(
        WeightedPair pair,
        bool[] isInLargest,
        bool[] witness,
        BigInteger reward
    )
    {
        var firstShare = new BigInteger[pair.Size];
        foreach (int element in witness.IndicesOf())
            firstShare[element] = pair.Costs[element] - reward;
        return new(isInLargest, WholeNumbers.Of(firstShare), reward);
    }

    /// <summary>The reward is the cost at which the first matroid alone reaches the size.</summary>
    private static WeightedStart StartForSize(WeightedPair pair, bool[] isInLargest, int size)
    {
        int[] greedy = pair.First.GreedyBasis(Sorting.Ascending(pair.Costs));
        var reward = pair.Costs[greedy[Math.Min(size, greedy.Length - 1)]];
        return new(isInLargest, pair.Costs.Minus(reward), reward);
    }

    private static WeightSplit InWideEnoughType(WeightedPair pair, int? size, WeightedStart start, SolveContext context)
    {
        int rankBits = WholeNumbers.BitsOf(pair.RankBound + 1L);
        int startBits = Math.Max(start.FirstShare.Bits, WholeNumbers.BitsOf(start.Reward));
        int shareBits = Math.Max(startBits, pair.Costs.Bits + rankBits);
        return (shareBits + rankBits + SpareBits) switch
        {
            <= WholeNumbers.LongBits => ScalingIntersection<long>.Solve(pair, size, start, context),
            <= WholeNumbers.Int128Bits => ScalingIntersection<Int128>.Solve(pair, size, start, context),
            _ => ScalingIntersection<BigInteger>.Solve(pair, size, start, context),
        };
    }
}
