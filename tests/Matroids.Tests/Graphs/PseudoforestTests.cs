namespace Matroids.Tests;

/// <summary>Unions of k forests and p pseudoforests, and covers by pseudoforests.</summary>
public class PseudoforestTests
{
    [Fact]
    public void Pseudoforests_match_brute_force_and_can_be_directed()
    {
        var cases = Gen.Select(Make.Multigraph(mostVertices: 5, mostEdges: 9), Gen.Int[0, 2], Gen.Int[1, 3]);
        cases.Sample(Check, iter: 500, print: Print);

        static void Check(Graph graph, int k, int p)
        {
            bool[] forests = Brute.Forests(graph);
            bool[] pseudoforests = Brute.Pseudoforests(graph);
            bool[] mixed = Brute.Union(Brute.Times(forests, k), Brute.Times(pseudoforests, p));

            var union = graph.PackMixedForests(k, p);
            var cover = graph.Pseudoarboricity();
            var tailOfEdge = graph.Orient(cover.Parts);

            Assert.Equal(Brute.Rank(mixed), union.Count);
            Verifier.Check(union, MixedMatroids(graph, k, p)).Proved();
            Assert.Equal(Brute.Covering(pseudoforests), cover.Count);
            Assert.Equal(cover.Count, LargestOutDegree(tailOfEdge));
        }

        static string Print((Graph Graph, int K, int P) failure) =>
            $"{Make.Print(failure.Graph)}, k = {failure.K}, p = {failure.P}";
    }

    [Fact]
    public void Larger_mixed_unions_are_proved()
    {
        Make.Trials(300, random =>
        {
            int n = random.Next(2, 200);
            int k = random.Next(6);
            int p = random.Next(1, 6);
            int parts = k + p;
            var background = Make.Random(random, n, m: parts * n * 3 / 4, loops: true);
            var denseCore = Make.Random(random, n: n / 4 + 1, m: random.Next(parts * n));
            var graph = Make.Overlay(background, denseCore);

            var union = graph.PackMixedForests(k, p);
            var cover = graph.Pseudoarboricity();
            var rigidity = graph.Rigidity(parts);

            Verifier.Check(union, MixedMatroids(graph, k, p)).Proved();
            Verifier.Check(cover, Matroid.Bicircular(graph)).Proved();
            Verifier.Check(rigidity, graph, parts).Proved();
        });
    }

    [Fact]
    public void Loops_cost_no_memory_for_each_forest()
    {
        const int VertexCount = 50_000;
        var twoLoopsEach = Graph.FromEdges(Enumerable.Range(0, 2 * VertexCount).Select(edge => (edge / 2, edge / 2)));

        var union = twoLoopsEach.PackMixedForests(forests: 50_000, pseudoforests: 1);

        Assert.Equal(VertexCount, union.Count);
    }

    private static Matroid[] MixedMatroids(Graph graph, int k, int p) =>
        [.. Matroid.Graphic(graph).Copies(k), .. Matroid.Bicircular(graph).Copies(p)];

    private static int LargestOutDegree(IEnumerable<int> tailOfEdge) =>
        tailOfEdge.CountBy(tail => tail).Select(degree => degree.Value).DefaultIfEmpty(0).Max();
}
