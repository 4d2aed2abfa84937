namespace Matroids.Solvers.Minors;

// What a minor asks of a family. Each is optional: without it, a Minor wraps the whole matroid.

/// <summary>A matroid whose restrictions belong to its family.</summary>
internal interface IRestriction
{
    /// <summary>The restriction to distinct elements, renumbered in their order.</summary>
    Matroid Restriction(int[] kept);
}

/// <summary>
/// A matroid whose minors by a tight set belong to its family, and are no larger than the elements kept.
/// </summary>
internal interface IContraction
{
    /// <summary>The restriction to distinct elements, renumbered in their order, after contracting others.</summary>
    Matroid Contraction(int[] contracted, int[] kept);
}
