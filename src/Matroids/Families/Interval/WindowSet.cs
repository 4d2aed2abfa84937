namespace Matroids.Families.Interval;

/// <summary>
/// A query set of jobs with windows: a persistent form of the tree of Dekel and Sahni (1984), O(log² n) an operation.
/// <para>
/// A node covers a stretch of days and the jobs that open in it. Running the job due first each day, some run within
/// the stretch and some pass on to later days. Those that run in the left half stay there. The right half is offered
/// those that it ran alone and those that the left passes on, as if all opened at its first day, which is simple
/// scheduling. One change moves O(1) deadlines at each node.
/// </para>
/// </summary>
internal sealed class WindowSet : QuerySet
{
    private readonly Calendar calendar;
    private readonly Node? root;

    /// <summary>The empty set.</summary>
    public WindowSet(Calendar calendar) => this.calendar = calendar;

    private WindowSet(Calendar calendar, Node root)
        : this(calendar) => this.root = root;

    public override int Rank => root?.RunningCount ?? 0;

    public override QuerySet Insert(int element) => With(element, 1);

    public override QuerySet Delete(int element) => With(element, -1);

    private WindowSet With(int job, int copies)
    {
        if (calendar.WindowLength(job) == 0)
            return this;
        var change = new Change(calendar.Last[job], copies);
        return new(calendar, Update(root, 0, calendar.Count, calendar.First[job], change, running: [], passedOn: []));
    }

    /// <summary>
    /// Returns the node of the days [start, end) after a change to the jobs that open on <paramref name="firstDay"/>.
    /// Records the changes to the deadlines that run in it, and to those that it passes on.
    /// </summary>
    private Node Update(
        Node? node,
        int start,
        int end,
        int firstDay,
        Change change,
        List<Change> running,
        List<Change> passedOn
    )
    {
        var left = node?.Left;
        var right = node?.Right;
        int middle = start + (end - start) / 2;
        List<Change> offered = [];
        if (end - start == 1)
            offered.Add(change);
        else if (firstDay < middle)
            left = Update(left, start, middle, firstDay, change, running, passedOn: offered);
        else
            right = Update(right, middle, end, firstDay, change, running: offered, passedOn);

        var half = new RightHalf(middle, end, calendar.Count, running, passedOn)
        {
            Taken = node?.Taken ?? new(calendar.Count),
            Refused = node?.Refused ?? new(calendar.Count),
        };
        foreach (var (deadline, copies) in offered)
        {
            if (copies > 0)
                half.Offer(deadline);
            else
                half.Withdraw(deadline);
        }
        int runningCount = (left?.RunningCount ?? 0) + half.Taken.Count;
        return new(left, right, half.Taken, half.Refused, runningCount);
    }

    /// <summary>One more job with a deadline, or one fewer: <paramref name="Copies"/> is 1 or −1.</summary>
    private readonly record struct Change(int Deadline, int Copies);

    /// <summary>
    /// Taken and Refused split the deadlines offered to the right half, or to the single day of a leaf.
    /// </summary>
    private sealed record Node(Node? Left, Node? Right, DeadlineTree Taken, DeadlineTree Refused, int RunningCount);

    /// <summary>
    /// The simple scheduling of the days [start, end) during an update. It takes the earliest deadlines that fit. As
    /// its jobs cannot use the days before start, a day is full at a load of −start.
    /// </summary>
    private struct RightHalf(int start, int end, int dayCount, List<Change> running, List<Change> passedOn)
    {
        public DeadlineTree Taken { get; set; }

        public DeadlineTree Refused { get; set; }

        private readonly int FullLoad => -start;

        /// <summary>If the job overloads a day, or the whole half, the latest deadline up to there gives way.</summary>
        public void Offer(int deadline)
        {
            ChangeTaken(deadline, 1);
            int overloaded = Taken.FirstWithLoad(FullLoad + 1, from: deadline);
            if (overloaded == DeadlineTree.None && Taken.Count <= end - start)
                return;

            int latest = Taken.LastUpTo(overloaded == DeadlineTree.None ? dayCount : overloaded);
            ChangeTaken(latest, -1);
            ChangeRefused(latest, 1);
        }

        /// <summary>
        /// If the job was taken, the earliest refused deadline after the last full day gets its place.
        /// </summary>
        public void Withdraw(int deadline)
        {
            if (Refused.FirstFrom(deadline) == deadline)
            {
                ChangeRefused(deadline, -1);
                return;
            }

            ChangeTaken(deadline, -1);
            int lastFullDay = Taken.LastWithLoad(FullLoad, from: start);
            int earliest = Refused.FirstFrom(lastFullDay + 1);
            if (earliest == DeadlineTree.None)
                return;
            ChangeRefused(earliest, -1);
            ChangeTaken(earliest, 1);
        }

        /// <summary>Opposite changes cancel, which keeps the lists short.</summary>
        private static void Record(List<Change> changes, int deadline, int copies)
        {
            bool cancelled = changes.Remove(new(deadline, -copies));
            if (!cancelled)
                changes.Add(new(deadline, copies));
        }

        private void ChangeTaken(int deadline, int copies)
        {
            Taken = Taken.Add(deadline, copies);
            Record(running, deadline, copies);
        }

        private void ChangeRefused(int deadline, int copies)
        {
            Refused = Refused.Add(deadline, copies);
            if (deadline >= end)
                Record(passedOn, deadline, copies);
        }
    }
}
