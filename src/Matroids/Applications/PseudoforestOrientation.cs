using Matroids.Collections;
using Matroids.Families.Graphic;
using Matroids.Families.Graphic.Starts;
using Matroids.Model;
using Matroids.Solvers.Context;
using Matroids.Solvers.Packing;
using Matroids.Solvers.Union;

namespace Matroids.Applications;

/// <summary>Directs disjoint pseudoforests, so that at most one edge of each leaves any vertex.</summary>
internal static class PseudoforestOrientation
{
    private const int Undirected = -1;

    /// <summary>
    /// The fewest pseudoforests that cover a graph, and by edge whether it leaves its second end. The graph's own
    /// method has the directions before it has the parts.
    /// </summary>
    public static (CoveringResult Covering, bool[] IsReversed) OfCovering(Graph graph, SolveOptions options)
    {
        var matroid = new BicircularMatroid(graph);
        var context = new SolveContext(options);
        if (context.Engine == Engine.Auto && graph.EdgeCount > 0)
        {
            var start = new CoveringStart(matroid, matroid.Graph, countsCycles: true, context);
            return (CoveringSolver.Solve(new BicircularMatroid(graph, start), context), start.ReversedEdges());
        }

        var covering = CoveringSolver.Solve(matroid, context);
        int[] tailOf = Tails(graph, [.. covering.Parts]);
        return (covering, [.. tailOf.Select((tail, edge) => tail != graph.From[edge])]);
    }

    /// <summary>
    /// By edge, the vertex that it leaves, or −1 for an edge in no part. Linear time, with half of the parts on each
    /// core.
    /// </summary>
    /// <exception cref="ArgumentException">A part is no pseudoforest of the graph.</exception>
    public static int[] Tails(Graph graph, ImmutableArray<int>[] pseudoforests)
    {
        var compact = graph.Compact();
        int[] tailOf = Arrays.Filled(graph.EdgeCount, Undirected);
        TwoCores.Both(graph.EdgeCount, () => DirectEveryOther(firstPart: 0), () => DirectEveryOther(firstPart: 1));
        return tailOf;

        void DirectEveryOther(int firstPart)
        {
            var orienter = new PseudoforestOrienter(compact);
            int[] lastPartToLeave = Arrays.Filled(compact.VertexCount, Placement.Unplaced);
            for (int part = firstPart; part < pseudoforests.Length; part += 2)
            {
                int[] edges = Arguments.Elements(pseudoforests[part], graph.EdgeCount, nameof(pseudoforests));
                int[] tails = orienter.Orient(edges);
                for (int i = 0; i < edges.Length; i++)
                {
                    if (lastPartToLeave[tails[i]] == part)
                        throw new ArgumentException($"Part {part} is no pseudoforest.", nameof(pseudoforests));
                    lastPartToLeave[tails[i]] = part;
                    tailOf[edges[i]] = compact == graph ? tails[i] : OriginalEnd(edges[i], tails[i]);
                }
            }
        }

        int OriginalEnd(int edge, int compactEnd) =>
            compactEnd == compact.From[edge] ? graph.From[edge] : graph.To[edge];
    }
}
