using System.Numerics;
using Matroids.Collections;

namespace Matroids.Tests;

/// <summary>
/// A right answer to a nearby question, with its true proof, never passes for one that it does not answer.
/// </summary>
public class SpoiledNetworkTests
{
    [Fact]
    public void Arborescences_for_other_costs_or_another_root_pass_only_if_they_are_as_good() =>
        Make.Trials(3000, random =>
        {
            var digraph = Make.Random(random, random.Next(2, 6), random.Next(25));
            var capacities = Capacities.Of(Networks.SmallCapacities(random, digraph.EdgeCount));
            var weights = RandomWeights.Draw(random, digraph.EdgeCount);
            var wanted = new ArborescenceOptions
            {
                Capacities = capacities,
                Weights = weights.Weights,
                Limit = random.Any(1, 2, 99),
            };
            wanted = random.Any(wanted, wanted with { Root = 0 }, wanted with { EveryRoot = true });
            var best = digraph.PackArborescences(wanted);
            var other = digraph.PackArborescences(
                wanted with
                {
                    Root = wanted is { Root: null, EveryRoot: false } ? random.Next(digraph.VertexCount) : wanted.Root,
                    Weights = RandomWeights.Draw(random, digraph.EdgeCount).Weights,
                }
            );
            var total = TotalOf(other.Parts, other.Counts, weights);
            bool isAsGood = other.Count == best.Count && total == best.Total;

            var withTrueProof = other with
            {
                Total = total,
                Question = best.Question,
                Splits = best.Splits,
                RivalCuts = best.RivalCuts,
            };

            Assert.Equal(isAsGood, withTrueProof.Verify().IsValid);
            Assert.True(isAsGood || !(withTrueProof with { Splits = other.Splits }).Verify().IsValid);
        });

    [Fact]
    public void Bases_for_other_costs_pass_only_if_they_are_as_good() => Make.Trials(1500, random =>
        {
            var matroid = Zoo.OfAny(Zoo.Families, random, random.Next(2, 9)).Matroid;
            var capacities = Capacities.Of(random.Numbers(matroid.Size, 9));
            var weights = RandomWeights.Draw(random, matroid.Size);
            int limit = random.Next(1, 9);
            var best = matroid.PackWithin(capacities, weights.Weights, limit);
            var other = matroid.PackWithin(capacities, RandomWeights.Draw(random, matroid.Size).Weights, limit);
            var total = TotalOf(other.Parts, other.Counts, weights);

            var withOwnProof = other with { Total = total, Question = best.Question };

            Assert.Equal(total == best.Total, (withOwnProof with { Nested = best.Nested }).Verify().IsValid);
            Assert.True(total == best.Total || !withOwnProof.Verify().IsValid);
        });

    [Fact]
    public void A_count_that_is_changed_fails() => Make.Trials(500, random =>
        {
            var graph = Make.Overlay(Make.Complete(4), Make.Random(random, n: 4, m: 3));
            var capacities = Capacities.Of(random.Numbers(graph.EdgeCount, 50).Select(capacity => capacity + 1));
            var trees = graph.PackSpanningTreesWithin(capacities);
            var arborescences = graph.PackArborescences(new() { Root = graph[0].From, Capacities = capacities });
            int change = random.Any(-1, 1);

            (trees with { Counts = trees.Counts.SetItem(0, trees.Counts[0] + change) }).Verify().Rejected();
            var counts = arborescences.Counts.IsEmpty
                ? []
                : arborescences.Counts.SetItem(0, arborescences.Counts[0] + change);
            (arborescences with { Counts = counts, Count = arborescences.Count + change }).Verify().Rejected();
        });

    /// <summary>
    /// A square with one side doubled, called one layer at its mean level of 5/3. Each vertex but one can be given 5 of
    /// the 15 units in many ways, and only the flows show that none of those is 5 arborescences.
    /// </summary>
    [Fact]
    public void No_orientation_proves_an_uneven_layer()
    {
        var graph = Graph.FromEdges([(0, 1), (0, 1), (1, 2), (2, 3), (3, 0)]);
        var flattened = graph.Strength() with
        {
            Layers =
            [
                [0, 1, 2, 3, 4],
            ],
            Levels = [new(5, 3)],
        };
        int balanced = 0;
        for (int choice = 0; choice < Math.Pow(4, graph.EdgeCount); choice++)
        {
            long[] shares =
            [
                .. Enumerable.Range(0, graph.EdgeCount).Select(edge => choice / (long)Math.Pow(4, edge) % 4),
            ];
            var entering = new long[graph.VertexCount];
            foreach (var (edge, share) in shares.Index())
            {
                entering[graph[edge].To] += share;
                entering[graph[edge].From] += 3 - share;
            }
            if (entering.Any(sum => sum is not (0 or 5)))
                continue;
            balanced++;
            (flattened with { Evidence = new([5], WholeNumbers.Of(shares), []) }).Verify().Rejected();
        }
        Assert.NotEqual(0, balanced);
    }

    [Fact]
    public void Layers_for_other_capacities_pass_only_if_they_are_the_same() => Make.Trials(1500, random =>
        {
            var matroid = Zoo.OfAny(["graphic", "transversal", "binary"], random, random.Next(2, 9)).Matroid;
            if (matroid.Rank() == 0)
                return;
            long[] capacities = Networks.SmallCapacities(random, matroid.Size);
            var right = matroid.Strength(Capacities.Of(capacities));

            var other = matroid.Strength(Capacities.Of(random.Shuffled(capacities))) with { Question = right.Question };

            bool isSame = right
                .Layers.Select(layer => Brute.Mask(layer))
                .SequenceEqual(other.Layers.Select(layer => Brute.Mask(layer)));
            Assert.True(!other.Verify().IsValid || (isSame && right.Levels.SequenceEqual(other.Levels)));
        });

    [Fact]
    public void Each_solver_reports_progress_and_stops_when_it_is_cancelled()
    {
        var graph = Networks.BothWays(Make.Torus(5));
        var capacities = Capacities.Of(new Random(1).Numbers(graph.EdgeCount, 1000));
        Action<SolveOptions>[] solvers =
        [
            options => graph.PackArborescences(new() { Root = 0 }, options),
            options => graph.PackArborescences(new() { EveryRoot = true, Capacities = capacities }, options),
            options => graph.PackSpanningTreesWithin(capacities, options: options),
            options => graph.Strength(capacities, options: options),
            options => Matroid.Sparse(graph, 2, 3).PackWithin(capacities, options: options),
        ];

        Assert.All(solvers, solve =>
        {
            using var source = new CancellationTokenSource();
            var options = new SolveOptions { CancellationToken = source.Token, Progress = new CancelOnReport(source) };
            Assert.Throws<OperationCanceledException>(() => solve(options));
        });
    }

    private static ExactNumber TotalOf(
        ImmutableArray<ImmutableArray<int>> parts,
        ImmutableArray<BigInteger> counts,
        RandomWeights weights
    ) =>
        parts.Zip(counts, (part, count) => (decimal)count * part.Sum(element => weights.ValueOfElement[element])).Sum();
}
