using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Rooted;

namespace Matroids.Solvers.Loads;

/// <summary>Chooses the numbers for <see cref="RoutedLoads{T}"/>.</summary>
internal static class RoutedLoads
{
    /// <summary>Null unless the matroid is a routing, or a minor of one.</summary>
    public static LoadFit? TryFit(Matroid matroid, WholeNumbers capacities, BigInteger count)
    {
        var whole = matroid is Minor minor ? minor.Uncontracted() : matroid;
        if (whole.RoutingOrNull() is not { IsRelaxed: false } routing)
            return null;
        return WholeNumbers.BitsOf(count * whole.Size) <= WholeNumbers.LongBits
            ? new RoutedLoads<long>(matroid, routing, capacities, (long)count)
            : new RoutedLoads<BigInteger>(matroid, routing, capacities, count);
    }
}

/// <summary>
/// A union with capacities in a matroid that is a network: one maximum flow, with K times the room on every arc. It
/// takes the place of scaling, which needs minutes for a few thousand elements at a rank of hundreds.
/// </summary>
internal sealed class RoutedLoads<T> : LoadFit
    where T : struct, IBinaryInteger<T>
{
    /// <summary>Below this rank, greedy finds the bases faster than a pass over the network for each does.</summary>
    private const int LeastRoundedRank = 8;

    private readonly Matroid matroid;
    private readonly T count;

    /// <summary>An arc from a source for each element and each contracted one, and then the routing's own.</summary>
    private readonly Graph network;

    /// <summary>By arc.</summary>
    private readonly T[] flowOf;

    /// <summary>Any elements of the routing after the matroid's own are contracted, and so are in every set.</summary>
    public RoutedLoads(Matroid matroid, Routing routing, WholeNumbers capacities, T count)
    {
        this.matroid = matroid;
        this.count = count;
        int sink = routing.NodeCount;
        int source = sink + 1;
        int contractedSource = sink + 2;
        int contracted = routing.EntryOf.Length - matroid.Size;
        network = new(
            sink + 3,
            [
                .. Arrays.Filled(matroid.Size, source),
                .. Arrays.Filled(contracted, contractedSource),
                .. routing.Tails.Items,
            ],
            [.. routing.EntryOf, .. routing.Heads.ToArray().Select(head => head == Routing.Sink ? sink : head)]
        );

        var offers = capacities.AtMost(BigInteger.CreateChecked(count));
        var rooms = routing.Capacities.ToArray().Select(room => T.CreateChecked(room) * count);
        T[] roomOf = [.. offers.As<T>(), .. Arrays.Filled(contracted, count), .. rooms];
        var flow = new LocalFlow<T>(network.VertexCount, network.EdgeCount);
        for (int arc = 0; arc < roomOf.Length; arc++)
            flow.Connect(arc, network.From[arc], network.To[arc], roomOf[arc]);
        flow.RoomAt(sink) = LocalFlow<T>.Unlimited;
        flow.Send(contractedSource, T.CreateChecked(contracted) * count);
        var offered = offers.Sum();
        var unsent = flow.Send(source, T.CreateChecked(offered));

        flowOf = Array.ConvertAll(Arrays.Range(roomOf.Length), flow.Backward);
        Total = offered - BigInteger.CreateChecked(unsent);
        bool[] isBehindCut = Arrays.Flags(network.VertexCount, T.IsZero(unsent) ? [] : flow.Reached);
        int[] tight = Array.FindAll(Arrays.Range(matroid.Size), element =>
            isBehindCut[routing.EntryOf[element]] || capacities[element] > offers[element]
        );
        Witness = matroid.SpannedBy(matroid.AnyBasis(tight));
    }

    public override BigInteger Total { get; }

    public override bool[] Witness { get; }

    public override CountedParts Bases(SolveContext context)
    {
        var bases = BigInteger.CreateChecked(count);
        if (Total < LeastRoundedRank * bases)
            return new ScaledUnion(matroid, WholeNumbers.Of(flowOf[..matroid.Size]), bases, context).Bases(context);
        var parts = new CountedParts();
        parts.AddAll(new FlowRounding<T>(network, flowOf, count).Split(keptArcs: matroid.Size, context));
        return parts;
    }
}
