using Matroids.Collections;

namespace Matroids.Model;

/// <summary>
/// The smallest-last order of a graph (Matula and Beck 1983): take away a vertex of least degree until none is left,
/// and put them back from last to first. Each then arrives with few edges, beside those that came just before it.
/// Linear time.
/// </summary>
internal static class SmallestLast
{
    private const int Removed = -1;

    /// <summary>Distinct edges of a graph, each when the later of its ends arrives in the order of theirs.</summary>
    public static int[] Order(Graph graph, ReadOnlySpan<int> edges)
    {
        var subgraph = graph.Subgraph(edges).Compact();
        int[] placeOf = Places(subgraph);
        var laterPlaceOf = Arrays.Uninitialized<int>(edges.Length);
        for (int edge = 0; edge < laterPlaceOf.Length; edge++)
            laterPlaceOf[edge] = Math.Max(placeOf[subgraph.From[edge]], placeOf[subgraph.To[edge]]);
        return edges.ToArray().Pick(Buckets.Of(laterPlaceOf, subgraph.VertexCount).Items);
    }

    /// <summary>By vertex, its place in the order.</summary>
    private static int[] Places(Graph graph)
    {
        var adjacency = new Adjacency(graph);
        int[] degreeOf = adjacency.Degrees();
        var stacks = new DegreeStacks(degreeOf.Append(0).Max());
        for (int vertex = degreeOf.Length - 1; vertex >= 0; vertex--)
            stacks.Push(vertex, degreeOf[vertex]);

        var placeOf = Arrays.Uninitialized<int>(graph.VertexCount);
        for (int place = placeOf.Length - 1; place >= 0; place--)
        {
            int vertex = stacks.PopLeast();
            while (degreeOf[vertex] == Removed)
                vertex = stacks.PopLeast();
            placeOf[vertex] = place;
            degreeOf[vertex] = Removed;
            foreach (var (neighbour, _) in adjacency[vertex])
            {
                if (degreeOf[neighbour] == Removed)
                    continue;
                degreeOf[neighbour]--;
                stacks.Push(neighbour, degreeOf[neighbour]);
            }
        }
        return placeOf;
    }

    /// <summary>
    /// Vertices by degree. One whose degree falls is pushed again, and its old entry comes out later.
    /// </summary>
    private sealed class DegreeStacks(int highestDegree)
    {
        private readonly IntList?[] ofDegree = new IntList?[highestDegree + 1];

        /// <summary>All stacks below it are empty.</summary>
        private int least;

        public void Push(int vertex, int degree)
        {
            ref var stack = ref ofDegree[degree];
            stack ??= new();
            stack.Add(vertex);
            least = Math.Min(least, degree);
        }

        public int PopLeast()
        {
            while (ofDegree[least] is not { Count: > 0 })
                least++;
            return ofDegree[least]!.Pop();
        }
    }
}
