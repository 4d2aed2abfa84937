using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Interval;

/// <summary>
/// Circuit search among jobs with long windows. Each member holds a day. A job can evict the holder of any day in its
/// window, and of any day to which a chain of holders can move on. Those days are always one range, so the labelling
/// takes constant time for each day. The depth-first pass runs on <see cref="LayerDays"/>.
/// </summary>
internal sealed class WindowCircuits(IntervalMatroid matroid) : ExchangeSearch
{
    private const int Free = LayerDays.Free;
    private const int Unlabelled = -1;

    private readonly Calendar calendar = matroid.Calendar;

    // By day.
    private readonly int[] holderOf = Arrays.Filled(matroid.SlotCount, Free);
    private readonly int[] layerOf = new int[matroid.SlotCount];

    private FreePlaces unlabelled;
    private int lastLayer;

    /// <summary>Null until the seal, and after it if nothing was labelled.</summary>
    private LayerDays? layers;

    public override void Load(ReadOnlySpan<int> members)
    {
        if (!AreHolders(members))
        {
            int[] days = matroid.Assign(members);
            Array.Fill(holderOf, Free);
            for (int i = 0; i < days.Length; i++)
                holderOf[days[i]] = members[i];
        }
        Array.Fill(layerOf, Unlabelled);
        unlabelled = new(holderOf.Length);
        lastLayer = 0;
        layers = null;
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        lastLayer = layer;
        int sinks = 0;
        foreach (int job in asked)
            sinks += LabelReach(job, found);
        return sinks;
    }

    public override void Seal()
    {
        if (lastLayer > 0)
            layers = new(calendar, holderOf, Buckets.Of(layerOf, lastLayer + 1));
    }

    public override Swap Find(int element, int layer) => layer <= lastLayer ? layers!.Find(element, layer) : Swap.None;

    public override void Discard(Swap swap, int layer) => layers!.Spend(swap.Handle);

    public override void Apply(int element, Swap swap, int layer) => layers!.Shift(swap.Handle, layer);

    /// <summary>
    /// Labels the days that a job reaches, and returns how many are free. Whenever the range has grown at its start,
    /// the scan begins there again, and passes what it has labelled in one step.
    /// </summary>
    private int LabelReach(int job, IntList found)
    {
        int first = calendar.First[job];
        int last = calendar.Last[job];
        int freeDays = 0;
        int day = unlabelled.FirstFrom(first);
        while (day <= last)
        {
            layerOf[day] = lastLayer;
            unlabelled.Take(day);
            int holder = holderOf[day];
            if (holder == Free)
            {
                freeDays++;
            }
            else
            {
                found.Add(holder);
                first = Math.Min(first, calendar.First[holder]);
                last = Math.Max(last, calendar.Last[holder]);
            }
            day = unlabelled.FirstFrom(day);
            if (day > last)
                day = unlabelled.FirstFrom(first);
        }
        return freeDays;
    }

    /// <summary>True when the last phase left exactly these members with a day.</summary>
    private bool AreHolders(ReadOnlySpan<int> members)
    {
        if (holderOf.Length - holderOf.AsSpan().Count(Free) != members.Length)
            return false;
        var isMember = Arrays.Flags(matroid.Size, members);
        return Array.TrueForAll(holderOf, holder => holder == Free || isMember[holder]);
    }
}
