using System.Globalization;
using System.Numerics;

namespace Matroids.Tests;

/// <summary>Weights of more digits than a machine word has, against brute force in whole numbers.</summary>
public class WideWeightTests
{
    public static TheoryData<string> Kinds => Zoo.Kinds;

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Intersections_match_brute_force(string kind) => Make.Trials(80, random =>
        {
            int n = random.Next(9);
            var first = Zoo.Of(kind, random, n);
            var second = Zoo.OfAny(["graphic", "partition", "colours", "interval", "laminar"], random, n);
            AssertCheapest(first, second, WideCosts(random, n), random.OneIn(3) ? random.Next(5) : null);
        });

    /// <summary>
    /// Where no perfect matching exists, an auction's prices rise without end, and must not overflow.
    /// </summary>
    [Fact]
    public void Square_assignments_match_brute_force() => Make.Trials(600, random =>
        {
            int side = random.Next(1, 5);
            int n = side + random.Next(7);
            var rows = OnePerClass([.. Enumerable.Range(0, side), .. random.Numbers(n - side, side)], random);
            var columns = OnePerClass([.. Enumerable.Range(0, side), .. random.Numbers(n - side, side)], random);
            AssertCheapest(rows, columns, WideCosts(random, n), size: null);
        });

    [Fact]
    public void A_double_counts_as_its_binary_value() => Make.Trials(200, random =>
        {
            double[] values =
            [
                .. Enumerable.Range(0, 4).Select(_ => random.NextDouble() * Math.Pow(10, random.Next(-300, 300))),
            ];
            var anyOne = Matroid.Uniform(size: 4, rank: 1);
            var weights = Weights.Profit(values);

            var best = Matroid.Intersect(anyOne, anyOne, weights);

            Assert.Equal((ExactNumber)values.Max(), best.ExactTotal);
            Assert.Equal(values.Max(), (double)best.ExactTotal);
            Verifier.Check(best, anyOne, anyOne, weights).Proved();
        });

    [Fact]
    public void A_proof_fails_for_a_set_that_is_dearer_in_the_last_of_many_digits()
    {
        var huge = BigInteger.Pow(10, 200);
        var anyOne = Matroid.Uniform(size: 2, rank: 1);
        var weights = Weights.Cost([Exact(huge), Exact(huge + 1)]);
        var best = Matroid.Intersect(anyOne, anyOne, weights);
        var dearer = best with { Elements = [1], ExactTotal = Exact(huge + 1) };

        Verifier.Check(best, anyOne, anyOne, weights).Proved();
        Verifier.Check(dearer, anyOne, anyOne, weights).Rejected();
        foreach (int shift in new[] { -1, 1 })
        {
            var forged = dearer with { ExactSplit = [Exact(huge + shift), Exact(huge)] };
            Verifier.Check(forged, anyOne, anyOne, weights).Rejected();
        }
    }

    [Fact]
    public void Any_spelling_of_a_cell_is_read_exactly() => Make.Trials(300, random =>
        {
            string fraction = random.OneIn(3) ? "" : "." + Digits(random.Any(1, 2, 8, 16, 17, 25, 45));
            string power = random.OneIn(2)
                ? ""
                : random.Any("e", "E") + random.Any("", "+", "-") + Digits(random.Next(1, 4));
            string cell =
                random.Any("", "", "-", "+")
                + BigInteger.Parse(Digits(random.Any(1, 7, 8, 9, 19, 20)), CultureInfo.InvariantCulture)
                + fraction
                + power;
            using var shell = new Shell().With("t.csv", $"left,right,price\na,b,{cell}\n");

            string total = shell.Solve("match ~/t.csv --cost price").Json["total"].ToString();

            Assert.Equal(ExactNumber.Parse(cell), ExactNumber.Parse(total));

            string Digits(int count) => string.Concat(random.Numbers(count, bound: 10));
        });

    [Theory]
    [InlineData("NaN")]
    [InlineData("-Infinity")]
    [InlineData("#N/A")]
    public void A_first_row_without_a_finite_weight_is_not_taken_for_a_header(string cell)
    {
        using var shell = new Shell().With("t.csv", $"a,b,{cell}\nb,c,2\nc,d,3\n");
        shell.Run("match ~/t.csv --cost 3").Refused("t.csv, line 1", cell);
    }

    [Fact]
    public void A_summary_gives_the_size_of_a_total_past_every_double()
    {
        using var shell = new Shell().With("t.csv", "from,to,w\na,b,1.797e308\nc,d,1.797e308\ne,f,1\n");
        Assert.Contains("about 3.594e308 (exactly 35940", shell.Run("match ~/t.csv --cost w").Output);
    }

    private static ExactNumber Exact(BigInteger value) => ExactNumber.Parse($"{value}");

    /// <summary>Of one width, of every width, close together far from 0, or in tiers with and without a unit.</summary>
    private static BigInteger[] WideCosts(Random random, int n)
    {
        int bits = random.Any(30, 50, 56, 61, 63, 100, 127, 400);
        var unit = Draw(bits) + 1;
        var costOf = random.Any<Func<BigInteger>>(
            () => Draw(bits),
            () => Draw(bits) - unit,
            () => Draw(random.Next(bits)) * random.Any(1, -1),
            () => unit + random.Next(4),
            () => BigInteger.Pow(10, 12 * random.Next(25)),
            () => random.OneIn(3) ? Draw(bits) : random.Next(5),
            () => random.OneIn(2) ? unit * random.Next(-2, 3) : random.Next(-3, 4)
        );
        return [.. Enumerable.Range(0, n).Select(_ => costOf())];

        BigInteger Draw(int width)
        {
            var bytes = new byte[width / 8 + 1];
            random.NextBytes(bytes);
            return new BigInteger(bytes, isUnsigned: true) % (BigInteger.One << width);
        }
    }

    private static Specimen OnePerClass(int[] classOf, Random random)
    {
        random.Shuffle(classOf);
        return Specimen.Defined(Matroid.Partition(classOf), classOf.Length, set =>
            set.DistinctBy(element => classOf[element]).Count() == set.Length
        );
    }

    private static void AssertCheapest(Specimen first, Specimen second, BigInteger[] costs, int? size)
    {
        var weights = Weights.Cost([.. costs.Select(Exact)]);
        ExactNumber[] leastBySize =
        [
            .. Brute
                .Sets(Brute.Common(first.Table, second.Table))
                .GroupBy(Brute.Count)
                .OrderBy(sets => sets.Key)
                .Select(sets => Exact(sets.Min(Total))),
        ];

        var best = Matroid.Intersect(first.Matroid, second.Matroid, weights, size);

        Assert.Equal(leastBySize[Math.Min(size ?? int.MaxValue, leastBySize.Length - 1)], best.ExactTotal);
        Verifier.Check(best, first.Matroid, second.Matroid, weights, size).Proved();
        Assert.Equal(leastBySize, Matroid.ExactTotalsBySize(first.Matroid, second.Matroid, weights));

        BigInteger Total(int mask) =>
            Brute.Members(mask).Aggregate(BigInteger.Zero, (sum, element) => sum + costs[element]);
    }
}
