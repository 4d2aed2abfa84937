using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Solvers.Rooted;

// One phase. Its labelling copies the layered graph into arrays by place in the queue, so that only that first pass
// follows lists through memory.
internal sealed partial class LocalFlow<T>
{
    /// <summary>Labels only rise, so that none has to be cleared. Past this they start again.</summary>
    private const int LastFirstLabel = 1 << 30;

    private const int Ahead = 4;

    private readonly int[] queue;

    /// <summary>The links that lead to a later place, by the place of their start.</summary>
    private readonly Step[] steps;

    // By place.
    private readonly int[] firstStepOf;
    private readonly int[] cursorOf;
    private readonly bool[] leadsToRoom;

    private Visit[] path = new Visit[16];

    // So many vertices are in the queue, and so many of them have had their links followed.
    private int labelled;
    private int scanned;

    /// <summary>Above every label that was given.</summary>
    private int nextLabel = 1;

    /// <summary>
    /// Labels vertices breadth first by links that are not thin, until the links into those with room could carry the
    /// amount and so many are labelled. Empty links leave their lists. False if no vertex with room can be reached.
    /// </summary>
    private bool LabelLayers(int source, T amount, T thin, int leastLabelled)
    {
        // The inner loop of every problem with capacities, so the arrays are held in locals.
        var (nodeOf, linkOf, vertexAt, stepAt) = (nodes, links, queue, steps);
        int firstLabel = StartLabels();
        nodeOf[source].Label = firstLabel;
        vertexAt[0] = source;
        leadsToRoom[0] = false;
        var unplaced = amount;
        int count = 1;
        int stepCount = 0;
        int head = 0;
        for (; head < count && (unplaced > T.Zero || count < leastLabelled); head++)
        {
            if (head + 2 * Ahead < count)
                Prefetch(vertexAt[head + Ahead], vertexAt[head + 2 * Ahead]);
            firstStepOf[head] = stepCount;
            ref var node = ref nodeOf[vertexAt[head]];
            if (T.IsNegative(node.Room))
                continue;
            ref int place = ref node.First;
            while (place != None)
            {
                if (TryUnlist(ref place))
                    continue;
                int number = place;
                ref var link = ref linkOf[number];
                place = ref link.Next;
                if (link.Residual <= thin)
                    continue;
                if (nodeOf[link.Target].Label < 0)
                    link.Target = GroupOf(link.Target);
                ref var target = ref nodeOf[link.Target];
                bool hasRoom = !T.IsZero(target.Room);

                // Whether a target is new cannot be predicted, so it is always written, and kept by moving on.
                int isNew = Branchless.OneIf(target.Label < firstLabel);
                int targetPlace = Branchless.Choose(-isNew, count, target.Label - firstLabel);
                target.Label = firstLabel + targetPlace;
                vertexAt[count] = link.Target;
                leadsToRoom[count] = hasRoom;
                count += isNew;
                stepAt[stepCount] = new(number, targetPlace);
                stepCount += Branchless.OneIf(targetPlace > head);
                if (hasRoom && targetPlace > head && unplaced > T.Zero)
                    unplaced -= WithinRoom(link.Residual, target.Room);
            }
        }
        firstStepOf[head] = stepCount;
        labelled = count;
        Work += count;
        scanned = head;
        nextLabel = firstLabel + count;
        return unplaced != amount;
    }

    /// <summary>The first link of a vertex that is scanned later, and the second of one that is scanned soon.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Prefetch(int soon, int later)
    {
        links.Prefetch(nodes[later].First);
        int first = nodes[soon].First;
        if (first == None)
            return;
        links.Prefetch(links[first].Next);
        nodes.Prefetch(links[first].Target);
    }

    private int StartLabels()
    {
        if (nextLabel < LastFirstLabel)
            return nextLabel;
        foreach (ref var node in nodes.AsSpan())
            node.Label = Math.Min(node.Label, 0);
        return 1;
    }

    /// <summary>Most of a far search leads to no room. A sweep from the back finds what does.</summary>
    private void DropDeadEnds()
    {
        for (int place = scanned - 1; place >= 0; place--)
        {
            bool leads = leadsToRoom[place];
            for (int step = firstStepOf[place]; step < firstStepOf[place + 1]; step++)
                leads |= leadsToRoom[steps[step].Place];
            leadsToRoom[place] = leads;
            cursorOf[place] = firstStepOf[place];
        }
    }

    /// <summary>
    /// A depth-first search that offers each vertex all that can reach it, so that one descent fills many small rooms.
    /// Returns what is left.
    /// </summary>
    private T PushBlockingFlow(T amount)
    {
        int depth = 0;
        path[0] = new()
        {
            Place = 0,
            Offered = amount,
            Left = amount,
        };
        while (true)
        {
            var visit = path[depth];
            if (!T.IsZero(visit.Left) && TryFindStep(visit.Place, out var step))
            {
                depth++;
                Advance(depth, step.Place, T.Min(visit.Left, links[step.Link].Residual));
            }
            else if (depth > 0)
            {
                depth--;
                Retreat(ref path[depth], visit);
            }
            else
            {
                return visit.Left;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFindStep(int place, out Step step)
    {
        step = default;
        if (place >= scanned)
            return false;
        for (ref int cursor = ref cursorOf[place]; cursor < firstStepOf[place + 1]; cursor++)
        {
            step = steps[cursor];
            if (leadsToRoom[step.Place] && !T.IsZero(links[step.Link].Residual))
                return true;
        }
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Advance(int depth, int place, T offered)
    {
        ref var room = ref nodes[queue[place]].Room;
        var taken = WithinRoom(offered, room);
        if (!T.IsNegative(room))
            room -= taken;
        if (depth == path.Length)
            Array.Resize(ref path, 2 * depth);
        path[depth] = new()
        {
            Place = place,
            Offered = offered,
            Left = offered - taken,
        };
    }

    /// <summary>Books what the vertex below has taken. If it left some, it is blocked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Retreat(ref Visit above, Visit below)
    {
        leadsToRoom[below.Place] = T.IsZero(below.Left);
        var moved = below.Offered - below.Left;
        if (T.IsZero(moved))
            return;
        above.Left -= moved;
        Carry(steps[cursorOf[above.Place]].Link, queue[below.Place], moved);
    }

    private static T WithinRoom(T amount, T room) => T.IsNegative(room) ? amount : T.Min(amount, room);

    /// <summary>A link, and the place of its target.</summary>
    private readonly record struct Step(int Link, int Place);

    /// <summary>A vertex on the path of a blocking flow.</summary>
    private struct Visit
    {
        public int Place;
        public T Offered;
        public T Left;
    }
}
