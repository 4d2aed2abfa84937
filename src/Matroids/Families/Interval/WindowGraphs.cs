using Matroids.Collections;
using Matroids.Families.Slots;
using Matroids.Solvers.Matching;

namespace Matroids.Families.Interval;

/// <summary>
/// The bipartite graph between jobs and their days, in the forms that searches and warm starts take. A job's days come
/// latest first, which is the best choice when all windows open together.
/// </summary>
internal sealed class WindowGraphs(Calendar calendar)
{
    /// <summary>The longest that windows may be on average for their days to be listed.</summary>
    private const int MaxListedLength = 8;

    private const int SamplesPerWindow = 5;

    private long? totalLength;
    private BipartiteGraph? lists;
    private RangeGraph? daysOfJobs;
    private RangeGraph? jobsOfDays;

    /// <summary>From jobs to days, in linear space.</summary>
    public RangeGraph DaysOfJobs => daysOfJobs ??= BuildDaysOfJobs();

    /// <summary>From days to jobs, in linear space.</summary>
    public RangeGraph JobsOfDays => jobsOfDays ??= BuildJobsOfDays();

    /// <summary>Judged by their mean.</summary>
    public bool HasLongWindows => TotalLength > (long)MaxListedLength * JobCount;

    private int JobCount => calendar.First.Length;

    private long TotalLength => totalLength ??= SumLengths();

    /// <summary>
    /// Every job's days, which makes searches faster and gives a warm start. Null if windows are long.
    /// </summary>
    public BipartiteGraph? ListsIfShort()
    {
        if (lists is null && !HasLongWindows)
            lists = BipartiteGraph.Build(JobCount, calendar.Count, AppendDays, (int)TotalLength);
        return lists;
    }

    /// <summary>A few days of each job, spread over its window.</summary>
    public BipartiteGraph Sample() =>
        BipartiteGraph.Build(JobCount, calendar.Count, AppendSampledDays, SamplesPerWindow * JobCount);

    private long SumLengths()
    {
        long total = 0;
        for (int job = 0; job < JobCount; job++)
            total += calendar.WindowLength(job);
        return total;
    }

    private void AppendDays(int job, IntList days)
    {
        for (int day = calendar.Last[job]; day >= calendar.First[job]; day--)
            days.Add(day);
    }

    /// <summary>Cuts the window into equal strata, and picks a pseudo-random day from each.</summary>
    private void AppendSampledDays(int job, IntList days)
    {
        int length = calendar.WindowLength(job);
        int strata = Math.Min(length, SamplesPerWindow);
        for (int stratum = 0; stratum < strata; stratum++)
        {
            long jitter = (uint)Hashes.Mix(job, stratum) % length;
            int offset = (int)(((long)stratum * length + jitter) / strata);
            days.Add(calendar.First[job] + offset);
        }
    }

    private RangeGraph BuildDaysOfJobs()
    {
        int dayCount = calendar.Count;
        return new(
            TargetAt: [.. Enumerable.Range(0, dayCount).Reverse()],
            ReachAt: null,
            FirstPlace: Array.ConvertAll(calendar.Last, day => dayCount - 1 - day),
            EndPlace: Array.ConvertAll(calendar.First, day => dayCount - day)
        );
    }

    /// <summary>A day's jobs are those that have opened and reach it.</summary>
    private RangeGraph BuildJobsOfDays()
    {
        var byFirstDay = Buckets.Of(calendar.First, calendar.Count + 1);
        return new(
            TargetAt: byFirstDay.Items,
            ReachAt: calendar.Last.Pick(byFirstDay.Items),
            FirstPlace: null,
            EndPlace: byFirstDay.Start[1..]
        );
    }
}
