using Matroids.Collections;
using Matroids.Solvers.Circuits;

namespace Matroids.Families.Interval;

/// <summary>
/// The fundamental circuits of a schedule as an exchange network. A day's <b>closure</b> is the days to which its job,
/// and the jobs which that displaces, can move. It is a range, and a circuit is the jobs in the closures of a window's
/// days. Days in a row with one closure form a <b>run</b>, and mostly the runs are few.
/// </summary>
internal sealed class WindowExchanges
{
    /// <summary>As the first day of a closure: it holds a free day.</summary>
    private const int Open = -1;

    private readonly ExchangeNetwork network;

    /// <summary>By day.</summary>
    private readonly int[] runOf;

    private readonly int runCount;

    /// <summary>A segment tree over the runs. Node i covers the closures of the nodes 2i and 2i + 1.</summary>
    private readonly Days[] closures;

    private readonly RangeNodes ranges;

    private WindowExchanges(Calendar calendar, int[] members, int[] dayOf)
    {
        Days[] closureOf = Closures(calendar, members, dayOf);
        runOf = new int[calendar.Count];
        for (int day = 1; day < runOf.Length; day++)
            runOf[day] = runOf[day - 1] + Branchless.OneIf(closureOf[day] != closureOf[day - 1]);
        runCount = runOf.Length == 0 ? 0 : runOf[^1] + 1;

        closures = new Days[2 * runCount];
        for (int day = 0; day < runOf.Length; day++)
            closures[runCount + runOf[day]] = closureOf[day];
        for (int node = runCount - 1; node > 0; node--)
            closures[node] = closures[2 * node].With(closures[2 * node + 1]);

        network = new(calendar.First.Length, expectedArcs: calendar.First.Length + 4 * runCount) { IsInOrder = true };
        int firstRun = network.AddNodes(runCount);
        for (int i = 0; i < members.Length; i++)
            network.Add(firstRun + runOf[dayOf[i]], members[i]);
        ranges = new(firstRun, runCount, () => network.AddNodes(1), (tail, head, _) => network.Add(tail, head));
    }

    /// <summary>Takes jobs that fit, and the day of each.</summary>
    public static ExchangeNetwork Around(Calendar calendar, int[] members, int[] dayOf)
    {
        var exchanges = new WindowExchanges(calendar, members, dayOf);
        foreach (int job in Arrays.Complement(calendar.First.Length, members))
        {
            if (calendar.WindowLength(job) > 0)
                exchanges.AddCircuit(job, new(calendar.First[job], calendar.Last[job]));
        }
        return exchanges.network;
    }

    /// <summary>
    /// The first sweep closes each day's window towards earlier days, and the second joins the finished closures of
    /// later ones. Both leap over what they have joined, as a stack would pop it, so they take linear time.
    /// </summary>
    private static Days[] Closures(Calendar calendar, int[] members, int[] dayOf)
    {
        var closureOf = Arrays.Filled(calendar.Count, new Days(Open, calendar.Count - 1));
        for (int i = 0; i < members.Length; i++)
            closureOf[dayOf[i]] = new(calendar.First[members[i]], calendar.Last[members[i]]);

        for (int day = 0; day < closureOf.Length; day++)
        {
            ref var own = ref closureOf[day];
            for (int other = day - 1; own.First != Open && other >= own.First; other = closureOf[other].First - 1)
                own = own.With(closureOf[other]);
        }
        for (int day = closureOf.Length - 1; day >= 0; day--)
        {
            ref var own = ref closureOf[day];
            for (int other = day + 1; own.First != Open && other <= own.Last; other = closureOf[other].Last + 1)
                own = own.With(closureOf[other]);
        }
        return closureOf;
    }

    private void AddCircuit(int job, Days window)
    {
        var closure = ClosureOf(window);
        int head = closure.First == Open ? network.Sink : ranges.NodeOf(runOf[closure.First], runOf[closure.Last] + 1);
        network.Add(job, head);
    }

    private Days ClosureOf(Days window)
    {
        var closure = window;
        int low = runCount + runOf[window.First];
        int high = runCount + runOf[window.Last];
        while (low <= high)
        {
            closure = closure.With(closures[low]).With(closures[high]);
            low = (low + 1) / 2;
            high = (high - 1) / 2;
        }
        return closure;
    }

    private readonly record struct Days(int First, int Last)
    {
        public Days With(Days other) => new(Math.Min(First, other.First), Math.Max(Last, other.Last));
    }
}
