using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Solvers.Matching;

/// <summary>
/// A matching that takes left vertices one at a time and never lets one go, so it runs greedy in a transversal matroid.
/// A right vertex has a seat for each unit of its capacity. Each path is a shortest one, found by advance and retreat
/// on distance labels that last from one search to the next (Ahuja and Orlin 1991).
/// <para>
/// Invariant: a right vertex's label is at most the number of moves that would free a seat there, and is 0 just while
/// one is free. Breadth-first searches take turns with the labels, so that no vertex costs much more than one of them.
/// Of shortest paths, only O(n log n / h) are longer than h (Bernstein, Holm and Rotenberg 2018), which makes
/// O(m √(n log n)) in all. Mostly it is a few scans of each list.
/// </para>
/// </summary>
internal sealed class IncrementalMatching
{
    private const int None = -1;
    private const int Infinite = int.MaxValue - 1;

    /// <summary>The list entries that the labels may scan before the first breadth-first search.</summary>
    private const long FirstBudget = 256;

    /// <summary>A breadth-first search gets this many times less, as the labels mostly win.</summary>
    private const int SearchDiscount = 4;

    /// <summary>From this budget on it gets the same: it can prefetch, and the vertex is likely to fail.</summary>
    private const long LargeBudget = 1 << 18;

    private const int Ahead = 4;

    private readonly BipartiteGraph graph;
    private readonly int[] neighbours;

    /// <summary>An extra right vertex, whose one seat holds the left vertex that is being added.</summary>
    private readonly int root;

    // By right vertex.
    private readonly int[] labelOf;
    private readonly RightVertex[] rights;
    private readonly bool[] isQueued;

    private readonly Seat[] seats;
    private readonly IntList path = new();
    private readonly IntList queue = new();
    private readonly IntList layerEnds = new();
    private long workLeft;

    /// <summary>Takes each right vertex's capacity.</summary>
    public IncrementalMatching(BipartiteGraph graph, int[] capacity)
    {
        this.graph = graph;
        neighbours = graph.Neighbours;
        root = graph.RightCount;
        labelOf = new int[root + 1];
        rights = new RightVertex[root + 1];
        isQueued = new bool[root + 1];

        // No vertex needs more seats than it has neighbours.
        var degreeOf = new int[root];
        foreach (int right in neighbours)
            degreeOf[right]++;
        int seatCount = 0;
        for (int right = 0; right < root; right++)
        {
            int room = Math.Min(capacity[right], degreeOf[right]);
            rights[right] = new(FirstSeat: seatCount, EndSeat: seatCount, room, CurrentSeat: seatCount);
            labelOf[right] = room > 0 ? 0 : Infinite;
            seatCount += room;
        }
        rights[root] = new(FirstSeat: seatCount, EndSeat: seatCount + 1, Room: 0, CurrentSeat: seatCount);
        seats = Arrays.Uninitialized<Seat>(seatCount + 1);
    }

    /// <summary>Adds what it can of distinct left vertices, in order, and returns those.</summary>
    public int[] AddAll(ReadOnlySpan<int> lefts)
    {
        var added = new IntList();
        foreach (int left in lefts)
        {
            if (TryAdd(left))
                added.Add(left);
        }
        return added.ToArray();
    }

    /// <summary>Seats a new left vertex, moving others if need be. False if that cannot be done.</summary>
    public bool TryAdd(int left)
    {
        int firstEntry = graph.StartOf(left);
        seats[rights[root].FirstSeat] = new(left, Floor: 0, firstEntry, graph.StartOf(left + 1));
        SetLabel(root, 1);
        for (long budget = FirstBudget; labelOf[root] != Infinite; budget *= 2)
        {
            if (TryAugment(budget))
                return true;
            if (labelOf[root] != Infinite)
                RelabelBreadthFirst(budget < LargeBudget ? budget / SearchDiscount : budget);
        }
        return false;
    }

    /// <summary>Appends the left vertices that are matched to a right one.</summary>
    public void AppendMates(int right, IntList mates)
    {
        for (int seat = rights[right].FirstSeat; seat < rights[right].EndSeat; seat++)
            mates.Add(seats[seat].Left);
    }

    /// <summary>Advances from the root to lower labels, and retreats from each vertex that has no way on.</summary>
    private bool TryAugment(long budget)
    {
        workLeft = budget;
        path.Clear();
        path.Add(root);
        while (workLeft > 0 && labelOf[root] != Infinite)
        {
            int right = path.Last;
            int next = NextAdmissible(right);
            if (next == None)
            {
                Relabel(right);
                if (right != root)
                    path.Pop();
            }
            else if (labelOf[next] == 0)
            {
                Augment(next);
                return true;
            }
            else
            {
                path.Add(next);
            }
        }
        return false;
    }

