using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs.Plain;

namespace Matroids.Proofs;

/// <summary>
/// Packings within capacities c. Each base of R elements has at least R − r(A) outside A (Edmonds 1965).
/// </summary>
internal static class CountedPackingProof
{
    public static string? Fault(CountedPacking result, PackingQuestion question)
    {
        var matroid = question.Matroid;
        int size = question.BaseSize ?? matroid.PlainRank(Arrays.Range(matroid.Size));
        return LoadFault(result.Parts, result.Counts, question.Capacities)
            ?? BasesFault(result.Parts, matroid, size)
            ?? MinMaxProofs.WitnessFault(result.Witness, matroid.Size)
            ?? CountFault(result, question, size)
            ?? TotalFault(result.Total, result.Parts, result.Counts, question.Weights)
            ?? CheapnessFault(result, question, size);
    }

    /// <summary>
    /// Checks that the parts are distinct sets with positive counts, which keep within the capacities.
    /// </summary>
    public static string? LoadFault(
        ImmutableArray<ImmutableArray<int>> parts,
        ImmutableArray<BigInteger> counts,
        WholeNumbers capacities
    )
    {
        if (parts.IsDefault || counts.IsDefault || parts.Length != counts.Length || counts.Any(count => count <= 0))
            return "each part must have one count, which is positive";
        var isInPart = new bool[capacities.Length];
        BigInteger[] left = [.. capacities.As<BigInteger>()];
        for (int i = 0; i < parts.Length; i++)
        {
            if (Feasibility.SetFault(parts[i], left.Length, $"part {i + 1}", isInPart) is { } fault)
                return fault;
            foreach (int element in parts[i])
            {
                isInPart[element] = false;
                left[element] -= counts[i];
                if (left[element].Sign < 0)
                    return $"part {i + 1} uses an element beyond its capacity";
            }
        }
        return HasRepeat(parts) ? "a part is listed twice" : null;
    }

    /// <summary>Takes parts that are sets.</summary>
    public static string? BasesFault(ImmutableArray<ImmutableArray<int>> parts, Matroid matroid, int size)
    {
        for (int i = 0; i < parts.Length; i++)
        {
            if (parts[i].Length != size || !matroid.IsPlainlyIndependent(parts[i].AsSpan()))
                return $"part {i + 1} is no base of {size} elements";
        }
        return null;
    }

    /// <summary>Checks that a total is given exactly when there are weights, and that it is the parts' own.</summary>
    public static string? TotalFault(
        ExactNumber? total,
        ImmutableArray<ImmutableArray<int>> parts,
        ImmutableArray<BigInteger> counts,
        Weights? weights
    )
    {
        if (weights is null)
            return total is null ? null : "there is a total, but no weight";
        var own = weights.Unit.Times(Cost(parts, counts, weights));
        return own == total ? null : $"the parts weigh {own}, and not {total}";
    }

    /// <summary>In the terms of <see cref="Weights.Costs"/>.</summary>
    public static BigInteger Cost(
        ImmutableArray<ImmutableArray<int>> parts,
        ImmutableArray<BigInteger> counts,
        Weights weights
    ) =>
        parts
            .Zip(counts, (part, count) => count * weights.Costs.Sum(part.AsSpan()))
            .Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <summary>Only sets with the same sum of their members' hashes are compared.</summary>
    private static bool HasRepeat(ImmutableArray<ImmutableArray<int>> parts) =>
        parts
            .GroupBy(part => part.Aggregate(0UL, (sum, element) => sum + Hashes.Mix(element, stream: 0)))
            .Any(alike =>
                alike.Count() > 1 && alike.DistinctBy(part => string.Join(',', part.Sort())).Count() < alike.Count()
            );

    private static string? CountFault(CountedPacking result, PackingQuestion question, int size)
    {
        if (result.Count > question.Limit)
            return $"there are more than the {question.Limit} bases asked for";
        if (result.Count == question.Limit && result.Witness.IsEmpty)
            return null;
        var outside = question.Capacities.Sum() - question.Capacities.Sum(result.Witness.AsSpan());
        int neededOutside = size - question.Matroid.PlainRank(result.Witness.AsSpan());
        return outside < (result.Count + 1) * neededOutside ? null : "the witness leaves room for one more base";
    }

    /// <summary>
    /// K bases put at most c(E∖A) + K · r(A) on the elements E up to a cost, for any A within E. The best A among the
    /// beginnings of the nested witness bounds each such load, and so the total.
    /// </summary>
    private static string? CheapnessFault(CountedPacking result, PackingQuestion question, int size)
    {
        var count = result.Count;
        if (MinMaxProofs.WitnessFault(result.Nested, question.Matroid.Size) is { } fault)
            return fault;
        if (question.Weights is not { Costs: var costs } weights || count * size == 0)
            return result.Nested.IsEmpty ? null : "there is a proof of a total, but nothing to prove";

        var nested = result.Nested;
        bool[] raisesRank = question.Matroid.PlainGreedy(nested.AsSpan());
        int[] ascending = Sorting.Ascending(costs);
        var bound = costs[ascending[^1]] * count * size;
        BigInteger capacity = 0;

        // K · r(A) − c(A) for the beginning A so far, and its least value.
        BigInteger saving = 0;
        BigInteger leastSaving = 0;
        int length = 0;
        for (int i = 0; i + 1 < ascending.Length; i++)
        {
            capacity += question.Capacities[ascending[i]];
            var gap = costs[ascending[i + 1]] - costs[ascending[i]];
            while (!gap.IsZero && length < nested.Length && costs.Compare(nested[length], ascending[i]) <= 0)
            {
                saving += (raisesRank[length] ? count : 0) - question.Capacities[nested[length]];
                leastSaving = BigInteger.Min(leastSaving, saving);
                length++;
            }
            bound -= gap * BigInteger.Min(capacity + leastSaving, count * size);
        }
        return bound == Cost(result.Parts, result.Counts, weights)
            ? null
            : "the witness leaves room for a better total";
    }
}
