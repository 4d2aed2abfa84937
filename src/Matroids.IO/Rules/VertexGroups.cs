using Matroids.Collections;

namespace Matroids.IO.Rules;

/// <summary>The components that some edges make, largest first, each as its vertices in ascending order.</summary>
internal static class VertexGroups
{
    /// <summary>A vertex that no edge touches is a group of its own.</summary>
    public static List<ArraySegment<int>> All(Graph graph, ReadOnlySpan<int> edges)
    {
        int[] componentOf = graph.ComponentsOf(edges, out int count);
        return LargestFirst(Buckets.Of(componentOf, count), Arrays.Range(count));
    }

    /// <summary>Only the groups that hold one of the edges.</summary>
    public static List<ArraySegment<int>> Touched(Graph graph, ReadOnlySpan<int> edges)
    {
        int[] componentOf = graph.ComponentsOf(edges, out int count);
        var verticesOf = Buckets.Of(componentOf, count);
        var hasLoop = new bool[count];
        foreach (int edge in edges)
        {
            if (graph.IsLoop(edge))
                hasLoop[componentOf[graph.From[edge]]] = true;
        }
        int[] touched = Arrays.Range(count).IndicesWhere(group => verticesOf[group].Length > 1 || hasLoop[group]);
        return LargestFirst(verticesOf, touched);
    }

    /// <summary>The graph's edges that run from one group to another.</summary>
    public static int[] EdgesBetween(Graph graph, ReadOnlySpan<int> edges)
    {
        int[] groupOf = graph.ComponentsOf(edges, out _);
        return Arrays.Range(graph.EdgeCount).IndicesWhere(edge => groupOf[graph.From[edge]] != groupOf[graph.To[edge]]);
    }

    private static List<ArraySegment<int>> LargestFirst(Buckets verticesOf, int[] components)
    {
        var groups = components.Select(component => new ArraySegment<int>(
            verticesOf.Items,
            verticesOf.Start[component],
            verticesOf[component].Length
        ));
        return [.. groups.OrderByDescending(group => group.Count)];
    }
}
