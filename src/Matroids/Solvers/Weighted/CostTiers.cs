using System.Numerics;
using Matroids.Collections;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Keeps a few huge costs from widening the rest. Where a wide gap parts the sizes of the costs into two tiers, it
/// solves with narrower costs that have the same answer, and widens the split again.
/// </summary>
/// <param name="rankBound">No set has more elements.</param>
/// <param name="solveDirectly">Answers the question for some costs.</param>
internal sealed class CostTiers(int rankBound, Func<WholeNumbers, WeightSplit> solveDirectly)
{
    /// <summary>Costs of up to so many bits are quick as they are.</summary>
    private const int NarrowBits = 24;

    /// <summary>Saving fewer bits does not pay for another solve.</summary>
    private const int WorthwhileBits = 12;

    /// <summary>A huge cost is first tried at 2 to this power times the others.</summary>
    private const int ClippedBits = 3;

    public WeightSplit Solve(WholeNumbers costs) =>
        costs.Bits switch
        {
            <= NarrowBits => solveDirectly(costs),
            <= WholeNumbers.LongBits => Solve(costs, costs.As<long>()),
            <= WholeNumbers.Int128Bits => Solve(costs, costs.As<Int128>()),
            _ => Solve(costs, costs.As<BigInteger>()),
        };

    /// <summary>By number of bits, how many costs have it.</summary>
    private static int[] CountByBits<T>(T[] costs, int bits)
        where T : struct, IBinaryInteger<T>
    {
        return TwoCores.Halves(costs.Length, costs.Length, Count, (lower, upper) =>
            [.. lower.Zip(upper, (one, other) => one + other)]
        );

        int[] Count(int start, int end)
        {
            var countOf = new int[bits + 1];
            foreach (var cost in costs.AsSpan(start..end))
                countOf[WholeNumbers.BitsOf(cost)]++;
            return countOf;
        }
    }

    /// <summary>The bits of the greatest size below the widest gap, or null if no gap is worth closing.</summary>
    private static int? LowerTierBits(int[] countByBits)
    {
        int bits = countByBits.Length - 1;
        int[] lengths = Arrays.Range(bits + 1).IndicesWhere(length => length == 0 || countByBits[length] > 0);
        int below = Enumerable.Range(0, lengths.Length - 1).MaxBy(i => lengths[i + 1] - lengths[i]);

        // Each tier costs a solve as wide as all below it, so many even tiers are better solved at once.
        int gap = lengths[below + 1] - lengths[below];
        return gap > Math.Max(ClippedBits + WorthwhileBits, bits / 4) ? lengths[below] : null;
    }

    private WeightSplit Solve<T>(WholeNumbers whole, T[] costs)
        where T : struct, IBinaryInteger<T>
    {
        int[] countByBits = CountByBits(costs, whole.Bits);
        if (LowerTierBits(countByBits) is not { } lowerBits)
            return solveDirectly(whole);
        var bound = T.One << lowerBits;
        var huge = Enumerable.Range(0, costs.Length).Where(element => T.Abs(costs[element]) >= bound);
        bool haveEnoughOthers = countByBits[..(lowerBits + 1)].Sum() > rankBound / 2;
        return (haveEnoughOthers ? WithoutHuge(costs, [.. huge], bound << ClippedBits) : null)
            ?? TierByTier(costs, huge, lowerBits)
            ?? solveDirectly(whole);
    }

    /// <summary>
    /// A huge cost mostly stands for "never". If its element is left out even at a modest cost, the answer stands, and
    /// so does the split: the second matroid takes the rest of that cost.
    /// </summary>
    private WeightSplit? WithoutHuge<T>(T[] costs, int[] huge, T modestCost)
        where T : struct, IBinaryInteger<T>
    {
        if (Array.Exists(huge, element => T.IsNegative(costs[element])))
            return null;
        T[] clipped = [.. costs];
        foreach (int element in huge)
            clipped[element] = modestCost;
        var split = Solve(WholeNumbers.Of(clipped));
        return Array.Exists(huge, element => split.IsChosen[element]) ? null : split;
    }

    /// <summary>
    /// Where the huge costs are multiples q of one great unit, any unit above all sums of small costs gives the same
    /// answer. That answer is cheapest for q alone as well, and the splits that prove one set form a cone. So the split
    /// for q, times the true unit less the narrow one, makes up the difference.
    /// </summary>
    private WeightSplit? TierByTier<T>(T[] costs, IEnumerable<int> huge, int lowerBits)
        where T : struct, IBinaryInteger<T>
    {
        var narrowUnit = new BigInteger(2L * rankBound + 1) << lowerBits;
        var unit = BigInteger.Zero;
        foreach (int element in huge)
        {
            unit = BigInteger.GreatestCommonDivisor(unit, BigInteger.CreateChecked(costs[element]));
            if (unit < narrowUnit << WorthwhileBits)
                return null;
        }

        var multiples = new T[costs.Length];
        T[] narrowed = [.. costs];
        foreach (int element in huge)
        {
            multiples[element] = costs[element] / T.CreateChecked(unit);
            narrowed[element] = multiples[element] * T.CreateChecked(narrowUnit);
        }
        var split = solveDirectly(WholeNumbers.Of(narrowed));
        var upperShare = Solve(WholeNumbers.Of(multiples)).FirstShare;
        return split with { FirstShare = split.FirstShare.Minus(upperShare.Times(narrowUnit - unit)) };
    }
}
