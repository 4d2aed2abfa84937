using System.Numerics;
using Matroids.Model;
using Matroids.Solvers.Rooted;

namespace Matroids.Tests;

/// <summary>Packings of arborescences are the largest and the cheapest, by each of the methods.</summary>
public class ArborescenceTests
{
    [Fact]
    public void The_number_from_a_root_is_the_least_cut() => Make.Trials(4000, random =>
        {
            var digraph = SmallDigraph(random);
            long[]? capacities = random.OneIn(3) ? null : Networks.AnyCapacities(random, digraph.EdgeCount);
            int root = random.Next(digraph.VertexCount);
            BigInteger? limit = random.OneIn(4) ? random.Next(4) : null;
            var most = Networks.LeastCut(digraph, capacities ?? Ones(digraph), root);

            var packing = Pack(digraph, new() { Root = root, Limit = limit }, capacities);

            Assert.Equal(BigInteger.Min(most, limit ?? most), packing.Count);
        });

    [Fact]
    public void In_trees_are_the_arborescences_of_the_reversed_arcs() => Make.Trials(500, random =>
        {
            var digraph = SmallDigraph(random);
            var reversed = Graph.FromEdges(digraph.Edges().Select(arc => (arc.To, arc.From)), digraph.VertexCount);

            var packing = Pack(digraph, new() { Root = 0, Inward = true });

            Assert.Equal(Networks.LeastCut(reversed, Ones(digraph), root: 0), packing.Count);
            Assert.All(packing.Parts, arcs =>
                Assert.Equal(
                    Enumerable.Range(1, digraph.VertexCount - 1),
                    arcs.Select(arc => digraph[arc].From).Order()
                )
            );
        });

    [Fact]
    public void Every_root_gets_what_the_tightest_set_allows() => Make.Trials(2000, random =>
        {
            var digraph = SmallDigraph(random, mostArcs: 60);
            long[]? capacities = random.OneIn(3) ? null : Networks.AnyCapacities(random, digraph.EdgeCount);

            var packing = Pack(digraph, new() { EveryRoot = true }, capacities);

            Assert.Equal(Networks.MostForEveryRoot(digraph, capacities ?? Ones(digraph)), packing.Count);
        });

    [Fact]
    public void The_cheapest_cost_what_an_intersection_on_copies_does() => Make.Trials(2000, random =>
        {
            var digraph = SmallDigraph(random, mostVertices: random.Any(5, 12), mostArcs: 50);
            long[] capacities = Networks.SmallCapacities(random, digraph.EdgeCount);
            var weights = RandomWeights.Draw(random, digraph.EdgeCount);
            BigInteger? limit = random.OneIn(2) ? random.Next(4) : null;

            var packing = Pack(
                digraph,
                new()
                {
                    Root = 0,
                    Limit = limit,
                    Weights = weights.Weights,
                },
                capacities
            );

            Assert.Equal(ByIntersection(digraph, capacities, weights, root: 0, (int)packing.Count), packing.Total);
        });

    [Fact]
    public void Without_a_root_the_one_with_the_most_and_then_the_cheapest_is_found() => Make.Trials(2000, random =>
        {
            var digraph = SmallDigraph(random);
            long[] capacities = random.OneIn(2) ? Ones(digraph) : Networks.SmallCapacities(random, digraph.EdgeCount);
            var weights = RandomWeights.Draw(random, digraph.EdgeCount);
            BigInteger limit = random.Any(1, 2, 100);
            var roots = Enumerable.Range(0, digraph.VertexCount);
            var most = BigInteger.Min(limit, roots.Max(root => Networks.LeastCut(digraph, capacities, root)));
            var totals = roots
                .Where(root => Networks.LeastCut(digraph, capacities, root) >= most)
                .Select(root => ByIntersection(digraph, capacities, weights, root, (int)most));

            var any = Pack(digraph, new() { Limit = limit }, capacities);
            var best = Pack(digraph, new() { Limit = limit, Weights = weights.Weights }, capacities);

            Assert.Equal(most, any.Count);
            Assert.Equal(most, best.Count);
            Assert.Equal(weights.Weights.IsProfit ? totals.Max() : totals.Min(), best.Total);
        });

    [Fact]
    public void The_cheapest_within_huge_capacities_are_proved_and_scale_with_them() => Make.Trials(600, random =>
        {
            var digraph = SmallDigraph(random, mostVertices: 15, mostArcs: 90);
            var wanted = new ArborescenceOptions
            {
                Root = random.OneIn(2) ? 0 : null,
                Weights = RandomWeights.Draw(random, digraph.EdgeCount).Weights,
            };
            wanted = wanted with { EveryRoot = wanted.Root is null && random.OneIn(2) };
            long[] small = Networks.SmallCapacities(random, digraph.EdgeCount);

            Pack(digraph, wanted, Networks.AnyCapacities(random, digraph.EdgeCount));
            var once = Pack(digraph, wanted, small);
            var manyTimes = Pack(
                digraph,
                wanted with
                {
                    Limit = once.Count * 1000,
                },
                [.. small.Select(each => each * 1000)]
            );

            Assert.Equal((decimal)once.Total!.Value * 1000, (decimal)manyTimes.Total!.Value);
        });

