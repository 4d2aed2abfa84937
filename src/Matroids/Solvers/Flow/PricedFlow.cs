using System.Numerics;
using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>
/// A cheapest flow with the prices that prove it. The prices belong to nodes, so they also judge elements that the
/// network was built without.
/// </summary>
/// <param name="network">Holds the flow.</param>
/// <param name="price">By node. The source has its own, unless any size would do.</param>
/// <param name="cut">Null unless the flow is a largest one.</param>
internal sealed class PricedFlow<T>(Network network, T[] price, MinimumCut? cut)
    where T : struct, IBinaryInteger<T>
{
    /// <summary>Of an element that enters the two routings at these nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReducedCost(T cost, int ofFirst, int ofSecond) =>
        cost + price[Network.NodeOfSecond(ofSecond)] - price[network.NodeOfFirst(ofFirst)];

    /// <summary>True if such an element would let a largest flow grow.</summary>
    public bool WidensCut(int ofFirst, int ofSecond) =>
        cut is not null
        && cut.IsOnSourceSide(network.NodeOfFirst(ofFirst)) & !cut.IsOnSourceSide(Network.NodeOfSecond(ofSecond));

    public RoughPrices Roughly(RoutingPair routings)
    {
        double[] rough = WholeNumbers.Of(price).Roughly();
        int[] ofFirst = Array.ConvertAll(Arrays.Range(routings.First.NodeCount), network.NodeOfFirst);
        int[] ofSecond = Array.ConvertAll(Arrays.Range(routings.Second.NodeCount), Network.NodeOfSecond);
        return new(
            rough.Pick(ofFirst),
            rough.Pick(ofSecond),
            isSourceSide: Array.ConvertAll(ofFirst, node => cut?.IsOnSourceSide(node) == true),
            isSinkSide: Array.ConvertAll(ofSecond, node => cut?.IsOnSourceSide(node) == false)
        );
    }

    /// <summary>For a network of all the elements.</summary>
    public CheapestFlow Describe(RoutingPair routings) => Describe(routings, network.ChosenElements());

    /// <summary>For a network of only some of the routings' elements, whose prices cover the others too.</summary>
    public CheapestFlow DescribeAmong(RoutingPair routings, int[] elementOfArc)
    {
        int[] chosen = elementOfArc.Pick(network.ChosenElements().IndicesOf());
        return Describe(routings, Arrays.Flags(routings.First.EntryOf.Length, chosen));
    }

    /// <summary>An element's first share is the price of the node that it leaves, counted from the source's.</summary>
    private CheapestFlow Describe(RoutingPair routings, bool[] isChosen)
    {
        var sourcePrice = price[network.Source];
        T[] shareOfNode = Array.ConvertAll(Arrays.Range(routings.First.NodeCount), node =>
            price[network.NodeOfFirst(node)] - sourcePrice
        );
        var firstShare = WholeNumbers.Narrowest(shareOfNode).Pick(routings.First.EntryOf);
        var reward = BigInteger.CreateChecked(sourcePrice - price[Network.Root]);
        return new(isChosen, firstShare, reward, cut is null ? null : Witness(routings, cut));
    }

    /// <summary>By element. The cut's arcs bound the first rank of these, and the second rank of the others.</summary>
    private bool[] Witness(RoutingPair routings, MinimumCut sides)
    {
        var (ofFirst, ofSecond) = (routings.First.EntryOf, routings.Second.EntryOf);
        var firstNodes = Enumerable.Range(0, routings.First.NodeCount).Select(network.NodeOfFirst);
        if (!firstNodes.Any(sides.IsOnSourceSide))
            return Arrays.Filled(ofFirst.Length, true);

        var isInWitness = Arrays.Uninitialized<bool>(ofFirst.Length);
        for (int element = 0; element < isInWitness.Length; element++)
        {
            bool leavesSourceSide = sides.IsOnSourceSide(network.NodeOfFirst(ofFirst[element]));
            bool entersSourceSide = sides.IsOnSourceSide(Network.NodeOfSecond(ofSecond[element]));
            isInWitness[element] = !(leavesSourceSide & entersSourceSide);
        }
        return isInWitness;
    }
}
