using System.Numerics;
using Matroids.Operations;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Union;

namespace Matroids.Tests;

/// <summary>The verifiers' shortcuts for large sets, against definitions and against the solvers' own code.</summary>
public class PlainRankTests
{
    /// <summary>The prime that the check of a rational rank tries first.</summary>
    private const long TrialPrime = 2_147_483_629;

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(int.MaxValue)]
    [InlineData(9_223_372_036_854_775_783)]
    public void Elimination_agrees_with_the_solvers_on_dense_and_sparse_vectors(long modulus)
    {
        Make.Trials(60, random =>
        {
            bool hasMachineWords = modulus is > 0 and <= int.MaxValue;
            int dimension = random.Next(1, hasMachineWords ? 140 : 14);
            int oneIn = random.Any(1, 3, dimension / 2 + 1);
            List<BigInteger[]> vectors = [];
            for (int count = random.Next(2 * dimension); count > 0; count--)
                vectors.Add(vectors.Count > 0 && random.OneIn(3) ? Combination() : Fresh());
            var entries = vectors.SelectMany((vector, row) => vector.Select((value, column) => (row, column, value)));
            var matroid = Matroid.Linear(vectors.Count, entries, modulus);
            int[] order = random.Subset(vectors.Count);

            int[] basis = Internals.GreedyBasis(matroid, order);

            bool[] raisesRank = Internals.RankIncreases(matroid, order);
            Assert.Equal(basis, order.Where((_, place) => raisesRank[place]));
            Assert.Equal(basis.Length, Internals.VerifierRank(matroid, order));

            BigInteger[] Fresh() => [.. Enumerable.Range(0, dimension).Select(_ => random.OneIn(oneIn) ? Value() : 0)];

            BigInteger Value() => random.Any(1, -1, 2, TrialPrime, -TrialPrime, random.NextInt64());

            BigInteger[] Combination() =>
                [.. random.Any([.. vectors]).Zip(random.Any([.. vectors]), (a, b) => 3 * a - b)];
        });
    }

    /// <summary>Columns of zeros make the same vectors sparse, and so have them reduced row by row.</summary>
    [Fact]
    public void Null_spaces_agree_with_row_reduction_on_tall_tables_of_low_rank()
    {
        Make.Trials(200, random =>
        {
            int dimension = random.Next(8, 14);
            int count = random.Next(dimension + 1, 4 * dimension);
            BigInteger[][] spanning = [.. Enumerable.Range(0, random.Next(1, dimension)).Select(_ => Fresh(dimension))];
            var entries = Enumerable.Range(0, count).SelectMany(EntriesOf).ToList();
            var dense = Matroid.Linear(count, entries, modulus: 0);
            var sparse = Matroid.Linear(count, entries.Select(entry => entry with { Column = 50 * entry.Column }), 0);
            int[] order = [.. Enumerable.Range(0, count)];
            random.Shuffle(order);

            int[] basis = Internals.GreedyBasis(sparse, order);

            bool[] raisesRank = Internals.RankIncreases(dense, order);
            Assert.Equal(basis, Internals.GreedyBasis(dense, order));
            Assert.Equal(basis, order.Where((_, place) => raisesRank[place]));
            Assert.Equal(basis.Length, Internals.VerifierRank(dense, order));

            BigInteger[] Fresh(int length) =>
                [.. Enumerable.Range(0, length).Select(_ => random.Any<BigInteger>(0, 0, 1, -1, 3, TrialPrime))];

            IEnumerable<(int Row, int Column, BigInteger Value)> EntriesOf(int row)
            {
                var terms = Fresh(spanning.Length).Zip(spanning);
                return Enumerable
                    .Range(0, dimension)
                    .Select(column =>
                        (
                            row,
                            column,
                            terms.Aggregate(BigInteger.Zero, (sum, term) => sum + term.First * term.Second[column])
                        )
                    );
            }
        });
    }

    [Fact]
    public void Places_come_out_in_order()
    {
        Make.Trials(200, random =>
        {
            int count = random.Any(1, 63, 64, 65, 4031, 4032, 4095, 4096, 4097, 9000);
            var places = new PlainPlaces(count);
            int[] added = [.. Enumerable.Range(0, 5).Select(_ => random.Any(0, count - 1, random.Next(count)))];
            Array.ForEach(added, places.Add);
            Assert.Equal(added.Distinct().Order(), TakeAll());

            places.AddAllAfter(added[0]);
            Assert.Equal(Enumerable.Range(0, count).Skip(added[0] + 1), TakeAll());

            List<int> TakeAll()
            {
                List<int> taken = [];
                while (places.TryTakeLeast(out int place))
                    taken.Add(place);
                return taken;
            }
        });
    }

    [Fact]
    public void A_certified_union_agrees_with_the_plain_definition()
    {
        Make.Trials(150, random =>
        {
            int n = random.Next(1, 70);
            string[] kinds = ["graphic", "bicircular", "colours", "interval", "binary"];
            UnionTerm[] terms =
            [
                .. Enumerable
                    .Range(0, random.Next(1, 3))
                    .Select(_ => new UnionTerm(Zoo.OfAny(kinds, random, n).Matroid, random.Next(1, 4))),
            ];
            int[] order = [.. Enumerable.Range(0, n).OrderBy(_ => random.Next()).Take(random.Next(n + 1))];

            bool[] byDefinition = PlainUnion.Greedy(UnionTerm.ByPart(terms), order);

            Assert.Equal(byDefinition, CertifiedUnion.PlainGreedy(terms, order));
            Assert.Equal(byDefinition.Count(isKept => isKept), CertifiedUnion.PlainRank(terms, order));
        });
    }

    [Theory]
    [InlineData(3, 5)]
    [InlineData(5, 3)]
    public void A_false_proposal_is_not_believed(int trueRank, int solversRank)
    {
        var faulty = Internals.SolvedAsIfItWere(Matroid.Uniform(40, trueRank), Matroid.Uniform(40, solversRank));
        int[] all = [.. Enumerable.Range(0, 40)];

        Assert.Equal(2 * trueRank, Internals.VerifierRank(faulty.Times(2), all));
        Assert.Equal(all.Select(place => place < 2 * trueRank), Internals.RankIncreases(faulty.Times(2), all));
    }

    [Fact]
    public void Counts_agree_with_the_pebble_game()
    {
        Make.Trials(300, random =>
        {
            int k = random.Next(1, 4);
            int l = random.Next(2 * k);
            int vertices = random.Next(1, random.Any(40, 300));
            var graph = Make.Random(random, vertices, m: random.Next(2 * k * vertices), loops: true);
            var matroid = Matroid.Sparse(graph, k, l);
            int[] order = random.Subset(graph.EdgeCount);

            int[] basis = Internals.GreedyBasis(matroid, order);

            bool[] raisesRank = PlainCounts.Greedy(graph, k, l, order);
            Assert.Equal(basis, order.Where((_, place) => raisesRank[place]));
            Assert.Equal(raisesRank, Internals.RankIncreases(matroid, order));
            Assert.Equal(basis.Length, Internals.VerifierRank(matroid, order));
        });
    }

    /// <summary>
    /// With a free second matroid and all the weight on the first, the proof is the first one's test alone.
    /// </summary>
    [Theory]
    [InlineData("graphic")]
    [InlineData("partition")]
    [InlineData("interval")]
    public void A_set_passes_as_cheapest_just_when_greedy_finds_none_cheaper(string kind)
    {
        Make.Trials(1500, random =>
        {
            int n = random.Next(1, 40);
            var matroid = Zoo.Of(kind, random, n).Matroid;
            int[] values = [.. Enumerable.Range(0, n).Select(_ => random.Next(-4, 5))];
            int[] blurred = Array.ConvertAll(values, value => random.OneIn(n) ? value + random.Next(-3, 4) : value);
            int size = random.Next(matroid.Rank() + 1);
            int[] set = Greedy(blurred);
            int total = set.Sum(element => values[element]);
            var claim = new WeightedIntersection(
                [.. set],
                total,
                [.. values.Select(value => (decimal)value)],
                Witness: []
            );

            var verdict = Verifier.Check(claim, matroid, Matroid.Uniform(n, n), Weights.Cost(values), size);

            Assert.Equal(total == Greedy(values).Sum(element => values[element]), verdict.IsValid);

            int[] Greedy(int[] costs) =>
                Internals.GreedyBasis(matroid, Enumerable.Range(0, n).OrderBy(element => costs[element]))[..size];
        });
    }
}
