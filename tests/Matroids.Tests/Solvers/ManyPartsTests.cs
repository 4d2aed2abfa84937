using System.Numerics;
using Matroids.Families.Graphic.Starts;
using Matroids.Proofs.Plain;

namespace Matroids.Tests;

/// <summary>
/// Unions of many copies, of truncations, of duals and of unions, which each take a way of their own.
/// </summary>
public class ManyPartsTests
{
    [Fact]
    public void Two_edges_are_in_series_when_they_lie_on_the_same_cycles() => Make.Trials(1500, random =>
        {
            var graph = Subdivided(random, random.Next(1, 7), mostPieces: 3);
            var matroid = Matroid.Graphic(graph);
            int[] edges = [.. Enumerable.Range(0, graph.EdgeCount)];

            int[] classOf = SeriesClasses.Of(graph);

            foreach (int e in edges)
            {
                var inSeries = edges.Where(f => f == e || (Loss(e) == Loss(f) && Loss(e, f) > 0));
                Assert.Equal(inSeries, edges.Where(f => classOf[f] == classOf[e]));
            }

            int Loss(params int[] removed) => matroid.Rank(edges) - matroid.Rank(edges.Except(removed));
        });

    [Fact]
    public void The_first_of_many_sets_that_holds_a_cut_is_found() => Make.Trials(1500, random =>
        {
            int vertices = random.Next(1, 12);
            var graph = Make.Random(random, vertices, random.Next(4 * vertices), loops: true);
            var dual = Matroid.Graphic(graph).Dual();
            int count = random.Next(1, 14);
            var listed = random.Subset(graph.EdgeCount).ToLookup(_ => random.Next(count));
            ImmutableArray<int>[] sets = [.. Enumerable.Range(0, count).Select(set => listed[set].ToImmutableArray())];

            int? found = PlainCuts.FirstHoldingCut(graph, [.. sets]);

            Assert.Equal(Array.FindIndex(sets, set => !dual.IsIndependent(set)), found ?? -1);
        });

    [Fact]
    public void A_covering_of_a_cycles_dual_is_rejected_if_two_parts_merge()
    {
        const int Length = 20_000;
        var cycle = Graph.FromEdges(Enumerable.Range(0, Length).Select(v => (v, (v + 1) % Length)));
        var dual = Matroid.Graphic(cycle).Dual();

        var covering = dual.Cover();

        Assert.Equal(Length, covering.Parts.Length);
        Verifier.Check(covering, dual).Proved();
        var merged = covering.Parts.SetItem(7, [.. covering.Parts[7], .. covering.Parts[8]]).SetItem(8, []);
        Assert.Contains("part 8 is not independent", Verifier.Check(covering with { Parts = merged }, dual).Fault);
    }

    [Theory]
    [InlineData("linear")]
    [InlineData("dual")]
    [InlineData("graphic")]
    [InlineData("sparse")]
    public void Many_copies_of_few_parallel_classes_are_proved(string kind) => Make.Trials(40, random =>
        {
            var matroid = WithFewClasses(kind, random);
            Matroid[] copies = matroid.Copies(random.Next(32, 300));

            Verifier.Check(Matroid.Union(copies), copies).Proved();
            if (matroid.Rank(Enumerable.Range(0, matroid.Size)) > 0)
                Verifier.Check(matroid.Pack(), matroid).Proved();
        });

    [Theory]
    [MemberData(nameof(Zoo.Kinds), MemberType = typeof(Zoo))]
    public void Copies_of_a_truncation_hold_what_the_whole_copies_do_up_to_their_room(string kind) =>
        Make.Trials(25, random =>
        {
            int n = random.Next(Zoo.IsFamily(kind) ? 300 : 14);
            var whole = Zoo.Of(kind, random, n).Matroid;
            int most = random.Next(n / 4 + 2);
            int k = random.Next(2, 7);
            Matroid[] copies = whole.Truncate(most).Copies(k);
            var weights = RandomWeights.Draw(random, n).Weights;

            var union = Matroid.Union(copies);

            Assert.Equal(Math.Min(k * most, Matroid.Union(whole.Copies(k)).Count), union.Count);
            Assert.Equal(union.Count, copies[0].Times(k).Rank(Enumerable.Range(0, n)));
            Verifier.Check(union, copies).Proved();
            Verifier.Check(Matroid.Union(copies, weights), copies, weights).Proved();
        });

