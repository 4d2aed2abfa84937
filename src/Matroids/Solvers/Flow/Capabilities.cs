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
