using Matroids.Solvers.Context;

namespace Matroids.Solvers.Union;

// What the solvers in this folder ask of a family. Each is optional.

/// <summary>A matroid that can make a union smaller, or give it a good start.</summary>
internal interface IUnionReduction
{
    /// <summary>
    /// Reduces a union whose first term is this matroid, from the parts so far. Null if it knows no better way.
    /// </summary>
    UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context);
}

/// <summary>A matroid whose union with itself belongs to a family.</summary>
internal interface IMultiple
{
    /// <summary>The union of k ≥ 2 copies as one matroid, or null if that would be too large.</summary>
    Matroid? Multiple(int k);
}

/// <summary>A matroid in which a set is independent when each member can have one of its options.</summary>
internal interface IOptionLists
{
    /// <summary>The options, or null if they are too many to list.</summary>
    OptionLists? AsOptionLists();
}

/// <summary>A matroid that can tell cheaply which elements a phase over many copies of it may skip.</summary>
internal interface ISpanFilter
{
    SpanFilter NewSpanFilter();
}

/// <summary>A matroid that may itself be a union.</summary>
internal interface IUnionOfTerms
{
    /// <summary>Null if this instance is none.</summary>
    UnionTerm[]? Terms { get; }
}

/// <summary>A matroid whose circuit search may be so slow that a union does better without it.</summary>
internal interface IUnionByCocircuits
{
    /// <summary>Solves a union with this matroid as any of its terms. Null if the phases should.</summary>
    SolvedUnion? SolveUnion(UnionTerm[] terms, int[] partOf, SolveContext context);
}

/// <summary>A matroid whose own searches take space for all elements, but its query sets only for members.</summary>
internal interface ISmallOracle;