    [Fact]
    public void Unions_with_duals_and_with_unions_are_proved() => Make.Trials(300, random =>
        {
            int n = random.Next(70);
            Matroid[] terms = [Term(), Term(), .. Term().Copies(random.Next(3))];
            var weights = RandomWeights.Draw(random, n).Weights;

            Verifier.Check(Matroid.Union(terms), terms).Proved();
            Verifier.Check(Matroid.Union(terms, weights), terms, weights).Proved();

            Matroid Term()
            {
                var matroid = Zoo.OfAny(["graphic", "colours", "interval", "binary", "sparse"], random, n).Matroid;
                return random.Any(matroid, matroid.Dual(), matroid.Truncate(n / 3).Dual(), matroid.Times(2));
            }
        });

    [Fact]
    public void An_intersection_with_a_union_is_as_large_as_by_the_oracle() => Make.Trials(200, random =>
        {
            int n = random.Next(40);
            var union = random.OneIn(2)
                ? Zoo.OfAny(["graphic", "binary"], random, n).Matroid.Times(random.Next(2, 4))
                : Matroid.UnionOf([Family(), Family()]);
            var other = Family();

            var common = Matroid.Intersect(other, union);

            Verifier.Check(common, other, union).Proved();
            Assert.Equal(
                Matroid.Intersect(other, union, new SolveOptions { Engine = Engine.Oracle }).Count,
                common.Count
            );

            Matroid Family() => Zoo.OfAny(Zoo.Families, random, n).Matroid;
        });

    private static Matroid WithFewClasses(string kind, Random random)
    {
        if (kind == "dual")
            return Matroid.Graphic(Subdivided(random, random.Next(2, 5), mostPieces: 150)).Dual();
        if (kind == "linear")
            return Multiples(random);
        var simple = Make.Random(random, random.Next(2, 6), random.Next(1, 7), loops: true).Edges();
        var repeated = Graph.FromEdges(Enumerable.Range(0, 2000).Select(_ => random.Any(simple)));
        return kind == "graphic" ? Matroid.Graphic(repeated) : Matroid.Sparse(repeated, k: 2, l: 3);
    }

    /// <summary>Multiples of a few short vectors, by zero too.</summary>
    private static Matroid Multiples(Random random)
    {
        int[][] directions = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => random.Numbers(3, bound: 3))];
        int count = random.Next(100, 600);
        var entries = Enumerable
            .Range(0, count)
            .Select(row => (Row: row, Factor: random.Next(-3, 4), Direction: random.Any(directions)))
            .SelectMany(each =>
                each.Direction.Select((value, column) => (each.Row, column, new BigInteger(each.Factor * value)))
            );
        return Matroid.Linear(count, [.. entries], random.Any(0L, 2, 5, int.MaxValue));
    }

    /// <summary>A random multigraph with loops, in which each edge is a path.</summary>
    private static Graph Subdivided(Random random, int vertices, int mostPieces)
    {
        List<(int, int)> edges = [];
        int fresh = vertices;
        foreach (var (from, to) in Make.Random(random, vertices, random.Next(1, 2 * vertices + 1), loops: true).Edges())
        {
            int[] path = [from, .. Enumerable.Range(fresh, random.Next(mostPieces)), to];
            fresh += path.Length - 2;
            edges.AddRange(path.Zip(path.Skip(1)));
        }
        return Graph.FromEdges(random.Shuffled(edges));
    }
}
