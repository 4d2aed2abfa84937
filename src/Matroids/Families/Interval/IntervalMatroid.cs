using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Families.Slots;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Families.Interval;

/// <summary>
/// Jobs with windows, independent when each can have a day of its own: a convex transversal matroid. Its slots are the
/// days that its <see cref="Calendar"/> numbers.
/// </summary>
internal sealed class IntervalMatroid
    : SlotMatroid,
        IPlainRank,
        IGreedyBasis,
        INested,
        IRestriction,
        IContraction,
        IMultiple,
        IOptionLists,
        IUnionReduction
{
    /// <summary>Days lie within this many of 0.</summary>
    public const long FarthestDay = 1_000_000_000_000_000_000;

    /// <summary>With more days than this for each of some jobs, they get a calendar of their own.</summary>
    private const long MostDaysPerJob = 64;

    // By job, its window as it was given.
    private readonly long[] first;
    private readonly long[] last;

    private readonly WindowGraphs graphs;

    /// <summary>Takes each job's first and last day.</summary>
    public IntervalMatroid(long[] first, long[] last)
        : this(first, last, new Calendar(first, last)) { }

    private IntervalMatroid(long[] first, long[] last, Calendar calendar)
        : base(first.Length, calendar.Count)
    {
        this.first = first;
        this.last = last;
        Calendar = calendar;
        graphs = new(calendar);
    }

    public Calendar Calendar { get; }

    public override CocircuitCost CocircuitCost => graphs.HasLongWindows ? CocircuitCost.Ranges : base.CocircuitCost;

    /// <summary>True for simple scheduling, where all windows open together.</summary>
    private bool OpensTogether => Size == 0 || !first.AsSpan().ContainsAnyExcept(first[0]);

    /// <summary>In order of deadline, each job takes the first free day of its window (Glover 1967).</summary>
    public override int[] Assign(ReadOnlySpan<int> elements)
    {
        if (SlotCount > MostDaysPerJob * elements.Length)
            return AssignFew(elements);
        int[] dayOf = Arrays.Filled(elements.Length, NoSlot);
        var days = new FreePlaces(SlotCount);
        int[] firstDay = Calendar.First.Pick(elements);
        var byDeadline = Buckets.Of(Calendar.Last.Pick(elements), SlotCount);
        for (int deadline = 0; deadline < SlotCount; deadline++)
        {
            foreach (int i in byDeadline[deadline])
            {
                int day = days.FirstFrom(firstDay[i]);
                if (day > deadline)
                    continue;
                dayOf[i] = day;
                days.Take(day);
            }
        }
        return dayOf;
    }

    public override OpenNeighbours NewOpenSlots() =>
        graphs.ListsIfShort() is { } lists ? new ListNeighbours(lists) : new RangeNeighbours(graphs.DaysOfJobs);

    public override OpenNeighbours NewOpenElements() =>
        graphs.ListsIfShort() is { } lists
            ? new ListNeighbours(lists.Transposed)
            : new RangeNeighbours(graphs.JobsOfDays);

    /// <summary>Long windows are sampled. Deadlines alone need no such start: greedy is as good.</summary>
    public override SlotModel? AsSlots()
    {
        if (graphs.ListsIfShort() is { } lists)
            return new(lists, SlotFit.Exact);
        return OpensTogether ? null : new(graphs.Sample(), SlotFit.Restricted);
    }

    public override GrowingSet NewWarmStartSet() => OpensTogether ? new LatestDays(Calendar) : base.NewWarmStartSet();

    public override ExchangeNetwork ExchangesAround(int[] members) =>
        WindowExchanges.Around(Calendar, members, Assign(members));

    public int PlainRank(ReadOnlySpan<int> elements) => PlainSchedule.Rank(first, last, elements);

    public int[] GreedyBasis(ReadOnlySpan<int> elements) =>
        OpensTogether ? this.GrowBasis(elements) : DeadlineSweep.GreedyBasis(Calendar, elements);

    public int[]? LoosestFirst() =>
        OpensTogether
            ? Buckets.Of(Array.ConvertAll(Calendar.Last, day => SlotCount - 1 - day), SlotCount + 1).Items
            : null;

    public OptionLists? AsOptionLists() => graphs.ListsIfShort() is { } lists ? OptionLists.Uniform(lists, 1) : null;

    public Matroid Restriction(int[] kept) => new IntervalMatroid(first.Pick(kept), last.Pick(kept));

    /// <summary>
    /// Jobs that can fill every day of their windows, as a tight set can, take those days out of the calendar. Other
    /// contractions are no schedules, and get a wrapper.
    /// </summary>
    public Matroid Contraction(int[] contracted, int[] kept)
    {
        if (contracted.Length == 0)
            return Restriction(kept);
        int[] basis = AnyBasis(contracted);
        int[] daysLeftBefore = Calendar.UncoveredDaysBefore(contracted);
        if (basis.Length < SlotCount - daysLeftBefore[SlotCount])
            return Minor.ContractingTail(Restriction([.. kept, .. basis]), kept.Length);

        return new IntervalMatroid(
            Array.ConvertAll(kept, job => (long)daysLeftBefore[Calendar.First[job]]),
            Array.ConvertAll(kept, job => daysLeftBefore[Calendar.Last[job] + 1] - 1L)
        );
    }

    public Matroid Multiple(int k) => WithDaysSplit(k);

    public UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context) =>
        terms is [{ Copies: > 1 and var k }] ? WithDaysSplit(k).SplitInto(k, partOf) : null;

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order) => PlainSchedule.Greedy(first, last, order);

    internal override GrowingSet NewGrowingSet() => OpensTogether ? new LatestDays(Calendar) : base.NewGrowingSet();

    internal override ExchangeSearch NewCircuitSearch() =>
        graphs.HasLongWindows ? new WindowCircuits(this) : base.NewCircuitSearch();

    protected override Routing NewRouting()
    {
        var routing = new Routing(new int[Size], SlotCount) { IsDeep = graphs.HasLongWindows };
        for (int day = 0; day < SlotCount; day++)
            routing.AddArc(day, Routing.Sink, capacity: 1);
        var ranges = new RangeNodes(0, SlotCount, routing.AddNode, (tail, head, days) =>
            routing.AddArc(tail, head, days)
        );
        for (int job = 0; job < Size; job++)
            routing.EntryOf[job] = ranges.NodeOf(Calendar.First[job], Calendar.Last[job] + 1);
        return routing;
    }

    private protected override QuerySet NewOracle() =>
        OpensTogether ? new DeadlineSet(Calendar, new DeadlineTree(SlotCount)) : new WindowSet(Calendar);

    /// <summary>The same days, in time that does not depend on the other jobs.</summary>
    private int[] AssignFew(ReadOnlySpan<int> jobs)
    {
        var few = new IntervalMatroid(
            Array.ConvertAll(Calendar.First.Pick(jobs), day => (long)day),
            Array.ConvertAll(Calendar.Last.Pick(jobs), day => (long)day)
        );
        int[] slots = few.Assign(Arrays.Range(jobs.Length));
        return Array.ConvertAll(slots, slot => slot == NoSlot ? NoSlot : (int)few.Calendar[slot]);
    }

    /// <summary>Day d of the calendar becomes the days kd to kd + k − 1.</summary>
    private IntervalMatroid WithDaysSplit(int k) =>
        new(
            Array.ConvertAll(Calendar.First, day => (long)day * k),
            Array.ConvertAll(Calendar.Last, day => (long)day * k + k - 1)
        );
}
