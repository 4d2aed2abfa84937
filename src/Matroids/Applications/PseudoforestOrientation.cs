using Matroids.Collections;
using Matroids.Families.Graphic.Starts;
using Matroids.Model;
using Matroids.Solvers.Union;

namespace Matroids.Applications;

/// <summary>Directs disjoint pseudoforests, each on its own, with half of them on each core. Linear time.</summary>
internal static class PseudoforestOrientation
{
    private const int Undirected = -1;

    /// <summary>By edge, the vertex that it leaves, or −1 for an edge in no part.</summary>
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
