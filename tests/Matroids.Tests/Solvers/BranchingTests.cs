using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Branching;
using Matroids.Solvers.Context;

namespace Matroids.Tests;

/// <summary>A forest against one arc into each vertex, solved by contraction.</summary>
public class BranchingTests
{
    [Fact]
    public void A_pair_is_recognised_exactly_if_its_classes_have_distinct_heads() => Make.Trials(5000, random =>
        {
            int n = random.Next(1, 7);
            int m = random.Next(9);
            var graph = Graph.FromEdges(random.Numbers(m, n).Zip(random.Numbers(m, n)), n);
            int[] capacities = [.. Enumerable.Range(0, random.Next(1, 9)).Select(_ => random.OneIn(8) ? 0 : 1)];
            var pair = new Pair(graph, random.Numbers(m, capacities.Length), capacities, random.OneIn(2));

            bool isRecognised = Branchings.Recognise(pair.First, pair.Second) is not null;

            Assert.Equal(HaveHeads(pair, firstClass: 0, takenVertices: 0), isRecognised);
            if (isRecognised)
                AssertMatchesBruteForce(pair, DrawCosts(random, m));
        });

    [Fact]
    public void Other_pairs_are_declined()
    {
        var star = Graph.FromEdges([(1, 0), (2, 0), (3, 0)]);
        var forests = Matroid.Graphic(star);
        var oneArc = Matroid.Partition([0, 0, 0]);

        Assert.NotNull(Branchings.Recognise(forests, oneArc));
        Assert.Null(Branchings.Recognise(forests, Matroid.Partition([0, 0, 0], capacity: 2)));
        Assert.Null(Branchings.Recognise(Matroid.Bicircular(star), oneArc));
        Assert.Null(Branchings.Recognise(forests, forests));
        Assert.Null(Branchings.Recognise(oneArc, oneArc));
    }

    [Fact]
    public void Small_answers_match_brute_force() => Make.Trials(2000, random =>
        {
            int m = random.Next(11);
            var pair = Disguise(random, RandomArcs(random, n: random.Next(1, 7), m));
            AssertMatchesBruteForce(pair, DrawCosts(random, m));
        });

    [Fact]
    public void Marginal_costs_match_the_oracle_engine() => Make.Trials(60, random =>
        {
            var arcs = random.OneIn(2) ? Streets(side: 4) : RandomArcs(random, random.Next(2, 20), m: 60);
            var pair = Disguise(random, arcs);
            long[] costs = DrawCosts(random, arcs.EdgeCount);
            var weights = Weights.Cost(costs.Select(cost => (decimal)cost));

            var totals = Matroid.TotalsBySize(pair.First, pair.Second, weights, new() { Engine = Engine.Oracle });

            var expected = totals.Skip(1).Zip(totals, (larger, smaller) => (long)(larger - smaller));
            Assert.Equal(
                expected,
                pair.Branchings.MarginalCosts(WholeNumbers.Of(costs), int.MaxValue, new()).As<long>()
            );
        });

    /// <summary>Few vertices make long queues of arcs, and streets make cycles nest deeply.</summary>
    [Fact]
    public void Larger_answers_are_proved() => Make.Trials(200, random =>
        {
            int n = random.Any(3, 12, 40, 400);
            var arcs = random.OneIn(3) ? Streets(random.Next(2, 20)) : RandomArcs(random, n, random.Next(1500));
            var pair = Disguise(random, arcs);
            long[] costs = DrawCosts(random, arcs.EdgeCount);

            SolveAndVerify(pair, costs, int.MaxValue, anySize: false);
            SolveAndVerify(pair, costs, int.MaxValue, anySize: true);
            SolveAndVerify(pair, costs, random.Next(arcs.VertexCount), random.OneIn(2));
        });

