namespace Matroids.Tests;

/// <summary>The problems with costs or profits.</summary>
public class WeightTests
{
    public static TheoryData<string> Kinds => Zoo.Kinds;

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Intersections_match_brute_force(string kind)
    {
        Make.Trials(200, random =>
        {
            int n = random.Next(9);
            var first = Zoo.Of(kind, random, n);
            string[] otherKinds = random.OneIn(2) ? Zoo.All : ["graphic", "partition", "colours"];
            var second = Zoo.OfAny(otherKinds, random, n);
            var drawn = RandomWeights.Draw(random, n);
            var weights = drawn.Weights;
            int? size = random.OneIn(3) ? random.Next(6) : null;
            var options = new SolveOptions { Engine = random.Any(Engine.Auto, Engine.Auto, Engine.Oracle) };

            // A profit with no size given may stop at any size. Otherwise the set is as large as it may be.
            int[] commonSets = [.. Brute.Sets(Brute.Common(first.Table, second.Table))];
            var setsBySize = commonSets.ToLookup(Brute.Count);
            int largestSize = commonSets.Max(Brute.Count);
            bool anySizeWillDo = weights.IsProfit && size is null;
            var allowedSets = anySizeWillDo ? commonSets : setsBySize[Math.Min(size ?? n, largestSize)];
            var bestBySize = setsBySize.OrderBy(sets => sets.Key).Select(drawn.BestTotal);

            var common = Matroid.Intersect(first.Matroid, second.Matroid, weights, size, options);
            var totalsBySize = Matroid.TotalsBySize(first.Matroid, second.Matroid, weights, options);

            Assert.Equal(drawn.BestTotal(allowedSets), common.Total);
            Verifier.Check(common, first.Matroid, second.Matroid, weights, size).Proved();
            Assert.Equal(bestBySize, totalsBySize);
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Unions_bases_and_packings_match_brute_force(string kind)
    {
        Make.Trials(120, random =>
        {
            int n = random.Next(9);
            var specimen = Zoo.Of(kind, random, n);
            int copies = random.Next(1, 3);
            var other = Zoo.OfAny(Zoo.All, random, n);
            int otherCopies = random.Next(2);
            Specimen[] terms = [.. Enumerable.Repeat(specimen, copies), .. Enumerable.Repeat(other, otherCopies)];
            var drawn = RandomWeights.Draw(random, n);
            var options = new SolveOptions { Engine = random.AnyEngine() };

            AssertBestUnion(terms, drawn, options);
            AssertBestBasis(specimen, drawn, options);
            AssertBestPacking(specimen, drawn, options);
        });
    }

    [Fact]
    public void Larger_answers_are_proved_and_agree_with_the_totals_by_size() => Make.Trials(400, ProveLargerAnswers);

    [Fact]
    public void Weights_are_exact_or_refused()
    {
        var takesAll = Matroid.Uniform(size: 4, rank: 4);
        var weights = Weights.Cost([0.1m, 0.2m, 123456789012345.123456789m, 7.000000000000000000000000m]);

        var common = Matroid.Intersect(takesAll, takesAll, weights);
        var overflow = Assert.Throws<WeightOverflowException>(() =>
            Weights.Cost([1e-20m, 1, ExactNumber.Parse("1e1100")])
        );

        Assert.Equal(123456789012352.423456789m, common.Total);
        Assert.Equal(2, overflow.Element);
    }

    [Fact]
    public void A_packing_may_have_more_bases_than_a_union_has_parts()
    {
        const int Size = Matroid.MaxParts + 1;
        var anyOne = Matroid.Uniform(Size, rank: 1);
        var unitCosts = Weights.Cost(Enumerable.Repeat(1m, Size));

        var packing = anyOne.Pack(unitCosts);

        Assert.Equal(Size, packing.Total);
    }

    private static void AssertBestUnion(Specimen[] terms, RandomWeights drawn, SolveOptions options)
    {
        Matroid[] matroids = [.. terms.Select(term => term.Matroid)];
        bool[] table = Brute.Union([.. terms.Select(term => term.Table)]);
        var allowedSets = drawn.Weights.IsProfit ? Brute.Sets(table) : Brute.Bases(table);

        var union = Matroid.Union(matroids, drawn.Weights, options);

        Assert.Equal(drawn.BestTotal(allowedSets), union.Total);
        Verifier.Check(union, matroids, drawn.Weights).Proved();
    }

    private static void AssertBestBasis(Specimen specimen, RandomWeights drawn, SolveOptions options)
    {
        var basis = specimen.Matroid.BestBasis(drawn.Weights, options);

        Assert.Equal(drawn.BestTotal(Brute.Bases(specimen.Table)), basis.Total);
        Verifier.Check(basis, specimen.Matroid, drawn.Weights).Proved();
    }

    private static void AssertBestPacking(Specimen specimen, RandomWeights drawn, SolveOptions options)
    {
        const int Limit = 3;

        var result = specimen.Matroid.Pack(drawn.Weights, Limit, options);

        var packings = Brute.Bases(Brute.Times(specimen.Table, result.Packing.Count));
        Assert.Equal(drawn.BestTotal(packings), result.Total);
        Verifier.Check(result, specimen.Matroid, drawn.Weights, Limit).Proved();
    }

    private static void ProveLargerAnswers(Random random)
    {
        int n = random.Next(250);
        string[] kinds = random.OneIn(2) ? Zoo.Families : ["graphic", "partition", "colours", "uniform"];
        var first = Zoo.OfAny(kinds, random, n).Matroid;
        var second = Zoo.OfAny(kinds, random, n).Matroid;
        if (random.OneIn(4))
            first = first.Dual();
        var weights = RandomWeights.Draw(random, n).Weights;

        var best = Matroid.Intersect(first, second, weights);
        var totalsBySize = Matroid.TotalsBySize(first, second, weights);
        Verifier.Check(best, first, second, weights).Proved();
        Assert.Equal(totalsBySize[best.Count], best.Total);

        int size = random.Next(totalsBySize.Length / 2, totalsBySize.Length);
        var bestOfSize = Matroid.Intersect(first, second, weights, size);
        Assert.Equal(totalsBySize[size], bestOfSize.Total);

        var truncated = second.Truncate(size);
        var bestTruncated = Matroid.Intersect(first, truncated, weights);
        Verifier.Check(bestTruncated, first, truncated, weights).Proved();

        Matroid[] matroids = [first, first, .. second.Copies(random.Next(2))];
        var union = Matroid.Union(matroids, weights);
        Verifier.Check(union, matroids, weights).Proved();
    }
}
