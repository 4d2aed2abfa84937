using Matroids.Collections;

namespace Matroids.Proofs;

/// <summary>
/// A union is cheapest if, for every cost, it holds as many elements that cheap as any union can. One prefix of the
/// nested witness proves that for each cost. One sort, and one greedy pass for each matroid.
/// </summary>
internal static class NestedWitnessProof
{
    /// <summary>With <paramref name="anySize"/>, only elements that earn something count.</summary>
    public static string? Fault(WeightedUnion result, IReadOnlyList<Matroid> matroids, Weights weights, bool anySize)
    {
        var costs = weights.Costs.As<Int128>();
        string? fault = Feasibility.PartsFault(result.Parts, matroids, costs.Length)
            ?? MinMaxProofs.WitnessFault(result.Witness, costs.Length);
        if (fault is not null)
            return fault;

        int[] placed = [.. result.Parts.SelectMany(part => part)];
        decimal total = weights.Total(placed);
        if (total != result.Total)
            return $"the parts weigh {total}";
        if (anySize && Array.Exists(placed, element => costs[element] > 0))
            return "a part holds an element that only loses";

        long[] rankGain = RankGains(result.Witness, matroids, costs.Length);
        var isPlaced = Arrays.Flags(costs.Length, placed);
        var levels = Enumerable
            .Range(0, costs.Length)
            .Where(element => !anySize || costs[element] < 0)
            .GroupBy(element => costs[element])
            .OrderBy(level => level.Key);

        // Among the elements up to each level, with A the prefix: the bound |U∖A| + Σ rᵢ(A), less the number placed.
        long slack = 0;
        int prefix = 0;
        foreach (var level in levels)
        {
            slack += level.Count(element => !isPlaced[element]);
            while (prefix < result.Witness.Length && costs[result.Witness[prefix]] <= level.Key)
            {
                slack += rankGain[result.Witness[prefix]] - 1;
                prefix++;
            }
            if (slack != 0)
                return $"the witness leaves room for another element as good as {weights.ToWeight(level.Key)}";
        }
        return null;
    }

    public static string? PackingFault(
        WeightedPacking result,
        Matroid matroid,
        Weights weights,
        int limit,
        int? baseSize
    )
    {
        if (MinMaxProofs.PackingFault(result.Packing, matroid, limit, baseSize) is { } fault)
            return fault;
        var union = new WeightedUnion(result.Packing.Parts, result.Total, result.Nested);
        return Fault(union, Arrays.Filled(result.Packing.Count, matroid), weights, anySize: false);
    }

    /// <summary>By element, what it adds to Σ rᵢ of the witness before it.</summary>
    private static long[] RankGains(ImmutableArray<int> witness, IReadOnlyList<Matroid> matroids, int size)
    {
        var gain = new long[size];
        foreach (var (matroid, copies) in matroids.CountBy(matroid => matroid))
        {
            int[] ownElements = [.. witness.Where(element => element < matroid.Size)];
            foreach (int i in matroid.PlainGreedy(ownElements).IndicesOf())
                gain[ownElements[i]] += copies;
        }
        return gain;
    }
}
