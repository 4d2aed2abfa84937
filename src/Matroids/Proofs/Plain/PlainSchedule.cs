using System.Numerics;
using Matroids.Collections;

namespace Matroids.Proofs.Plain;

/// <summary>
/// Ranks of jobs with windows, for the verifiers, in O(n log n). It works on the days as given, by job.
/// </summary>
internal static class PlainSchedule
{
    /// <summary>Earliest deadline first: each day runs the open job that is due soonest.</summary>
    public static int Rank(long[] firstDay, long[] lastDay, ReadOnlySpan<int> jobs)
    {
        long[] releases = firstDay.Pick(jobs);
        long[] deadlines = lastDay.Pick(jobs);
        if (AreAllEqual(releases))
            return RankFromOneDay(releases[0], deadlines);
        int[] byRelease = AscendingBy(releases);
        releases = releases.Pick(byRelease);
        deadlines = deadlines.Pick(byRelease);

        var open = new PriorityQueue<long, long>();
        int released = 0;
        int scheduled = 0;
        long day = long.MinValue;
        while (released < releases.Length || open.Count > 0)
        {
            if (open.Count == 0)
                day = Math.Max(day, releases[released]);
            for (; released < releases.Length && releases[released] <= day; released++)
                open.Enqueue(deadlines[released], priority: deadlines[released]);

            long soonestDeadline = open.Dequeue();
            if (soonestDeadline < day)
                continue;
            scheduled++;
            day++;
        }
        return scheduled;
    }

    /// <summary>
    /// Greedy refuses just the elements that come last in some circuit. So the jobs are taken by deadline, and whenever
    /// those kept cannot end by the newest one's, the last of their one circuit is dropped.
    /// </summary>
    public static bool[] Greedy(long[] firstDay, long[] lastDay, ReadOnlySpan<int> order)
    {
        long[] releases = firstDay.Pick(order);
        long[] deadlines = lastDay.Pick(order);
        if (AreAllEqual(releases))
            return GreedyFromOneDay(releases[0], deadlines);

        var kept = new KeptJobs(releases);
        var isKept = new bool[order.Length];
        foreach (int job in AscendingBy(deadlines))
        {
            if (releases[job] > deadlines[job])
                continue;
            kept.Add(job);
            isKept[job] = true;
            if (kept.LastBusyDay <= deadlines[job])
                continue;

            int dropped = kept.LastOfShortestOverrun(deadlines[job]);
            kept.Remove(dropped);
            isKept[dropped] = false;
        }
        return isKept;
    }

    /// <summary>By the end of each day, no more jobs have run than there have been days.</summary>
    private static int RankFromOneDay(long release, long[] deadlines)
    {
        var dueOn = new int[deadlines.Length + 1];
        foreach (long deadline in deadlines)
            dueOn[Math.Clamp(deadline - release + 1, 0, deadlines.Length)]++;
        int scheduled = 0;
        for (int day = 1; day < dueOn.Length; day++)
            scheduled = Math.Min(scheduled + dueOn[day], day);
        return scheduled;
    }

    /// <summary>Each job takes the latest free day that it can. No more days are of use than there are jobs.</summary>
    private static bool[] GreedyFromOneDay(long release, long[] deadlines)
    {
        // Days count from 1. A taken day is joined to the one before, so each run of days begins with a free one, or 0.
        var runs = new PlainComponents(deadlines.Length + 1, deadlines.Length);
        var isKept = new bool[deadlines.Length];
        for (int job = 0; job < deadlines.Length; job++)
        {
            int day = runs.Lowest((int)Math.Clamp(deadlines[job] - release + 1, 0, deadlines.Length));
            if (day == 0)
                continue;
            isKept[job] = true;
            runs.Join(day, day - 1);
        }
        return isKept;
    }

    /// <summary>False if there are none.</summary>
    private static bool AreAllEqual(long[] days) => days.Length > 0 && !days.AsSpan().ContainsAnyExcept(days[0]);

    private static int[] AscendingBy(long[] days) => Sorting.Ascending(WholeNumbers.Of(days));

    /// <summary>Jobs that each run as early as they can. LastJob is the highest-numbered.</summary>
    private readonly record struct Run(long LastDay, int Length, int LastJob)
    {
        public static Run Empty => new(long.MinValue, Length: 0, LastJob: -1);

        public Run Then(Run next) =>
            new(Math.Max(LastDay + next.Length, next.LastDay), Length + next.Length, Math.Max(LastJob, next.LastJob));
    }

    /// <summary>A set of jobs, as a binary tree of runs whose leaves are in order of release.</summary>
    private sealed class KeptJobs
    {
        private readonly long[] releases;
        private readonly int[] leafOf;
        private readonly int firstLeaf;
        private readonly Run[] runs;

        public KeptJobs(long[] releases)
        {
            this.releases = releases;
            firstLeaf = (int)BitOperations.RoundUpToPowerOf2((uint)releases.Length + 1);
            runs = Arrays.Filled(2 * firstLeaf, Run.Empty);
            leafOf = new int[releases.Length];
            int[] byRelease = AscendingBy(releases);
            for (int i = 0; i < byRelease.Length; i++)
                leafOf[byRelease[i]] = firstLeaf + i;
        }

        public long LastBusyDay => runs[1].LastDay;

        public void Add(int job) => Replace(job, new(releases[job], Length: 1, job));

        public void Remove(int job) => Replace(job, Run.Empty);

        /// <summary>The highest-numbered job in the shortest tail of the jobs that runs past the deadline.</summary>
        public int LastOfShortestOverrun(long deadline)
        {
            var tail = Run.Empty;
            int node = 1;
            while (node < firstLeaf)
            {
                var longerTail = runs[2 * node + 1].Then(tail);
                if (longerTail.LastDay > deadline)
                {
                    node = 2 * node + 1;
                }
                else
                {
                    tail = longerTail;
                    node = 2 * node;
                }
            }
            return runs[node].Then(tail).LastJob;
        }

        private void Replace(int job, Run run)
        {
            runs[leafOf[job]] = run;
            for (int node = leafOf[job] / 2; node > 0; node /= 2)
                runs[node] = runs[2 * node].Then(runs[2 * node + 1]);
        }
    }
}
