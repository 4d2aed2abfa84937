using Matroids.Solvers.Matching;

namespace Matroids.Solvers.Intersection;

// What the solvers in this folder ask of a family. Each is optional.

/// <summary>
/// A matroid that says what its cocircuit search costs. An intersection asks cocircuits of the cheaper side.
/// </summary>
internal interface ICocircuitCost
{
    CocircuitCost CocircuitCost { get; }
}

/// <summary>What a cocircuit search costs, from least to most.</summary>
internal enum CocircuitCost
{
    /// <summary>It is direct, while the circuit search needs exchange trees.</summary>
    LessThanCircuits,

    /// <summary>Constant time for each partner.</summary>
    Constant,

    /// <summary>One scan of the structure in each phase.</summary>
    Scan,

    /// <summary>An elimination for each swap, and for each member that a search is loaded with.</summary>
    Pivots,

    /// <summary>A scan of the smaller side of each cut.</summary>
    Cuts,

    /// <summary>A search of a tree of ranges for each partner, while the circuit search takes constant time.</summary>
    Ranges,

    /// <summary>Exchange trees over the oracle. This is the default.</summary>
    ExchangeTrees,

    /// <summary>Exchange trees would need ranks, and only independence queries are cheap.</summary>
    NoRankQueries,
}

/// <summary>
/// A matroid that a transversal matroid approximates, so that a bipartite matching can start an intersection.
/// </summary>
internal interface ISlotModel
{
    /// <summary>The approximation, or null if this instance has none worth matching.</summary>
    SlotModel? AsSlots();
}

/// <summary>Each element's slots. A set fits when each of its elements can take a slot of its own.</summary>
internal sealed record SlotModel(BipartiteGraph Slots, SlotFit Fit);

/// <summary>How the sets that fit some slots compare with the independent sets.</summary>
internal enum SlotFit
{
    Exact,

    /// <summary>Every independent set fits, and some dependent ones do too.</summary>
    Relaxed,

    /// <summary>Only independent sets fit, and not all of them.</summary>
    Restricted,
}

/// <summary>Another matroid up to a size. An intersection works on the inner one, and stops at that size.</summary>
internal interface ITruncation
{
    Matroid Inner { get; }

    int MaxSize { get; }
}

/// <summary>
/// A matroid that may be nested: its elements have an order, in which trading a member for an earlier element never
/// makes a set dependent.
/// </summary>
internal interface INested
{
    /// <summary>All elements in that order, or null if this instance has none.</summary>
    int[]? LoosestFirst();
}

/// <summary>
/// A matroid that may have a weak image: one that is quicker to search, with no more independent sets.
/// </summary>
internal interface IWeakImage
{
    /// <summary>Null if this instance has none. An image has none of its own.</summary>
    Matroid? WeakImage();
}

/// <summary>A matroid that may be a union, whose terms are quicker to search than it is.</summary>
internal interface IUnfoldable
{
    /// <summary>Its intersection with another matroid in that form, or null if that would be no faster.</summary>
    Unfolding? UnfoldAgainst(Matroid other);
}
