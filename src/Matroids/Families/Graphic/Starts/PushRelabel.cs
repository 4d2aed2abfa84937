using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;

namespace Matroids.Families.Graphic.Starts;

/// <summary>
/// Turns edges round until no directed path leads from a vertex with excess to one with room, by first-in first-out
/// push-relabel with global relabelling (Goldberg and Tarjan 1988). Turning an edge pushes one unit from its tail.
/// <para>
/// Invariant: a vertex's label is at most its distance to one with room, and n means that it reaches none. A global
/// relabelling takes linear time, and comes when local ones have scanned about half of the arcs.
/// </para>
/// </summary>
/// <param name="adjacency">The graph's lists.</param>
/// <param name="tailOf">By edge, the vertex that it leaves. It is changed in place.</param>
/// <param name="excess">By vertex, negative where there is room. It is changed in place.</param>
/// <param name="cursor">
/// By vertex, the next arc to try. The caller lends an array of zeros, which spares allocating one.
/// </param>
internal sealed class PushRelabel(Adjacency adjacency, int[] tailOf, int[] excess, int[] cursor)
{
    private const int Ahead = 4;

    /// <summary>What a local relabelling costs beyond its vertex's arcs, in arcs.</summary>
    private const int RelabelOverhead = 4;

    /// <summary>About what the breadth-first search does for each vertex.</summary>
    private const long StepsPerVertex = 8;

    private readonly int n = excess.Length;

    /// <summary>By vertex.</summary>
    private readonly int[] label = Arrays.Uninitialized<int>(excess.Length);

    /// <summary>One level of the breadth-first search, or the ring of active vertices.</summary>
    private readonly int[] queue = Arrays.Uninitialized<int>(excess.Length + 1);

    /// <summary>By core, the vertices that it found for the next level.</summary>
    private readonly IntList[] nextLevel = [new(), new()];

    public void Run(SolveContext context)
    {
        int activeCount = RelabelGlobally();
        while (activeCount > 0)
        {
            context.ThrowIfCancelled();
            DischargeActive(activeCount);
            activeCount = RelabelGlobally();
        }
    }

    /// <summary>
    /// Labels each vertex with its distance to one that has room. It queues the active vertices, which have excess and
    /// can reach room, and returns their number.
    /// </summary>
    private int RelabelGlobally()
    {
        var level = QueueVerticesWithRoom(out int unlabelledWithExcess);
        if (unlabelledWithExcess == 0)
            return 0;

        nextLevel[0].Clear();
        nextLevel[1].Clear();
        nextLevel[0].AddRange(level);
        for (int distance = 1; nextLevel[0].Count + nextLevel[1].Count > 0; distance++)
        {
            int levelSize = QueueNextLevel(mark: -distance, out int withExcess);
            unlabelledWithExcess -= withExcess;
            if (unlabelledWithExcess == 0)
            {
                // What is not reached yet is at least one step farther.
                CapLabels(distance);
                break;
            }
            LabelNextLevel(levelSize, distance);
        }

        Array.Copy(adjacency.Start, cursor, n);
        return QueueActive();
    }

    /// <summary>Labels the vertices that have room 0 and the others n, without branches.</summary>
    private ReadOnlySpan<int> QueueVerticesWithRoom(out int withExcess)
    {
        int tail = 0;
        int excessCount = 0;
        for (int v = 0; v < n; v++)
        {
            int own = excess[v];
            label[v] = n & ~Branchless.MaskIfLess(own, 0);
            queue[tail] = v;
            tail += Branchless.OneIfNegative(own);
            excessCount += Branchless.OneIfPositive(own);
        }
        withExcess = excessCount;
        return queue.AsSpan(0, tail);
    }

    /// <summary>
    /// Moves what both cores found into the queue, and returns its size. The second core's repeats are dropped without
    /// branches, by a negative <paramref name="mark"/> in the cursors, which are rewritten after the search.
    /// </summary>
    private int QueueNextLevel(int mark, out int withExcess)
    {
        int tail = 0;
        int excessCount = 0;
        foreach (var found in nextLevel)
        {
            foreach (int v in found.Items)
            {
                int oneIfNew = Branchless.OneIf(cursor[v] != mark);
                cursor[v] = mark;
                queue[tail] = v;
                tail += oneIfNew;
                excessCount += Branchless.OneIfPositive(excess[v]) & oneIfNew;
            }
            found.Clear();
        }
        withExcess = excessCount;
        return tail;
    }

