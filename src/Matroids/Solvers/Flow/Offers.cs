using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>What a bidder finds in its offers.</summary>
/// <param name="Offer">The best.</param>
/// <param name="Least">Its value.</param>
/// <param name="Second">No other offer's value is below this.</param>
/// <param name="Work">How many offers were read.</param>
internal readonly record struct Choice(long Offer, long Least, long Second, int Work);

/// <summary>
/// Each bidder's offers in an <see cref="Auction{TCosts}"/>. An <b>offer</b> is one word, with an element's cost above
/// its item. Prices are shifted as far, so an offer's <b>value</b> is a plain sum, and the least value names its item.
/// <para>
/// A long list keeps its few best at the front, with a bound on the others (Goldberg and Kennedy 1995). Prices only
/// rise, so the bound holds, and most bids read only the front.
/// </para>
/// </summary>
internal sealed class Offers
{
    /// <summary>Up to this price, every value is below <see cref="Infinite"/>.</summary>
    public const long HighestPrice = 1L << 61;

    private const long Infinite = 1L << 62;

    /// <summary>Makes any value positive, and so the bits of a double that sorts as the value does.</summary>
    private const long Bias = 1L << 56;

    private const int Ahead = 8;

    /// <summary>How many offers a long list keeps at its front.</summary>
    private const int Front = 8;

    private const int LongestShortList = 4 * Front;

    private readonly long[] offers;

    private readonly long itemMask;

    /// <summary>By bidder, where its list begins.</summary>
    private readonly int[] start;

    /// <summary>By bidder with a long list. No offer behind the front costs less with its item's price.</summary>
    private readonly long[] boundBehindFront;

    private Offers(long[] offers, int[] start)
    {
        this.offers = offers;
        this.start = start;
        ItemBits = WholeNumbers.BitsOf(BidderCount);
        itemMask = ~(-1L << ItemBits);
        boundBehindFront = Arrays.Filled(BidderCount, -Infinite);
    }

    public int BidderCount => start.Length - 1;

    /// <summary>So many low bits of an offer are its item. A stage's costs leave room for them.</summary>
    public int ItemBits { get; }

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
                if (element + 2 * Ahead < end)
                    offers.Prefetch(cursor[bidderOf[element + 2 * Ahead]]);
                ref int place = ref cursor[bidderOf[element]];
                offers[place] = lists.OfferOf(costs.Of(element), itemOf[element]);
                place += step;
            }
        }
    }

    public long OfferOf(long cost, int item) => (cost << ItemBits) + item;

    public int ItemOf(long offer) => (int)(offer & itemMask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ValueOf(long offer, long[] price) => offer + price[offer & itemMask];

    /// <summary>How much dearer one value is than another, whatever their items.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Lead(long dearer, long cheaper) => (dearer | itemMask) - (cheaper | itemMask);

    /// <summary>Fetches the offers of the first bidders of a queue.</summary>
    public void PrefetchFirst(ReadOnlySpan<int> bidders)
    {
        foreach (int bidder in bidders[..Math.Min(bidders.Length, Ahead)])
            PrefetchList(bidder);
    }

    /// <summary>Fetches the offers of the bidders that come after a place in a queue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchAfter(ReadOnlySpan<int> bidders, int place)
    {
        if (place + 2 * Ahead < bidders.Length)
            start.Prefetch(bidders[place + 2 * Ahead]);
        if (place + Ahead < bidders.Length)
            PrefetchList(bidders[place + Ahead]);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrefetchList(int bidder)
    {
        int first = start[bidder];
        offers.Prefetch(first);
        offers.Prefetch(first + Front - 1);
        offers.Prefetch(Branchless.Min(start[bidder + 1] - 1, first + 2 * Front - 1));
    }

    /// <summary>No branch here could be predicted. Doubles have a minimum without one, which integers lack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Choice TwoBestOf(int first, int count, long[] price)
    {
        double least = BitConverter.Int64BitsToDouble(Infinite + Bias);
        double second = least;
        long mask = itemMask;
        foreach (long offer in offers.AsSpan(first, count))
        {
            double value = BitConverter.Int64BitsToDouble(offer + Bias + price[offer & mask]);
            second = double.MinNative(second, double.MaxNative(least, value));
            least = double.MinNative(least, value);
        }
        long leastValue = BitConverter.DoubleToInt64Bits(least) - Bias;
        long secondValue = BitConverter.DoubleToInt64Bits(second) - Bias;
        return new(leastValue - price[leastValue & mask], leastValue, secondValue, count);
    }

    /// <summary>Returns the value of the front's dearest. An offer that beats it takes its place.</summary>
    private long BringBestToFront(Span<long> list, long[] price)
    {
        Span<long> values = stackalloc long[Front];
        for (int i = 0; i < Front; i++)
            values[i] = ValueOf(list[i], price);
        int dearest = IndexOfGreatest(values);
        long bound = values[dearest];
        long mask = itemMask;
        for (int i = Front; i < list.Length; i++)
        {
            long value = list[i] + price[list[i] & mask];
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
