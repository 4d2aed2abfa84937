using Matroids.Model;
using Matroids.Results;

namespace Matroids;

/// <summary>A largest set that is independent in two matroids.</summary>
/// <param name="Elements">The set, ascending.</param>
/// <param name="Witness">
/// A set A with <see cref="Count"/> = r₁(A) + r₂(U∖A). No common independent set is larger than that.
/// </param>
public sealed record IntersectionResult(ImmutableArray<int> Elements, ImmutableArray<int> Witness)
{
    /// <summary>The number of elements.</summary>
    public int Count => Elements.Length;

    internal Question<IntersectionResult> Question { get; init; }

    /// <summary>
    /// Checks the result against the question that its solver was asked, at the cost of <see cref="Verifier"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// It is neither a solver's result nor a changed copy of one.
    /// </exception>
    public Verdict Verify() => Question.Check(this);

    /// <summary>Its size and its first elements.</summary>
    public override string ToString() => $"{Brief.Count(Count, "element")}: {Brief.Set(Elements)}";
}

/// <summary>A set that is independent in two matroids, and nearly as large as any.</summary>
/// <param name="Elements">The set, ascending.</param>
/// <param name="Witness">A set A with <paramref name="Bound"/> = r₁(A) + r₂(U∖A).</param>
/// <param name="Bound">No common independent set is larger than this.</param>
/// <param name="Epsilon">
/// The ε that was asked for: the set has at least (1 − ε) · <paramref name="Bound"/> elements.
/// </param>
public sealed record ApproximateIntersection(
    ImmutableArray<int> Elements,
    ImmutableArray<int> Witness,
    int Bound,
    double Epsilon
)
{
    /// <summary>The number of elements.</summary>
    public int Count => Elements.Length;

    internal Question<ApproximateIntersection> Question { get; init; }

    /// <inheritdoc cref="IntersectionResult.Verify"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>Its size, its bound and its first elements.</summary>
    public override string ToString() => $"{Brief.Count(Count, "element")} of at most {Bound}: {Brief.Set(Elements)}";
}

/// <summary>The most elements that split into one independent set for each matroid.</summary>
/// <param name="Parts">One independent set for each matroid, disjoint, each ascending.</param>
/// <param name="Witness">A set A with <see cref="Count"/> = |U∖A| + Σ rᵢ(A). No split holds more than that.</param>
public sealed record UnionResult(ImmutableArray<ImmutableArray<int>> Parts, ImmutableArray<int> Witness)
{
    /// <summary>The number of elements in all parts together.</summary>
    public int Count => Parts.Sum(part => part.Length);

    internal Question<UnionResult> Question { get; init; }

    /// <inheritdoc cref="IntersectionResult.Verify"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>Its size and its first parts.</summary>
    public override string ToString() =>
        $"{Brief.Count(Count, "element")} in {Brief.Count(Parts.Length, "part")}: {Brief.Sets(Parts)}";
}

/// <summary>As many disjoint bases, or spanning trees, as exist or were asked for.</summary>
/// <param name="Parts">The bases, disjoint, each ascending.</param>
/// <param name="Witness">
/// A set A with |U∖A| &lt; (<see cref="Count"/> + 1) · (R − r(A)), where R is the size of a base: too few elements lie
/// outside A for one more. Empty when the limit that was asked for is reached.
/// </param>
public sealed record PackingResult(ImmutableArray<ImmutableArray<int>> Parts, ImmutableArray<int> Witness)
{
    /// <summary>The number of bases.</summary>
    public int Count => Parts.Length;

    /// <summary>The most bases that its solver was asked for. Nothing else can set it.</summary>
    public int Limit { get; internal init; } = int.MaxValue;

    /// <summary>
    /// The size that a base had to have, where that was not simply the rank. A spanning tree has one edge fewer than
    /// the vertices, even in a graph in pieces.
    /// </summary>
    public int? BaseSize { get; internal init; }

    internal Question<PackingResult> Question { get; init; }

    /// <inheritdoc cref="IntersectionResult.Verify"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>The number of bases, and the first of them.</summary>
    public override string ToString() => $"{Brief.Count(Count, "disjoint base")}: {Brief.Sets(Parts)}";
}

/// <summary>The fewest independent sets, or forests, that hold every element.</summary>
/// <param name="Parts">The sets, disjoint, each ascending.</param>
/// <param name="Witness">A set A with |A| &gt; (<see cref="Count"/> − 1) · r(A): too dense for one set fewer.</param>
public sealed record CoveringResult(ImmutableArray<ImmutableArray<int>> Parts, ImmutableArray<int> Witness)
{
    /// <summary>The number of sets.</summary>
    public int Count => Parts.Length;

    internal Question<CoveringResult> Question { get; init; }

    /// <inheritdoc cref="IntersectionResult.Verify"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>The number of sets, and the first of them.</summary>
    public override string ToString() => $"{Brief.Count(Count, "covering set")}: {Brief.Sets(Parts)}";
}
