using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Flow;

namespace Matroids.Tests;

/// <summary>Assignments large enough for shortlists, and for bids on both cores.</summary>
public class LargeAssignmentTests
{
    [Theory]
    [InlineData("random")]
    [InlineData("ties")]
    [InlineData("distances")]
    [InlineData("clusters")]
    [InlineData("products")]
    [InlineData("signed")]
    [InlineData("long")]
    public void Dense_tables_agree_with_shortest_paths(string prices) => Make.Trials(10, random =>
        {
            var (rows, columns, capacity) = random.Any((180, 180, 1), (120, 500, 1), (240, 240, 2));
            var priceOf = Prices(prices, random, rows + columns);

            // With a few rows kept to the same two columns, not every row can be placed.
            int narrowRows = random.Any(0, 0, 5);
            (int Row, int Column)[] cells =
            [
                .. from row in Enumerable.Range(0, rows)
                from column in Enumerable.Range(0, row < narrowRows ? 2 : columns)
                select (row, column),
            ];
            var ofRows = Matroid.Partition([.. cells.Select(cell => cell.Row)], capacity);
            var ofColumns = Matroid.Partition([.. cells.Select(cell => cell.Column)], capacity);
            decimal[] values = [.. cells.Select(cell => priceOf(cell.Row, rows + cell.Column))];
            var weights = random.OneIn(3) ? Weights.Profit(values) : Weights.Cost(values);
            int? size = random.OneIn(3) ? random.Next(rows) : null;

            var best = Matroid.Intersect(ofRows, ofColumns, weights, size);

            var totals = Matroid.TotalsBySize(ofRows, ofColumns, weights);
            decimal bestOfAll = weights.IsProfit ? totals.Max() : totals[^1];
            Assert.Equal(size is { } wanted ? totals[Math.Min(wanted, totals.Length - 1)] : bestOfAll, best.Total);
            Verifier.Check(best, ofRows, ofColumns, weights, size).Proved();
        });

    /// <summary>The lists are chosen by doubles, to which all these costs look alike, or infinite.</summary>
    [Theory]
    [InlineData(58)]
    [InlineData(100)]
    [InlineData(1100)]
    public void Costs_that_differ_only_in_their_last_digits_are_told_apart(int bits) => Make.Trials(4, random =>
        {
            const int Side = 120;
            var ofRows = Matroid.Partition([.. Enumerable.Range(0, Side * Side).Select(cell => cell / Side)]);
            var ofColumns = Matroid.Partition([.. Enumerable.Range(0, Side * Side).Select(cell => cell % Side)]);
            int[] small = random.Numbers(Side * Side, 1000);
            var offset = random.Any(1, -1) * (BigInteger.One << bits);
            var weights = Weights.Cost(small.Select(cost => new ExactNumber(offset + cost, 0)));

            var best = Matroid.Intersect(ofRows, ofColumns, weights);

            Assert.Equal(
                Matroid.TotalsBySize(ofRows, ofColumns, Weights.Cost(small))[^1],
                best.Elements.Sum(cell => small[cell])
            );
            Verifier.Check(best, ofRows, ofColumns, weights).Proved();
        });

    /// <summary>Repeated and absent cells, either side the longer, and costs that doubles must round.</summary>
    [Fact]
    public void Small_matrices_agree_with_shortest_paths() => Make.Trials(3000, random =>
        {
            int rows = random.Next(1, 9);
            int columns = random.Any(rows, rows, random.Next(1, 9));
            int[] cells = random.OneIn(2)
                ? [.. Enumerable.Range(0, rows * columns)]
                : [.. random.Numbers(random.Next(1, 3 * rows * columns), rows * columns)];
            int shift = random.Any(0, 20, 51, 56, 90, 118);
            BigInteger[] ofRow = [.. random.Numbers(rows, 4).Select(number => (BigInteger)number << shift)];
            BigInteger[] ofColumn = [.. random.Numbers(columns, 4).Select(number => (BigInteger)number << shift)];
            int range = random.Any(1, 3, 1000);
            var costs = cells.Select(cell =>
                BigInteger.Abs(ofRow[cell / columns] - ofColumn[cell % columns]) + random.Next(-range, range)
            );

            AgreesWithShortestPaths(cells, columns, [.. costs.Select(cost => new ExactNumber(cost, 0))], random);
        });

    /// <summary>Each row is forced by the last, so prices add up along all of them.</summary>
    [Theory]
    [InlineData(20)]
    [InlineData(41)]
    public void A_triangle_has_only_its_diagonal(int bits) => Make.Trials(3, random =>
        {
            const int Side = 400;
            int[] cells = [.. Enumerable.Range(0, Side * Side).Where(cell => cell % Side <= cell / Side)];
            long[] costs = [.. cells.Select(cell => (cell % Side == cell / Side ? 1L << bits : 0) + random.Next(999))];
            var weights = Weights.Cost(costs);

            var best = Matroid.Intersect(ByRows(cells, Side), ByColumns(cells, Side), weights);

            Assert.Equal(
                Enumerable.Range(0, Side).Select(row => row * (Side + 1)),
                best.Elements.Select(at => cells[at])
            );
            best.Verify().Proved();
        });

