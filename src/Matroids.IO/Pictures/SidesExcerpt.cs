using Matroids.Collections;

namespace Matroids.IO.Pictures;

/// <summary>Chooses the vertices to draw of two sides that are too long.</summary>
internal static class SidesExcerpt
{
    private const int MostVertices = 50;
    private const int MostUnserved = 10;

    /// <summary>Ascending. With no bottleneck they are a few who go without, and then the first pairs.</summary>
    /// <param name="sides">What is to be drawn.</param>
    /// <param name="isServed">By vertex, true if a chosen edge meets it.</param>
    public static int[] Of(TwoSides sides, bool[] isServed)
    {
        var paired = sides.ChosenEdges.SelectMany(edge => EndsOf(sides.Graph, edge));
        var vertices =
            sides.Blamed.Length > 0
                ? NearestToUnserved(sides.Graph, sides.Blamed, isServed)
                : isServed.IndicesOf(false).Take(MostUnserved).Union(paired);
        return [.. vertices.Take(MostVertices).Order()];
    }

    /// <summary>Breadth first along some edges, from each vertex that goes without and then from the others.</summary>
    private static IEnumerable<int> NearestToUnserved(Graph graph, int[] edges, bool[] isServed)
    {
        int[] ends = [.. graph.From.Pick(edges), .. graph.To.Pick(edges)];
        var endsAt = Buckets.Of(ends, graph.VertexCount);
        HashSet<int> reached = [];
        foreach (int start in ends.Where(vertex => !isServed[vertex]).Concat(ends))
        {
            var pending = new Queue<int>([start]);
            while (pending.TryDequeue(out int vertex))
            {
                if (!reached.Add(vertex))
                    continue;
                yield return vertex;

                // A hub gives only a few, so that the excerpt has both sides.
                foreach (int end in endsAt[vertex].ToArray().Take(MostUnserved))
                    pending.Enqueue(graph.OtherEnd(edges[end % edges.Length], vertex));
            }
        }
    }

    private static int[] EndsOf(Graph graph, int edge) => [graph.From[edge], graph.To[edge]];
}
