using Matroids.Model;
using Matroids.Results;

namespace Matroids;

/// <summary>Why a graph is not k-irreducible.</summary>
public enum Reducibility
{
    /// <summary>It is irreducible.</summary>
    None,

    /// <summary>It does not have k(|V| − 1) edges.</summary>
    EdgeCount,

    /// <summary>A proper subgraph on v vertices has more than k(v − 1) edges.</summary>
    OverBraced,

    /// <summary>A proper subgraph on v ≥ 2 vertices has k(v − 1) edges, and is rigid on its own.</summary>
    RigidPart,
}

/// <summary>
/// A generic body-and-bar framework in which each body has k degrees of freedom: 3 in the plane, 6 in space (Tay 1984).
/// </summary>
/// <param name="Forests">
/// A largest union of k forests. The bars in none are surplus. The witness is exactly the redundant bars: any one of
/// them can go without freeing a motion.
/// </param>
/// <param name="DegreesOfFreedom">The motions left, not counting those of the whole.</param>
/// <param name="Clusters">The largest rigid sets of two bodies or more, each ascending.</param>
/// <param name="Cause">Why the graph is not k-irreducible.</param>
/// <param name="Culprit">
/// The vertices of the subgraph that <paramref name="Cause"/> speaks of, if it speaks of one.
/// </param>
/// <param name="Order">
/// Forest edges, each with its ends apart in another forest once it and those before it are removed, so that none lies
/// in a rigid set. They are those outside the clusters; or, for an irreducible graph, those that avoid vertex 0.
/// </param>
public sealed record RigidityResult(
    UnionResult Forests,
    long DegreesOfFreedom,
    ImmutableArray<ImmutableArray<int>> Clusters,
    Reducibility Cause,
    ImmutableArray<int> Culprit,
    ImmutableArray<int> Order
)
{
    /// <summary>
    /// True if the graph has k(|V| − 1) edges, and every proper subgraph on v ≥ 2 vertices fewer than k(v − 1), with no
    /// loop.
    /// </summary>
    public bool IsIrreducible => Cause == Reducibility.None;

    internal Question<RigidityResult> Question { get; init; }

    /// <inheritdoc cref="IntersectionResult.Verify"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>Whether it is irreducible, its freedom, and its first clusters.</summary>
    public override string ToString() =>
        $"{(IsIrreducible ? "Irreducible" : $"Not irreducible ({Cause})")}, "
        + $"{Brief.Count(DegreesOfFreedom, "degree")} of freedom, rigid clusters {Brief.Sets(Clusters)}";
}
