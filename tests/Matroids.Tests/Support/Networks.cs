using System.Numerics;

namespace Matroids.Tests;

/// <summary>Digraphs and capacities for the tests, and what is true of them by definition.</summary>
internal static class Networks
{
    /// <summary>
    /// Whole capacities, some of them 0, below a bound that is tiny, middling or near a long's limit.
    /// </summary>
    public static long[] AnyCapacities(Random random, int count)
    {
        long bound = random.Any(2, 4, 30, 1000, 10_000_000_000, long.MaxValue);
        return [.. Enumerable.Range(0, count).Select(_ => random.NextInt64(bound))];
    }

    public static long[] SmallCapacities(Random random, int count) =>
        Array.ConvertAll(random.Numbers(count, random.Any(2, 3, 5)), capacity => (long)capacity);

    /// <summary>The elements in turn, each as often as its capacity says.</summary>
    public static int[] Copies(long[] capacities) =>
        [.. capacities.SelectMany((capacity, element) => Enumerable.Repeat(element, (int)capacity))];

    public static Graph WithEdges(this Graph graph, int[] edges) =>
        Graph.FromEdges(edges.Select(edge => graph[edge]), graph.VertexCount);

    public static Graph BothWays(Graph graph) =>
        Graph.FromEdges(graph.Edges().SelectMany(edge => new[] { edge, (edge.To, edge.From) }), graph.VertexCount);

    /// <summary>
    /// Exactly k arborescences out of vertex 0, with their arcs shuffled. Each takes the vertices in an order that
    /// strays only so far from the natural one, and a parent from as near. A short reach makes for many nested tight
    /// sets.
    /// </summary>
    public static Graph OverlaidArborescences(Random random, int n, int k, int reach)
    {
        List<(int, int)> arcs = [];
        for (int tree = 0; tree < k; tree++)
        {
            int[] order = [0, .. Enumerable.Range(1, n - 1).OrderBy(vertex => vertex + random.Next(reach))];
            for (int i = 1; i < n; i++)
                arcs.Add((order[random.Next(Math.Max(0, i - reach), i)], order[i]));
        }
        return Graph.FromEdges(random.Shuffled(arcs), n);
    }

    public static BigInteger Total(long[] capacities, IEnumerable<int> elements) =>
        elements.Aggregate(BigInteger.Zero, (sum, element) => sum + capacities[element]);

    /// <summary>The least that enters a set of vertices without the root.</summary>
    public static BigInteger LeastCut(Graph digraph, long[] capacities, int root) =>
        ProperSets(digraph).Where(set => !Brute.Contains(set, root)).Min(set => Entering(digraph, capacities, set));

    /// <summary>The least, over the sets of vertices, of what enters one for each vertex outside it.</summary>
    public static BigInteger MostForEveryRoot(Graph digraph, long[] capacities) =>
        ProperSets(digraph).Min(set => Entering(digraph, capacities, set) / (digraph.VertexCount - Brute.Count(set)));

    private static IEnumerable<int> ProperSets(Graph digraph) => Enumerable.Range(1, (1 << digraph.VertexCount) - 2);

    private static BigInteger Entering(Graph digraph, long[] capacities, int set) =>
        Total(
            capacities,
            Enumerable
                .Range(0, digraph.EdgeCount)
                .Where(arc => Brute.Contains(set, digraph[arc].To) && !Brute.Contains(set, digraph[arc].From))
        );
}
