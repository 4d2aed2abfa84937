namespace Matroids.Tests;

/// <summary>What every matroid must do, checked against its definition.</summary>
public class ContractTests
{
    public static TheoryData<string> Kinds => Zoo.Kinds;

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_way_to_a_rank_agrees_with_the_definition(string kind)
    {
        Make.Trials(150, random =>
        {
            var specimen = Zoo.Of(kind, random, n: random.Next(8));
            var matroid = specimen.Matroid;
            int[] order = random.Subset(matroid.Size);

            int rank = specimen.RankByDefinition(order);
            int RankOfFirst(int count) => specimen.RankByDefinition(order[..count]);
            bool[] increases = [.. order.Select((_, i) => RankOfFirst(i + 1) > RankOfFirst(i))];
            var greedyBasis = order.Where((_, i) => increases[i]);
            var closure = Enumerable
                .Range(0, matroid.Size)
                .Where(element => specimen.RankByDefinition([.. order, element]) == rank);

            Assert.Equal(increases, Internals.RankIncreases(matroid, order));
            Assert.Equal(greedyBasis, Internals.GreedyBasis(matroid, order));
            Assert.Equal(rank, matroid.Rank(order));
            Assert.Equal(rank, Internals.VerifierRank(matroid, order));
            Assert.Equal(specimen.IsIndependentByDefinition(order), matroid.IsIndependent(order));
            Assert.True(specimen.IsIndependentByDefinition(matroid.Basis(order)));
            Assert.True(Internals.RankUpperBound(matroid) >= Brute.Rank(specimen.Table));
            Assert.Equal(closure, matroid.Closure(order));
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Circuits_and_cocircuits_agree_with_the_definition(string kind)
    {
        Make.Trials(80, random =>
        {
            var specimen = Zoo.Of(kind, random, n: random.Next(8));
            var matroid = specimen.Matroid;
            int[] basis = [.. matroid.Basis()];
            int[] independent = [.. matroid.Basis(random.Subset(matroid.Size))];

            foreach (int outsider in Enumerable.Range(0, matroid.Size).Except(independent))
            {
                var circuit = CircuitByDefinition(specimen, independent, outsider);
                Assert.Equal(circuit, matroid.FundamentalCircuit(independent, outsider));
            }
            foreach (int member in basis)
            {
                var cocircuit = CocircuitByDefinition(specimen, basis, member);
                Assert.Equal(cocircuit, matroid.FundamentalCocircuit(basis, member));
            }
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Old_query_sets_stay_valid(string kind)
    {
        Make.Trials(25, random =>
        {
            int n = random.Next(1, Zoo.IsFamily(kind) ? 60 : 12);
            var matroid = Zoo.Of(kind, random, n).Matroid;
            List<SetVersion> versions = [new(matroid.EmptySet(), Members: [])];

            for (int step = 0; step < 8 * matroid.Size; step++)
            {
                var parent = random.OneIn(8) ? versions[random.Next(versions.Count)] : versions[^1];
                int element = random.Next(matroid.Size);
                versions.Add(random.OneIn(3) ? parent.Without(element) : parent.With(element));
            }

            Assert.All(versions, version =>
                Assert.Equal(Internals.VerifierRank(matroid, version.Members), version.Set.Rank)
            );
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Larger_sets_have_one_greedy_basis(string kind)
    {
        Make.Trials(60, random =>
        {
            bool isFast = Zoo.IsFamily(kind) || kind == "sparse";
            int n = random.Next(isFast ? 700 : 24);
            var matroid = Zoo.Of(kind, random, n).Matroid;
            int[] order = random.Subset(matroid.Size);

            bool[] increases = Internals.RankIncreases(matroid, order);
            int[] greedyBasis = [.. order.Where((_, i) => increases[i])];

            Assert.Equal(greedyBasis, Internals.GreedyBasis(matroid, order));
            Assert.Equal(greedyBasis.Length, Internals.VerifierRank(matroid, order));
            Assert.Equal(greedyBasis.Length, Internals.VerifierRank(matroid, matroid.Basis(order)));
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_axiom_check_finds_nothing(string kind)
    {
        Make.Trials(4, random =>
        {
            var matroid = Zoo.Of(kind, random, n: 7).Matroid;

            matroid.CheckAxioms(trials: 150).Proved();
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Exchange_networks_lead_to_the_fundamental_circuits(string kind) => Make.Trials(40, random =>
        {
            int n = random.Next(30);
            var matroid = Zoo.Of(kind, random, n, depth: 0).Matroid;
            int[] basis = Internals.GreedyBasis(matroid, random.Shuffled(Enumerable.Range(0, n)));
            int[] members = [.. basis.Skip(random.Next(2)).Order()];
            if (Internals.NetworkCircuits(matroid, members) is not { } circuitOf)
                return;

            foreach (int element in Enumerable.Range(0, n).Except(members))
            {
                int[] larger = [element, .. members];
                int[] circuit = [.. members.Where(member => IsIndependent([.. larger.Except([member])]))];
                Assert.Equal(IsIndependent(larger) ? null : circuit, circuitOf(element));
            }

            bool IsIndependent(int[] set) => Internals.VerifierRank(matroid, set) == set.Length;
        });

    [Fact]
    public void A_large_rational_basis_is_exact_where_a_prime_would_mislead()
    {
        Make.Trials(30, random =>
        {
            // The entry int.MaxValue is a prime, so it vanishes in arithmetic modulo that prime.
            long DrawEntry(int roll) => roll == 0 ? random.Any(1L, -2, int.MaxValue) : 0;
            long[] DrawVector() => [.. random.Numbers(count: 40, bound: 14).Select(DrawEntry)];
            var elements = Enumerable.Range(0, 50);
            long[][] vectors = [.. elements.Select(_ => DrawVector())];
            var matroid = Matroid.Linear(vectors);

            var basis = matroid.Basis();

            Assert.Equal(Internals.VerifierRank(matroid, elements), Internals.VerifierRank(matroid, basis));
        });
    }

    [Fact]
    public void Decimal_vectors_are_exact()
    {
        var parallelVectors = Matroid.Linear([
            [0.1m, 0.3m],
            [1m, 3.00m],
        ]);

        Assert.Equal(1, parallelVectors.Rank());
    }

    /// <summary>
    /// The elements that can leave to make the enlarged set independent, or none if it is so already.
    /// </summary>
    private static IEnumerable<int> CircuitByDefinition(Specimen specimen, int[] independent, int outsider)
    {
        int enlarged = Brute.Mask([.. independent, outsider]);
        if (specimen.Table[enlarged])
            return [];
        return Brute.Members(enlarged).Where(element => specimen.Table[enlarged ^ Brute.Bit(element)]);
    }

    /// <summary>The member, and the elements that can take its place in the basis.</summary>
    private static IEnumerable<int> CocircuitByDefinition(Specimen specimen, int[] basis, int member)
    {
        int[] rest = [.. basis.Except([member])];
        var candidates = Enumerable.Range(0, specimen.Matroid.Size).Except(rest);
        return candidates.Where(element => element == member || specimen.IsIndependentByDefinition([.. rest, element]));
    }

    /// <summary>A query set, and the elements that it should hold.</summary>
    private sealed record SetVersion(QuerySet Set, int[] Members)
    {
        public SetVersion With(int element) => new(Set.Insert(element), [.. Members.Union([element])]);

        public SetVersion Without(int element) => new(Set.Delete(element), [.. Members.Except([element])]);
    }
}
