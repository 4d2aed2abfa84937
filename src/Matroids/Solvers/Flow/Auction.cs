using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Flow;

/// <summary>
/// Bertsekas's auction (1979), for a network that is a square assignment. A bidder takes its cheapest item, and raises
/// that item's price until the next cheapest is better by ε. Invariant: each holder pays within ε of its best.
/// <para>
/// It is <see cref="CostScaling"/> without the arcs from items back to bidders, which halves the time and the memory.
/// So it has no global price update, and gives up where long paths, or the lack of a perfect matching, start a price
/// war.
/// </para>
/// </summary>
internal sealed class Auction : IRefinement
{
    private const int Nobody = -1;

    private readonly Network network;
    private readonly SolveContext context;
    private readonly Offers offers;

    /// <summary>By item.</summary>
    private readonly long[] price;

    /// <summary>By item, its bidder.</summary>
    private readonly int[] holderOf;

    /// <summary>By bidder, the offer that it took last.</summary>
    private readonly Offer[] takenBy;

    // The bidders without an item, in this round and in the next. Taking them in order lets offers be prefetched.
    private IntList bidding = new();
    private IntList outbid = new();

    private bool hasAssignment;

    public Auction(Network network, Offers offers, SolveContext context)
    {
        this.network = network;
        this.offers = offers;
        this.context = context;
        price = new long[offers.BidderCount];
        holderOf = Arrays.Filled(offers.BidderCount, Nobody);
        takenBy = new Offer[offers.BidderCount];
    }

    /// <summary>The work after which a scale is given up. Random and geometric input needs a fraction of it.</summary>
    private long Patience => (long)(Tuning.G * (40L * network.ElementCount + 1000L * offers.BidderCount));

    public bool TryRefine(long epsilon)
    {
        ReleaseUnhappyBidders(epsilon);
        long workLimit = offers.Work + Patience;
        while (outbid.Count > 0)
        {
            context.ThrowIfCancelled();
            if (offers.Work > workLimit)
                return false;
            (bidding, outbid) = (outbid, bidding);
            outbid.Clear();
            BidInTurn(bidding.Items, epsilon);
        }
        hasAssignment = true;
        return true;
    }

    public void SaveFlow()
    {
        network.Flow.AsSpan(0, network.ElementCount).Clear();
        foreach (var offer in takenBy)
            network.Flow[offer.Element] = 1;
        network.Flow.AsSpan(network.ElementCount).Fill(1);
    }

    /// <summary>A bidder's price is what it pays. No item is cheaper than the root.</summary>
    public long[] Prices()
    {
        var priceOfNode = new long[network.NodeCount];
        for (int i = 0; i < price.Length; i++)
        {
            priceOfNode[Network.NodeOfSecond(i)] = price[i];
            priceOfNode[network.NodeOfFirst(i)] = takenBy[i].Cost + price[takenBy[i].Item];
        }
        return priceOfNode;
    }

    private void ReleaseUnhappyBidders(long epsilon)
    {
        for (int bidder = 0; bidder < takenBy.Length; bidder++)
        {
            var taken = takenBy[bidder];
            if (hasAssignment && taken.Cost + price[taken.Item] <= offers.TwoBest(bidder, price).Least + epsilon)
                continue;
            holderOf[taken.Item] = Nobody;
            outbid.Add(bidder);
        }
    }

    private void BidInTurn(ReadOnlySpan<int> bidders, long epsilon)
    {
        Tuning.Visits += bidders.Length;
        for (int i = 0; i < bidders.Length; i++)
        {
            if (i + 12 < bidders.Length)
                offers.Prefetch(soon: bidders[i + 6], later: bidders[i + 12]);
            Bid(bidders[i], epsilon);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Bid(int bidder, long epsilon)
    {
        var choice = offers.TwoBest(bidder, price);
        var offer = offers[choice.Place];
        price[offer.Item] += Math.Min(choice.Second - choice.Least, Tuning.B * epsilon) + epsilon;
        int loser = holderOf[offer.Item];
        holderOf[offer.Item] = bidder;
        takenBy[bidder] = offer;
        if (loser != Nobody)
            outbid.Add(loser);
    }
}
