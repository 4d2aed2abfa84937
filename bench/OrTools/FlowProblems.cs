using Google.OrTools.Graph;

namespace Matroids.Bench;

internal readonly record struct Edge(int From, int To, int Price);

/// <summary>Problems on a graph, each reduced to OR-Tools' maximum flow.</summary>
internal sealed class FlowProblems(Edge[] edges)
{
    private readonly int vertexCount = edges.Max(edge => Math.Max(edge.From, edge.To)) + 1;

    /// <summary>Loads the native library, so that no timed solve has to.</summary>
    public static void WarmUp()
    {
        using var network = new MaxFlow();
        network.AddArcWithCapacity(tail: 0, head: 1, capacity: 1);
        MaximumFlow(network, source: 0, sink: 1);
    }

    public long MatchingSize()
    {
        // The left vertices come first, then the right ones, the source and the sink.
        int firstRight = vertexCount;
        int source = 2 * vertexCount;
        int sink = source + 1;

        using var network = new MaxFlow();
        foreach (var edge in edges)
            network.AddArcWithCapacity(edge.From, firstRight + edge.To, capacity: 1);
        for (int v = 0; v < vertexCount; v++)
        {
            network.AddArcWithCapacity(source, v, capacity: 1);
            network.AddArcWithCapacity(firstRight + v, sink, capacity: 1);
        }
        return MaximumFlow(network, source, sink);
    }

    /// <summary>
    /// The first try is the mean number of edges to a vertex, rounded up, and then it goes up by ones.
    /// </summary>
    public int Pseudoarboricity()
    {
        int k = (edges.Length + vertexCount - 1) / vertexCount;
        while (!CanOrient(mostLeaving: k))
            k++;
        return k;
    }

    /// <summary>Edges start out leaving their first vertex, and a unit of flow turns one round.</summary>
    private bool CanOrient(int mostLeaving)
    {
        int source = vertexCount;
        int sink = source + 1;

        using var network = new MaxFlow();
        foreach (var edge in edges)
            network.AddArcWithCapacity(edge.From, edge.To, capacity: 1);
        foreach (var (v, leaving) in edges.CountBy(edge => edge.From))
            network.AddArcWithCapacity(source, v, leaving);
        for (int v = 0; v < vertexCount; v++)
            network.AddArcWithCapacity(v, sink, mostLeaving);
        return MaximumFlow(network, source, sink) == edges.Length;
    }

    private static long MaximumFlow(MaxFlow network, int source, int sink)
    {
        network.Solve(source, sink);
        return network.OptimalFlow();
    }
}
