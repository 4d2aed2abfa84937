using System.Numerics;
using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Families.Interval;

/// <summary>
/// The greedy basis of jobs with windows, in O(n log n) whatever the windows (after Gabow and Tarjan 1985).
/// <para>
/// Jobs come in order of deadline, and those kept are the greedy basis of those seen. No kept job is due after the
/// newest, so its circuit, if it has one, is all kept jobs from the last first day that leaves them too few days. The
/// one that greedy would meet last gives way. A segment tree over the jobs, in order of first day, finds both.
/// </para>
/// </summary>
internal sealed class DeadlineSweep
{
    private const int Root = 1;
    private const int NoJob = -1;

    private static readonly Stretch Empty = new(Count: 0, End: 0, LastJob: NoJob);

    /// <summary>Node i has the children 2i and 2i + 1.</summary>
    private readonly Stretch[] tree;

    private readonly int firstLeaf;

    // By job, numbered in the greedy order.
    private readonly int[] leafOf;
    private readonly int[] firstDay;

    private DeadlineSweep(int[] firstDay, int dayCount)
    {
        this.firstDay = firstDay;
        firstLeaf = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(firstDay.Length, 1));
        tree = Arrays.Filled(2 * firstLeaf, Empty);
        leafOf = Arrays.Uninitialized<int>(firstDay.Length);
        int[] byFirstDay = Buckets.Of(firstDay, dayCount + 1).Items;
        for (int place = 0; place < byFirstDay.Length; place++)
            leafOf[byFirstDay[place]] = firstLeaf + place;
    }

    /// <summary>Those of distinct jobs that fit beside the ones before them.</summary>
    public static int[] GreedyBasis(Calendar calendar, ReadOnlySpan<int> order)
    {
        int[] firstDay = calendar.First.Pick(order);
        var byDeadline = Buckets.Of(calendar.Last.Pick(order), calendar.Count);
        var sweep = new DeadlineSweep(firstDay, calendar.Count);
        for (int deadline = 0; deadline < calendar.Count; deadline++)
        {
            foreach (int job in byDeadline[deadline])
            {
                if (firstDay[job] <= deadline)
                    sweep.Offer(job, deadline);
            }
        }

        var basis = new IntList();
        for (int job = 0; job < order.Length; job++)
        {
            if (sweep.tree[sweep.leafOf[job]].Count > 0)
                basis.Add(order[job]);
        }
        return basis.ToArray();
    }

    private void Offer(int job, int deadline)
    {
        Set(leafOf[job], new(Count: 1, End: firstDay[job] + 1, LastJob: job));
        if (tree[Root].End > deadline + 1)
            Set(leafOf[LastOfCircuit(deadline)], Empty);
    }

    /// <summary>Descends to the last job from which on the jobs end too late.</summary>
    private int LastOfCircuit(int deadline)
    {
        int latestEnd = deadline + 1;
        int lastJob = NoJob;
        int node = Root;
        while (node < firstLeaf)
        {
            var later = tree[2 * node + 1];
            int startsLater = Branchless.MaskIfLess(latestEnd, later.End);
            latestEnd -= Branchless.Choose(startsLater, yes: 0, no: later.Count);
            lastJob = Greater(lastJob, Branchless.Choose(startsLater, yes: NoJob, no: later.LastJob));
            node = Branchless.Choose(startsLater, yes: 2 * node + 1, no: 2 * node);
        }
        return Greater(lastJob, tree[node].LastJob);
    }

    private void Set(int leaf, Stretch value)
    {
        var nodes = tree;
        nodes[leaf] = value;
        for (int node = leaf >> 1; node >= Root; node >>= 1)
        {
            ref var earlier = ref nodes[2 * node];
            ref var later = ref nodes[2 * node + 1];
            int end = Greater(earlier.End + later.Count, later.End);
            nodes[node] = new(earlier.Count + later.Count, end, Greater(earlier.LastJob, later.LastJob));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Greater(int a, int b) => Branchless.Choose(Branchless.MaskIfLess(a, b), yes: b, no: a);

    /// <summary>The kept jobs under a node.</summary>
    /// <param name="Count">How many they are.</param>
    /// <param name="End">The day after their last, if each runs as early as it can.</param>
    /// <param name="LastJob">The last of them in the greedy order.</param>
    private readonly record struct Stretch(int Count, int End, int LastJob);
}