    [Fact]
    public void Cycles_may_nest_as_deeply_as_there_are_vertices()
    {
        var arcs = BothWays(Enumerable.Range(0, 50_000).Select(v => (v, v + 1)));
        long[] costs = [.. Enumerable.Range(0, arcs.EdgeCount).Select(arc => (long)arc)];

        SolveAndVerify(ByHeads(arcs), costs, int.MaxValue, anySize: false);
    }

    /// <summary>
    /// The last arc from the root turns the whole path round, which is the largest marginal cost of all.
    /// </summary>
    [Fact]
    public void No_width_of_costs_overflows()
    {
        const int Length = 29;
        const long Largest = 1023;
        var path = BothWays(Enumerable.Range(0, Length).Select(v => (v, v + 1)));
        var arcs = Graph.FromEdges(
            Enumerable.Range(0, path.EdgeCount).Select(arc => path[arc]).Append((Length + 1, 0))
        );
        long[] costs = [.. Enumerable.Range(0, arcs.EdgeCount).Select(arc => arc % 2 == 0 ? Largest : -Largest)];

        for (int shift = 0; shift < 140; shift++)
        {
            var found = SolveAndVerify(ByHeads(arcs), costs, int.MaxValue, anySize: false, shift);
            Assert.Equal((Length + 1) * Largest, found.Cost);
            SolveAndVerify(ByHeads(arcs), costs, limit: Length / 2, anySize: true, shift);
        }
    }

    [Fact]
    public void A_cancelled_solve_stops()
    {
        var pair = ByHeads(Streets(side: 3));
        var costs = WholeNumbers.Of(new long[pair.Graph.EdgeCount]);
        var context = new SolveContext(new() { CancellationToken = new(canceled: true) });

        Assert.Throws<OperationCanceledException>(() => pair.Branchings.Cheapest(costs, 1, anySize: false, context));
        Assert.Throws<OperationCanceledException>(() => pair.Branchings.MarginalCosts(costs, int.MaxValue, context));
    }

    private static void AssertMatchesBruteForce(Pair pair, long[] costs)
    {
        var withinCapacities = Brute.Table(costs.Length, set =>
            Brute.Members(set).CountBy(edge => pair.ClassOf[edge]).All(met => met.Value <= pair.Capacities[met.Key])
        );
        long[] leastBySize =
        [
            .. Brute
                .Sets(Brute.Common(Brute.Forests(pair.Graph), withinCapacities))
                .GroupBy(Brute.Count)
                .OrderBy(sets => sets.Key)
                .Select(sets => sets.Min(set => Brute.Members(set).Sum(edge => costs[edge]))),
        ];

        var marginalCosts = leastBySize.Skip(1).Zip(leastBySize, (larger, smaller) => larger - smaller);
        Assert.Equal(
            marginalCosts,
            pair.Branchings.MarginalCosts(WholeNumbers.Of(costs), int.MaxValue, new()).As<long>()
        );
        for (int limit = 0; limit <= leastBySize.Length; limit++)
        {
            int size = Math.Min(limit, leastBySize.Length - 1);
            Assert.Equal(new(size, leastBySize[size]), SolveAndVerify(pair, costs, limit, anySize: false));
            Assert.Equal(leastBySize[..(size + 1)].Min(), SolveAndVerify(pair, costs, limit, anySize: true).Cost);
        }
    }

    /// <summary>
    /// Solves with every cost times 2 to the power <paramref name="shift"/>, and verifies without that.
    /// </summary>
    private static Found SolveAndVerify(Pair pair, long[] costs, int limit, bool anySize, int shift = 0)
    {
        var shifted = WholeNumbers.Of(Array.ConvertAll(costs, cost => (BigInteger)cost << shift));
        var branching = pair.Branchings.Cheapest(shifted, limit, anySize, new());
        int[] chosen = branching.IsChosen.IndicesOf();
        long total = chosen.Sum(edge => costs[edge]);
        Assert.InRange(chosen.Length, 0, limit);

        // Only a profit can ask for any size.
        decimal sign = anySize ? -1 : 1;
        var values = costs.Select(cost => sign * cost);
        var weights = anySize ? Weights.Profit(values) : Weights.Cost(values);
        var result = new WeightedIntersection(
            [.. chosen],
            sign * total,
            [.. branching.FirstShare.As<BigInteger>().Select(share => sign * (decimal)(share >> shift))],
            [.. branching.Witness?.IndicesOf() ?? []]
        );
        int? size = chosen.Length == limit ? limit : null;
        Verifier.Check(result, pair.First, pair.Second, weights, size).Proved();
        return new(chosen.Length, total);
    }

