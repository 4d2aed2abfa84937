using Matroids.Families.Graphic.Starts;
using Matroids.Model;

namespace Matroids.Tests;

/// <summary>Forest packing, tree packing and arboricity give the right answers.</summary>
public class ForestTests
{
    [Fact]
    public void Forests_match_brute_force()
    {
        var cases = Gen.Select(Make.Multigraph(mostVertices: 5, mostEdges: 10), Gen.Int[0, 5]);
        cases.Sample(Check, iter: 1500, print: Print);

        static void Check(Graph graph, int k)
        {
            int mostEdges = Brute.Rank(Brute.Times(Brute.Forests(graph), k));

            var forests = graph.PackForests(k);

            Assert.Equal(mostEdges, forests.Count);
            if (k > 0)
                Verifier.Check(forests, Matroid.Graphic(graph).Copies(k)).Proved();
        }

        static string Print((Graph Graph, int K) failure) => $"{Make.Print(failure.Graph)}, k = {failure.K}";
    }

    [Fact]
    public void Trees_match_brute_force()
    {
        Make.Multigraph(mostVertices: 4, mostEdges: 9).Sample(Check, iter: 1000, print: Make.Print);

        static void Check(Graph graph)
        {
            int treeSize = graph.VertexCount - 1;
            int mostTrees = Brute.Packing(Brute.Forests(graph), treeSize);

            var trees = graph.PackSpanningTrees();

            Assert.Equal(mostTrees, trees.Count);
            Verifier.Check(trees, Matroid.Graphic(graph), baseSize: treeSize).Proved();
        }
    }

    [Fact]
    public void Arboricity_matches_brute_force()
    {
        Make.Multigraph(mostVertices: 6, mostEdges: 9, loops: false).Sample(Check, iter: 1000, print: Make.Print);

        static void Check(Graph graph)
        {
            int fewestForests = Brute.Covering(Brute.Forests(graph));

            var cover = graph.Arboricity();

            Assert.Equal(fewestForests, cover.Count);
            Verifier.Check(cover, Matroid.Graphic(graph)).Proved();
        }
    }

    [Fact]
    public void Larger_graphs_near_the_threshold_are_proved()
    {
        Make.Trials(400, random =>
        {
            int n = random.Next(2, 300);
            int k = random.Next(2, 12);
            double fullness = 0.7 + random.NextDouble() / 2;
            var background = Make.Random(random, n, m: (int)(k * n * fullness));
            var denseCore = Make.Random(random, n: Math.Max(2, n / 5), m: random.Next(k * n));
            var graph = Make.Overlay(background, denseCore);
            var graphic = Matroid.Graphic(graph);

            var forests = graph.PackForests(k);
            var trees = graph.PackSpanningTrees();
            var cover = graph.Arboricity();

            Verifier.Check(forests, graphic.Copies(k)).Proved();
            Verifier.Check(trees, graphic, baseSize: n - 1).Proved();
            Verifier.Check(cover, graphic).Proved();
        });
    }

    [Fact]
    public void Complete_graphs_have_their_known_values()
    {
        for (int n = 2; n <= 60; n++)
        {
            Assert.Equal(n / 2, Make.Complete(n).PackSpanningTrees().Count);
            Assert.Equal((n + 1) / 2, Make.Complete(n).Arboricity().Count);
        }
    }

    [Fact]
    public void Hypercubes_have_their_known_values()
    {
        for (int dimension = 2; dimension <= 12; dimension++)
            Assert.Equal(dimension / 2, Make.Hypercube(dimension).PackSpanningTrees().Count);
    }

    [Fact]
    public void A_progress_report_can_cancel()
    {
        var first = Matroid.Graphic(Make.Random(new Random(1), n: 500, m: 1000));
        var second = Matroid.Graphic(Make.Random(new Random(2), n: 500, m: 1000));
        using var source = new CancellationTokenSource();
        var options = new SolveOptions { CancellationToken = source.Token, Progress = new CancelOnReport(source) };

        Assert.Throws<OperationCanceledException>(() => Matroid.Union([first, second], options));
    }

    /// <summary>The forests could not span such a core, and that costs a phase over all of it.</summary>
    [Fact]
    public void A_loop_that_no_part_takes_keeps_no_vertex_in_the_core()
    {
        var graph = Graph.FromEdges([.. Make.Complete(5).Edges(), (0, 5), (5, 5)]);

        var core = KCore.Of(graph, new Adjacency(graph), k: 2, loopParts: 0, new int[graph.EdgeCount]);

        Assert.Equal((5, 10), (core.Graph.VertexCount, core.Graph.EdgeCount));
    }

    [Fact]
    public void Impossible_questions_are_refused()
    {
        var withLoop = Graph.FromEdges([(0, 1), (1, 1)]);
        var singleVertex = Graph.FromEdges([], vertexCount: 1);

        var loop = Assert.Throws<LoopException>(() => withLoop.Arboricity());
        Assert.Equal(1, loop.Element);
        Assert.Throws<ArgumentException>(() => singleVertex.PackSpanningTrees());
        Assert.Throws<ArgumentOutOfRangeException>(() => Graph.FromEdges([(0, -1)]));
        Assert.Throws<ArgumentOutOfRangeException>(() => Graph.FromEdges([(0, 5)], vertexCount: 3));
        Assert.Throws<ArgumentOutOfRangeException>(() => Make.Complete(3).PackForests(-1));
    }
}
