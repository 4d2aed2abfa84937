using System.Runtime.CompilerServices;

namespace Matroids.Families.Interval;

/// <summary>
/// An immutable multiset of deadlines, as a persistent eight-way segment tree: O(log days) an operation. The
/// <b>load</b> at day t is the number due by t, less the t + 1 days that there are for them.
/// <para>A node's stride is the number of days under each of its children. A null node holds no deadline.</para>
/// </summary>
internal readonly struct DeadlineTree
{
    /// <summary>In place of a day: there is none.</summary>
    public const int None = -1;

    private const int Ways = 8;

    private static readonly Node Empty = new();

    private readonly Node? root;
    private readonly int rootStride = 1;

    /// <summary>The empty multiset, for deadlines below <paramref name="days"/>.</summary>
    public DeadlineTree(int days)
    {
        while ((long)Ways * rootStride < days)
            rootStride *= Ways;
    }

    private DeadlineTree(Node? root, int rootStride)
    {
        this.root = root;
        this.rootStride = rootStride;
    }

    public int Count => Summarise(root, rootStride).Count;

    public int GreatestLoad => Summarise(root, rootStride).GreatestLoad;

    /// <summary>With more copies of a deadline, or fewer if <paramref name="copies"/> is negative.</summary>
    public DeadlineTree Add(int day, int copies) => new(Add(root, rootStride, day, copies), rootStride);

    /// <summary>The first deadline from <paramref name="day"/> on, or <see cref="None"/>.</summary>
    public int FirstFrom(int day) => FindDeadline(root, 0, rootStride, from: day, end: int.MaxValue, forward: true);

    /// <summary>The last deadline up to <paramref name="day"/>, or <see cref="None"/>.</summary>
    public int LastUpTo(int day) => FindDeadline(root, 0, rootStride, from: 0, end: day + 1, forward: false);

    /// <summary>The first day from <paramref name="from"/> on with at least this load, or <see cref="None"/>.</summary>
    public int FirstWithLoad(int load, int from) => FindLoad(root, 0, rootStride, from, load, forward: true);

    /// <summary>The last such day.</summary>
    public int LastWithLoad(int load, int from) => FindLoad(root, 0, rootStride, from, load, forward: false);

    private static Subtree Summarise(Node? node, int stride)
    {
        if (node is null)
            return default;
        long count = 0;
        long peak = 0;
        for (int i = 0; i < Ways; i++)
        {
            long loadBefore = count - (long)i * stride;
            peak = Math.Max(peak, loadBefore + node.Children[i].Peak);
            count += node.Children[i].Count;
        }
        return new(node, (int)count, (int)peak);
    }

    private static Node? Add(Node? node, int stride, int day, int copies)
    {
        var changed = new Node { Children = (node ?? Empty).Children };
        ref var child = ref changed.Children[day / stride];
        if (stride == 1)
        {
            int due = child.Count + copies;
            child = new(Node: null, Count: due, Peak: due);
        }
        else
        {
            int childStride = stride / Ways;
            child = Summarise(Add(child.Node, childStride, day % stride, copies), childStride);
        }
        bool hasDeadlines = child.Count > 0 || Summarise(changed, stride).Count > 0;
        return hasDeadlines ? changed : null;
    }

    /// <summary>
    /// Looks for a deadline in [from, end), under a node whose first day is <paramref name="start"/>.
    /// </summary>
    private static int FindDeadline(Node? node, long start, int stride, int from, int end, bool forward)
    {
        ref var children = ref (node ?? Empty).Children;
        for (int step = 0; step < Ways; step++)
        {
            int i = forward ? step : Ways - 1 - step;
            long childStart = start + (long)i * stride;
            bool meetsRange = childStart < end && childStart + stride > from;
            if (!meetsRange || children[i].Count == 0)
                continue;
            if (stride == 1)
                return (int)childStart;

            int found = FindDeadline(children[i].Node, childStart, stride / Ways, from, end, forward);
            if (found != None)
                return found;
        }
        return None;
    }

    /// <summary>Looks for a load, counted as if time began at the node's first day, <paramref name="start"/>.</summary>
    private static int FindLoad(Node? node, long start, int stride, int from, long load, bool forward)
    {
        ref var children = ref (node ?? Empty).Children;
        int dueInNode = forward ? 0 : Summarise(node, stride).Count;
        long duePassed = 0;
        for (int step = 0; step < Ways; step++)
        {
            int i = forward ? step : Ways - 1 - step;
            long dueBefore = forward ? duePassed : dueInNode - duePassed - children[i].Count;
            duePassed += children[i].Count;

            long daysBefore = (long)i * stride;
            long childStart = start + daysBefore;
            long childLoad = load - (dueBefore - daysBefore);
            if (childStart + stride <= from || children[i].GreatestLoad < childLoad)
                continue;
            if (stride == 1)
                return (int)childStart;

            int found = FindLoad(children[i].Node, childStart, stride / Ways, from, childLoad, forward);
            if (found != None)
                return found;
        }
        return None;
    }

    /// <summary>A stretch of days, with its loads counted from its first day.</summary>
    /// <param name="Node">Null for a single day too.</param>
    /// <param name="Count">Its deadlines.</param>
    /// <param name="Peak">One more than its greatest load, so that the default value is an empty stretch.</param>
    private readonly record struct Subtree(Node? Node, int Count, int Peak)
    {
        public int GreatestLoad => Peak - 1;
    }

    [InlineArray(Ways)]
    private struct Subtrees
    {
        private Subtree first;
    }

    private sealed class Node
    {
        public Subtrees Children;
    }
}
