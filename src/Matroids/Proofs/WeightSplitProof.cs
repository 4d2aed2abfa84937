using Matroids.Collections;

namespace Matroids.Proofs;

/// <summary>
/// Frank's weight splitting (1981): a common independent set is cheapest if the costs split into two shares, and the
/// set is cheapest in each matroid alone for that matroid's share. One sort and one greedy pass for each matroid.
/// </summary>
internal static class WeightSplitProof
{
    public static string? Fault(WeightedIntersection result, Matroid first, Matroid second, Weights weights, int? size)
    {
        bool anySize = weights.IsProfit && size is null;
        string? fault = Feasibility.CommonSetFault(result.Elements, first, second)
            ?? SizeFault(result, first, second, size, anySize);
        if (fault is not null)
            return fault;

        decimal total = weights.Total(result.Elements.AsSpan());
        if (total != result.Total)
            return $"the set weighs {total}";
        if (result.Split.IsDefault || result.Split.Length != first.Size)
            return "the split must have one share for each element";

        var firstShare = new Int128[first.Size];
        var secondShare = new Int128[first.Size];
        for (int element = 0; element < first.Size; element++)
        {
            if (weights.ToCost(result.Split[element]) is not { } share)
                return "a share is finer or larger than the weights allow";
            firstShare[element] = share;
            secondShare[element] = (Int128)weights.Costs[element] - share;
        }
        if (!IsCheapest(result.Elements, first, firstShare, anySize))
            return "the first matroid has a better set for its share of the weights";
        if (!IsCheapest(result.Elements, second, secondShare, anySize))
            return "the second matroid has a better set for its share of the weights";
        return null;
    }

    /// <summary>Unless any size will do, the set has the size asked for, or is a largest one.</summary>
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
        if (anySize || result.Count == size)
            return null;
        return MinMaxProofs.IntersectionFault(new(result.Elements, result.Witness), first, second);
    }

    private static bool IsCheapest(ImmutableArray<int> set, Matroid matroid, Int128[] costs, bool anySize)
    {
        int[] order =
        [
            .. Enumerable
                .Range(0, costs.Length)
                .Where(element => !anySize || costs[element] < 0)
                .OrderBy(element => costs[element]),
        ];
        int[] greedy = order.Pick(matroid.PlainGreedy(order).IndicesOf());
        return Sum(set) == Sum(anySize ? greedy : greedy.Take(set.Length));

        Int128 Sum(IEnumerable<int> elements) =>
            elements.Aggregate(Int128.Zero, (sum, element) => sum + costs[element]);
    }
}