    private void LabelNextLevel(int levelSize, int distance)
    {
        if (StepsPerVertex * levelSize < TwoCores.WorthwhileSteps)
            LabelPredecessors(0, levelSize, distance, nextLevel[0]);
        else
            LabelNextLevelOnTwoCores(levelSize, distance);
    }

    /// <summary>
    /// Each core takes half of the level. Both may label one vertex, alike, so the labels never depend on the timing.
    /// </summary>
    private void LabelNextLevelOnTwoCores(int levelSize, int distance) =>
        TwoCores.Both(
            StepsPerVertex * levelSize,
            () => LabelPredecessors(0, levelSize / 2, distance, nextLevel[0]),
            () => LabelPredecessors(levelSize / 2, levelSize, distance, nextLevel[1])
        );

    /// <summary>Labels each unlabelled vertex that has an edge into a stretch of the queue.</summary>
    private void LabelPredecessors(int first, int end, int distance, IntList found)
    {
        // Locals stay in registers, where fields would be read again after each store.
        var lists = adjacency;
        int[] tails = tailOf;
        int[] labels = label;
        for (int head = first; head < end; head++)
        {
            lists.LookAhead(queue, head, end, labels, tails);
            foreach (var (neighbour, edge) in lists[queue[head]])
            {
                // One branch for both tests, as neither alone could be predicted.
                bool isNewPredecessor = (labels[neighbour] == n) & (tails[edge] == neighbour);
                if (!isNewPredecessor)
                    continue;
                labels[neighbour] = distance;
                found.Add(neighbour);
            }
        }
    }

    private void CapLabels(int most)
    {
        foreach (ref int own in label.AsSpan())
            own = Math.Min(own, most);
    }

    private int QueueActive()
    {
        int tail = 0;
        for (int v = 0; v < n; v++)
        {
            if (!IsActive(v))
                continue;
            queue[tail] = v;
            tail++;
        }
        return tail;
    }

    /// <summary>Discharges vertices in turn, until the labels are stale enough to be worth another search.</summary>
    private void DischargeActive(int activeCount)
    {
        var lists = adjacency;
        long budget = lists.Arcs.Length / 2;
        int head = 0;
        int tail = activeCount;
        while (head != tail && budget > 0)
        {
            int endBeforeWrap = tail < head ? n : tail;
            lists.LookAhead(queue, head, endBeforeWrap, label, tailOf);
            if (head + Ahead < endBeforeWrap)
            {
                cursor.Prefetch(queue[head + Ahead]);
                excess.Prefetch(queue[head + Ahead]);
            }
            Discharge(queue[head], lists, ref tail, ref budget);
            head = NextInRing(head);
        }
    }

    /// <summary>
    /// Pushes from a vertex while it is active, and queues the neighbours that come to have excess. Each time its arcs
    /// run out it is relabelled, at the budget's expense.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Discharge(int v, Adjacency lists, ref int tail, ref long budget)
    {
        int firstArc = lists.Start[v];
        int endArc = lists.Start[v + 1];
        int nextArc = cursor[v];
        while (IsActive(v))
        {
            if (nextArc == endArc)
            {
                nextArc = Relabel(v, lists.Arcs, firstArc, endArc);
                budget -= endArc - firstArc + RelabelOverhead;
                continue;
            }
            var (neighbour, edge) = lists.Arcs[nextArc];
            nextArc++;
            if (tailOf[edge] != v || label[neighbour] >= label[v])
                continue;

            tailOf[edge] = neighbour;
            excess[v]--;
            excess[neighbour]++;
            if (excess[neighbour] == 1)
            {
                queue[tail] = neighbour;
                tail = NextInRing(tail);
            }
        }
        cursor[v] = nextArc;
    }

    /// <summary>
    /// Lifts a vertex just above its lowest successor, and returns the first arc to that one. If none reaches room, it
    /// returns <paramref name="endArc"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Relabel(int v, Arc[] arcs, int firstArc, int endArc)
    {
        int lowestLabel = n;
        int lowestArc = endArc;
        for (int i = firstArc; i < endArc; i++)
        {
            if (tailOf[arcs[i].Edge] == v && label[arcs[i].Vertex] < lowestLabel)
            {
                lowestLabel = label[arcs[i].Vertex];
                lowestArc = i;
            }
        }
        label[v] = Math.Min(lowestLabel + 1, n);
        return lowestArc;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsActive(int v) => excess[v] > 0 && label[v] < n;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextInRing(int place) => place == n ? 0 : place + 1;
}
