using Matroids.Collections;
using Matroids.Families.Transversal;
using Matroids.Operations;
using Matroids.Solvers.Matching;

namespace Matroids.Applications;

/// <summary>Strict gammoids, and the lower bound that the paper builds from them.</summary>
internal static class Gammoids
{
    /// <summary>
    /// The dual of a transversal matroid (Ingleton and Piff 1973). Each vertex that is no source is a slot, taken by
    /// itself or by the vertex before it on a path.
    /// </summary>
    public static Matroid Strict(Graph arcs, int[] sources)
    {
        int n = arcs.VertexCount;
        var isSource = Arrays.Flags(n, sources);
        var arcsLeaving = Buckets.Of(arcs.From, n);
        return new DualMatroid(new TransversalMatroid(BipartiteGraph.Build(n, n, ListSlots)));

        void ListSlots(int vertex, IntList slots)
        {
            var itselfAndHeads = arcs.To.Pick(arcsLeaving[vertex]).Prepend(vertex).Distinct();
            slots.AddRange([.. itselfAndHeads.Where(slot => !isSource[slot])]);
        }
    }

    /// <summary>
    /// One player's matroid in the reduction from connectivity (sec:lowerbound). The candidate set is the vertices v
    /// below <paramref name="n"/>, and each has a twin n + v.
    /// <para>
    /// The exchange graph of two such matroids has arcs between v and its twin both ways, one player's edges from
    /// vertices to twins, the other's from twins to vertices, and its source and sink at the twins of the terminals.
    /// </para>
    /// </summary>
    public static Matroid OfConnectivity(Graph graph, int n, int terminal)
    {
        List<(int From, int To)> arcs = [];
        for (int edge = 0; edge < graph.EdgeCount; edge++)
            AddArcToTwin(graph.From[edge], graph.To[edge]);
        for (int edge = 0; edge < graph.EdgeCount; edge++)
            AddArcToTwin(graph.To[edge], graph.From[edge]);
        for (int vertex = 0; vertex < n; vertex++)
            AddArcToTwin(vertex, vertex);
        return Strict(Graph.FromEdges(arcs, 2 * n), sources: [.. Arrays.Range(n), n + terminal]);

        void AddArcToTwin(int tail, int head)
        {
            if (head != terminal)
                arcs.Add((tail, n + head));
        }
    }
}
