using System.Text.Json.Serialization;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Results;

namespace Matroids;

/// <summary>A best common independent set.</summary>
/// <param name="Elements">The set, ascending.</param>
/// <param name="Total">Its weight.</param>
/// <param name="Split">
/// The first matroid's share of each element's weight; the second has the rest. In each matroid alone the set is best
/// for those shares, which the greedy algorithm confirms: among sets of its size, or of any size if a profit was asked
/// for without one.
/// </param>
/// <param name="Witness">
/// As in <see cref="IntersectionResult"/>, where the set has to be a largest one. Otherwise empty.
/// </param>
public sealed record WeightedIntersection(
    ImmutableArray<int> Elements,
    decimal Total,
    ImmutableArray<decimal> Split,
    ImmutableArray<int> Witness
)
{
    /// <summary>The weight, rounded to a decimal. Setting it sets <see cref="ExactTotal"/>.</summary>
    /// <exception cref="OverflowException">It is past the range of a decimal.</exception>
    public decimal Total
    {
        get => (decimal)ExactTotal;
        init => ExactTotal = value;
    }

    /// <summary>The weight with all its digits, which is what the verifier checks.</summary>
    [JsonIgnore]
    public ExactNumber ExactTotal { get; init; } = Total;

    /// <summary>
    /// The shares, rounded to decimals when they are first read. Setting it sets <see cref="ExactSplit"/>.
    /// </summary>
    /// <exception cref="OverflowException">One is past the range of a decimal.</exception>
    public ImmutableArray<decimal> Split
    {
        get => Shares?.Rounded() ?? default;
        init => Shares = SharesOf(value);
    }

    /// <summary>The shares with all their digits, which are what the verifier checks.</summary>
    [JsonIgnore]
    public IReadOnlyList<ExactNumber> ExactSplit
    {
        get => Shares ?? ExactList.Empty;
        init => Shares = ExactList.Of(value);
    }

    /// <summary>The number of elements.</summary>
    public int Count => Elements.Length;

    /// <summary>The number of elements that its solver was asked for, if one was.</summary>
    public int? RequestedSize { get; internal init; }

    /// <summary>Null if the split that was given is a default array.</summary>
    internal ExactList? Shares { get; private init; } = SharesOf(Split);

    internal Question<WeightedIntersection> Question { get; init; }

    /// <inheritdoc cref="IntersectionResult.Verify"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>Its size, its total and its first elements.</summary>
    public override string ToString() => $"{Brief.Count(Count, "element")}, total {ExactTotal}: {Brief.Set(Elements)}";

    /// <summary>A solver's answer.</summary>
    /// <param name="weights">The weights that it is best for.</param>
    /// <param name="isChosen">By element.</param>
    /// <param name="firstShare">By element, in the terms of <see cref="Weights.Costs"/>.</param>
    /// <param name="isInWitness">By element; null unless the set has to be a largest one.</param>
    internal static WeightedIntersection Of(
        Weights weights,
        bool[] isChosen,
        WholeNumbers firstShare,
        bool[]? isInWitness
    )
    {
        int[] elements = isChosen.IndicesOf();
        int[] witness = isInWitness?.IndicesOf() ?? [];
        return Of(
            elements.Freeze(),
            weights.Total(elements),
            new ExactList(firstShare, weights.Unit),
            witness.Freeze()
        );
    }

    internal static WeightedIntersection Of(
        ImmutableArray<int> elements,
        ExactNumber total,
        ExactList shares,
        ImmutableArray<int> witness
    ) => new(elements, Total: 0, Split: default, witness) { ExactTotal = total, Shares = shares };

    private static ExactList? SharesOf(ImmutableArray<decimal> split) => split.IsDefault ? null : ExactList.Of(split);
}

/// <summary>A best union, or a best basis as its one part.</summary>
/// <param name="Parts">One independent set for each matroid, disjoint, each ascending.</param>
/// <param name="Total">Their weight.</param>
/// <param name="Witness">
/// Nested witnesses as one sequence. For each weight w, take the longest prefix with no element worse than w: it
/// proves, as in <see cref="UnionResult"/>, that the parts hold as many elements no worse than w as any parts could.
/// </param>
public sealed record WeightedUnion(
    ImmutableArray<ImmutableArray<int>> Parts,
    decimal Total,
    ImmutableArray<int> Witness
)
{
    /// <summary>The weight, rounded to a decimal. Setting it sets <see cref="ExactTotal"/>.</summary>
    /// <exception cref="OverflowException">It is past the range of a decimal.</exception>
    public decimal Total
    {
        get => (decimal)ExactTotal;
        init => ExactTotal = value;
    }

    /// <summary>The weight with all its digits, which is what the verifier checks.</summary>
    [JsonIgnore]
    public ExactNumber ExactTotal { get; init; } = Total;

    /// <summary>The number of elements in all parts together.</summary>
    public int Count => Parts.Sum(part => part.Length);

    internal Question<WeightedUnion> Question { get; init; }

    /// <inheritdoc cref="IntersectionResult.Verify"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>Its size, its total and its first parts.</summary>
    public override string ToString() => $"{Brief.Count(Count, "element")}, total {ExactTotal}: {Brief.Sets(Parts)}";

    internal static WeightedUnion Of(
        ImmutableArray<ImmutableArray<int>> parts,
        ExactNumber total,
        ImmutableArray<int> witness
    ) => new(parts, Total: 0, witness) { ExactTotal = total };
}

/// <summary>The best among the largest packings.</summary>
/// <param name="Packing">The bases, with the proof that there are no more.</param>
/// <param name="Total">Their weight.</param>
/// <param name="Nested">The proof that as many bases are no better, as in <see cref="WeightedUnion"/>.</param>
public sealed record WeightedPacking(PackingResult Packing, decimal Total, ImmutableArray<int> Nested)
{
    /// <summary>The weight, rounded to a decimal. Setting it sets <see cref="ExactTotal"/>.</summary>
    /// <exception cref="OverflowException">It is past the range of a decimal.</exception>
    public decimal Total
    {
        get => (decimal)ExactTotal;
        init => ExactTotal = value;
    }

    /// <summary>The weight with all its digits, which is what the verifier checks.</summary>
    [JsonIgnore]
    public ExactNumber ExactTotal { get; init; } = Total;

    internal Question<WeightedPacking> Question { get; init; }

    /// <inheritdoc cref="IntersectionResult.Verify"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>The number of bases, their total, and the first of them.</summary>
    public override string ToString() =>
        $"{Brief.Count(Packing.Count, "disjoint base")}, total {ExactTotal}: {Brief.Sets(Packing.Parts)}";

    internal static WeightedPacking Of(PackingResult packing, ExactNumber total, ImmutableArray<int> nested) =>
        new(packing, Total: 0, nested) { ExactTotal = total };
}
