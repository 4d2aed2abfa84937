using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Model;

/// <summary>One end of an edge, seen from the other.</summary>
internal readonly record struct Arc(int Vertex, int Edge);

/// <summary>A graph's edges listed at both ends. A loop is listed twice.</summary>
internal readonly struct Adjacency
{
    /// <summary>Below this many vertices, their state stays in the cache.</summary>
    private const int CachedVertices = 1 << 16;

    private const int Ahead = 16;

    /// <summary>
    /// Each list holds the edges that have the vertex as From, and then those that have it as To, both in edge order.
    /// </summary>
    public Adjacency(Graph graph)
    {
        // One core fills the front of every list and the other its back, each moving a cursor down from its end.
        int[] from = graph.From;
        int[] to = graph.To;
        var frontCursor = new int[graph.VertexCount];
        var backCursor = new int[graph.VertexCount + 1];
        TwoCores.Both(from.Length, () => CountEnds(from, frontCursor), () => CountEnds(to, backCursor));

        int total = 0;
        for (int v = 0; v < frontCursor.Length; v++)
        {
            total += frontCursor[v];
            frontCursor[v] = total;
            total += backCursor[v];
            backCursor[v] = total;
        }
        var arcs = Arrays.Uninitialized<Arc>(total);
        TwoCores.Both(
            from.Length,
            () => FillDownwards(from, to, frontCursor, arcs),
            () => FillDownwards(to, from, backCursor, arcs)
        );

        // The front cursors have come down to the starts.
        Arcs = arcs;
        Start = backCursor;
        frontCursor.CopyTo(Start, 0);
        Start[^1] = total;
    }

    /// <summary>The list of vertex v is Arcs[Start[v]..Start[v + 1]].</summary>
    public int[] Start { get; }

    public Arc[] Arcs { get; }

    public Span<Arc> this[int vertex] => Arcs.AsSpan(Start[vertex], Start[vertex + 1] - Start[vertex]);

    /// <summary>A new array of each vertex's degree.</summary>
    public int[] Degrees()
    {
        var degrees = Arrays.Uninitialized<int>(Start.Length - 1);
        for (int v = 0; v < degrees.Length; v++)
            degrees[v] = Start[v + 1] - Start[v];
        return degrees;
    }

    /// <summary>
    /// Prefetches for a search that takes its vertices from <paramref name="queue"/>, and reads
    /// <paramref name="vertexState"/> at their neighbours and <paramref name="edgeState"/> at their edges.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LookAhead(int[] queue, int head, int tail, int[] vertexState, int[]? edgeState = null)
    {
        if (head + Ahead >= tail || Start.Length < CachedVertices)
            return;
        Start.Prefetch(queue[head + Ahead]);
        Arcs.Prefetch(Start[queue[head + Ahead / 2]]);
        var arcsSoon = this[queue[head + Ahead / 4]];
        if (arcsSoon.Length > Ahead)
            return;
        foreach (var arc in arcsSoon)
        {
            vertexState.Prefetch(arc.Vertex);
            edgeState?.Prefetch(arc.Edge);
        }
    }

    private static void CountEnds(int[] ends, int[] counts)
    {
        foreach (int vertex in ends)
            counts[vertex]++;
    }

    private static void FillDownwards(int[] nearEnd, int[] farEnd, int[] cursor, Arc[] arcs)
    {
        for (int edge = nearEnd.Length - 1; edge >= 0; edge--)
        {
            if (edge >= 2 * Ahead)
            {
                cursor.Prefetch(nearEnd[edge - 2 * Ahead]);
                arcs.Prefetch(cursor[nearEnd[edge - Ahead]] - 1);
            }
            int vertex = nearEnd[edge];
            int place = cursor[vertex] - 1;
            cursor[vertex] = place;
            arcs[place] = new(farEnd[edge], edge);
        }
    }
}
