using Matroids.Model;
using Matroids.Results;

namespace Matroids;

/// <summary>
/// The principal partition: the elements in layers, from where bases are scarcest to where they abound.
/// </summary>
/// <param name="Layers">
/// The weakest first, each ascending. A loop is in none. For a graph in pieces, the first has the level 0 and may be
/// empty.
/// </param>
/// <param name="Levels">
/// By layer and rising: its capacity over the rank that goes when it is removed after the weaker ones.
/// </param>
public sealed record StrengthResult(ImmutableArray<ImmutableArray<int>> Layers, ImmutableArray<Fraction> Levels)
{
    /// <summary>The most bases, or spanning trees, when fractions of one count. It is the first level.</summary>
    public Fraction Strength => Levels[0];

    /// <summary>
    /// The fewest independent sets that cover the capacities, when fractions of one count: the last level.
    /// </summary>
    public Fraction Density => Levels[^1];

    /// <summary>Bases whose amounts add up to the strength, if they were asked for.</summary>
    public FractionalPacking? Packing { get; init; }

    internal LayerEvidence? Evidence { get; init; }

    internal Question<StrengthResult> Question { get; init; }

    /// <summary>
    /// Checks the result against the question that its solver was asked. For a graph that is one flow for each vertex,
    /// which mostly stays near it; for another matroid, a plain rank for each base of each layer.
    /// </summary>
    /// <inheritdoc cref="IntersectionResult.Verify" path="/exception"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>The first levels and their layers.</summary>
    public override string ToString() => $"Levels {Brief.List(Levels)} of the layers {Brief.Sets(Layers)}";
}

/// <summary>Bases in fractional amounts, within the capacities.</summary>
/// <param name="Parts">The distinct bases, each ascending: at most 2 · (elements + rank + 1) of them.</param>
/// <param name="Amounts">How much of each is used, from the most down.</param>
public sealed record FractionalPacking(ImmutableArray<ImmutableArray<int>> Parts, ImmutableArray<Fraction> Amounts)
{
    /// <summary>The first parts and their amounts.</summary>
    public override string ToString() => $"{Brief.Sets(Parts)}, {Brief.List(Amounts)} times";
}
