using Matroids.Collections;

namespace Matroids.Solvers.Flow;

// What the solvers in this folder ask of a family. It is optional.

/// <summary>A matroid whose independent sets are, or are among, those that a network can carry.</summary>
internal interface IRoutable
{
    /// <summary>The network, or null if this instance has none.</summary>
    Routing? AsRouting();
}

internal static class Routable
{
    public static Routing? RoutingOrNull(this Matroid matroid) => (matroid as IRoutable)?.AsRouting();
}

/// <summary>The routings of an intersection's two matroids.</summary>
internal sealed record RoutingPair(Routing First, Routing Second)
{
    public bool IsRelaxed => First.IsRelaxed || Second.IsRelaxed;

    public bool IsDeep => First.IsDeep || Second.IsDeep;

    /// <summary>Null unless both have one.</summary>
    public static RoutingPair? Of(Matroid first, Matroid second)
    {
        if (first is not IRoutable || second is not IRoutable)
            return null;
        Routing? ofFirst = null;
        Routing? ofSecond = null;
        TwoCores.Both(
            first == second ? 0 : first.Size,
            () => ofFirst = first.RoutingOrNull(),
            () => ofSecond = second.RoutingOrNull()
        );
        return ofFirst is null || ofSecond is null ? null : new(ofFirst, ofSecond);
    }
}
