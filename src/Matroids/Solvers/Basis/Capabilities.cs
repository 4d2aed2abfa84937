using Matroids.Exchange;

namespace Matroids.Solvers.Basis;

// What the solvers in this folder ask of a family. Each is optional: BasisSolver has a way without it.

/// <summary>A matroid that finds a basis faster than greedy does, when any basis will do.</summary>
internal interface IAnyBasis
{
    /// <summary>A largest independent subset of distinct elements.</summary>
    int[] AnyBasis(ReadOnlySpan<int> elements);
}

/// <summary>A matroid that runs a whole greedy pass faster than its growing set does.</summary>
internal interface IGreedyBasis
{
    /// <summary>Those of distinct elements that the ones before them do not span.</summary>
    int[] GreedyBasis(ReadOnlySpan<int> elements);
}

/// <summary>A matroid whose exact tests can be slow, and that has cheaper ones for a solver's first guess.</summary>
internal interface IWarmStart
{
    /// <summary>A growing set that stays independent, but may refuse an element that is slow to place.</summary>
    GrowingSet NewWarmStartSet();
}

/// <summary>A matroid that finds a whole closure faster than by testing each element.</summary>
internal interface IClosure
{
    /// <summary>By element, whether an independent set spans it.</summary>
    bool[] SpannedBy(ReadOnlySpan<int> independent);
}
