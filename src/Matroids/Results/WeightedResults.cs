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
    /// <summary>The number of elements.</summary>
    public int Count => Elements.Length;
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
    /// <summary>The number of elements in all parts together.</summary>
    public int Count => Parts.Sum(part => part.Length);
}

/// <summary>The best among the largest packings.</summary>
/// <param name="Packing">The bases, with the proof that there are no more.</param>
/// <param name="Total">Their weight.</param>
/// <param name="Nested">The proof that as many bases are no better, as in <see cref="WeightedUnion"/>.</param>
public sealed record WeightedPacking(PackingResult Packing, decimal Total, ImmutableArray<int> Nested);
