using System.Numerics;
using Matroids.Collections;

namespace Matroids.Model;

/// <summary>Asks for the most bases within whole capacities, by element.</summary>
internal sealed record PackingQuestion(Matroid Matroid, WholeNumbers Capacities)
{
    /// <summary>The size that a base must have, if that is not simply the rank.</summary>
    public int? BaseSize { get; init; }

    public BigInteger? Limit { get; init; }

    public Weights? Weights { get; init; }
}

/// <summary>Asks for the principal partition.</summary>
internal sealed record StrengthQuestion(Matroid Matroid, Capacities Capacities)
{
    /// <inheritdoc cref="PackingQuestion.BaseSize"/>
    public int? BaseSize { get; init; }

    public bool WithPacking { get; init; }
}

/// <summary>Asks for the most arborescences, whose arcs lead away from their root.</summary>
/// <param name="Digraph">It has two vertices or more.</param>
/// <param name="Capacities">By arc, whole.</param>
internal sealed record RootedQuestion(Graph Digraph, WholeNumbers Capacities)
{
    /// <summary>Null for every root, or for the best.</summary>
    public int? Root { get; init; }

    public bool EveryRoot { get; init; }

    public BigInteger? Limit { get; init; }

    public Weights? Weights { get; init; }

    public bool ChoosesRoot => Root is null && !EveryRoot;
}
