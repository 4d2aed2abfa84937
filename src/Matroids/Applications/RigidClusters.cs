using Matroids.Collections;
using Matroids.Families.Graphic.Searches;
using Matroids.Model;
using Matroids.Solvers.Context;
using Matroids.Solvers.Union;

namespace Matroids.Applications;

/// <summary>
/// The largest rigid sets of a framework, from a largest union of k forests. O(km log n).
/// <para>
/// A rigid set is connected in every forest. So an edge whose ends are apart in one forest lies in none, and its
/// removal may part others. What is never removed is the clusters.
/// </para>
/// </summary>
/// <param name="Clusters">The vertices of each cluster of two or more, ascending.</param>
/// <param name="RemovalOrder">The other forest edges, in the order in which they went.</param>
internal sealed record RigidClusters(ImmutableArray<ImmutableArray<int>> Clusters, ImmutableArray<int> RemovalOrder)
{
    private const int StepsBetweenChecks = 1024;

    /// <summary>Takes each edge's forest, and leaves out the edges at <paramref name="withoutVertex"/>.</summary>
    public static RigidClusters Find(Graph graph, int k, int[] forestOf, int? withoutVertex, SolveContext context)
    {
        int[] placed = Placement.PlacedElements(forestOf);
        if (withoutVertex is { } vertex)
            placed = Array.FindAll(placed, edge => !graph.Touches(edge, vertex));

        // A vertex with fewer than k edges is alone in some forest. Without those, k copies of the rest are no larger
        // than the edges.
        var hasLowEnd = HasEndOfDegreeBelow(k, graph.TouchedSubgraph(placed));
        int[] removedFirst = placed.Pick(hasLowEnd.IndicesOf());
        int[] candidates = placed.Pick(hasLowEnd.IndicesOf(false));

        int[] removedLater = RemoveSeparated(graph.TouchedSubgraph(candidates), k, forestOf.Pick(candidates), context);
        int[] rigidEdges = candidates.Pick(Arrays.Complement(candidates.Length, removedLater));
        return new(LargerComponents(graph, rigidEdges), [.. removedFirst, .. candidates.Pick(removedLater)]);
    }

    /// <summary>By edge.</summary>
    private static bool[] HasEndOfDegreeBelow(int k, Graph graph)
    {
        int[] degreeOf = new Adjacency(graph).Degrees();
        var hasLowEnd = new bool[graph.EdgeCount];
        for (int edge = 0; edge < hasLowEnd.Length; edge++)
            hasLowEnd[edge] = degreeOf[graph.From[edge]] < k || degreeOf[graph.To[edge]] < k;
        return hasLowEnd;
    }

    /// <summary>
    /// Removes edges whose ends are apart in some forest until none is left, and returns them in that order. Each
    /// removal scans only the smaller side of its cut.
    /// </summary>
    private static int[] RemoveSeparated(Graph graph, int k, int[] forestOf, SolveContext context)
    {
        int n = graph.VertexCount;
        var forests = SideBySide(graph, k, forestOf);
        var isQueued = IsSeparated(graph, forests);
        var queue = new IntList();
        queue.AddRange(isQueued.IndicesOf());

        var scanner = new CutScanner(forests);
        Array.Fill(scanner.Kinds, CutScanner.Kind.Tree);
        var adjacency = new Adjacency(graph);
        var lastCutOf = new int[n];
        for (int head = 0; head < queue.Count && queue.Count < graph.EdgeCount; head++)
        {
            if (head % StepsBetweenChecks == 0)
                context.ThrowIfCancelled();
            int cut = head + 1;
            var smallerSide = scanner.Remove(queue[head]);
            foreach (int copy in smallerSide)
                lastCutOf[copy % n] = cut;
            foreach (int copy in smallerSide)
            {
                foreach (var arc in adjacency[copy % n])
                {
                    if (isQueued[arc.Edge] || lastCutOf[arc.Vertex] == cut)
                        continue;
                    isQueued[arc.Edge] = true;
                    queue.Add(arc.Edge);
                }
            }
        }
        return queue.ToArray();
    }

    /// <summary>The k forests as one, on k copies of the n vertices: in forest f, vertex v is f·n + v.</summary>
    private static Graph SideBySide(Graph graph, int k, int[] forestOf)
    {
        int n = graph.VertexCount;
        return new(k * n, Copies(graph.From), Copies(graph.To));

        int[] Copies(int[] ends) => [.. ends.Select((vertex, edge) => forestOf[edge] * n + vertex)];
    }

    /// <summary>By edge, whether its ends are apart in one of the forests that lie side by side.</summary>
    private static bool[] IsSeparated(Graph graph, Graph forests)
    {
        int[] treeOf = forests.ComponentsOf(Arrays.Range(forests.EdgeCount), out _);
        var isSeparated = new bool[graph.EdgeCount];
        for (int edge = 0; edge < isSeparated.Length; edge++)
        {
            for (int offset = 0; offset < forests.VertexCount && !isSeparated[edge]; offset += graph.VertexCount)
                isSeparated[edge] = treeOf[offset + graph.From[edge]] != treeOf[offset + graph.To[edge]];
        }
        return isSeparated;
    }

    /// <summary>The components of some edges that have two vertices or more.</summary>
    private static ImmutableArray<ImmutableArray<int>> LargerComponents(Graph graph, int[] edges)
    {
        int[] componentOf = graph.ComponentsOf(edges, out int count);
        var verticesOf = Buckets.Of(componentOf, count);
        var larger = Enumerable.Range(0, count).Where(component => verticesOf[component].Length > 1);
        return [.. larger.Select(component => verticesOf[component].ToArray().Freeze())];
    }
}
