namespace Matroids.Proofs.Plain;

/// <summary>Ranks of jobs with windows, for the verifiers. It works on the days as given, by job.</summary>
internal sealed class PlainSchedule(long[] firstDay, long[] lastDay)
{
    /// <summary>In place of an index of a reached day: the new job itself.</summary>
    private const int NewJob = -1;

    private readonly Dictionary<long, int> jobOn = [];
    private readonly SkippedDays taken = new();

    /// <summary>Days that a failed search reached. Their jobs can never move.</summary>
    private readonly SkippedDays blocked = new();

    /// <summary>Earliest deadline first: each day runs the open job that is due soonest. O(n log n).</summary>
    public static int Rank(long[] firstDay, long[] lastDay, ReadOnlySpan<int> jobs)
    {
        var unreleased = new Queue<int>(jobs.ToArray().OrderBy(job => firstDay[job]));
        var open = new PriorityQueue<int, long>();
        int scheduled = 0;
        long day = long.MinValue;
        while (unreleased.Count + open.Count > 0)
        {
            if (open.Count == 0)
                day = Math.Max(day, firstDay[unreleased.Peek()]);
            while (unreleased.Count > 0 && firstDay[unreleased.Peek()] <= day)
            {
                int released = unreleased.Dequeue();
                open.Enqueue(released, lastDay[released]);
            }

            int dueSoonest = open.Dequeue();
            if (lastDay[dueSoonest] < day)
                continue;
            scheduled++;
            day++;
        }
        return scheduled;
    }

    public static bool[] Greedy(long[] firstDay, long[] lastDay, ReadOnlySpan<int> order) =>
        Array.ConvertAll(order.ToArray(), new PlainSchedule(firstDay, lastDay).TryAdd);

    /// <summary>
    /// The job takes the latest free day of its window. If there is none, a stretch of days grows by the windows of the
    /// jobs on it, until it meets a free day or can grow no more.
    /// </summary>
    private bool TryAdd(int newJob)
    {
        List<ReachedDay> reached = [];
        long low = firstDay[newJob];
        long high = low - 1;
        for (int index = NewJob; index < reached.Count; index++)
        {
            int job = index == NewJob ? newJob : jobOn[reached[index].Day];
            long freeDay = taken.LatestUpTo(lastDay[job]);
            if (freeDay >= firstDay[job])
            {
                MoveJobs(reached, index, freeDay, newJob);
                return true;
            }

            Reach(high + 1, lastDay[job], index, reached);
            Reach(firstDay[job], low - 1, index, reached);
            low = Math.Min(low, firstDay[job]);
            high = Math.Max(high, lastDay[job]);
        }

        foreach (var step in reached)
            blocked.Skip(step.Day);
        return false;
    }

    private void Reach(long first, long last, int mover, List<ReachedDay> reached)
    {
        for (long day = blocked.LatestUpTo(last); day >= first; day = blocked.LatestUpTo(day - 1))
            reached.Add(new(day, mover));
    }

    /// <summary>Moves each job on the path one step on, and gives the day left over to the new job.</summary>
    private void MoveJobs(List<ReachedDay> reached, int lastMover, long freeDay, int newJob)
    {
        taken.Skip(freeDay);
        long vacant = freeDay;
        for (int mover = lastMover; mover != NewJob; mover = reached[mover].Mover)
        {
            jobOn[vacant] = jobOn[reached[mover].Day];
            vacant = reached[mover].Day;
        }
        jobOn[vacant] = newJob;
    }

    /// <summary>A day, and the index of the reached day whose job can move to it.</summary>
    private readonly record struct ReachedDay(long Day, int Mover);

    /// <summary>A set of days, each of which links to an earlier day.</summary>
    private sealed class SkippedDays
    {
        private readonly Dictionary<long, long> earlier = [];

        public void Skip(long day) => earlier[day] = day - 1;

        /// <summary>The latest day up to <paramref name="day"/> that is not skipped.</summary>
        public long LatestUpTo(long day) => PlainLinks.Follow(earlier, day);
    }
}
