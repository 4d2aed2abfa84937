using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;
using Matroids.Solvers.Union;

namespace Matroids.Families.Graphic;

/// <summary>
/// Joins the last few trees of k nearly spanning forests. A phase over the whole graph would label every edge to find
/// paths that mostly lie around the trees' tops. So the solver runs first on a minor: the edges near the tops, a thin
/// sample of the others, and in each forest all else contracted.
/// </summary>
internal static class LocalAugmentation
{
    /// <summary>The minor has about one edge in this many.</summary>
    private const int Reduction = 24;

    /// <summary>The minor's k graphs must stay smaller than the whole.</summary>
    private const int MostForests = 12;

    private const int FewestEdges = 2000;

    /// <summary>The search from the tops needs at least this many arcs for each.</summary>
    private const int FewestArcsPerTop = 8;

    /// <summary>The samples of placed and of unplaced edges are each this many times smaller than the search.</summary>
    private const int SampleReduction = 4;

    private const int PlacedStride = SampleReduction * Reduction + 1;

    /// <summary>Augments the forests in <paramref name="partOf"/>, unless a minor would not pay.</summary>
    public static void Improve(
        Graph graph,
        Adjacency adjacency,
        int k,
        ReadOnlySpan<int> tops,
        int[] partOf,
        SolveContext context
    )
    {
        int arcBudget = graph.EdgeCount / Reduction;
        if (k > MostForests || graph.EdgeCount < FewestEdges || tops.Length > arcBudget / FewestArcsPerTop)
            return;

        var inMinor = EdgesNear(tops, graph, adjacency, arcBudget);
        AddSamples(inMinor, partOf, unplacedWanted: arcBudget / SampleReduction);
        int[] edges = inMinor.IndicesOf();
        int[] minorPartOf = partOf.Pick(edges);

        var terms = new UnionTerm[k];
        TwoCores.Halves(graph.EdgeCount, k, (first, end) =>
        {
            var contracted = new UnionFind(graph.VertexCount);
            for (int forest = first; forest < end; forest++)
            {
                ContractOutsideMinor(graph, forest, partOf, inMinor, contracted);
                terms[forest] = new(new GraphicMatroid(graph.Quotient(edges, contracted.Find)), Copies: 1);
                contracted.Reset();
            }
        });

        BatchedUnion.Finish(terms, minorPartOf, context.ForStep());
        for (int i = 0; i < edges.Length; i++)
            partOf[edges[i]] = minorPartOf[i];
    }

    /// <summary>By edge, whether a breadth-first search from the tops meets it within about so many arcs.</summary>
    private static bool[] EdgesNear(ReadOnlySpan<int> tops, Graph graph, Adjacency adjacency, int arcBudget)
    {
        var isNear = new bool[graph.EdgeCount];
        var isReached = Arrays.Flags(graph.VertexCount, tops);
        var queue = new IntList();
        queue.AddRange(tops);
        int arcsSeen = 0;
        for (int head = 0; head < queue.Count && arcsSeen < arcBudget; head++)
        {
            var arcs = adjacency[queue[head]];
            arcsSeen += arcs.Length;
            foreach (var (neighbour, edge) in arcs)
            {
                isNear[edge] = true;
                if (!isReached[neighbour])
                    queue.Add(neighbour);
                isReached[neighbour] = true;
            }
        }
        return isNear;
    }

    /// <summary>Adds evenly spaced edges from all over the graph, both placed and unplaced.</summary>
    private static void AddSamples(bool[] inMinor, int[] partOf, int unplacedWanted)
    {
        int unplacedStride = partOf.AsSpan().Count(Placement.Unplaced) / unplacedWanted + 1;
        int unplacedSeen = 0;
        for (int edge = 0; edge < inMinor.Length; edge++)
        {
            if (partOf[edge] == Placement.Unplaced)
            {
                inMinor[edge] |= unplacedSeen % unplacedStride == 0;
                unplacedSeen++;
            }
            else
            {
                inMinor[edge] |= edge % PlacedStride == 0;
            }
        }
    }

    private static void ContractOutsideMinor(Graph graph, int forest, int[] partOf, bool[] inMinor, UnionFind vertices)
    {
        for (int edge = 0; edge < partOf.Length; edge++)
        {
            // One branch for both tests.
            if ((partOf[edge] == forest) & !inMinor[edge])
                vertices.Join(graph.From[edge], graph.To[edge]);
        }
    }
}
