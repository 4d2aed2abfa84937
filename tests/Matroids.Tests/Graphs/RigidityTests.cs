namespace Matroids.Tests;

/// <summary>Body-bar frameworks, in which a rigid set of v vertices takes k(v − 1) independent edges.</summary>
public class RigidityTests
{
    private const int MostVerticesForTable = 6;

    [Fact]
    public void Rigidity_matches_brute_force()
    {
        Make.Trials(3000, random =>
        {
            int k = random.Next(1, 4);
            int n = random.Next(1, 10 / k + 2);
            int edgeCount = random.OneIn(4) ? random.Next(11) : k * (n - 1);
            var graph = Make.Random(random, n, edgeCount, loops: random.OneIn(8));

            var result = graph.Rigidity(k);

            Verifier.Check(result, graph, k).Proved();
            Assert.Equal(IsIrreducible(graph, k), result.IsIrreducible);
            if (n > MostVerticesForTable)
                return;

            bool[] table = Brute.Sparse(graph, k, l: k);
            var clusters = result.Clusters.Select(cluster => Brute.Mask(cluster)).Order();
            Assert.Equal(MaximalRigidSets(graph, k, table), clusters);
            Assert.Equal(RedundantEdges(graph, table), result.Forests.Witness);

            var wrongCause = result.IsIrreducible ? Reducibility.RigidPart : Reducibility.None;
            Verifier.Check(result with { Cause = wrongCause }, graph, k).Rejected();
            if (!result.Clusters.IsEmpty)
                Verifier.Check(result with { Clusters = result.Clusters[1..] }, graph, k).Rejected();
        });
    }

    [Fact]
    public void A_large_wheel_is_irreducible()
    {
        const int Spokes = 50_000;
        const int Hub = Spokes;
        var edges = Enumerable.Range(0, Spokes).SelectMany(v => new[] { (v, (v + 1) % Spokes), (v, Hub) });
        var wheel = Graph.FromEdges(edges);

        var result = wheel.Rigidity(k: 2);

        Assert.True(result.IsIrreducible);
        Verifier.Check(result, wheel, k: 2).Proved();
    }

    /// <summary>The whole has just enough edges to be rigid and no loop, and every smaller part has too few.</summary>
    private static bool IsIrreducible(Graph graph, int k)
    {
        if (graph.EdgeCount != k * (graph.VertexCount - 1))
            return false;
        if (graph.Edges().Any(edge => edge.From == edge.To))
            return false;

        var parts = VertexSets(graph).Where(vertices => Brute.Count(vertices) < graph.VertexCount);
        return parts.All(vertices => Brute.Count(EdgesInside(graph, vertices)) < RigidRank(vertices, k));
    }

    private static IEnumerable<int> MaximalRigidSets(Graph graph, int k, bool[] table)
    {
        int[] rigidSets = [.. VertexSets(graph).Where(IsRigid)];
        return rigidSets.Where(set => !rigidSets.Any(other => other != set && Brute.IsSubset(set, of: other)));

        bool IsRigid(int vertices) => Brute.Rank(table, within: EdgesInside(graph, vertices)) == RigidRank(vertices, k);
    }

    /// <summary>The edges whose loss leaves the rank as it is.</summary>
    private static IEnumerable<int> RedundantEdges(Graph graph, bool[] table)
    {
        int rank = Brute.Rank(table);
        return Enumerable.Range(0, graph.EdgeCount).Where(edge => Brute.Rank(table, within: ~Brute.Bit(edge)) == rank);
    }

    private static int RigidRank(int vertices, int k) => k * (Brute.Count(vertices) - 1);

    /// <summary>The masks of two vertices or more, in rising order.</summary>
    private static IEnumerable<int> VertexSets(Graph graph) =>
        Enumerable.Range(0, 1 << graph.VertexCount).Where(vertices => Brute.Count(vertices) > 1);

    private static int EdgesInside(Graph graph, int vertices)
    {
        return Brute.Mask(Enumerable.Range(0, graph.EdgeCount).Where(IsInside));

        bool IsInside(int edge) =>
            Brute.Contains(vertices, graph[edge].From) && Brute.Contains(vertices, graph[edge].To);
    }
}
