using System.Numerics;
using Matroids.Collections;

namespace Matroids.Proofs.Plain;

/// <summary>
/// The components of a forest's edges up to any cost, for the verifiers. The edges are joined from the cheapest up, the
/// smaller component under the larger, and no path is shortened. So costs rise along each path, which has O(log n)
/// links.
/// </summary>
internal sealed class PlainBottlenecks<T>
    where T : struct, IBinaryInteger<T>
{
    private const int None = -1;

    /// <summary>How many edges ahead their ends are fetched, as a large graph's lie far apart in memory.</summary>
    private const int Lookahead = 8;

    private readonly Graph graph;
    private readonly T[] costs;
    private readonly T ceiling;

    /// <summary>By vertex.</summary>
    private readonly Link[] links;

    /// <summary>
    /// Takes a forest, the cost of each edge of the graph, and a cost that none in the forest exceeds.
    /// </summary>
    public PlainBottlenecks(Graph graph, ReadOnlySpan<int> forest, T[] costs, T ceiling)
    {
        this.graph = graph;
        this.costs = costs;
        this.ceiling = ceiling;
        links = Arrays.Filled(graph.VertexCount, new Link(ceiling, Parent: None, Size: 1));
        var forestCosts = costs.Pick(forest);
        int[] ascending = Sorting.Ascending(WholeNumbers.Of(forestCosts));
        int[] from = graph.From.Pick(forest).Pick(ascending);
        int[] to = graph.To.Pick(forest).Pick(ascending);
        for (int i = 0; i < ascending.Length; i++)
            Join(RootOf(from[i]), RootOf(to[i]), forestCosts[ascending[i]]);
    }

    /// <summary>
    /// True if the forest spans each edge that costs less than the ceiling, by edges no dearer than it.
    /// </summary>
    public bool SpansCheaperEdges() =>
        TwoCores.Halves(graph.EdgeCount, graph.EdgeCount, SpansCheaperEdges, (lower, upper) => lower && upper);

    private bool SpansCheaperEdges(int start, int end)
    {
        int[] from = graph.From;
        int[] to = graph.To;
        for (int edge = start; edge < end; edge++)
        {
            if (edge + Lookahead < end)
            {
                links.Prefetch(from[edge + Lookahead]);
                links.Prefetch(to[edge + Lookahead]);
            }
            if (costs[edge] < ceiling && !AreJoined(from[edge], to[edge], costs[edge]))
                return false;
        }
        return true;
    }

    /// <summary>Climbs the cheaper link until the two meet. It takes a cost below the ceiling.</summary>
    private bool AreJoined(int a, int b, T cost)
    {
        while (a != b)
        {
            int climber = links[a].Cost <= links[b].Cost ? a : b;
            if (links[climber].Cost > cost)
                return false;
            b = a + b - climber;
            a = links[climber].Parent;
        }
        return true;
    }

    private int RootOf(int vertex)
    {
        while (links[vertex].Parent != None)
            vertex = links[vertex].Parent;
        return vertex;
    }

    private void Join(int firstRoot, int secondRoot, T cost)
    {
        int larger = links[firstRoot].Size < links[secondRoot].Size ? secondRoot : firstRoot;
        int smaller = firstRoot + secondRoot - larger;
        links[larger].Size += links[smaller].Size;
        links[smaller].Parent = larger;
        links[smaller].Cost = cost;
    }

    /// <summary>
    /// The way up from a vertex, which for a root costs the ceiling; and how many vertices lie under it.
    /// </summary>
    private record struct Link(T Cost, int Parent, int Size);
}
