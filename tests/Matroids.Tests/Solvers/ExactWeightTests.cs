using System.Numerics;
using Matroids.Collections;

namespace Matroids.Tests;

public class ExactWeightTests
{
    [Fact]
    public void Wide_totals_are_exact_and_one_unit_more_is_rejected()
    {
        var all = Matroid.Uniform(size: 3, rank: 3);
        var weights = Weights.Cost([double.MaxValue, 1, 2]);
        var total = (BigInteger)double.MaxValue + 3;

        var best = Matroid.Intersect(all, all, weights);

        Assert.Contains($"{total}", best.ToString());
        Assert.Throws<OverflowException>(() => best.Total);
        Assert.True(Verifier.Check(best, all, all, weights).IsValid);
        Verifier.Check(best with { ExactTotal = ExactNumber.Parse($"{total + 1}") }, all, all, weights).Rejected();
    }

    [Fact]
    public void Literals_are_not_ambiguous()
    {
        Weights[] all =
        [
            Weights.Cost([1, 2]),
            Weights.Cost([]),
            Weights.Cost([1m / 3, 2]),
            Weights.Cost([1e300, 2e300]),
        ];
        Assert.Equal([2, 0, 95, 50], all.Select(weights => weights.Costs.Bits));
        Assert.Throws<ArgumentException>(() => Weights.Profit([double.NaN]));
    }

    [Fact]
    public void Sorting_is_stable_at_every_width() => Make.Trials(200, random =>
        {
            int shifts = random.Any(1, 40, 110, 600);
            BigInteger[] values = [.. random.Numbers(400, 99).Select(n => (BigInteger)(n - 50) << random.Next(shifts))];
            var expected = Enumerable.Range(0, values.Length).OrderBy(index => values[index]);
            Assert.Equal(expected, Sorting.Ascending(WholeNumbers.Of(values)));
        });

    [Theory]
    [InlineData("0.1", "0.2", "0.3")]
    [InlineData("-12.50", "2.220446049250313e-16", "-12.4999999999999997779553950749687")]
    [InlineData("1.7976931348623157e+308", "0", "1.7976931348623157e+308")]
    [InlineData("5e-324", "5E-324", "1e-323")]
    public void Cells_are_exact_from_the_file_to_the_proof(string first, string second, string total)
    {
        using var shell = new Shell().With("t.txt", $"-1 1 {first}\n-2 2 {second}\n-2 1 7\n");
        Assert.Equal(total, shell.Solve("match ~/t.txt --cost 3").Json["total"].ToString());
    }
}
