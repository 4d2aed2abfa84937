using Matroids.Collections;

namespace Matroids.Families.Graphic.Starts;

/// <summary>The classes of edges that have the same two ends.</summary>
internal static class ParallelEdges
{
    /// <summary>By edge, its class. The loops are one. Null as soon as there are more than so many.</summary>
    public static int[]? Classes(Graph graph, int most)
    {
        var pairs = new FirstSeenNumbers<(int, int)>();
        var classOf = Arrays.Uninitialized<int>(graph.EdgeCount);
        for (int edge = 0; edge < classOf.Length; edge++)
        {
            var (u, v) = graph[edge];
            classOf[edge] = pairs.NumberOf(u == v ? (0, 0) : (Math.Min(u, v), Math.Max(u, v)));
            if (pairs.Count > most)
                return null;
        }
        return classOf;
    }
}
