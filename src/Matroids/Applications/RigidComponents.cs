using Matroids.Collections;
using Matroids.Families.Graphic.Searches;
using Matroids.Model;

namespace Matroids.Applications;

/// <summary>
/// The rigid components of bars and joints in the plane: the largest sets of bars that move as one body (Jacobs and
/// Hendrickson 1997). Each bar but a loop lies in one, and two share a joint at most.
/// <para>
/// With three pebbles pinned to a bar, a joint moves with that bar exactly when it can reach no other pebble. A
/// component stays connected without any one joint, so it grows from all its joints but the busiest, and a hub is not
/// scanned once for each of its components. The cost is a pebble game, and one search for each bar that is scanned.
/// Those are short unless the framework is large and nearly rigid, with few pebbles.
/// </para>
/// </summary>
internal sealed class RigidComponents
{
    private const int None = -1;

    private readonly Graph graph;
    private readonly PebbleGame game;

    /// <summary>By joint, its bars' ends: a bar's number, plus that of all bars if it is the second end.</summary>
    private readonly Buckets endsAt;

    // Both by bar.
    private readonly bool[] isInBasis;
    private readonly int[] componentOf;

    // By joint: the last component that it was found to move with, or apart from.
    private readonly int[] rigidIn;
    private readonly int[] floppyIn;

    // By joint: the last search that saw it, the joint from which it came, and the arc's index there.
    private readonly int[] seenInSearch;
    private readonly int[] previous;
    private readonly int[] indexAtPrevious;

    /// <summary>The joints of the component that is growing.</summary>
    private readonly IntList joints = new();

    /// <summary>Bars beside the components so far. The latest goes first, as the pebbles are near it.</summary>
    private readonly Stack<int> pending = [];

    private readonly IntList reached = new();

    /// <summary>The joints that have been scanned, besides those by the game.</summary>
    private long work;

    private int component;
    private int searchCount;

    private RigidComponents(Graph graph, ImmutableArray<int> basis)
    {
        isInBasis = Arrays.Flags(graph.EdgeCount, basis.AsSpan());
        this.graph = graph;
        game = new(graph, k: 2, l: 3);
        endsAt = Buckets.Of([.. graph.From, .. graph.To], graph.VertexCount);
        componentOf = Arrays.Filled(graph.EdgeCount, None);
        rigidIn = Arrays.Filled(graph.VertexCount, None);
        floppyIn = Arrays.Filled(graph.VertexCount, None);
        seenInSearch = new int[graph.VertexCount];
        previous = new int[graph.VertexCount];
        indexAtPrevious = new int[graph.VertexCount];
    }

    /// <summary>The motions that are left beside those of the whole, when so many bars are independent.</summary>
    public static int Freedom(Graph graph, int rank) => Math.Max(2 * graph.VertexCount - 3, 0) - rank;

    /// <summary>Each component's bars, the largest first.</summary>
    /// <param name="graph">The bars.</param>
    /// <param name="basis">Of the (2, 3) count matroid.</param>
    /// <param name="patience">It gives null once its searches have scanned more joints than this.</param>
    public static ImmutableArray<ImmutableArray<int>>? Of(Graph graph, ImmutableArray<int> basis, long patience)
    {
        if (!basis.IsEmpty && Freedom(graph, basis.Length) == 0)
            return [Arrays.Range(graph.EdgeCount).IndicesWhere(bar => !graph.IsLoop(bar)).Freeze()];
        if (new RigidComponents(graph.Compact(), basis).Find(basis, patience) is not { } components)
            return null;
        return [.. components.Freeze().OrderByDescending(bars => bars.Length)];
    }

    private Buckets? Find(ImmutableArray<int> basis, long patience)
    {
        foreach (int bar in SmallestLast.Order(graph, basis.AsSpan()))
        {
            if (game.Work > patience)
                return null;
            game.Insert(bar);
        }
        foreach (int first in basis)
        {
            pending.Push(first);
            while (pending.TryPop(out int bar))
            {
                if (componentOf[bar] != None)
                    continue;
                if (work + game.Work > patience)
                    return null;
                GrowAround(bar);
                component++;
            }
        }
        return Buckets.Of(componentOf, component);
    }

    private void GrowAround(int bar)
    {
        joints.Clear();
        Join(game.Pin(bar));
        int busiest = joints[0];
        for (int next = 1; next < joints.Count; next++)
        {
            int joint = joints[next];
            if (endsAt[joint].Length > endsAt[busiest].Length)
                (joint, busiest) = (busiest, joint);
            Scan(joint);
        }
    }

    /// <summary>Settles each neighbour of a joint of the component, and claims the bars to those that join.</summary>
    private void Scan(int joint)
    {
        foreach (int end in endsAt[joint])
        {
            int bar = end % graph.EdgeCount;
            int neighbour = graph.OtherEnd(bar, joint);
            if (componentOf[bar] != None || neighbour == joint)
                continue;
            if (rigidIn[neighbour] != component)
                Settle(neighbour);
            if (rigidIn[neighbour] == component)
                componentOf[bar] = component;
            else if (isInBasis[bar])
                pending.Push(bar);
        }
    }

    /// <summary>Searches for a pebble outside the component. If there is none, all that was reached joins.</summary>
    private void Settle(int start)
    {
        searchCount++;
        reached.Clear();
        Reach(start, from: None, index: None);
        for (int head = 0; head < reached.Count; head++)
        {
            work++;
            int joint = reached[head];
            if (game.Pebbles(joint) > 0 || floppyIn[joint] == component)
            {
                MarkFloppyBackFrom(joint);
                return;
            }
            var arcs = game.ArcsLeaving(joint);
            for (int index = 0; index < arcs.Length; index++)
                Reach(arcs[index].Vertex, joint, index);
        }
        Join(reached.Items);
    }

    /// <summary>A pebble at the path's end is brought along, so that the next components find it near.</summary>
    private void MarkFloppyBackFrom(int end)
    {
        bool bringsPebble = game.Pebbles(end) > 0;
        int joint = end;
        floppyIn[joint] = component;
        while (previous[joint] != None)
        {
            if (bringsPebble)
                game.Turn(previous[joint], indexAtPrevious[joint]);
            joint = previous[joint];
            floppyIn[joint] = component;
        }
    }

    private void Reach(int joint, int from, int index)
    {
        if (seenInSearch[joint] == searchCount || rigidIn[joint] == component)
            return;
        seenInSearch[joint] = searchCount;
        previous[joint] = from;
        indexAtPrevious[joint] = index;
        reached.Add(joint);
    }

    private void Join(ReadOnlySpan<int> found)
    {
        foreach (int joint in found)
            rigidIn[joint] = component;
        joints.AddRange(found);
    }
}
