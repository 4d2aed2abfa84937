namespace Matroids.Tests;

/// <summary>
/// The methods for a weighted intersection, played against each other on pairs too large for brute force.
/// </summary>
public class PricedPairTests
{
    private static readonly string[] FlowKinds =
    [
        "uniform",
        "partition",
        "colours",
        "laminar",
        "bicircular",
        "deadline",
        "interval",
        "far",
        "transversal",
    ];

    public static TheoryData<string> Kinds => Zoo.Kinds;

    public static TheoryData<string> Shapes => [.. PricedShapes.Names];

    [Fact]
    public void Flows_agree_with_the_general_solver() => Make.Trials(600, random =>
        {
            int n = random.Next(150);
            var first = Zoo.OfAny(FlowKinds, random, n).Matroid.Times(random.Any(1, 1, 2));
            var second = Zoo.OfAny(FlowKinds, random, n).Matroid;
            AssertMethodsAgree(first, second, RandomWeights.Draw(random, n).Weights, random);
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Exact_rounds_agree_with_scaling(string kind) => Make.Trials(40, random =>
        {
            int n = random.Next(40);
            var first = Zoo.Of(kind, random, n, depth: 0).Matroid;
            var second = Zoo.OfAny(Zoo.Families, random, n).Matroid;
            AssertMethodsAgree(first, second, RandomWeights.Draw(random, n).Weights, random);
        });

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Structured_pairs_are_solved_alike_by_every_method(string shape) =>
        Make.Trials(24, random => AssertMethodsAgreeOn(shape, random));

    /// <summary>In one round here, a later path's trade takes the room of the only shortest path.</summary>
    [Fact]
    public void A_round_takes_its_first_path_when_all_are_blamed() =>
        AssertMethodsAgreeOn("rainbow", new Random(-1546790384));

    /// <summary>A path this long starts a price war, in which the auction gives way to cost scaling.</summary>
    [Fact]
    public void A_long_alternating_path_is_matched()
    {
        const int Pairs = 20_000;
        int[] order = new Random(1).Shuffled(Enumerable.Range(0, 2 * Pairs - 1));
        var left = Matroid.Partition([.. order.Select(edge => edge / 2)]);
        var right = Matroid.Partition([.. order.Select(edge => (edge + 1) / 2)]);
        var weights = Weights.Cost(order.Select(edge => edge % 2 == 0 ? 1m : 0m));

        var best = Matroid.Intersect(left, right, weights);

        Assert.Equal(Pairs, best.Total);
        Verifier.Check(best, left, right, weights).Proved();
    }

    /// <summary>Half of all bids meet at each centre. A scan of its arcs for each of them would be quadratic.</summary>
    [Fact]
    public void The_centres_of_two_large_stars_are_matched()
    {
        var (left, right) = PricedShapes.Pair("stars", new Random(1), n: 200_000);
        var weights = Weights.Cost(new Random(1).Numbers(left.Size, bound: 1_000_000));

        var best = Matroid.Intersect(left, right, weights);

        Assert.Equal(2, best.Count);
        Verifier.Check(best, left, right, weights).Proved();
    }

    /// <summary>Every deadline is tight in both rules. Phases alone would take a path at a time here.</summary>
    [Fact]
    public void Opposite_deadlines_are_solved_with_and_without_prices()
    {
        const int Jobs = 50_000;
        var (early, late) = PricedShapes.Pair("opposite deadlines", new Random(1), Jobs);
        int[] rising = [.. Enumerable.Range(1, Jobs)];

        var largest = Matroid.Intersect(early, late);

        Assert.Equal(Jobs / 2, largest.Count);
        Verifier.Check(largest, early, late).Proved();
        foreach (var weights in new[] { Weights.Cost(rising), Weights.Profit(rising) })
            Verifier.Check(Matroid.Intersect(early, late, weights), early, late, weights).Proved();
    }

    /// <summary>Without the windows' own greedy pass, the sum would search them for each element.</summary>
    [Fact]
    public void A_direct_sum_gives_the_answer_of_its_only_part()
    {
        var random = new Random(1);
        var (windows, colours) = PricedShapes.Pair("nested windows", random, n: 10_000);
        var sum = Matroid.DirectSum(windows, Matroid.Uniform(size: 0, rank: 0));
        var weights = Weights.Profit(random.Numbers(windows.Size, bound: 1000));

        Assert.Equal(
            Matroid.Intersect(windows, colours, weights).Total,
            Matroid.Intersect(sum, colours, weights).Total
        );
    }

    /// <summary>The leading bits of these costs say nothing of the answer, so later stages must find it.</summary>
    [Fact]
    public void Costs_that_differ_only_in_their_last_digits_are_told_apart() => Make.Trials(60, random =>
        {
            int side = random.Next(2, 25);
            int[] cells = [.. Enumerable.Range(0, side * side)];
            var rows = Matroid.Partition([.. cells.Select(cell => cell / side)]);
            var columns = Matroid.Partition([.. cells.Select(cell => cell % side)]);
            decimal[] small = [.. cells.Select(_ => (decimal)random.Next(50))];
            decimal[] ofRow = [.. Enumerable.Range(0, side).Select(_ => random.NextInt64() * 101m)];
            var weights = Weights.Cost(cells.Select(cell => small[cell] + ofRow[cell / side]));

            var best = Matroid.Intersect(rows, columns, weights);

            Assert.Equal(Matroid.Intersect(rows, columns, Weights.Cost(small)).Total + ofRow.Sum(), best.Total);
            Verifier.Check(best, rows, columns, weights).Proved();
        });

    [Theory]
    [InlineData("path")]
    [InlineData("grid")]
    [InlineData("rainbow")]
    public void Sixteen_times_the_rank_takes_no_more_than_four_times_the_rounds_of_a_scale(string shape)
    {
        Assert.InRange(RoundsPerScale(16_000), 1, 4 * RoundsPerScale(1_000));

        double RoundsPerScale(int n)
        {
            var (first, second) = PricedShapes.Pair(shape, new Random(1), n);
            var rising = Weights.Profit(Enumerable.Range(1, first.Size).Select(price => (decimal)price));
            return Internals.ByScaling(first, second, rising, size: null).Rounds / (2 * Math.Log(n, 8));
        }
    }

    /// <summary>Dense circuits are guessed from a sample, and the guesses here are often wrong.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(30)]
    public void A_lambda_gives_the_answer_of_the_family_that_it_defines(int classes) => Make.Trials(12, random =>
        {
            const int Size = 300;
            int[] classOf = [.. Enumerable.Range(0, Size).Select(_ => random.OneIn(8) ? random.Next(classes) : 0)];
            int capacity = random.Next(1, 60);
            var lambda = Matroid.FromIndependence(Size, set =>
                set.ToArray().CountBy(element => classOf[element]).All(count => count.Value <= capacity)
            );
            var forests = Matroid.Graphic(Make.Random(random, 100, Size));
            var weights = RandomWeights.Draw(random, Size).Weights;

            var best = Matroid.Intersect(lambda, forests, weights);

            Assert.Equal(Matroid.Intersect(Matroid.Partition(classOf, capacity), forests, weights).Total, best.Total);
        });

    private static void AssertMethodsAgreeOn(string shape, Random random)
    {
        var (first, second) = PricedShapes.Pair(shape, random, n: random.Next(8, 500));
        decimal[] values = PricedShapes.Prices(random, first.Size);
        AssertMethodsAgree(first, second, random.OneIn(2) ? Weights.Cost(values) : Weights.Profit(values), random);
    }

    private static void AssertMethodsAgree(Matroid first, Matroid second, Weights weights, Random random)
    {
        var totalsBySize = Matroid.TotalsBySize(first, second, weights);
        var best = Matroid.Intersect(first, second, weights);
        Verifier.Check(best, first, second, weights).Proved();
        Assert.Equal(weights.IsProfit ? totalsBySize.Max() : totalsBySize[^1], best.Total);

        int size = random.Next(totalsBySize.Length);
        var bestOfSize = Matroid.Intersect(first, second, weights, size);
        Verifier.Check(bestOfSize, first, second, weights, size).Proved();
        Assert.Equal(totalsBySize[size], bestOfSize.Total);

        var truncated = first.Truncate(size);
        Verifier.Check(Matroid.Intersect(truncated, second, weights), truncated, second, weights).Proved();

        int? scaledSize = weights.IsProfit && random.OneIn(2) ? null : size;
        var scaled = Internals.ByScaling(first, second, weights, scaledSize).Result;
        Verifier.Check(scaled, first, second, weights, scaledSize).Proved();
        Assert.Equal(scaledSize is null ? best.Total : bestOfSize.Total, scaled.Total);
    }
}
