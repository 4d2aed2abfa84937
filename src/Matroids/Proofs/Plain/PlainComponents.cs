using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Proofs.Plain;

/// <summary>
/// Connected components for the verifiers, kept apart from the solvers' union-find. Memory follows the edges met.
/// </summary>
/// <param name="vertices">A bound on the vertices.</param>
/// <param name="edges">About how many edges will be joined.</param>
internal sealed class PlainComponents(long vertices, int edges)
{
    /// <summary>How many edges ahead their ends are fetched, as a large graph's lie far apart in memory.</summary>
    private const int Lookahead = 16;

    /// <summary>By vertex, how far below it a vertex of the same component lies; 0 for the lowest.</summary>
    private readonly PlainTally stepDown = new(vertices, edges);

    public static PlainComponents Of(Graph graph, IEnumerable<int> edges)
    {
        int[] listed = [.. edges];
        var components = new PlainComponents(graph.VertexCount, listed.Length);
        foreach (int edge in listed)
            components.Join(graph.From[edge], graph.To[edge]);
        return components;
    }

    /// <summary>The edges of a largest forest among these. It stops at a spanning tree.</summary>
    public static int ForestSize(Graph graph, ReadOnlySpan<int> edges)
    {
        var components = new PlainComponents(graph.VertexCount, edges.Length);
        int[] from = graph.From;
        int[] to = graph.To;
        int size = 0;
        for (int i = 0; i < edges.Length && size < graph.VertexCount - 1; i++)
        {
            components.FetchAhead(graph, edges, i);
            if (components.Join(from[edges[i]], to[edges[i]]))
                size++;
        }
        return size;
    }

    public bool AreJoined(int a, int b) => Lowest(a) == Lowest(b);

    /// <summary>
    /// Connects two vertices; false if they were connected already. Both climb until they meet, and the one with the
    /// higher parent takes the other's (Rem's algorithm, in Dijkstra 1976).
    /// </summary>
    public bool Join(int a, int b)
    {
        int aboveA = a - stepDown[a];
        int aboveB = b - stepDown[b];
        while (aboveA != aboveB)
        {
            if (aboveA < aboveB)
            {
                (a, b) = (b, a);
                (aboveA, aboveB) = (aboveB, aboveA);
            }
            stepDown[a] = a - aboveB;
            if (a == aboveA)
                return true;
            a = aboveA;
            aboveA = a - stepDown[a];
        }
        return false;
    }

    /// <summary>The lowest vertex of a component. Each vertex on the way then steps straight to it.</summary>
    public int Lowest(int vertex)
    {
        int lowest = vertex;
        while (stepDown[lowest] > 0)
            lowest -= stepDown[lowest];

        while (vertex != lowest)
        {
            int next = vertex - stepDown[vertex];
            stepDown[vertex] = vertex - lowest;
            vertex = next;
        }
        return lowest;
    }

    /// <summary>Prefetches for a caller that joins the ends of these edges in turn, and has come to this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FetchAhead(Graph graph, ReadOnlySpan<int> order, int current)
    {
        if (current + 2 * Lookahead >= order.Length)
            return;
        int later = order[current + 2 * Lookahead];
        graph.From.Prefetch(later);
        graph.To.Prefetch(later);
        int soon = order[current + Lookahead];
        stepDown.Prefetch(graph.From[soon]);
        stepDown.Prefetch(graph.To[soon]);
    }
}