    [Theory]
    [InlineData(30, 3)]
    [InlineData(300, 4)]
    [InlineData(300, 300)]
    public void Arcs_with_none_to_spare_are_all_used(int vertices, int reach) => Make.Trials(150, random =>
        {
            int k = random.Next(2, 8);
            var digraph = Networks.OverlaidArborescences(random, vertices, k, reach);

            Assert.Equal(k, Pack(digraph, new() { Root = 0 }).Count);
        });

    [Fact]
    public void Lovasz_growth_alone_splits_a_network_within_its_bound() => Make.Trials(1000, random =>
        {
            var digraph = SmallDigraph(random, mostVertices: 9, mostArcs: 50);
            long[] capacities = [.. digraph.Edges().Select(_ => random.NextInt64(1L << 40))];
            var packing = Pack(digraph, new() { Root = 0 }, capacities);
            if (packing.Count.IsZero)
                return;

            var trees = new CountedParts();
            trees.AddAll(new LovaszGrowth<long>(digraph, root: 0, capacities, (long)packing.Count, new()).Trees());

            var (parts, counts) = trees.Freeze();
            (packing with { Parts = parts, Counts = counts }).Verify().Proved();
            Assert.InRange(parts.Length, 1, digraph.EdgeCount + digraph.VertexCount - 1);
        });

    [Fact]
    public void A_torus_gathers_to_every_node_in_few_trees()
    {
        var torus = Networks.BothWays(Make.Torus(6));

        var packing = Pack(torus, new() { EveryRoot = true }, [.. torus.Edges().Select(_ => 35_000_000_000)]);

        Assert.Equal(4_000_000_000, packing.Count);
    }

    [Fact]
    public void Questions_that_make_no_sense_are_refused()
    {
        var ring = Graph.FromEdges([(0, 1), (1, 0)]);

        Assert.Throws<ArgumentException>(() => Graph.FromEdges([(0, 0)]).PackArborescences());
        Assert.Throws<ArgumentException>(() => ring.PackArborescences(new() { Root = 0, EveryRoot = true }));
        Assert.Throws<ArgumentOutOfRangeException>(() => ring.PackArborescences(new() { Root = 2 }));
        Assert.Throws<ArgumentOutOfRangeException>(() => ring.PackArborescences(new() { Limit = -1 }));
        Assert.Throws<ArgumentException>(() =>
            ring.PackArborescences(new() { Capacities = Capacities.Of([1m, 0.5m]) })
        );
        Assert.Throws<ArgumentException>(() => ring.PackArborescences(new() { Capacities = Capacities.Of([1]) }));
        Assert.Throws<ArgumentException>(() => Capacities.Of([1, -1]));
    }

    [Fact]
    public void Trees_from_every_root_that_would_not_fit_in_memory_are_refused_before_they_are_grown()
    {
        const int Vertices = 20_000;
        var ring = Graph.FromEdges(Enumerable.Range(0, Vertices).Select(vertex => (vertex, (vertex + 1) % Vertices)));
        var capacities = Capacities.Of(Enumerable.Repeat(Vertices, Vertices));

        Assert.Throws<TooLargeException>(() =>
            ring.PackArborescences(new() { EveryRoot = true, Capacities = capacities })
        );
    }

    private static Graph SmallDigraph(Random random, int mostVertices = 7, int mostArcs = 30) =>
        Make.Random(random, random.Next(2, mostVertices + 1), random.Next(mostArcs + 1), loops: random.OneIn(3));

    private static long[] Ones(Graph digraph) => [.. digraph.Edges().Select(_ => 1L)];

    /// <summary>It also checks the proof, and that the parts are few and distinct.</summary>
    private static ArborescencePacking Pack(Graph digraph, ArborescenceOptions wanted, long[]? capacities = null)
    {
        var packing = digraph.PackArborescences(
            wanted with
            {
                Capacities = capacities is null ? null : Capacities.Of(capacities),
            }
        );
        packing.Verify().Proved();
        Assert.InRange(packing.Parts.Length, 0, digraph.EdgeCount + 2 * digraph.VertexCount);
        Assert.Distinct(packing.Parts.Select(arcs => string.Join(',', arcs)));
        return packing;
    }

    /// <summary>The best total of k forests with k arcs into each vertex but the root, by the general solver.</summary>
    private static ExactNumber ByIntersection(Graph digraph, long[] capacities, RandomWeights weights, int root, int k)
    {
        int[] copies = Networks.Copies(capacities);
        var values = copies.Select(arc => weights.ValueOfElement[arc]);
        var rooms = Enumerable.Range(0, digraph.VertexCount).Select(vertex => vertex == root ? 0 : k);
        var best = Matroid.Intersect(
            Matroid.Graphic(digraph.WithEdges(copies)).Times(k),
            Matroid.Partition(copies.Select(arc => digraph[arc].To), rooms),
            weights.Weights.IsProfit ? Weights.Profit(values) : Weights.Cost(values),
            size: k * (digraph.VertexCount - 1)
        );
        Assert.Equal(k * (digraph.VertexCount - 1), best.Count);
        return best.ExactTotal;
    }
}
