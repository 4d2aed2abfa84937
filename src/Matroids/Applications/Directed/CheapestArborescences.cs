using System.Numerics;
using Matroids.Collections;
using Matroids.Families.Graphic;
using Matroids.Solvers.Branching;
using Matroids.Solvers.Context;
using Matroids.Solvers.Rooted;

namespace Matroids.Applications.Directed;

/// <summary>The cheapest loads that split into so many arborescences, with their proof. Both are by arc.</summary>
/// <param name="Loads">How often each arc is used.</param>
/// <param name="ForestShares">
/// The part of each cost under which all the arborescences are cheapest spanning trees.
/// </param>
internal sealed record PricedLoads(WholeNumbers Loads, WholeNumbers ForestShares);

/// <summary>
/// The cheapest K arborescences. Their loads have K into each vertex but the root, and at most K(|S| − 1) within any
/// set S (Edmonds 1970). It is a cutting-plane method, whose steps do not depend on the size of K.
/// <para>
/// A <see cref="BudgetFlow{T}"/> enforces a laminar family of those limits. If its loads break any limit, uncrossing
/// gives a broken one that fits in with the tight sets, and one fit of forests finds such sets at all depths. Costs are
/// perturbed so that each round is dearer than the last, and no family comes back.
/// </para>
/// </summary>
internal static class CheapestArborescences
{
    private const int PerturbationBits = 20;

    /// <summary>
    /// Prices are sums of costs along paths, and rise from round to round. This leaves them ample room.
    /// </summary>
    private const int SpareBits = 48;

    /// <summary>Takes a number that the root has.</summary>
    public static PricedLoads Solve(
        RootedNetwork network,
        int root,
        WholeNumbers costs,
        BigInteger count,
        SolveContext context
    )
    {
        if (NoCapacityBinds(network, count))
            return ByContraction(network, root, costs, count, context);
        int costBits = costs.Bits + PerturbationBits + WholeNumbers.BitsOf(2L * network.Digraph.VertexCount + 1);
        return Math.Max(costBits, WholeNumbers.BitsOf(count)) + SpareBits <= WholeNumbers.Int128Bits
            ? ByCuttingPlanes<Int128>(network, root, costs, count, context)
            : ByCuttingPlanes<BigInteger>(network, root, costs, count, context);
    }

    /// <summary>
    /// True if each arc can be in all the arborescences or in none. The cheapest is then taken every time.
    /// </summary>
    public static bool NoCapacityBinds(RootedNetwork network, BigInteger count) =>
        network.Capacities.IndicesUpTo(count - 1).Length == network.Capacities.IndicesUpTo(0).Length;

    /// <summary>Without a root, it is the cheapest of any root, and its shares bound them all.</summary>
    public static PricedLoads ByContraction(
        RootedNetwork network,
        int? root,
        WholeNumbers costs,
        BigInteger count,
        SolveContext context
    )
    {
        var digraph = network.Digraph;
        int[] headOf = [.. digraph.To];
        for (int arc = 0; arc < headOf.Length; arc++)
        {
            if (!MergedArcs.IsUsable(arc, digraph, network.Capacities, root))
                headOf[arc] = Digraph.None;
        }
        var branching = Branchings.CheapestLargest(new(digraph, headOf), costs, context);
        var loads = WholeNumbers.Of(Array.ConvertAll(branching.IsChosen, isChosen => isChosen ? 1L : 0));
        return new(loads.Times(count), branching.FirstShare);
    }

    private static PricedLoads ByCuttingPlanes<T>(
        RootedNetwork network,
        int root,
        WholeNumbers costs,
        BigInteger count,
        SolveContext context
    )
        where T : struct, IBinaryInteger<T>
    {
        int[] arcs = Array.FindAll(Arrays.Range(costs.Length), arc =>
            MergedArcs.IsUsable(arc, network.Digraph, network.Capacities, root)
        );
        var digraph = network.Digraph.Subgraph(arcs);
        int steps = 2 * digraph.VertexCount + 2;
        var scale = T.CreateChecked(steps) << PerturbationBits;
        T[] perturbed = [.. costs.Pick(arcs).As<T>().Select((cost, arc) => cost * scale + Perturbation<T>(arc))];
        var capacities = network.Capacities.Pick(arcs).AtMost(count).As<T>();
        var flow = new BudgetFlow<T>(digraph, capacities, perturbed, T.CreateChecked(count), context);
        while (OverloadedSets(flow, count, context) is { Count: > 0 } groups)
        {
            flow.Enforce(groups, T.CreateChecked(count));
            flow.DropSlackSets();
            context.Report(SolveContext.Weighing, flow.Family.Sets.Count(), digraph.VertexCount);
        }

        var priceOf = Unperturbed(flow.PriceOf, steps);
        var loadOf = new T[costs.Length];
        var shareOf = Arrays.Filled(costs.Length, -priceOf[flow.Family.Top]);
        foreach (var (place, arc) in arcs.Index())
        {
            loadOf[arc] = flow.LoadOf[place];
            shareOf[arc] = -priceOf[flow.Family.LeastSetOf(place)];
        }
        return new(WholeNumbers.Narrowest(loadOf), WholeNumbers.Narrowest(shareOf));
    }

    /// <summary>Groups of children of one set that hold more than K forests can. All sets are tight.</summary>
    private static List<int[]> OverloadedSets<T>(BudgetFlow<T> flow, BigInteger count, SolveContext context)
        where T : struct, IBinaryInteger<T>
    {
        int[] loaded = flow.LoadOf.IndicesWhere(load => !T.IsZero(load));
        var siblings = flow.Family.Siblings.Subgraph(loaded);
        var loads = WholeNumbers.Narrowest(flow.LoadOf.Pick(loaded));
        int[] overloaded = new GraphicMatroid(siblings).FitLoads(loads, count, context).Witness.IndicesOf();
        int[] groupOf = siblings.ComponentsOf(overloaded, out int groupCount);
        var members = Buckets.Of(groupOf, groupCount);
        return
        [
            .. Enumerable
                .Range(0, groupCount)
                .Where(group => members[group].Length > 1)
                .Select(group => members[group].ToArray()),
        ];
    }

    private static T Perturbation<T>(int arc)
        where T : struct, IBinaryInteger<T> => T.CreateChecked(Hashes.Mix(arc, stream: 1) >> (64 - PerturbationBits));

    /// <summary>
    /// Prices for the true costs. One unit of those has more steps than there are prices, so no price lies in some
    /// step. Rounding at its end parts no two prices that are less than a step apart, as a perturbation is.
    /// </summary>
    private static T[] Unperturbed<T>(T[] prices, int steps)
        where T : struct, IBinaryInteger<T>
    {
        var unit = T.CreateChecked(steps);
        var least = prices.Min();
        T[] inSteps = Array.ConvertAll(prices, price => (price - least) >> PerturbationBits);
        int[] takenSteps = Array.ConvertAll(inSteps, price => int.CreateChecked(price % unit));
        int emptyStep = Arrays.Complement(steps, takenSteps)[0];
        return Array.ConvertAll(inSteps, price => (price + T.CreateChecked(steps - 1 - emptyStep)) / unit);
    }
}
