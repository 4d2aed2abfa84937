namespace Matroids.Tests;

/// <summary>Count matroids on graphs with many tight sets, which the solver and the verifier each condense.</summary>
public class CountMatroidTests
{
    private const int MostVertices = 11;

    [Fact]
    public void Greedy_agrees_with_a_count_of_every_set_of_vertices() => Make.Trials(1500, random =>
        {
            int k = random.Next(1, 4);
            int l = random.Next(2 * k);
            var graph = Clustered(random, random.Next(2, MostVertices + 1), k);
            var matroid = Matroid.Sparse(graph, k, l);
            int[] order = random.Shuffled(Enumerable.Range(0, graph.EdgeCount));
            if (random.OneIn(2))
                Array.Sort(order);

            int[] basis = GreedyByCounting(graph, k, l, order);

            Assert.Equal(basis, Internals.GreedyBasis(matroid, order));
            bool[] raisesRank = Internals.RankIncreases(matroid, order);
            Assert.Equal(basis, order.Where((_, place) => raisesRank[place]));
            Assert.Equal(basis.Length, Internals.VerifierRank(matroid, order));
            Assert.Equal(basis.Length, matroid.Rank(order));
        });

    [Fact]
    public void Larger_unions_and_intersections_are_proved() => Make.Trials(200, random =>
        {
            int k = random.Next(1, 4);
            var graph = Clustered(random, random.Next(2, 120), k);
            var matroid = Matroid.Sparse(graph, k, l: random.Next(2 * k));
            var other = Zoo.OfAny(["colours", "interval", "graphic"], random, graph.EdgeCount).Matroid;
            var weights = RandomWeights.Draw(random, graph.EdgeCount).Weights;

            if (matroid.Rank(Enumerable.Range(0, matroid.Size)) > 0)
                Verifier.Check(matroid.Pack(), matroid).Proved();
            Verifier.Check(Matroid.Union([matroid, other]), [matroid, other]).Proved();
            Verifier.Check(Matroid.Union([matroid, matroid], weights), [matroid, matroid], weights).Proved();
            Verifier.Check(Matroid.Intersect(other, matroid), other, matroid).Proved();
        });

    /// <summary>
    /// Up to l = k, so many edges are solved as a union, in which forests or pseudoforests may be absent.
    /// </summary>
    [Fact]
    public void Greedy_by_a_union_agrees_with_greedy_by_pebbles() => Make.Trials(60, random =>
        {
            int k = random.Next(2, 4);
            int vertices = random.Next(200, 700);
            var graph = Make.Random(random, vertices, (k + 1) * vertices, loops: true);
            var matroid = Matroid.Sparse(graph, k, l: random.Any(0, 1, k));
            int[] order = random.Shuffled(Enumerable.Range(0, graph.EdgeCount));

            Assert.Equal(Internals.GrownBasis(matroid, order), Internals.GreedyBasis(matroid, order));
        });

    [Fact]
    public void A_large_triangulated_torus_is_rigid()
    {
        const int Side = 300;
        var diagonals = Enumerable
            .Range(0, Side * Side)
            .Select(v => (v, (v / Side + 1) % Side * Side + (v + 1) % Side));
        var matroid = Matroid.Sparse(Graph.FromEdges(Make.Torus(Side).Edges().Concat(diagonals)), k: 2, l: 3);
        var all = Enumerable.Range(0, matroid.Size);

        Assert.Equal(2 * Side * Side - 3, Internals.GreedyBasis(matroid, all).Length);
        Assert.Equal(2 * Side * Side - 3, Internals.VerifierRank(matroid, all));
    }

    /// <summary>Crowded neighbourhoods that overlap, so that tight sets nest and share vertices.</summary>
    private static Graph Clustered(Random random, int vertices, int k)
    {
        List<(int, int)> edges = [];
        for (int cluster = random.Next(1, vertices + 1); cluster > 0; cluster--)
        {
            int first = random.Next(vertices);
            int[] members = [.. random.Numbers(random.Next(2, 7), bound: 8).Select(v => (first + v) % vertices)];
            for (int edge = random.Next(2 * k * members.Length); edge > 0; edge--)
                edges.Add((random.Any(members), random.Any(members)));
        }
        return Graph.FromEdges(edges);
    }

    private static int[] GreedyByCounting(Graph graph, int k, int l, int[] order)
    {
        var keptWithin = new int[1 << graph.VertexCount];
        List<int> kept = [];
        foreach (int edge in order)
        {
            int ends = Brute.Bit(graph[edge].From) | Brute.Bit(graph[edge].To);
            int[] around = [.. Enumerable.Range(0, keptWithin.Length).Where(set => Brute.IsSubset(ends, of: set))];
            if (around.Any(set => keptWithin[set] >= k * Brute.Count(set) - l))
                continue;
            kept.Add(edge);
            foreach (int set in around)
                keptWithin[set]++;
        }
        return [.. kept];
    }
}
