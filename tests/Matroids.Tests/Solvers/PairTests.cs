namespace Matroids.Tests;

/// <summary>Every pair of families, under every engine.</summary>
public class PairTests
{
    private static readonly Engine[] Engines = Enum.GetValues<Engine>();

    public static TheoryData<string> Kinds => Zoo.Kinds;

    public static TheoryData<string> Families => [.. Zoo.Families];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Intersections_and_unions_match_brute_force(string kind)
    {
        Make.Trials(6, random =>
        {
            foreach (string otherKind in Zoo.All)
            {
                int n = random.Next(8);
                var first = Zoo.Of(kind, random, n);
                var second = Zoo.Of(otherKind, random, n);
                Matroid[] both = [first.Matroid, second.Matroid];
                int largestCommon = Brute.Rank(Brute.Common(first.Table, second.Table));
                int largestUnion = Brute.Rank(Brute.Union(first.Table, second.Table));

                foreach (var engine in Engines)
                {
                    var options = new SolveOptions { Engine = engine };

                    var common = Matroid.Intersect(first.Matroid, second.Matroid, options);
                    var union = Matroid.Union(both, options);

                    Assert.Equal(largestCommon, common.Count);
                    Verifier.Check(common, first.Matroid, second.Matroid).Proved();
                    Assert.Equal(largestUnion, union.Count);
                    Verifier.Check(union, both).Proved();
                }
            }
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Copies_packings_and_coverings_match_brute_force(string kind)
    {
        Make.Trials(60, random =>
        {
            var specimen = Zoo.Of(kind, random, n: random.Next(8));
            int k = random.Next(1, 6);
            var options = new SolveOptions { Engine = random.AnyEngine() };

            AssertLargestUnion(specimen, k, options);
            AssertLargestPacking(specimen, options);
            AssertSmallestCovering(specimen, options);
        });
    }

    /// <summary>From the empty set, so that no warm start does the phases' work.</summary>
    [Theory]
    [MemberData(nameof(Kinds))]
    public void Both_searches_reach_a_proved_answer_from_a_poor_start(string kind)
    {
        Make.Trials(60, random =>
        {
            string otherKind = random.Any(Zoo.Families);
            int n = random.Next(1, Zoo.IsFamily(kind) ? 300 : 30);
            var matroid = Zoo.Of(kind, random, n, depth: 0).Matroid;
            var other = Zoo.Of(otherKind, random, n).Matroid;

            // The first matroid is searched for cocircuits and the second for circuits, so each takes both places.
            AssertPhasesReachProvedAnswer(matroid, other, mostPerPhase: random.Any(3, n));
            AssertPhasesReachProvedAnswer(other, matroid, mostPerPhase: random.Any(3, n));
        });
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Searches_from_both_ends_reach_a_proved_answer(string kind) => Make.Trials(150, random =>
        {
            int n = random.Next(1, 300);
            var matroid = Zoo.Of(kind, random, n).Matroid;
            var other = Zoo.OfAny([.. Zoo.Families, "dual", "sum"], random, n).Matroid;
            int mostPerPhase = random.Any(1, 3, n);

            AssertPhasesReachProvedAnswer(matroid, other, mostPerPhase, wideLayer: random.Any(1, 5, 20));
            AssertPhasesReachProvedAnswer(other, matroid, mostPerPhase, wideLayer: random.Any(1, 5, 20));
        });

    [Fact]
    public void Wide_layers_pass_no_sink_of_an_exchange_tree() => Make.Trials(300, random =>
        {
            int n = random.Next(20, 60);
            var colours = Zoo.Of("colours", random, n).Matroid;
            var other = Zoo.OfAny(["colours", "graphic"], random, n).Matroid;
            var behindOracle = Matroid.FromRank(n, set => other.Rank(set));

            AssertPhasesReachProvedAnswer(colours, behindOracle, mostPerPhase: n, wideLayer: 1);
        });

    [Fact]
    public void Long_windows_answer_as_their_listed_days_do() => Make.Trials(500, random =>
        {
            int n = random.Next(1, 400);
            int longest = random.Next(20, 60);
            var windows = Array.ConvertAll(random.Numbers(n, bound: random.Next(1, n + 1)), Window);
            var days = windows.Select(each => Enumerable.Range((int)each.First, (int)(each.Last - each.First + 1)));
            var ranges = Matroid.Interval(windows);
            var lists = Matroid.Transversal(days);
            var other = Zoo.OfAny(["colours", "graphic", "interval"], random, n).Matroid;

            AssertPhasesReachProvedAnswer(other, ranges, mostPerPhase: random.Any(3, n));
            Verifier.Check(Matroid.Intersect(other, ranges), other, lists).Proved();
            Verifier.Check(Internals.UnionByPhases([ranges, other]), [lists, other]).Proved();

            (long First, long Last) Window(int first) => (first, first + random.Next(random.Any(2, longest, longest)));
        });

    [Fact]
    public void Two_meshes_share_a_spanning_tree()
    {
        var torus = Make.Torus(150);
        var first = Matroid.Graphic(torus);
        var second = Matroid.Graphic(Graph.FromEdges(new Random(1).Shuffled(torus.Edges())));

        var common = Matroid.Intersect(first, second);

        Assert.Equal(torus.VertexCount - 1, common.Count);
        Verifier.Check(common, first, second).Proved();
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Direct_searches_agree_with_the_oracle_trees(string kind)
    {
        Make.Trials(12, random =>
        {
            int n = random.Next(90);
            var first = Zoo.Of(kind, random, n).Matroid;
            var second = Zoo.OfAny(Zoo.Families, random, n).Matroid;
            Matroid[] matroids = [.. first.Copies(random.Any(1, 5)), second];
            var everyEngine = Engines.Select(engine => new SolveOptions { Engine = engine });

            var commonSizes = everyEngine.Select(options => Matroid.Intersect(first, second, options).Count);
            var unionSizes = everyEngine.Select(options => Matroid.Union(matroids, options).Count);

            Assert.Single(commonSizes.Distinct());
            Assert.Single(unionSizes.Distinct());
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Larger_unions_are_proved(string kind)
    {
        Make.Trials(50, random =>
        {
            int n = random.Next(Zoo.IsFamily(kind) ? 500 : 30);
            var matroid = Zoo.Of(kind, random, n, depth: 0).Matroid;
            int copies = random.Any(1, 2, 5);
            string smallerKind = random.Any(Zoo.Families);
            var smaller = Zoo.Of(smallerKind, random, n: random.Next(n + 1)).Matroid;
            int smallerCopies = random.Next(2);
            Matroid[] matroids = [.. matroid.Copies(copies), .. smaller.Copies(smallerCopies)];

            var union = Matroid.Union(matroids);

            Verifier.Check(union, matroids).Proved();
        });
    }

    [Fact]
    public void Built_in_families_ask_no_oracle()
    {
        Make.Trials(200, random =>
        {
            var first = Zoo.OfAny(Zoo.Families, random, n: 40).Matroid;
            var second = Zoo.OfAny(Zoo.Families, random, n: 40).Matroid;
            var counter = new OracleCounter();

            var common = Matroid.Intersect(first, second, new SolveOptions { Counter = counter });

            Verifier.Check(common, first, second).Proved();
            string fault = $"{first.GetType().Name} lacks a search of its own, so its kind belongs in Zoo.All only";
            Assert.Equal(0, counter.Total);
            Assert.False(Internals.SearchesCircuitsByOracle(first), fault);
            Assert.False(Internals.SearchesCocircuitsByOracle(first), fault);
        });
    }

    [Fact]
    public void A_union_offered_in_many_batches_is_proved()
    {
        Make.Trials(3000, random =>
        {
            int n = random.Next(40, 120);
            Matroid[] matroids = [SkewedPartition(random, n), SkewedPartition(random, n)];

            var union = Internals.UnionByPhases(matroids);

            Verifier.Check(union, matroids).Proved();
        });
    }

    private static void AssertLargestUnion(Specimen specimen, int k, SolveOptions options)
    {
        var union = specimen.Matroid.Union(k, options);

        Assert.Equal(Brute.Rank(Brute.Times(specimen.Table, k)), union.Count);
        Verifier.Check(union, specimen.Matroid.Copies(k)).Proved();
    }

    private static void AssertLargestPacking(Specimen specimen, SolveOptions options)
    {
        var matroid = specimen.Matroid;
        int rank = Brute.Rank(specimen.Table);

        if (rank == 0)
            Assert.Throws<ArgumentException>(() => matroid.Pack(options: options));
        else
            Assert.Equal(Brute.Packing(specimen.Table, baseSize: rank), matroid.Pack(options: options).Count);
    }

    private static void AssertSmallestCovering(Specimen specimen, SolveOptions options)
    {
        var matroid = specimen.Matroid;
        bool hasLoop = Enumerable.Range(0, matroid.Size).Any(element => !specimen.IsIndependentByDefinition([element]));

        if (hasLoop)
            Assert.Throws<LoopException>(() => matroid.Cover(options));
        else
            Assert.Equal(Brute.Covering(specimen.Table), matroid.Cover(options).Count);
    }

    private static void AssertPhasesReachProvedAnswer(
        Matroid first,
        Matroid second,
        int mostPerPhase,
        int wideLayer = int.MaxValue
    )
    {
        var common = Internals.IntersectByPhases(first, second, mostPerPhase, wideLayer, AssertIndependentInBoth);

        Verifier.Check(common, first, second).Proved();

        void AssertIndependentInBoth(int[] chosen)
        {
            Assert.True(first.IsIndependent(chosen));
            Assert.True(second.IsIndependent(chosen));
        }
    }

    /// <summary>The low classes are crowded, and only late elements reach the high ones.</summary>
    private static Matroid SkewedPartition(Random random, int n)
    {
        var classOf = new int[n];
        for (int element = 0; element < n; element++)
        {
            int classesInReach = random.Next(1, 3 + element / 8);
            classOf[element] = random.Next(classesInReach);
        }
        int[] capacityOfClass = random.Numbers(count: 20, bound: 4);
        return Matroid.Partition(classOf, capacityOfClass);
    }
}
