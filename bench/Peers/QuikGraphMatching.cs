using QuikGraph;
using QuikGraph.Algorithms;
using QuikGraph.Algorithms.MaximumFlow;

namespace Matroids.Bench;

/// <summary>
/// Bipartite matching in QuikGraph, by maximum flow: the package's own matching class returns more pairs than exist.
/// </summary>
internal static class QuikGraphMatching
{
    public static int Size(Graph graph)
    {
        // The left vertices come first, then the right ones, the source and the sink.
        int n = graph.VertexCount;
        int source = 2 * n;
        int sink = source + 1;

        var network = new AdjacencyGraph<int, Edge<int>>();
        network.AddVerticesAndEdgeRange(graph.Edges().Distinct().Select(edge => NewArc(edge.From, n + edge.To)));
        for (int v = 0; v < n; v++)
        {
            network.AddVerticesAndEdge(NewArc(source, v));
            network.AddVerticesAndEdge(NewArc(n + v, sink));
        }

        var forwardArcs = network.Edges.ToHashSet();
        using var reversals = new ReversedEdgeAugmentorAlgorithm<int, Edge<int>>(network, NewArc);
        reversals.AddReversedEdges();
        return (int)network.MaximumFlow(Capacity, source, sink, out _, NewArc, reversals);

        double Capacity(Edge<int> arc) => forwardArcs.Contains(arc) ? 1 : 0;
    }

    private static Edge<int> NewArc(int from, int to) => new(from, to);
}
