using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Context;
using Matroids.Solvers.Independence;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Union;
using Matroids.Solvers.Weighted;

namespace Matroids.Tests;

/// <summary>
/// The tests' way in to the library's internals, in terms of public types, so that a change there has one place to
/// follow it here. A test of a single internal type names that type itself.
/// </summary>
internal static class Internals
{
    /// <summary>By position in the order, whether that element raises the rank of those before it.</summary>
    public static bool[] RankIncreases(Matroid matroid, int[] order) => matroid.PlainGreedy(order);

    /// <summary>The basis that the solvers' greedy algorithm takes from elements in this order.</summary>
    public static int[] GreedyBasis(Matroid matroid, IEnumerable<int> order) => matroid.GreedyBasis([.. order]);

    /// <summary>The same by the family's growing set, one element at a time.</summary>
    public static int[] GrownBasis(Matroid matroid, int[] order) => matroid.GrowBasis(order);

    /// <summary>The rank as the verifier computes it, by code that no solver uses.</summary>
    public static int VerifierRank(Matroid matroid, IEnumerable<int> elements) => matroid.PlainRank([.. elements]);

    /// <summary>
    /// By element, the members that it reaches in the family's exchange network, or null if it reaches the sink.
    /// Null if the family has no such network.
    /// </summary>
    public static Func<int, int[]> NetworkCircuits(Matroid matroid, int[] members)
    {
        if (ExchangeNetwork.Of(matroid, members) is not { } network)
            return null;
        var headsOf = network
            .Tails.ToArray()
            .Zip(network.Heads.ToArray())
            .ToLookup(arc => arc.First, arc => arc.Second);
        return element =>
        {
            HashSet<int> reached = [element];
            for (Queue<int> queue = new(reached); queue.Count > 0; )
            {
                foreach (int head in headsOf[queue.Dequeue()].Where(reached.Add))
                    queue.Enqueue(head);
            }
            return reached.Contains(network.Sink) ? null : [.. members.Where(reached.Contains).Order()];
        };
    }

    /// <summary>A faulty family: the verifiers see one matroid, and the solvers another.</summary>
    public static Matroid SolvedAsIfItWere(Matroid defined, Matroid solved) => new TwoFaced(defined, solved);

    public static int RankUpperBound(Matroid matroid) => matroid.RankBound;

    /// <summary>
    /// The cheapest common set of a size that can be had, by the general solver's scaling alone and from no start. Also
    /// returns how many rounds that took.
    /// </summary>
    public static (WeightedIntersection Result, int Rounds) ByScaling(
        Matroid first,
        Matroid second,
        Weights weights,
        int? size
    )
    {
        var context = new SolveContext();
        var pair = new WeightedPair(context.View(first), context.View(second), weights.Costs);
        var start = new WeightedStart(new bool[pair.Size], pair.Costs, Reward: 0);
        var split = new ScalingIntersection<Int128>(pair, size, start, context).Scale();
        return (WeightedIntersection.Of(weights, split.IsChosen, split.FirstShare, isInWitness: null), context.Rounds);
    }

    public static bool SearchesCircuitsByOracle(Matroid matroid) => matroid.NewCircuitSearch() is TreeSearch;

    public static bool SearchesCocircuitsByOracle(Matroid matroid) => matroid.NewCocircuitSearch() is TreeSearch;

    /// <summary>A fixed pseudo-random number for each value and salt.</summary>
    public static ulong Hash(int value, int salt) => Hashes.Mix(value, salt);

    /// <summary>An exchange tree over an independent set, whose slots hold the members in order.</summary>
    public static ExchangeTree CircuitTree(Matroid matroid, int[] members) =>
        new(SearchKind.Circuit, matroid.Oracle.InsertAll(members), members.Length, [.. members]);

