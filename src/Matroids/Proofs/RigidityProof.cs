using Matroids.Collections;
using Matroids.Proofs.Plain;

namespace Matroids.Proofs;

/// <summary>
/// The proof of a framework's freedom, clusters and irreducibility, as <see cref="RigidityResult"/> states it.
/// </summary>
internal sealed class RigidityProof(RigidityResult result, Graph graph, int k)
{
    /// <summary>By vertex that lies in a cluster.</summary>
    private readonly Dictionary<int, int> clusterOf = [];

    /// <summary>By edge that lies in a forest.</summary>
    private readonly Dictionary<int, int> forestOf = [];

    /// <summary>Takes the graph and its graphic matroid.</summary>
    public static string? Fault(RigidityResult result, Graph graph, Matroid graphic, int k)
    {
        string? fault = MinMaxProofs.UnionFault(result.Forests, Arrays.Filled(k, graphic))
            ?? Feasibility.SetFault(result.Order, graph.EdgeCount, "the order")
            ?? Feasibility.SetFault(result.Culprit, graph.VertexCount, "the culprit");
        if (fault is not null)
            return fault;
        if (result.DegreesOfFreedom != (long)k * graph.SpanningTreeSize - result.Forests.Count)
            return "the degrees of freedom are not what the forests leave";

        var proof = new RigidityProof(result, graph, k);
        return proof.ClustersFault() ?? proof.OrderFault() ?? proof.CauseFault();
    }

    /// <summary>
    /// No forest has more than v − 1 edges in a cluster of v vertices. So the sum shows that each cluster is rigid.
    /// </summary>
    private string? ClustersFault()
    {
        if (!TryReadClusters())
            return "the clusters must be disjoint sets of two vertices or more";
        foreach (var (forest, edges) in result.Forests.Parts.Index())
        {
            foreach (int edge in edges)
                forestOf[edge] = forest;
        }
        long needed = (long)k * (clusterOf.Count - result.Clusters.Length);
        return forestOf.Keys.Count(IsInCluster) == needed ? null : "a cluster is not rigid";
    }

    private bool TryReadClusters()
    {
        if (result.Clusters.IsDefault)
            return false;
        foreach (var (index, cluster) in result.Clusters.Index())
        {
            if (cluster.IsDefault || cluster.Length < 2)
                return false;
            foreach (int vertex in cluster)
            {
                if ((uint)vertex >= (uint)graph.VertexCount || !clusterOf.TryAdd(vertex, index))
                    return false;
            }
        }
        return true;
    }

    private bool IsInCluster(int edge) =>
        clusterOf.TryGetValue(graph.From[edge], out int first)
        && clusterOf.TryGetValue(graph.To[edge], out int second)
        && first == second;

    /// <summary>Puts the removed edges back from last to first. Each must have its ends apart in some forest.</summary>
    private string? OrderFault()
    {
        var removed = forestOf.Keys.Where(edge => result.IsIrreducible ? !graph.Touches(edge, 0) : !IsInCluster(edge));
        if (!result.Order.ToHashSet().SetEquals(removed))
            return "the order does not hold the edges that it must";
        bool isOneCluster = result.Clusters.Length == 1 && clusterOf.Count == graph.VertexCount;
        if (result.IsIrreducible && graph.VertexCount > 1 && !isOneCluster)
            return "an irreducible graph is one cluster";

        var forests = result
            .Forests.Parts.Select(part =>
                PlainComponents.Of(graph, result.IsIrreducible ? [] : part.Where(IsInCluster))
            )
            .ToArray();
        foreach (int edge in result.Order.Reverse())
        {
            var (u, v) = graph[edge];
            forests[forestOf[edge]].Join(u, v);
            if (Array.TrueForAll(forests, forest => forest.AreJoined(u, v)))
                return "an edge of the order may lie in a rigid set";
        }
        return null;
    }

    private string? CauseFault()
    {
        if (graph.EdgeCount != k * (graph.VertexCount - 1L))
            return result.Cause == Reducibility.EdgeCount ? null : "the number of edges is not k(|V| - 1)";
        if (!result.IsIrreducible)
            return CulpritShowsCause() ? null : "the culprit does not show the cause";
        if (result.DegreesOfFreedom != 0)
            return "the forests are no spanning trees";
        return TreesConnectStrongly() ? null : "a proper rigid set holds the first vertex";
    }

    private bool CulpritShowsCause()
    {
        var culprit = result.Culprit.ToHashSet();
        int edgesInside = Enumerable
            .Range(0, graph.EdgeCount)
            .Count(edge => culprit.Contains(graph.From[edge]) && culprit.Contains(graph.To[edge]));
        long surplus = edgesInside - k * (culprit.Count - 1L);
        bool isProper = culprit.Count < graph.VertexCount;
        return result.Cause switch
        {
            Reducibility.OverBraced => isProper && surplus > 0 && culprit.Count > 0,
            Reducibility.RigidPart => isProper && surplus == 0 && culprit.Count > 1,
            _ => false,
        };
    }

    /// <summary>
    /// With every tree directed to vertex 0, a rigid set that holds 0 is one that no arc leaves. There is no proper one
    /// if the other vertices all reach each other.
    /// </summary>
    private bool TreesConnectStrongly()
    {
        if (graph.VertexCount < 3)
            return true;
        List<DirectedEdge> arcs = [];
        foreach (var tree in result.Forests.Parts)
        {
            var oneWay = tree.Select(edge => new DirectedEdge(graph.From[edge], graph.To[edge]));
            foreach (var (vertex, parent) in SearchTree(0, oneWay.Concat(oneWay.Select(arc => arc.Reversed))))
            {
                if (parent > 0)
                    arcs.Add(new(vertex, parent));
            }
        }

        int others = graph.VertexCount - 1;
        return SearchTree(1, arcs).Count == others && SearchTree(1, arcs.Select(arc => arc.Reversed)).Count == others;
    }

    /// <summary>Each vertex that <paramref name="start"/> reaches, with the one before it.</summary>
    private static Dictionary<int, int> SearchTree(int start, IEnumerable<DirectedEdge> arcs)
    {
        var headsOf = arcs.ToLookup(arc => arc.Tail, arc => arc.Head);
        var parentOf = new Dictionary<int, int> { [start] = -1 };
        var queue = new Queue<int>([start]);
        while (queue.TryDequeue(out int vertex))
        {
            foreach (int head in headsOf[vertex])
            {
                if (parentOf.TryAdd(head, vertex))
                    queue.Enqueue(head);
            }
        }
        return parentOf;
    }

    private readonly record struct DirectedEdge(int Tail, int Head)
    {
        public DirectedEdge Reversed => new(Head, Tail);
    }
}
