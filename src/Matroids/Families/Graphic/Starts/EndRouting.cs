using Matroids.Solvers.Flow;

namespace Matroids.Families.Graphic.Starts;

/// <summary>
/// Each edge takes one of its ends, and a vertex takes k edges. That is exactly (k, 0)-sparsity (Hakimi 1965), and a
/// relaxation of (k, l)-sparsity.
/// </summary>
internal static class EndRouting
{
    public static Routing Of(Graph graph, int k, int l)
    {
        var routing = new Routing(new int[graph.EdgeCount], graph.VertexCount) { IsRelaxed = l > 0 };
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
            routing.AddArc(vertex, Routing.Sink, k);
        for (int edge = 0; edge < graph.EdgeCount; edge++)
        {
            var (from, to) = graph[edge];
            if (from != to)
                routing.EntryOf[edge] = routing.ChoiceOf([from, to], capacity: 1);
            else
                routing.EntryOf[edge] = l < k ? from : routing.AddNode();
        }
        return routing;
    }
}
