using Matroids.Collections;

namespace Matroids.Families.Interval;

/// <summary>
/// The days that matter, numbered from 0: at most 2n, however far apart they lie. Starting every job as early as it can
/// be, and ignoring deadlines, keeps some days busy; the earliest schedule of any subset uses no others.
/// </summary>
internal sealed class Calendar
{
    /// <summary>The day of number 0.</summary>
    private readonly long origin;

    /// <summary>By number, its day. Null where the days lie so close that all are numbered.</summary>
    private readonly long[]? busyDays;

    /// <summary>Takes each job's first and last day.</summary>
    public Calendar(long[] first, long[] last)
    {
        int jobs = first.Length;
        First = new int[jobs];
        Last = new int[jobs];
        if (jobs == 0)
            return;

        origin = first.Min();
        long lastUsefulDay = Math.Min(last.Max(), first.Max() + jobs - 1);
        long span = lastUsefulDay - origin + 1;
        if (span <= 2L * jobs)
        {
            Count = (int)Math.Max(span, 0);
            NumberFromOrigin(first, last);
        }
        else
        {
            Count = jobs;
            busyDays = BusyDays(first);
            NumberAmongBusyDays(first, last);
        }
    }

    /// <summary>How many days have a number.</summary>
    public int Count { get; }

    /// <summary>By job, the number of its first day, up to <see cref="Count"/>.</summary>
    public int[] First { get; }

    /// <summary>By job, the number of its last day, from −1. A window is empty when First exceeds Last.</summary>
    public int[] Last { get; }

    /// <summary>The day that has a number.</summary>
    public long this[int number] => busyDays?[number] ?? origin + number;

    public int WindowLength(int job) => Math.Max(Last[job] - First[job] + 1, 0);

    /// <summary>By number, up to <see cref="Count"/>: how many earlier days lie in no window of these jobs.</summary>
    public int[] UncoveredDaysBefore(ReadOnlySpan<int> jobs)
    {
        var latestEndFrom = new int[Count + 1];
        foreach (int job in jobs)
            latestEndFrom[First[job]] = Math.Max(latestEndFrom[First[job]], Last[job] + 1);

        var uncoveredBefore = new int[Count + 1];
        int coveredEnd = 0;
        for (int day = 0; day < Count; day++)
        {
            coveredEnd = Math.Max(coveredEnd, latestEndFrom[day]);
            uncoveredBefore[day + 1] = uncoveredBefore[day] + (day < coveredEnd ? 0 : 1);
        }
        return uncoveredBefore;
    }

    private static long[] BusyDays(long[] first)
    {
        long[] days = [.. first];
        Array.Sort(days);
        for (int i = 1; i < days.Length; i++)
            days[i] = Math.Max(days[i], days[i - 1] + 1);
        return days;
    }

    private void NumberFromOrigin(long[] first, long[] last)
    {
        for (int job = 0; job < first.Length; job++)
        {
            First[job] = (int)Math.Min(first[job] - origin, Count);
            Last[job] = (int)Math.Clamp(last[job] - origin, -1, Count - 1);
        }
    }

    private void NumberAmongBusyDays(long[] first, long[] last)
    {
        for (int job = 0; job < first.Length; job++)
        {
            First[job] = Arrays.CountBelow<long>(busyDays, first[job]);
            Last[job] = Arrays.CountBelow<long>(busyDays, last[job] + 1) - 1;
        }
    }
}
