using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Weighted intersection of any two matroids. It takes the best of the <see cref="Starts"/>, and its rounds mend only
/// what is wrong there.
/// </summary>
internal static class GeneralSolver
{
    /// <summary>Shares drift beyond their start, by a few paths' costs.</summary>
    private const int SpareBits = 8;

    /// <summary>
    /// A flow through a deep routing that carries all elements takes about as long as this many rounds.
    /// </summary>
    private const int RoundsPerDeepFlow = 600;

    /// <summary>A cheapest set of any size, or else of <paramref name="size"/> elements or as many as fit.</summary>
    /// <param name="pair">The matroids and costs.</param>
    /// <param name="size">Null for any size.</param>
    /// <param name="relaxed">Routings that carry all independent sets, if there are such.</param>
    /// <param name="context">The solver's settings.</param>
    public static WeightSplit Solve(WeightedPair pair, int? size, RoutingPair? relaxed, SolveContext context)
    {
        var starts = Starts.For(pair, size, relaxed, context);
        return InWideEnoughType(pair, starts, mayScale: true, context)!;
    }

    /// <summary>The same without a flow's start, and without scaling. Null if a deep flow would be sooner.</summary>
    public static WeightSplit? TryExactRounds(WeightedPair pair, int? size, SolveContext context) =>
        InWideEnoughType(pair, Starts.For(pair, size, relaxed: null, context), mayScale: false, context);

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

    /// <summary>
    /// A flow's time grows with the rank, and a round's with all elements and with the width of the costs.
    /// </summary>
    private static int RoundsOfFlow(WeightedPair pair)
    {
        int words = 1 + pair.Costs.Bits / WholeNumbers.Int128Bits;
        return (int)((long)RoundsPerDeepFlow * pair.RankBound / Math.Max(pair.Size, 1) / words);
    }

    private static WeightSplit? InWideEnoughType(WeightedPair pair, Starts starts, bool mayScale, SolveContext context)
    {
        int rankBits = WholeNumbers.BitsOf(pair.RankBound + 1L);
        int startBits = starts.Choices.Max(start => Math.Max(start.FirstShare.Bits, WholeNumbers.BitsOf(start.Reward)));
        int shareBits = Math.Max(startBits, pair.Costs.Bits + rankBits);
        return (shareBits + rankBits + SpareBits) switch
        {
            <= WholeNumbers.LongBits => Finish<long>(),
            <= WholeNumbers.Int128Bits => Finish<Int128>(),
            _ => Finish<BigInteger>(),
        };

        WeightSplit? Finish<T>()
            where T : struct, IBinaryInteger<T>
        {
            var solver = starts
                .Choices.Select(start => new ScalingIntersection<T>(pair, starts.ExactSize, start, context))
                .MinBy(started => started.Disagreements)!;
            var split = mayScale ? solver.Solve() : solver.TryExactRounds(RoundsOfFlow(pair));
            return split is null ? null : split with { Witness = starts.Witness };
        }
    }
}
