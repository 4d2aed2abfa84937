namespace Matroids.Tests;

/// <summary>Greedy passes and weighted unions, on shapes that are hard for one search at a time.</summary>
public class WeightedUnionTests
{
    [Fact]
    public void Greedy_in_schedules_agrees_with_one_search_for_each_job() => Make.Trials(400, random =>
        {
            var windows = Windows(random, random.Next(120));
            int[][] days = [.. windows.Select(window => DaysOf(window.First, window.Last))];

            AssertGreedy(Matroid.Interval(windows), days, random);
        });

    [Fact]
    public void Greedy_in_options_agrees_with_one_search_for_each_element() => Make.Trials(300, random =>
        {
            int[][] options = Options(random, random.Next(random.Any(20, 1500)));

            AssertGreedy(Matroid.Transversal(options), options, random);
        });

    [Fact]
    public void Unions_and_packings_of_slots_are_proved() => Make.Trials(600, random =>
        {
            int n = random.Next(random.Any(10, 300));
            var matroid = SlotMatroid(random, n);
            var weights = RandomWeights.Draw(random, n).Weights;
            Matroid[] matroids =
            [
                .. matroid.Copies(random.Any(1, 2, 3, 7, 100)),
                .. SlotMatroid(random, n).Copies(random.Any(0, 0, 1, 2)),
            ];
            int limit = random.Any(1, 2, 5, 1000);

            Verifier.Check(Matroid.Union(matroids), matroids).Proved();
            Verifier.Check(Matroid.Union(matroids, weights), matroids, weights).Proved();
            Verifier.Check(matroid.Pack(weights, limit), matroid, weights, limit).Proved();
        });

    [Fact]
    public void Large_unions_of_different_schedules_are_proved() => Make.Trials(40, random =>
        {
            int n = random.Next(500, 2000);
            Matroid[] matroids = [Matroid.Interval(Windows(random, n)), SlotMatroid(random, n)];
            var weights = RandomWeights.Draw(random, n).Weights;

            Verifier.Check(Matroid.Union(matroids, weights), matroids, weights).Proved();
        });

    [Fact]
    public void Unions_and_packings_of_graphs_are_proved() => Make.Trials(600, random =>
        {
            int vertices = random.Next(2, random.Any(6, 150));
            int k = random.Any(2, 3, 5, 80);
            var graph = Make.Random(random, vertices, random.Next(8 * vertices + k), loops: true);
            var forests = Matroid.Graphic(graph);
            Matroid[] matroids = [.. forests.Copies(k), .. Matroid.Bicircular(graph).Copies(random.Any(0, 0, 1, 50))];
            var weights = RandomWeights.Draw(random, graph.EdgeCount).Weights;

            Verifier.Check(Matroid.Union(matroids, weights), matroids, weights).Proved();
            Verifier.Check(forests.Pack(weights, k), forests, weights, k).Proved();
        });

    [Fact]
    public void Empty_parts_take_no_memory_for_each_element()
    {
        const int Edges = 5000;
        const int Parts = 100_000;
        var random = new Random(1);
        var graph = Make.Random(random, Edges / 4, Edges, loops: true);
        var loop = Graph.FromEdges([(0, 0)]);
        var forests = Matroid.Graphic(Make.Overlay(graph, loop));
        Matroid[] matroids = [.. forests.Copies(Parts), .. forests.Truncate(Edges).Copies(Parts)];
        var weights = Weights.Cost(random.Numbers(forests.Size, bound: 3).Select(cost => (decimal)cost));

        long before = GC.GetAllocatedBytesForCurrentThread();
        var union = Matroid.Union(matroids, weights);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Verifier.Check(union, matroids, weights).Proved();
        Assert.InRange(allocated, 0, (long)Parts * Edges / 4);
    }