    /// <summary>
    /// A vertex of lower label to which a mate of this one can move. That mate is in the current seat.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextAdmissible(int right)
    {
        ref var vertex = ref rights[right];
        int label = labelOf[right];
        for (; vertex.CurrentSeat < vertex.EndSeat; vertex.CurrentSeat++)
        {
            workLeft--;
            ref var seat = ref seats[vertex.CurrentSeat];
            if (seat.Floor >= label)
                continue;
            for (; seat.CurrentEntry < seat.EndEntry; seat.CurrentEntry++)
            {
                workLeft--;
                if (labelOf[neighbours[seat.CurrentEntry]] < label)
                    return neighbours[seat.CurrentEntry];
            }
            RaiseFloor(ref seat, right);
        }
        return None;
    }

    /// <summary>Makes the floor of a seat at a right vertex exact, and its first lowest neighbour current.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RaiseFloor(ref Seat seat, int right)
    {
        int lowest = Infinite;
        int firstEntry = graph.StartOf(seat.Left);
        for (int entry = firstEntry; entry < seat.EndEntry; entry++)
        {
            int neighbour = neighbours[entry];
            if (neighbour != right)
                lowest = Math.Min(lowest, labelOf[neighbour]);
        }
        seat.Floor = lowest;
        seat.CurrentEntry = firstEntry;
    }

    private void Relabel(int right)
    {
        int lowest = Infinite;
        for (int seat = rights[right].FirstSeat; seat < rights[right].EndSeat; seat++)
            lowest = Math.Min(lowest, seats[seat].Floor);

        // No path is longer than the number of right vertices.
        SetLabel(right, lowest < root ? lowest + 1 : Infinite);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetLabel(int right, int label)
    {
        labelOf[right] = label;
        rights[right].CurrentSeat = rights[right].FirstSeat;
    }

    /// <summary>Moves the mate in each current seat of the path one step on, and the last one to a free seat.</summary>
    private void Augment(int end)
    {
        ref var last = ref rights[end];
        int vacant = last.EndSeat;
        last.EndSeat++;
        last.Room--;
        if (last.Room == 0)
            labelOf[end] = 1;

        for (int step = path.Count - 1; step >= 0; step--)
        {
            int seat = rights[path[step]].CurrentSeat;
            seats[vacant] = seats[seat];
            vacant = seat;
        }
    }

    /// <summary>
    /// Searches from the root until it meets a free seat or has spent its budget. What it passed is at least as far
    /// from a free seat as from the last layer, and infinitely far if the search ran dry.
    /// </summary>
    private void RelabelBreadthFirst(long budget)
    {
        workLeft = budget;
        queue.Clear();
        layerEnds.Clear();
        queue.Add(root);
        bool isCutShort = false;
        for (int head = 0; head < queue.Count && !isCutShort; head++)
        {
            if (head == 0 || head == layerEnds.Last)
                layerEnds.Add(queue.Count);
            LookAhead(head);
            isCutShort = !TryQueueNeighbours(queue[head]);
        }

        int place = 0;
        for (int layer = 0; layer < layerEnds.Count; layer++)
        {
            int distance = isCutShort ? layerEnds.Count - layer : Infinite;
            for (; place < layerEnds[layer]; place++)
            {
                if (labelOf[queue[place]] < distance)
                    SetLabel(queue[place], distance);
            }
        }
        foreach (int right in queue.Items)
            isQueued[right] = false;
    }

    /// <summary>Prefetches along the queue. Each vertex is one memory access further on than the next.</summary>
    private void LookAhead(int head)
    {
        if (head + 5 * Ahead >= queue.Count)
            return;
        rights.Prefetch(queue[head + 5 * Ahead]);
        seats.Prefetch(rights[queue[head + 4 * Ahead]].FirstSeat);
        graph.Prefetch(FirstMate(head + Ahead), FirstMate(head + 2 * Ahead), FirstMate(head + 3 * Ahead), labelOf);

        int FirstMate(int place) => seats[rights[queue[place]].FirstSeat].Left;
    }

    /// <summary>Queues where a vertex's mates can move. False at a free seat, or when the budget is spent.</summary>
    private bool TryQueueNeighbours(int right)
    {
        for (int seat = rights[right].FirstSeat; seat < rights[right].EndSeat; seat++)
        {
            foreach (int neighbour in graph[seats[seat].Left])
            {
                workLeft--;
                if (labelOf[neighbour] == 0 || workLeft < 0)
                    return false;
                if (labelOf[neighbour] == Infinite || isQueued[neighbour])
                    continue;
                isQueued[neighbour] = true;
                queue.Add(neighbour);
            }
        }
        return true;
    }

    /// <param name="FirstSeat">Its first seat.</param>
    /// <param name="EndSeat">The end of those that are taken.</param>
    /// <param name="Room">How many are free.</param>
    /// <param name="CurrentSeat">No mate in a seat before this one can move to a lower label.</param>
    private record struct RightVertex(int FirstSeat, int EndSeat, int Room, int CurrentSeat);

    /// <summary>A matched left vertex. Its place in its list moves with it, so a long list is not rescanned.</summary>
    /// <param name="Left">The vertex.</param>
    /// <param name="Floor">None of its other neighbours has a lower label.</param>
    /// <param name="CurrentEntry">Its other neighbours before this entry lie above the floor.</param>
    /// <param name="EndEntry">The end of its list.</param>
    private record struct Seat(int Left, int Floor, int CurrentEntry, int EndEntry);
}
