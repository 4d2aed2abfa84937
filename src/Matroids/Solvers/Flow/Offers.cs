using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>An element as its bidder sees it.</summary>
internal readonly record struct Offer(long Cost, int Item, int Element);

/// <summary>A bidder's best offer, its cost with the item's price, and a bound that no other offer is below.</summary>
internal readonly record struct Choice(int Place, long Least, long Second);

/// <summary>
/// Each bidder's offers in an <see cref="Auction"/>. A long list keeps its few best at the front, with a bound on the
/// others (Goldberg and Kennedy 1995). Prices only rise, so the bound holds, and most bids read only the front.
/// </summary>
internal sealed class Offers
{
    private const long Infinite = 1L << 62;

    /// <summary>How many offers a long list keeps at its front.</summary>
    private const int Front = 8;

    private const int LongestShortList = 4 * Front;

    /// <summary>A bid costs about as much as reading this many offers.</summary>
    private const int OffersPerBid = 8;

    private readonly Offer[] offers;

    /// <summary>By bidder, where its list begins.</summary>
    private readonly int[] start;

    /// <summary>By bidder with a long list. No offer behind the front costs less with its item's price.</summary>
    private readonly long[] boundBehindFront;

    private Offers(Offer[] offers, int[] start)
    {
        this.offers = offers;
        this.start = start;
        boundBehindFront = Arrays.Filled(BidderCount, -Infinite);
    }

    public int BidderCount => start.Length - 1;

    /// <summary>About how many offers have been read.</summary>
    public long Work { get; private set; }

    public Offer this[int place] => offers[place];

    /// <summary>True if the routings make a square assignment, in which every bidder and item has an offer.</summary>
    public static bool CanList(Routing bidders, Routing items) =>
        bidders.NodeCount == items.NodeCount
        && bidders.NodeCount > 0
        && bidders.HasOnlySlots
        && items.HasOnlySlots
        && UsesEveryNode(bidders)
        && UsesEveryNode(items);

    /// <summary>One counting sort. Each core fills its own end of every list.</summary>
    public static Offers List<TCosts>(Routing bidders, Routing items, TCosts costs)
        where TCosts : struct, IArcCosts
    {
        var (bidderOf, itemOf) = (bidders.EntryOf, items.EntryOf);
        int[] start = [0, .. Buckets.Ends(bidderOf, bidders.NodeCount).AsSpan(..^1)];
        var offers = Arrays.Uninitialized<Offer>(bidderOf.Length);
        int half = offers.Length / 2;
        TwoCores.Both(offers.Length, () => Fill(0, half, start[..^1], 1), () => Fill(half, offers.Length, Lasts(), -1));
        return new(offers, start);

        int[] Lasts() => Array.ConvertAll(start[1..], end => end - 1);

        void Fill(int first, int end, int[] cursor, int step)
        {
            const int Ahead = 16;
            for (int element = first; element < end; element++)
            {
                if (element + Ahead < end)
                    offers.Prefetch(cursor[bidderOf[element + Ahead]]);
                ref int place = ref cursor[bidderOf[element]];
                offers[place] = new(costs.Of(element), itemOf[element], element);
                place += step;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int soon, int later)
    {
        start.Prefetch(later);
        int first = start[soon];
        offers.Prefetch(first);
        offers.Prefetch(first + 4);
        offers.Prefetch(first + 8);
    }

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
        return TwoBestOf(first, Front, price);
    }

    private static bool UsesEveryNode(Routing routing) =>
        !Arrays.Flags(routing.NodeCount, routing.EntryOf).AsSpan().Contains(false);

    /// <summary>No branch here could be predicted, so it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Choice TwoBestOf(int first, int count, long[] price)
    {
        Work += count + OffersPerBid;
        var list = offers.AsSpan(first, count);
        long least = Infinite;
        long second = Infinite;
        int best = 0;
        for (int i = 0; i < list.Length; i++)
        {
            long value = list[i].Cost + price[list[i].Item];
            long gain = value - least;
            long isBetter = gain >> 63;
            best = Branchless.Choose((int)isBetter, i, best);
            second = Branchless.Min(second, value - (gain & isBetter));
            least += gain & isBetter;
        }
        return new(first + best, least, second);
    }

    /// <summary>Returns the cost of the front's dearest. An offer that beats it takes its place.</summary>
    private long BringBestToFront(Span<Offer> list, long[] price)
    {
        Work += list.Length;
        Span<long> values = stackalloc long[Front];
        for (int i = 0; i < Front; i++)
            values[i] = list[i].Cost + price[list[i].Item];
        int dearest = IndexOfGreatest(values);
        long bound = values[dearest];
        for (int i = Front; i < list.Length; i++)
        {
            long value = list[i].Cost + price[list[i].Item];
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