    [Fact]
    public void Parts_that_grow_in_several_blocks_are_proved()
    {
        const int Parallel = 1500;
        const int Apart = 4000;
        var edges = Enumerable
            .Range(1, Apart)
            .Select(i => (2 * i, 2 * i + 1))
            .Concat(Enumerable.Repeat((0, 1), Parallel));
        var graph = Graph.FromEdges(edges);
        Matroid[] matroids =
        [
            .. Matroid.Graphic(graph).Copies(2 * Parallel),
            Matroid.Uniform(graph.EdgeCount, rank: 1),
        ];
        var weights = Weights.Cost(Enumerable.Repeat(1m, graph.EdgeCount));

        var union = Matroid.Union(matroids, weights);

        Verifier.Check(union, matroids, weights).Proved();
        Assert.Equal(graph.EdgeCount, union.Count);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(10_000)]
    public void Many_copies_of_few_options_take_the_cheapest_rows(int copies)
    {
        const int Size = 40_000;
        int[][] lists =
        [
            [0, 1],
            [0],
            [1, 2],
        ];
        var matroid = Matroid.Transversal(Enumerable.Range(0, Size).Select(row => lists[row % 3]));
        var weights = Weights.Cost(Enumerable.Range(1, Size).Select(cost => (decimal)cost));
        var multiple = matroid.Times(copies);
        decimal chosen = 3 * copies;

        var basis = multiple.BestBasis(weights);

        Verifier.Check(basis, multiple, weights).Proved();
        Assert.Equal(chosen * (chosen + 1) / 2, basis.Total);
        Assert.Equal(basis.Total, matroid.Union(copies, weights).Total);
    }

    /// <summary>The solver's pass and the verifier's, against Kuhn's method on slots that are spelt out.</summary>
    private static void AssertGreedy(Matroid matroid, int[][] options, Random random)
    {
        int k = random.Any(1, 1, 2, 6);
        int[] rising = [.. Enumerable.Range(0, matroid.Size)];
        int[] order = random.Any(rising, [.. rising.Reverse()], random.Shuffled(rising), random.Subset(rising.Length));
        Dictionary<(int Option, int Copy), int> holderOf = [];
        HashSet<(int Option, int Copy)> seen = [];
        bool[] isKept = Array.ConvertAll(order, TryAdd);
        var multiple = matroid.Times(k);

        Assert.Equal(isKept, Internals.RankIncreases(multiple, order));
        Assert.Equal(order.Where((_, i) => isKept[i]), Internals.GreedyBasis(multiple, order));
        Assert.Equal(holderOf.Count, Internals.VerifierRank(multiple, order));
        Assert.Equal(holderOf.Count, multiple.Rank(order));

        bool TryAdd(int element)
        {
            if (!TrySeat(element))
                return false;
            seen.Clear();
            return true;
        }

        bool TrySeat(int element)
        {
            foreach (
                var slot in options[element].SelectMany(option => Enumerable.Range(0, k).Select(copy => (option, copy)))
            )
            {
                if (!seen.Add(slot) || (holderOf.TryGetValue(slot, out int holder) && !TrySeat(holder)))
                    continue;
                holderOf[slot] = element;
                return true;
            }
            return false;
        }
    }

    private static Matroid SlotMatroid(Random random, int n)
    {
        var matroid = random.Next(4) switch
        {
            0 => Matroid.Interval(Windows(random, n)),
            1 => Matroid.Partition(random.Numbers(n, bound: n / 5 + 1), capacity: random.Next(3)),
            2 => Matroid.Bicircular(Make.Random(random, n / 4 + 2, n, loops: true)),
            _ => Matroid.Transversal(Options(random, n)),
        };
        if (random.OneIn(4))
            matroid = matroid.Times(random.Any(2, 5));
        return random.OneIn(4) ? matroid.Truncate(random.Next(n / 4 + 2)) : matroid;
    }

    /// <summary>Nested, ending together, starting together, short, or random and sometimes empty.</summary>
    private static (long First, long Last)[] Windows(Random random, int n)
    {
        int days = n / random.Any(1, 2, 8) + 1;
        Func<int, (long, long)>[] shapes =
        [
            job => (job % days / 2, days - job % days / 2),
            job => (job * days / n, days),
            _ => (0, random.Next(days)),
            job => (job % days, job % days + random.Next(3)),
            _ => (random.Next(days), random.Next(days)),
        ];
        return [.. Enumerable.Range(0, n).Select(random.Any(shapes))];
    }

    /// <summary>
    /// Chains, bands, or random lists that may be empty or repeat an option, and a few that are long.
    /// </summary>
    private static int[][] Options(Random random, int n)
    {
        int count = random.Any(3, n / 6 + 1, n / 2 + 1, n + 1);
        Func<int, int[]>[] shapes =
        [
            row => random.OneIn(50) ? [random.Next(count)] : [(row + 1) % count, row % count],
            row => DaysOf(row * count / n, row * count / n + random.Next(4)),
            _ => random.Numbers(3, count),
            _ => random.Numbers(random.OneIn(100) ? count : random.Next(4), count),
        ];
        return [.. Enumerable.Range(0, n).Select(random.Any(shapes))];
    }

    private static int[] DaysOf(long first, long last) =>
        [.. Enumerable.Range((int)first, (int)Math.Max(last - first + 1, 0))];
}