    /// <summary>
    /// Intersects by blocking-flow phases alone, from the empty set. <paramref name="afterPhase"/> sees the set after
    /// each phase that adds to it.
    /// </summary>
    public static IntersectionResult IntersectByPhases(
        Matroid first,
        Matroid second,
        int mostPerPhase,
        int wideLayer,
        Action<int[]> afterPhase
    )
    {
        var isChosen = new bool[first.Size];
        var phases = new IntersectionPhases(first, second, isChosen, wideLayer, new SolveContext());
        while (phases.Augment(mostPerPhase) > 0)
            afterPhase(isChosen.IndicesOf());

        return new IntersectionResult([.. isChosen.IndicesOf()], [.. phases.Witness().IndicesOf()]);
    }

    /// <summary>
    /// Intersects with the independence engine, from a common independent set among <paramref name="candidates"/>. Each
    /// stage is given the most members that one of its paths may have.
    /// </summary>
    public static IntersectionResult IntersectInStages(
        Matroid first,
        Matroid second,
        int[] candidates,
        int firstStage,
        int secondStage
    )
    {
        int[] start = second.AnyBasis(first.AnyBasis(candidates));
        bool[] isChosen = Arrays.Flags(first.Size, start);
        var common = new CommonSet(first.Oracle, second.Oracle, isChosen);

        var solver = new IndependenceSolver(common, limit: int.MaxValue, tolerance: default, new SolveContext())
        {
            FirstStage = firstStage,
            SecondStage = secondStage,
        };
        bool[] isInWitness = solver.Maximise();
        return new IntersectionResult([.. isChosen.IndicesOf()], [.. isInWitness.IndicesOf()]);
    }

    /// <summary>
    /// Takes one augmenting set after another, from a common independent set among <paramref name="candidates"/>.
    /// Returns the length of the paths of each, and the size that they reach.
    /// </summary>
    public static (List<int> Lengths, int Size) ByAugmentingSets(
        Matroid first,
        Matroid second,
        int[] candidates,
        int tolerableGap
    )
    {
        int[] start = second.AnyBasis(first.AnyBasis(candidates));
        var common = new CommonSet(first.Oracle, second.Oracle, Arrays.Flags(first.Size, start));
        var distances = new DistanceLayers(common);
        List<int> lengths = [];
        while (distances.Repair(maxDistance: int.MaxValue) == DistanceLayers.Outcome.Path)
        {
            lengths.Add(distances.Layers.Count);
            distances.Augment(new AugmentingSets(common, distances.Layers).Find(int.MaxValue, tolerableGap));
        }
        return (lengths, common.Size);
    }

    /// <summary>
    /// Solves a union of matroids of one size from empty parts, with no greedy start and no reduction.
    /// </summary>
    public static UnionResult UnionByPhases(Matroid[] matroids)
    {
        UnionTerm[] terms = [.. matroids.Select(matroid => new UnionTerm(matroid, 1))];
        int[] partOfElement = Placement.Empty(matroids[0].Size);

        bool[] isInWitness = BatchedUnion.Finish(terms, partOfElement, new SolveContext());
        var parts = Placement.ToParts(partOfElement, matroids.Length);
        return new UnionResult(parts, [.. isInWitness.IndicesOf()]);
    }

    /// <summary>
    /// The same for a user's oracle and one more matroid, from dynamic bases. The other is searched directly until so
    /// many phases have stalled.
    /// </summary>
    public static UnionResult UnionFromBases(Matroid users, Matroid other, int mostStalls)
    {
        int[] partOfElement = Placement.Empty(users.Size);

        bool[] isInWitness = BasisUnion.Finish(
            [new(users, 1), new(other, 1)],
            partOfElement,
            mostStalls,
            new SolveContext()
        );
        return new UnionResult(Placement.ToParts(partOfElement, 2), [.. isInWitness.IndicesOf()]);
    }

    private sealed class TwoFaced(Matroid defined, Matroid solved) : Matroid(defined.Size)
    {
        internal override bool[] PlainGreedy(ReadOnlySpan<int> order) => defined.PlainGreedy(order);

        internal override GrowingSet NewGrowingSet() => solved.NewGrowingSet();
    }
}
