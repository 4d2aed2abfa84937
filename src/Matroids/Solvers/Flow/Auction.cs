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
internal sealed class Auction<TCosts> : IRefinement
    where TCosts : struct, IArcCosts
{
    private const int Nobody = -1;

    /// <summary>A bid costs about as much as reading this many offers.</summary>
    private const int OffersPerBid = 8;

    /// <summary>No more than one bidder in so many chooses at once, so that few of them want the same item.</summary>
    private const int BiddersPerChooser = 8;

    /// <summary>A smaller batch would not repay the waking of the other core.</summary>
    private const int SmallestBatch = 1024;

    private const int Ahead = 8;

    private readonly Network network;
    private readonly TCosts costs;
    private readonly SolveContext context;
    private readonly Offers offers;

    /// <summary>By item. This and ε are shifted as the offers' costs are.</summary>
    private readonly long[] price;

    /// <summary>By item, its bidder.</summary>
    private readonly int[] holderOf;

    /// <summary>By bidder, the offer that it took last.</summary>
    private readonly long[] takenBy;

    // The bidders without an item, in this round and in the next. Taking them in order lets offers be prefetched.
    private IntList bidding = new();
    private IntList outbid = new();

    /// <summary>By place in a batch of bidders, what it chose at the prices before the batch.</summary>
    private readonly Choice[] choices;

    private bool isFirstScale = true;

    /// <summary>About how many offers this scale has read.</summary>
    private long work;

    private long epsilon;

    /// <summary>True once a price has been cut to the highest, which only a price war does.</summary>
    private bool hasOverflowed;

    /// <summary>
    /// False for the rest of a scale once neighbouring bidders have been seen to want the same items.
    /// </summary>
    private bool choosesInBatches;

    public Auction(Network network, RoutingPair routings, TCosts costs, SolveContext context)
    {
        this.network = network;
        this.costs = costs;
        this.context = context;
        offers = Offers.List(routings.First, routings.Second, costs);
        price = new long[offers.BidderCount];
        holderOf = Arrays.Filled(offers.BidderCount, Nobody);
        takenBy = new long[offers.BidderCount];
        choices = new Choice[offers.BidderCount / BiddersPerChooser];
    }

    /// <summary>The work after which a scale is given up. Random and geometric input needs a fraction of it.</summary>
    private long Patience => 40L * network.ElementCount + 1000L * offers.BidderCount;

    public double ShareChanged { get; private set; }

    public bool TryRefine(long epsilon)
    {
        this.epsilon = epsilon << offers.ItemBits;
        long[] takenBefore = [.. takenBy];
        ReleaseUnhappyBidders();
        work = 0;
        choosesInBatches = choices.Length >= SmallestBatch;
        while (outbid.Count > 0)
        {
            context.ThrowIfCancelled();
            (bidding, outbid) = (outbid, bidding);
            outbid.Clear();
            RunRound();
            if (work > Patience || hasOverflowed)
                return false;
        }

        ShareChanged = isFirstScale ? 1 : ShareChangedSince(takenBefore);
        isFirstScale = false;
        return true;
    }

    /// <summary>Of elements with the same offer, the first is taken.</summary>
    public void SaveFlow()
    {
        var isServed = new bool[takenBy.Length];
        var (tails, heads, flows) = (network.Tail, network.Head, network.Flow);
        int firstBidder = network.NodeOfFirst(0);
        int firstItem = Network.NodeOfSecond(0);
        for (int element = 0; element < network.ElementCount; element++)
        {
            int bidder = firstBidder - tails[element];
            long offer = offers.OfferOf(costs.Of(element), heads[element] - firstItem);
            flows[element] = 0;
            if (offer != takenBy[bidder] || isServed[bidder])
                continue;
            flows[element] = 1;
            isServed[bidder] = true;
        }
        flows.AsSpan(network.ElementCount).Fill(1);
    }

    /// <summary>A bidder's price is what it pays. No item is cheaper than the root.</summary>
    public long[] Prices()
    {
        var priceOfNode = new long[network.NodeCount];
        for (int i = 0; i < price.Length; i++)
        {
            priceOfNode[Network.NodeOfSecond(i)] = price[i] >> offers.ItemBits;
            priceOfNode[network.NodeOfFirst(i)] = offers.ValueOf(takenBy[i], price) >> offers.ItemBits;
        }
        return priceOfNode;
    }

    /// <summary>A bidder that changes drops one element and takes another.</summary>
    private double ShareChangedSince(long[] takenBefore)
    {
        int changed = 0;
        for (int bidder = 0; bidder < takenBy.Length; bidder++)
            changed += Branchless.OneIf(takenBy[bidder] != takenBefore[bidder]);
        return 2.0 * changed / takenBy.Length;
    }

    private void ReleaseUnhappyBidders()
    {
        var isUnhappy = Arrays.Filled(takenBy.Length, true);
        if (!isFirstScale)
            TwoCores.Halves(network.ElementCount, takenBy.Length, Check);
        foreach (int bidder in isUnhappy.IndicesOf())
        {
            holderOf[offers.ItemOf(takenBy[bidder])] = Nobody;
            outbid.Add(bidder);
        }

        void Check(int first, int end)
        {
            for (int bidder = first; bidder < end; bidder++)
            {
                long best = offers.TwoBest(bidder, price).Least;
                isUnhappy[bidder] = offers.Lead(offers.ValueOf(takenBy[bidder], price), best) > epsilon;
            }
        }
    }

    /// <summary>The batches depend on counts alone, so the answer is the same on any number of cores.</summary>
    private void RunRound()
    {
        int done = 0;
        while (choosesInBatches && bidding.Count - done >= SmallestBatch)
        {
            int batch = Math.Min(bidding.Count - done, choices.Length);
            ChooseOnBothCores(done, batch);
            int choseAgain = BidAsChosen(bidding.Items.Slice(done, batch));
            choosesInBatches = choseAgain <= batch / 4;
            done += batch;
        }
        BidInTurn(bidding.Items[done..]);
    }

    private void ChooseOnBothCores(int batchStart, int batch)
    {
        TwoCores.Halves(TwoCores.WorthwhileSteps, batch, Choose);

        void Choose(int first, int end)
        {
            var bidders = bidding.Items.Slice(batchStart, end);
            for (int i = first; i < end; i++)
            {
                offers.PrefetchAfter(bidders, i);
                choices[i] = offers.TwoBest(bidders[i], price);
            }
        }
    }

    /// <summary>Prices only rise, so a choice stands unless its own item's has. Returns how many did not.</summary>
    private int BidAsChosen(ReadOnlySpan<int> bidders)
    {
        int choseAgain = 0;
        for (int i = 0; i < bidders.Length; i++)
        {
            if (i + Ahead < bidders.Length)
            {
                int itemSoon = offers.ItemOf(choices[i + Ahead].Offer);
                price.Prefetch(itemSoon);
                holderOf.Prefetch(itemSoon);
                takenBy.Prefetch(bidders[i + Ahead]);
            }
            bool stands = offers.ValueOf(choices[i].Offer, price) == choices[i].Least;
            Bid(bidders[i], stands ? choices[i] : offers.TwoBest(bidders[i], price));
            choseAgain += Branchless.OneIf(!stands);
        }
        return choseAgain;
    }

    private void BidInTurn(ReadOnlySpan<int> bidders)
    {
        offers.PrefetchFirst(bidders);
        for (int i = 0; i < bidders.Length; i++)
        {
            offers.PrefetchAfter(bidders, i);
            Bid(bidders[i], offers.TwoBest(bidders[i], price));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Bid(int bidder, Choice choice)
    {
        work += choice.Work + OffersPerBid;
        int item = offers.ItemOf(choice.Offer);
        long lead = Branchless.Min(offers.Lead(choice.Second, choice.Least), PreflowPush.LongestBid * epsilon);
        price[item] += lead + epsilon;
        if (price[item] > Offers.HighestPrice)
        {
            price[item] = Offers.HighestPrice;
            hasOverflowed = true;
        }

        int loser = holderOf[item];
        holderOf[item] = bidder;
        takenBy[bidder] = choice.Offer;
        outbid.AddIf(loser, loser != Nobody);
    }
}
