using System.Numerics;
using Matroids.Collections;

namespace Matroids.Solvers.Branching;

/// <summary>
/// For each vertex of a contracted set, a queue of the arcs that may still enter the set there, cheapest first. A queue
/// is filled when its vertex is first contracted, so the arcs of other vertices are never gathered. A short queue is
/// scanned, and a long one is a binary heap. An arc costs amortised logarithmic time at most.
/// </summary>
/// <param name="digraph">The arcs.</param>
/// <param name="costs">By edge.</param>
/// <param name="byHead">The arcs, grouped by their heads.</param>
/// <param name="sets">The contracted sets of vertices, which the caller merges.</param>
internal sealed class EnteringArcs<T>(Digraph digraph, T[] costs, Buckets byHead, UnionFind sets)
    where T : struct, IBinaryInteger<T>
{
    /// <summary>
    /// The longest queue that is scanned. A heap is swept once one arc in so many has left it in a row.
    /// </summary>
    private const int ShortQueue = 16;

    /// <summary>The queues, one after another in the order in which they were filled.</summary>
    private readonly Arc[] queued = Arrays.Uninitialized<Arc>(byHead.Items.Length);

    /// <summary>By vertex, once its queue is filled.</summary>
    private readonly Extent[] extentOf = Arrays.Uninitialized<Extent>(digraph.VertexCount);

    private int queuedCount;

    public bool IsEmpty(int vertex) => extentOf[vertex].Length == 0;

    public ref readonly Arc Cheapest(int vertex) => ref queued[extentOf[vertex].Start];

    /// <summary>Fills a vertex's queue with its arcs from outside its set, given by the set's representative.</summary>
    public void Fill(int vertex, int set)
    {
        var arcs = byHead[vertex];
        var queue = queued.AsSpan(queuedCount, arcs.Length);

        // This loop has no branch on what it loads, so its cache misses overlap.
        for (int i = 0; i < queue.Length; i++)
            queue[i] = new(costs[arcs[i]], digraph.TailOf(arcs[i], vertex), arcs[i]);

        int length = Sweep(queue, set);
        extentOf[vertex] = new(queuedCount, length);
        queuedCount += length;
    }

    /// <summary>Drops arcs from inside the vertex's set, at least until the cheapest is from outside.</summary>
    public void DropInnerArcs(int vertex, int set)
    {
        ref var extent = ref extentOf[vertex];
        var queue = queued.AsSpan(extent.Start, extent.Length);
        int removals = queue.Length > ShortQueue ? queue.Length / ShortQueue : 0;
        for (int i = 0; i < removals; i++)
        {
            queue[0] = queue[^1];
            queue = queue[..^1];
            SiftDown(queue, 0);
            if (sets.Find(queue[0].Tail) != set)
            {
                extent.Length = queue.Length;
                return;
            }
        }
        extent.Length = Sweep(queue, set);
    }

    /// <summary>Keeps only the arcs from outside the set, puts them in order, and returns their number.</summary>
    private int Sweep(Span<Arc> queue, int set)
    {
        int kept = 0;
        foreach (var arc in queue)
        {
            queue[kept] = arc;
            kept += Branchless.OneIf(sets.Find(arc.Tail) != set);
        }

        if (kept > ShortQueue)
            Heapify(queue[..kept]);
        else if (kept > 1)
            MoveCheapestToFront(queue[..kept]);
        return kept;
    }

    private static void MoveCheapestToFront(Span<Arc> queue)
    {
        int cheapest = 0;
        for (int i = 1; i < queue.Length; i++)
        {
            if (queue[i].Cost < queue[cheapest].Cost)
                cheapest = i;
        }
        (queue[0], queue[cheapest]) = (queue[cheapest], queue[0]);
    }

    private static void Heapify(Span<Arc> heap)
    {
        for (int place = heap.Length / 2 - 1; place >= 0; place--)
            SiftDown(heap, place);
    }

    private static void SiftDown(Span<Arc> heap, int place)
    {
        var sinking = heap[place];
        while (place < heap.Length / 2)
        {
            int child = 2 * place + 1;
            if (child + 1 < heap.Length)
                child += Branchless.OneIf(heap[child + 1].Cost < heap[child].Cost);
            if (sinking.Cost <= heap[child].Cost)
                break;
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = sinking;
    }

    internal readonly record struct Arc(T Cost, int Tail, int Edge);

    private record struct Extent(int Start, int Length);
}
