using System.Numerics;
using Matroids.Model;
using Matroids.Solvers.Loads;

namespace Matroids.Tests;

/// <summary>Packings within capacities are the largest and the cheapest, in few distinct parts.</summary>
public class CapacityTests
{
    [Theory]
    [MemberData(nameof(Zoo.Kinds), MemberType = typeof(Zoo))]
    public void The_number_of_bases_is_what_the_tightest_set_allows(string kind) => Make.Trials(100, random =>
        {
            var specimen = Zoo.Of(kind, random, random.Next(1, 8));
            long[] capacities = Networks.AnyCapacities(random, specimen.Matroid.Size);
            int rank = Brute.Rank(specimen.Table);
            if (rank == 0)
                return;
            int all = specimen.Table.Length - 1;
            var most = Enumerable
                .Range(0, all)
                .Where(set => Brute.Rank(specimen.Table, set) < rank)
                .Min(set =>
                    Networks.Total(capacities, Brute.Members(all ^ set)) / (rank - Brute.Rank(specimen.Table, set))
                );

            var packing = specimen.Matroid.PackWithin(
                Capacities.Of(capacities),
                options: new() { Engine = random.AnyEngine() }
            );

            Assert.Equal(most, packing.Count);
            AssertProvedAndFew(packing, capacities.Length, rank);
        });

    [Theory]
    [MemberData(nameof(Zoo.Kinds), MemberType = typeof(Zoo))]
    public void Larger_packings_with_weights_are_proved(string kind) => Make.Trials(12, random =>
        {
            var matroid = Zoo.Of(kind, random, random.Next(5, Zoo.IsFamily(kind) ? 40 : 12)).Matroid;
            var capacities = Capacities.Of(random.Numbers(matroid.Size, random.Any(3, 100, 1_000_000)));
            var weights = random.OneIn(3) ? null : RandomWeights.Draw(random, matroid.Size).Weights;
            BigInteger? limit = random.OneIn(3) || matroid.Rank() == 0 ? random.Next(50) : null;

            AssertProvedAndFew(matroid.PackWithin(capacities, weights, limit), matroid.Size, matroid.Rank());
        });

    [Fact]
    public void Trees_within_capacities_are_those_of_copies_of_the_edges() => Make.Trials(2000, random =>
        {
            var graph = Make.Random(random, random.Next(2, 12), random.Next(50), loops: random.OneIn(3));
            long[] capacities = Networks.SmallCapacities(random, graph.EdgeCount);
            var weights = RandomWeights.Draw(random, graph.EdgeCount);
            int limit = random.Any(1, 3, 1000);
            int[] copies = Networks.Copies(capacities);
            var values = copies.Select(edge => weights.ValueOfElement[edge]);
            var ofCopies = graph
                .WithEdges(copies)
                .PackSpanningTrees(weights.Weights.IsProfit ? Weights.Profit(values) : Weights.Cost(values), limit);

            var options = new SolveOptions { Engine = random.OneIn(8) ? Engine.Oracle : Engine.Auto };
            var packing = graph.PackSpanningTreesWithin(Capacities.Of(capacities), weights.Weights, limit, options);

            Assert.Equal(ofCopies.Packing.Count, packing.Count);
            Assert.Equal(ofCopies.ExactTotal, packing.Total);
            AssertProvedAndFew(packing, graph.EdgeCount, graph.VertexCount - 1);
        });

    [Fact]
    public void Trees_within_huge_capacities_are_proved() => Make.Trials(500, random =>
        {
            int vertices = random.Next(2, random.Any(6, 60));
            var graph = Make.Random(random, vertices, random.Next(vertices, 5 * vertices));
            var capacities = Capacities.Of(Networks.AnyCapacities(random, graph.EdgeCount));
            var weights = random.OneIn(2) ? null : RandomWeights.Draw(random, graph.EdgeCount).Weights;

            AssertProvedAndFew(graph.PackSpanningTreesWithin(capacities, weights), graph.EdgeCount, vertices - 1);
        });

    [Fact]
    public void Capacities_of_a_hundred_digits_are_packed()
    {
        var triangle = Make.Complete(3);
        var capacities = Capacities.Of([ExactNumber.Parse("1e100"), ExactNumber.Parse("1e100"), 7]);

        var packing = triangle.PackSpanningTreesWithin(capacities);

        Assert.Equal(BigInteger.Pow(10, 100) + 3, packing.Count);
        packing.Verify().Proved();
    }

    [Fact]
    public void Caratheodory_keeps_the_loads_with_no_more_bases_than_elements() => Make.Trials(300, random =>
        {
            int size = random.Next(2, 10);
            int rank = random.Next(1, size);
            var bases = new CountedParts();
            for (int i = 0; i < 40; i++)
                bases.Add(random.Shuffled(Enumerable.Range(0, size))[..rank], random.Next(1000));

            var reduced = Caratheodory.Reduce(bases.Items, new()).ToList();

            Assert.InRange(reduced.Count, 1, size);
            Assert.All(reduced, part => Assert.True(part.Amount >= default(Fraction)));
            Assert.Equal(bases.Loads(size).Select(Fraction.Whole), Enumerable.Range(0, size).Select(LoadOf));

            Fraction LoadOf(int element) =>
                reduced
                    .Where(part => part.Members.Contains(element))
                    .Aggregate(default(Fraction), (sum, part) => sum.Plus(part.Amount));
        });

    private static void AssertProvedAndFew(CountedPacking packing, int size, int rank)
    {
        packing.Verify().Proved();
        Assert.InRange(packing.Parts.Length, 0, 2 * (size + rank + 1));
        Assert.Distinct(packing.Parts.Select(part => string.Join(',', part)));
    }
}
