using Matroids.Applications;
using Matroids.Families.Graphic.Starts;
using Matroids.Model;

namespace Matroids.Tests;

/// <summary>Coverings that start from an orientation, also where degrees suggest too few parts.</summary>
public class CoveringStartTests
{
    private static readonly SolveOptions ByOracle = new() { Engine = Engine.Oracle };

    [Fact]
    public void Forests_are_as_few_as_the_oracle_finds() => Make.Trials(60, random =>
        {
            var graph = Uneven(random, loops: false);

            var covering = graph.Arboricity();

            covering.Verify().Proved();
            Assert.Equal(graph.Arboricity(ByOracle).Count, covering.Count);
        });

    [Theory]
    [InlineData(Engine.Auto, 2000)]
    [InlineData(Engine.Oracle, 30)]
    public void One_edge_of_each_pseudoforest_leaves_a_vertex(Engine engine, int trials) =>
        Make.Trials(trials, random =>
        {
            var graph = Uneven(random, loops: true);

            var (covering, isReversed) = PseudoforestOrientation.OfCovering(graph, new() { Engine = engine });

            covering.Verify().Proved();
            foreach (var part in covering.Parts)
                Assert.Distinct(part.Select(edge => isReversed[edge] ? graph.To[edge] : graph.From[edge]));
        });

    /// <summary>Peeling takes the dense bipartite graph apart first, as its leaves have the fewest edges.</summary>
    [Fact]
    public void A_dense_set_that_degrees_hide_is_found()
    {
        const int Hubs = 10;
        const int Leaves = 200;
        const int CliqueSize = 13;
        var bipartite =
            from hub in Enumerable.Range(0, Hubs)
            from leaf in Enumerable.Range(Hubs, Leaves)
            select (hub, leaf);
        var cliques =
            from first in Enumerable.Range(0, 200).Select(clique => Hubs + Leaves + clique * CliqueSize)
            from edge in Make.Complete(CliqueSize).Edges()
            select (first + edge.Item1, first + edge.Item2);
        var graph = Graph.FromEdges([.. bipartite, .. cliques]);
        var check = new SolveOptions { Check = true };

        Assert.Equal(7, DegreeBounds.DensestCore(graph, new Adjacency(graph), rankDeficit: 1).PartsNeeded);
        Assert.Equal(Hubs, graph.Arboricity(check).Count);
        Assert.Equal(Hubs, graph.Pseudoarboricity(check).Count);
    }

    /// <summary>A few components of different densities, on vertex numbers that may lie far apart.</summary>
    private static Graph Uneven(Random random, bool loops)
    {
        int spacing = random.Any(1, 1, 1000);
        List<(int, int)> edges = [];
        int first = 0;
        for (int left = random.Next(1, 5); left > 0; left--)
        {
            int n = random.Next(loops ? 1 : 2, 14);
            var component = Make.Random(random, n, random.Next(n * random.Any(1, 3, 6)), loops);
            foreach (var (from, to) in component.Edges())
                edges.Add(((first + from) * spacing, (first + to) * spacing));
            first += n;
        }
        return Graph.FromEdges(edges);
    }
}
