using System.Numerics;
using Matroids.Model;
using Matroids.Results;

namespace Matroids;

/// <summary>As many bases, or spanning trees, as fit within capacities or were asked for.</summary>
/// <param name="Parts">The distinct bases, each ascending: at most 2 · (elements + rank + 1) of them.</param>
/// <param name="Counts">How often each is used, from the most often down.</param>
/// <param name="Witness">As in <see cref="PackingResult"/>, with a set's capacity in place of its size.</param>
public sealed record CountedPacking(
    ImmutableArray<ImmutableArray<int>> Parts,
    ImmutableArray<BigInteger> Counts,
    ImmutableArray<int> Witness
)
{
    /// <summary>The number of bases, with their repeats.</summary>
    public BigInteger Count => Counts.Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <summary>With weights, that of all the bases with their repeats.</summary>
    public ExactNumber? Total { get; init; }

    /// <summary>With weights, the tight sets that prove the total, as one sequence.</summary>
    internal ImmutableArray<int> Nested { get; init; } = [];

    internal Question<CountedPacking> Question { get; init; }

    /// <summary>Checks the result against the question that its solver was asked: a plain rank for each part.</summary>
    /// <inheritdoc cref="IntersectionResult.Verify" path="/exception"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>The number of bases, any total, and the first parts with their counts.</summary>
    public override string ToString() =>
        $"{Brief.Count(Count, "base")}{Brief.Total(Total)}: {Brief.Sets(Parts)}, {Brief.List(Counts)} times";
}

/// <summary>As many spanning arborescences as fit or were asked for.</summary>
/// <param name="Count">Their number with their repeats; for every root, the number that each has.</param>
/// <param name="Parts">The distinct ones, each as its arcs, ascending: at most arcs + 2 · vertices of them.</param>
/// <param name="Counts">How often each is used, from the most often down.</param>
/// <param name="Witness">
/// Arcs without which the root misses <see cref="Missed"/>, and whose capacity is <paramref name="Count"/>. For every
/// root, t vertices miss it, and the capacity is below (<paramref name="Count"/> + 1) · t. Empty when the limit that
/// was asked for is reached.
/// </param>
public sealed record ArborescencePacking(
    BigInteger Count,
    ImmutableArray<ImmutableArray<int>> Parts,
    ImmutableArray<BigInteger> Counts,
    ImmutableArray<int> Witness
)
{
    /// <summary>The root that was given or found. Null for every root.</summary>
    public int? Root { get; init; }

    /// <summary>A vertex behind the witness. Null when the limit is reached.</summary>
    public int? Missed { get; init; }

    /// <summary>With weights, that of all the arborescences with their repeats.</summary>
    public ExactNumber? Total { get; init; }

    /// <summary>For a root that was found, the cuts which show that others have no more.</summary>
    internal ImmutableArray<ArcCut> RivalCuts { get; init; } = [];

    /// <summary>
    /// With weights, lists of the forests' share in each arc's weight. Each bounds the total for every root.
    /// </summary>
    internal ImmutableArray<ExactList> Splits { get; init; } = [];

    internal Question<ArborescencePacking> Question { get; init; }

    /// <summary>
    /// Checks the result against the question that its solver was asked, in time near-linear in the arcs and the parts.
    /// For a root that was found, that is once for each root that the solver had to try.
    /// </summary>
    /// <inheritdoc cref="IntersectionResult.Verify" path="/exception"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>Their number, their root, any total, and the first parts with their counts.</summary>
    public override string ToString() =>
        $"{Brief.Count(Count, "arborescence")} from {(Root is { } root ? $"vertex {root}" : "every vertex")}"
        + $"{Brief.Total(Total)}: {Brief.Sets(Parts)}, {Brief.List(Counts)} times";
}
