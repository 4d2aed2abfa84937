using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Interval;

/// <summary>
/// The depth-first pass of <see cref="WindowCircuits"/>. The labelled days stand in a row of <b>places</b>, by layer
/// and then by day, so that a window is a range of places in each layer. A swap's handle is a place.
/// <para>
/// A search offers the free days of its range, and then the holders that are not spent. When none is left it hops: the
/// holder that can move farthest widens the range. Each offer and each hop costs O(log n). A range that cannot widen is
/// closed to hops. So is that of a search that succeeds, once the phase has had its share of hops.
/// </para>
/// </summary>
internal sealed class LayerDays
{
    /// <summary>As a day's holder.</summary>
    public const int Free = -1;

    private const int HopsPerPlace = 2;

    private readonly Calendar calendar;
    private readonly int[] holderOf;

    /// <summary>By layer, its days, ascending. An index in Items is a place.</summary>
    private readonly Buckets days;

    // The places without a holder, those that may still be offered, and those through which a search may hop.
    private readonly FreePlaces vacant;
    private readonly FreePlaces unspent;
    private readonly FreePlaces open;

    // By place that is open: its holder's last day, and how many days before the calendar's end its first one is.
    private readonly MaxTree latest;
    private readonly MaxTree earliest;

    /// <summary>By layer. Null until it is asked.</summary>
    private readonly Search?[] searches;

    private long hopsLeft;

    /// <summary>It keeps <paramref name="holderOf"/>, which is by day, up to date.</summary>
    public LayerDays(Calendar calendar, int[] holderOf, Buckets days)
    {
        this.calendar = calendar;
        this.holderOf = holderOf;
        this.days = days;
        int count = days.Items.Length;
        unspent = new(count);
        open = new(count);
        vacant = new(count);
        for (int place = 0; place < count; place++)
        {
            if (HolderAt(place) != Free)
                vacant.Take(place);
        }
        latest = new(count);
        earliest = new(count);
        TwoCores.Both(count, () => latest.Fill(count, LatestAt), () => earliest.Fill(count, EarliestAt));
        searches = new Search?[days.Count];
        hopsLeft = (long)HopsPerPlace * count;
    }

    public Swap Find(int job, int layer)
    {
        searches[layer] ??= new();
        var search = searches[layer]!;
        if (search.Job != job)
            Start(search, job, layer);
        do
        {
            int place = vacant.FirstFrom(search.Start);
            if (place < search.End)
                return new(Swap.Sink, Handle: place);
            place = unspent.FirstFrom(search.Start);
            if (place < search.End)
                return new(HolderAt(place), Handle: place);
        } while (TryHop(search, layer));

        Close(search);
        return Swap.None;
    }

    public void Spend(int place) => unspent.Take(place);

    /// <summary>Moves holders along the hops, so that the place is filled and the search's job has a day.</summary>
    public void Shift(int place, int layer)
    {
        var search = searches[layer]!;
        Spend(place);
        vacant.Take(place);

        // The day of each hop lies in the window of an earlier one, or else in the job's own.
        int toFill = place;
        for (int hop = search.Hops.Count - 1; hop >= 0; hop--)
        {
            int holder = HolderAt(search.Hops[hop]);
            int day = days.Items[toFill];
            if (day < calendar.First[holder] || day > calendar.Last[holder])
                continue;
            Seat(holder, toFill);
            toFill = search.Hops[hop];
        }
        Seat(search.Job, toFill);

        hopsLeft -= search.Hops.Count;
        if (hopsLeft < 0)
            Close(search);
        search.Job = Swap.Nothing;
    }

    private void Start(Search search, int job, int layer)
    {
        search.Job = job;
        search.Hops.Clear();
        search.Start = PlaceFrom(calendar.First[job], layer);
        search.End = Math.Max(search.Start, PlaceFrom(calendar.Last[job] + 1, layer));
    }

    /// <summary>
    /// Widens the range at each end that some holder in it reaches past. False if there is no such end.
    /// </summary>
    private bool TryHop(Search search, int layer)
    {
        int hopsBefore = search.Hops.Count;
        Hop(search, latest.IndexOfMax(search.Start, search.End), layer);
        Hop(search, earliest.IndexOfMax(search.Start, search.End), layer);
        return search.Hops.Count > hopsBefore;
    }

    private void Hop(Search search, int place, int layer)
    {
        if (place == MaxTree.None)
            return;
        int start = PlaceFrom(calendar.First[HolderAt(place)], layer);
        int end = PlaceFrom(calendar.Last[HolderAt(place)] + 1, layer);
        if (start >= search.Start && end <= search.End)
            return;
        search.Hops.Add(place);
        search.Start = Math.Min(search.Start, start);
        search.End = Math.Max(search.End, end);
    }

    private void Close(Search search)
    {
        for (int place = open.FirstFrom(search.Start); place < search.End; place = open.FirstFrom(place))
        {
            open.Take(place);
            latest.Set(place, MaxTree.None);
            earliest.Set(place, MaxTree.None);
        }
    }

    private void Seat(int job, int place)
    {
        holderOf[days.Items[place]] = job;
        if (!open.IsFree(place))
            return;
        latest.Set(place, LatestAt(place));
        earliest.Set(place, EarliestAt(place));
    }

    /// <summary>The layer's first place that is no earlier than a day.</summary>
    private int PlaceFrom(int day, int layer) => days.Start[layer] + Arrays.CountBelow<int>(days[layer], day);

    private int HolderAt(int place) => holderOf[days.Items[place]];

    private int LatestAt(int place) => HolderAt(place) == Free ? MaxTree.None : calendar.Last[HolderAt(place)];

    private int EarliestAt(int place) =>
        HolderAt(place) == Free ? MaxTree.None : calendar.Count - calendar.First[HolderAt(place)];

    /// <summary>A layer's search, paused at its last offer.</summary>
    private sealed class Search
    {
        public int Job { get; set; } = Swap.Nothing;

        /// <summary>The first place that the job reaches so far.</summary>
        public int Start { get; set; }

        /// <summary>The place after the last that it reaches so far.</summary>
        public int End { get; set; }

        /// <summary>The places whose holders have widened the range, in that order.</summary>
        public IntList Hops { get; } = new();
    }
}
