using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs.Plain;

namespace Matroids.Proofs;

/// <summary>
/// Frank's weight splitting (1981): a common independent set is cheapest if the costs split into two shares, and the
/// set is cheapest in each matroid alone for that matroid's share. At most one sort and one greedy pass for each
/// matroid. Every sum and difference is taken in a type that holds it, whatever the shares claimed.
/// </summary>
internal static class WeightSplitProof
{
    public static string? Fault(
        WeightedIntersection result,
        Matroid first,
        Matroid second,
        Weights weights,
        int? size
    ) => Fault(result, new LoadedMatroid(first, Loads: null), new LoadedMatroid(second, Loads: null), weights, size);

    /// <summary>On a side with least loads, the set need only be cheapest among those that meet them.</summary>
    public static string? Fault(
        WeightedIntersection result,
        LoadedMatroid firstSide,
        LoadedMatroid secondSide,
        Weights weights,
        int? size
    )
    {
        var first = firstSide.Matroid;
        var second = secondSide.Matroid;
        bool anySize = weights.IsProfit && size is null;
        string? fault = Feasibility.CommonSetFault(result.Elements, first, second)
            ?? LeastLoadProof.LoadFault(result.Elements, firstSide.Loads, secondSide.Loads)
            ?? SizeFault(result, first, second, size, anySize);
        if (fault is not null)
            return fault;

        var total = weights.Total(result.Elements.AsSpan());
        if (total != result.ExactTotal)
            return $"the set weighs {total}, and not {result.ExactTotal}";
        if (result.Shares is not { } shares || shares.Count != first.Size)
            return "the split must have one share for each element";

        // Shares that are all 0 suit any unit.
        if (shares.Multiples.Bits == 0)
            shares = new ExactList(shares.Multiples, weights.Unit);
        if (shares.Unit.LastPlace < Math.Min(weights.Unit.LastPlace, 0))
            return "a share is finer than the weights allow";

        var unit = weights.Unit.CommonWith(shares.Unit);
        var costs = weights.Values.In(unit);
        var firstShare = shares.In(unit);
        bool isCheapestInFirst = false;
        bool isCheapestInSecond = false;
        TwoCores.Both(
            Feasibility.StepsToShare(first, second),
            () => isCheapestInFirst = IsCheapest(result.Elements, firstSide, firstShare, anySize),
            () => isCheapestInSecond = IsCheapest(result.Elements, secondSide, costs.Minus(firstShare), anySize)
        );
        if (!isCheapestInFirst)
            return "the first matroid has a better set for its share of the weights";
        if (!isCheapestInSecond)
            return "the second matroid has a better set for its share of the weights";
        return null;
    }

    /// <summary>
    /// Unless any size will do, the set has the size asked for, or is a largest one. A witness that is not needed must
    /// still hold.
    /// </summary>
    private static string? SizeFault(
        WeightedIntersection result,
        Matroid first,
        Matroid second,
        int? size,
        bool anySize
    )
    {
        if (result.Count > size)
            return $"the set has more than the {size} elements asked for";
        if ((anySize || result.Count == size) && result.Witness.IsDefaultOrEmpty)
            return null;
        return MinMaxProofs.IntersectionWitnessFault(result.Count, result.Witness, first, second);
    }

    private static bool IsCheapest(ImmutableArray<int> set, LoadedMatroid side, WholeNumbers costs, bool anySize) =>
        costs.Bits switch
        {
            <= WholeNumbers.LongBits => IsCheapest(set, side, costs.As<long>(), anySize),
            <= WholeNumbers.Int128Bits => IsCheapest(set, side, costs.As<Int128>(), anySize),
            _ => IsCheapest(set, side, costs.As<BigInteger>(), anySize),
        };

    /// <summary>
    /// An independent set is cheapest of its size if each element that is cheaper than its dearest member is spanned by
    /// members no dearer than that element. For any size, 0 takes the place of the dearest member's cost.
    /// </summary>
    private static bool IsCheapest<T>(ImmutableArray<int> set, LoadedMatroid side, T[] costs, bool anySize)
        where T : struct, IBinaryInteger<T>
    {
        if (side.Loads is { } loads)
            return LeastLoadProof.IsCheapest(set, loads, costs, anySize);
        if (set.IsEmpty && !anySize)
            return true;
        var threshold = anySize ? T.Zero : costs[set[0]];
        foreach (int member in set)
            threshold = T.Max(threshold, costs[member]);
        if (anySize && threshold > T.Zero)
            return false;
        return side.Matroid is IPlainOptimum direct
            ? direct.PlainlySpansCheaper(set.AsSpan(), costs, threshold)
            : GreedyTakesOnlyMembers(set, side.Matroid, costs, threshold);
    }

    /// <summary>
    /// The same by greedy, over the elements below the threshold. Among equals it meets the members first.
    /// </summary>
    private static bool GreedyTakesOnlyMembers<T>(ImmutableArray<int> set, Matroid matroid, T[] costs, T threshold)
        where T : struct, IBinaryInteger<T>
    {
        bool[] isRival = Array.ConvertAll(costs, cost => cost < threshold);
        int[] members = [.. set.Where(member => isRival[member])];
        foreach (int member in members)
            isRival[member] = false;

        int[] candidates = [.. members, .. isRival.IndicesOf()];
        int[] ascending = candidates.Pick(Sorting.Ascending(WholeNumbers.Of(costs.Pick(candidates))));
        int[] taken = ascending.Pick(matroid.PlainGreedy(ascending).IndicesOf());
        return !isRival.Pick(taken).Contains(true);
    }
}
