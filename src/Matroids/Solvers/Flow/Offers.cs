using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>What a bidder finds in its offers.</summary>
/// <param name="Offer">The best.</param>
/// <param name="Least">Its cost with the item's price.</param>
/// <param name="Second">No other offer is below this.</param>
/// <param name="Work">How many offers were read.</param>
internal readonly record struct Choice(long Offer, long Least, long Second, int Work);

/// <summary>
/// Each bidder's offers in an <see cref="Auction{TCosts}"/>. An <b>offer</b> is an element's cost and item in one word,
/// since bids wait on memory. A long list keeps its few best at the front, with a bound on the others (Goldberg and
/// Kennedy 1995). Prices only rise, so the bound holds, and most bids read only the front.
/// </summary>
internal sealed class Offers
{
    private const long Infinite = 1L << 62;
    private const int Ahead = 16;

    /// <summary>How many offers a long list keeps at its front.</summary>
    private const int Front = 8;

    private const int LongestShortList = 4 * Front;

    private readonly long[] offers;

    /// <summary>An offer's low bits are its item. A stage's costs leave room for them.</summary>
    private readonly int itemBits;

    /// <summary>By bidder, where its list begins.</summary>
    private readonly int[] start;

    /// <summary>By bidder with a long list. No offer behind the front costs less with its item's price.</summary>
    private readonly long[] boundBehindFront;

    private Offers(long[] offers, int[] start)
    {
        this.offers = offers;
        this.start = start;
        itemBits = WholeNumbers.BitsOf(BidderCount);
        boundBehindFront = Arrays.Filled(BidderCount, -Infinite);
    }

    public int BidderCount => start.Length - 1;

    /// <summary>True if the routings make a square assignment, in which every bidder and item has an offer.</summary>
    public static bool CanList(RoutingPair routings) =>
        routings.First.NodeCount == routings.Second.NodeCount
        && routings.First.NodeCount > 0
        && routings.First.HasOnlySlots
        && routings.Second.HasOnlySlots
        && UsesEveryNode(routings.First)
        && UsesEveryNode(routings.Second);

    /// <summary>One counting sort. Each core fills its own end of every list.</summary>
    public static Offers List<TCosts>(Routing bidders, Routing items, TCosts costs)
        where TCosts : struct, IArcCosts
    {
        var (bidderOf, itemOf) = (bidders.EntryOf, items.EntryOf);
        int[] start = [0, .. Buckets.Ends(bidderOf, bidders.NodeCount).AsSpan(..^1)];
        var offers = Arrays.Uninitialized<long>(bidderOf.Length);
        var lists = new Offers(offers, start);
        int half = offers.Length / 2;
        TwoCores.Both(offers.Length, () => Fill(0, half, start[..^1], 1), () => Fill(half, offers.Length, Lasts(), -1));
        return lists;

        int[] Lasts() => Array.ConvertAll(start[1..], end => end - 1);

        void Fill(int first, int end, int[] cursor, int step)
        {
            for (int element = first; element < end; element++)
            {
                if (element + Ahead < end)
                    offers.Prefetch(cursor[bidderOf[element + Ahead]]);
                ref int place = ref cursor[bidderOf[element]];
                offers[place] = lists.OfferOf(costs.Of(element), itemOf[element]);
                place += step;
            }
        }
    }

    public long OfferOf(long cost, int item) => cost << itemBits | (uint)item;

    public int ItemOf(long offer) => (int)(offer & ~(-1L << itemBits));

    /// <summary>The offer's cost with its item's price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ValueOf(long offer, long[] price) => (offer >> itemBits) + price[ItemOf(offer)];

    /// <summary>Fetches the offers of the bidders that come after a place in a queue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchAfter(ReadOnlySpan<int> bidders, int place)
    {
        if (place + Ahead >= bidders.Length)
            return;
        start.Prefetch(bidders[place + Ahead]);
        int soon = bidders[place + Ahead / 2];
        int first = start[soon];
        offers.Prefetch(first);
        offers.Prefetch(first + Front - 1);
        offers.Prefetch(Branchless.Min(start[soon + 1] - 1, first + 2 * Front - 1));
    }

    /// <summary>Two threads may call it at once, for different bidders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Choice TwoBest(int bidder, long[] price)
    {
        int first = start[bidder];
        int count = start[bidder + 1] - first;
        if (count <= LongestShortList)
            return TwoBestOf(first, count, price);

        var choice = TwoBestOf(first, Front, price);
        if (choice.Second <= boundBehindFront[bidder])
            return choice;
        boundBehindFront[bidder] = BringBestToFront(offers.AsSpan(first, count), price);
        return TwoBestOf(first, Front, price) with { Work = count };
    }

    private static bool UsesEveryNode(Routing routing) =>
        !Arrays.Flags(routing.NodeCount, routing.EntryOf).AsSpan().Contains(false);

    /// <summary>No branch here could be predicted, so it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Choice TwoBestOf(int first, int count, long[] price)
    {
        var list = offers.AsSpan(first, count);
        long least = Infinite;
        long second = Infinite;
        long best = 0;
        int bits = itemBits;
        long itemMask = ~(-1L << bits);
        foreach (long offer in list)
        {
            long value = (offer >> bits) + price[offer & itemMask];
            long gain = value - least;
            long isBetter = gain >> 63;
            best ^= (best ^ offer) & isBetter;
            second = Branchless.Min(second, value - (gain & isBetter));
            least += gain & isBetter;
        }
        return new(best, least, second, count);
    }

    /// <summary>Returns the cost of the front's dearest. An offer that beats it takes its place.</summary>
    private long BringBestToFront(Span<long> list, long[] price)
    {
        Span<long> values = stackalloc long[Front];
        for (int i = 0; i < Front; i++)
            values[i] = ValueOf(list[i], price);
        int dearest = IndexOfGreatest(values);
        long bound = values[dearest];
        for (int i = Front; i < list.Length; i++)
        {
            long value = ValueOf(list[i], price);
            if (value >= bound)
                continue;
            (list[i], list[dearest]) = (list[dearest], list[i]);
            values[dearest] = value;
            dearest = IndexOfGreatest(values);
            bound = values[dearest];
        }
        return bound;
    }

    private static int IndexOfGreatest(ReadOnlySpan<long> values)
    {
        int index = 0;
        long greatest = values[0];
        for (int i = 1; i < values.Length; i++)
        {
            index = Branchless.Choose(Branchless.MaskIfLess(greatest, values[i]), i, index);
            greatest = Branchless.Max(greatest, values[i]);
        }
        return index;
    }
}