    /// <summary>Ties that only rounding breaks need a second stage, and far or sorted costs an auction first.</summary>
    [Theory]
    [InlineData("line")]
    [InlineData("slope")]
    [InlineData("apart")]
    [InlineData("far")]
    [InlineData("products")]
    [InlineData("forbidding")]
    public void Matrices_of_doubles_agree_with_shortest_paths(string kind) => Make.Trials(6, random =>
        {
            var (rows, columns) = random.Any((200, 200), (200, 200), (70, 131), (90, 65));
            double[] x = [.. Enumerable.Range(0, rows + columns).Select(_ => random.NextDouble())];
            double[] y = [.. x.Select(_ => random.NextDouble())];
            Func<int, int, double> costOf = kind switch
            {
                "line" => (a, b) => Math.Abs(x[a] - x[b]),
                "slope" => (a, b) => double.Hypot(x[a] - x[b], 0.7 * x[a] - 0.7 * x[b]),
                "apart" => (a, b) => x[b] + 1.3 - x[a],
                "far" => (a, b) => double.Hypot(x[b] + 2 - x[a], y[a] - y[b]),
                "products" => (a, b) => x[a] * x[b],
                _ => (_, _) => random.OneIn(2) ? 1e9 : random.NextDouble(),
            };
            int[] cells = [.. Enumerable.Range(0, rows * columns)];
            var costs = cells.Select(cell => (ExactNumber)costOf(cell / columns, rows + cell % columns));

            ExactNumber[] values = [.. costs];
            AgreesWithShortestPaths(cells, columns, values, random);

            // The ways that would answer in its place take a hundred times as long.
            var routings = RoutingPair.Of(ByRows(cells, columns), ByColumns(cells, columns));
            var whole = Weights.Cost(values).Costs;
            if (rows == columns)
                Assert.NotNull(DenseAssignment<BigInteger>.Solve(routings, whole, isAnySize: false, 0, new(null)));
        });

    [Fact]
    public void Machine_words_agree_with_big_integers() => Make.Trials(3000, random =>
        {
            var value =
                (((Int128)random.NextInt64() << 64) | (ulong)random.NextInt64())
                >> random.Next(128)
                << random.Any(0, 0, 1);
            value = (random.OneIn(4) ? value >> 64 << 64 : value) / random.Any(2, -2);

            Assert.Equal(BigInteger.Abs(value).GetBitLength(), MachineWords.BitsOf(value));
            Assert.Equal(BigInteger.Abs((long)value).GetBitLength(), MachineWords.BitsOf([0, (long)value]));
            Assert.Equal(MachineWords.BitsOf(value), MachineWords.BitsOf([value / 3, value]));
            Assert.True(BigInteger.Abs((BigInteger)MachineWords.Roughly(value) - value) << 51 <= BigInteger.Abs(value));
        });

    [Theory]
    [InlineData(3)]
    [InlineData(1_000_000)]
    public void A_sparse_auction_is_proved_and_repeats_its_answer(int range)
    {
        const int Side = 20_000;
        var random = new Random(range);
        var workers = Matroid.Partition([.. Enumerable.Range(0, Side), .. random.Numbers(8 * Side, Side)]);
        var tasks = Matroid.Partition([.. Enumerable.Range(0, Side), .. random.Numbers(8 * Side, Side)]);
        var weights = Weights.Cost(random.Numbers(9 * Side, range));

        var best = Matroid.Intersect(workers, tasks, weights);

        Assert.Equal(Side, best.Count);
        Verifier.Check(best, workers, tasks, weights).Proved();
        Assert.Equal<int>(best.Elements, Matroid.Intersect(workers, tasks, weights).Elements);
    }

    private static Matroid ByRows(int[] cells, int columns) =>
        Matroid.Partition([.. cells.Select(cell => cell / columns)]);

    private static Matroid ByColumns(int[] cells, int columns) =>
        Matroid.Partition([.. cells.Select(cell => cell % columns)]);

    private static void AgreesWithShortestPaths(int[] cells, int columns, ExactNumber[] values, Random random)
    {
        var ofRows = ByRows(cells, columns);
        var ofColumns = ByColumns(cells, columns);
        var weights = random.OneIn(3) ? Weights.Profit(values) : Weights.Cost(values);

        var best = Matroid.Intersect(ofRows, ofColumns, weights);

        var totals = Matroid.ExactTotalsBySize(ofRows, ofColumns, weights);
        Assert.Equal(weights.IsProfit ? totals.Max() : totals[^1], best.ExactTotal);
        Verifier.Check(best, ofRows, ofColumns, weights).Proved();
    }

    private static Func<int, int, decimal> Prices(string kind, Random random, int points)
    {
        int[] x = [.. random.Numbers(points, 10_000)];
        int[] y = [.. random.Numbers(points, 10_000)];
        return kind switch
        {
            "random" => (_, _) => random.Next(1_000_000),
            "ties" => (_, _) => random.Next(4),
            "distances" => (a, b) => Math.Abs(x[a] - x[b]) + Math.Abs(y[a] - y[b]),
            "clusters" => (a, b) => (x[a] % 3 == x[b] % 3 ? 0 : 1000) + random.Next(100),
            "products" => (a, b) => a * b,
            "signed" => (_, _) => random.Next(-500, 500),
            "long" => (_, _) => random.NextInt64() * 1e-17m,
            _ => throw new ArgumentException(kind, nameof(kind)),
        };
    }
}