    /// <summary>Tries every vertex as the head of each class in turn.</summary>
    private static bool HaveHeads(Pair pair, int firstClass, int takenVertices)
    {
        if (firstClass == pair.Capacities.Length)
            return true;
        var graph = pair.Graph;
        int[] edges =
        [
            .. Enumerable
                .Range(0, graph.EdgeCount)
                .Where(edge => pair.ClassOf[edge] == firstClass && !graph.IsLoop(edge)),
        ];
        if (edges.Length == 0 || pair.Capacities[firstClass] == 0)
            return HaveHeads(pair, firstClass + 1, takenVertices);

        return Enumerable
            .Range(0, graph.VertexCount)
            .Where(head => !Brute.Contains(takenVertices, head) && edges.All(edge => graph.Touches(edge, head)))
            .Any(head => HaveHeads(pair, firstClass + 1, takenVertices | Brute.Bit(head)));
    }

    /// <summary>With many ties or few, and of either sign or both.</summary>
    private static long[] DrawCosts(Random random, int count)
    {
        int range = random.Any(1, 2, 5, 1000);
        long shift = random.Any(0, range / 2, range);
        return [.. random.Numbers(count, range).Select(number => number - shift)];
    }

    private static Graph RandomArcs(Random random, int n, int m) =>
        Graph.FromEdges(random.Numbers(m, n).Zip(random.Numbers(m, n)), n);

    private static Graph Streets(int side)
    {
        var across = Enumerable.Range(0, side * side).Where(v => v % side > 0).Select(v => (v - 1, v));
        var down = Enumerable.Range(side, side * side - side).Select(v => (v - side, v));
        return BothWays(across.Concat(down));
    }

    private static Graph BothWays(IEnumerable<(int From, int To)> edges) =>
        Graph.FromEdges(edges.SelectMany(edge => new[] { edge, (edge.To, edge.From) }));

    private static Pair ByHeads(Graph arcs) =>
        new(arcs, arcs.To, Arrays.Filled(arcs.VertexCount, 1), IsGraphFirst: true);

    /// <summary>Renumbers the classes, adds empty ones, closes some, and writes half of the arcs backwards.</summary>
    private static Pair Disguise(Random random, Graph arcs)
    {
        int[] classOfHead = random.Shuffled(Enumerable.Range(0, arcs.VertexCount + 2));
        int closedOneIn = random.Any(4, 1000);
        int[] capacities = [.. classOfHead.Select(_ => random.OneIn(closedOneIn) ? 0 : 1)];
        var edges = arcs.From.Zip(arcs.To, (tail, head) => random.OneIn(2) ? (tail, head) : (head, tail));
        return new(Graph.FromEdges(edges, arcs.VertexCount), classOfHead.Pick(arcs.To), capacities, random.OneIn(2));
    }

    private readonly record struct Found(int Size, long Cost);

    private sealed record Pair(Graph Graph, int[] ClassOf, int[] Capacities, bool IsGraphFirst)
    {
        public Matroid First => IsGraphFirst ? Matroid.Graphic(Graph) : Matroid.Partition(ClassOf, Capacities);

        public Matroid Second => IsGraphFirst ? Matroid.Partition(ClassOf, Capacities) : Matroid.Graphic(Graph);

        public Branchings Branchings => Assert.IsType<Branchings>(Branchings.Recognise(First, Second));
    }
}
