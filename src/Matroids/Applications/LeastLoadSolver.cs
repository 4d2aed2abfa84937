using Matroids.Collections;
using Matroids.Families.Partition;
using Matroids.Model;
using Matroids.Results;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Weighted;

namespace Matroids.Applications;

/// <summary>
/// Intersection where one side or both have least loads. An augmenting path lowers no class's load. So the loads can
/// be met if each side's can be met alone (Mendelsohn and Dulmage), and they then cost no size: the witness of the
/// plain intersection holds. It takes up to five intersections, the last on <see cref="PaddedLoads"/>.
/// </summary>
internal sealed class LeastLoadSolver(LoadedMatroid first, LoadedMatroid second, SolveOptions options)
{
    private int Count => first.Matroid.Size;

    private SolveContext Context => new(options);

    /// <summary>Null if some common independent set of at most this size meets the loads.</summary>
    public Shortage? FindShortage(int? size)
    {
        if (first.Loads is { } ofFirst && Unmet(ofFirst, second.Matroid) is [_, ..] shortOfFirst)
            return new(shortOfFirst, OfSecond: []);
        if (second.Loads is { } ofSecond && Unmet(ofSecond, first.Matroid) is [_, ..] shortOfSecond)
            return new(OfFirst: [], shortOfSecond);
        return size is { } most ? ShortageWithin(most) : null;
    }

    /// <summary>A largest set that meets the loads. They have no shortage.</summary>
    public IntersectionResult Largest()
    {
        var plain = Intersect(first.Matroid, second.Matroid);
        if (MeetsLoads(plain.Elements))
            return plain;
        var padded = Pad(plain.Count);
        return new(WithoutFillers(Intersect(padded.First, padded.Second).Elements), plain.Witness);
    }

    /// <summary>The best set that meets the loads, of the size that a plain intersection would have.</summary>
    public WeightedIntersection Best(Weights weights, int? size)
    {
        var plain = WeightedIntersectionSolver.Solve(first.Matroid, second.Matroid, weights, size, Context);
        if (MeetsLoads(plain.Elements))
            return plain;

        bool anySize = weights.IsProfit && size is null;
        var padded = Pad(anySize ? null : plain.Count);
        var costs = weights.Costs.Resized(padded.First.Size);
        var best = WeightedIntersectionSolver.Solve(
            padded.First,
            padded.Second,
            new(new(costs, default)),
            size: null,
            Context
        );
        var share = best.Shares!.Multiples;
        if (anySize)
            share = share.Minus(-padded.PriceOfPool(best.Elements, costs.Minus(share)));

        var firstShare = (first.Loads is null ? costs.Minus(share) : share).Resized(Count);
        var chosen = WithoutFillers(best.Elements);
        return WeightedIntersection.Of(
            chosen,
            weights.Total(chosen.AsSpan()),
            new(firstShare, weights.Unit),
            plain.Witness
        );
    }

    private static PartitionMatroid AtLeast(LeastLoads loads) => new(loads.ClassOf, loads.Least);

    private static long WholeNeed(LeastLoads? loads) => loads?.Least.Sum(least => (long)least) ?? 0;

    /// <summary>
    /// Classes that together need more than the other matroid lets them have, or none. They are those with too few
    /// elements, or else those that the witness leaves short when each class may have just its least.
    /// </summary>
    private int[] Unmet(LeastLoads loads, Matroid other)
    {
        if (loads.ShortIn(Arrays.Range(Count)) is [_, ..] lackingElements)
            return lackingElements;
        var most = Intersect(AtLeast(loads), other);
        return most.Count == WholeNeed(loads) ? [] : loads.ShortIn(most.Witness.AsSpan());
    }

    /// <summary>
    /// The fewest elements that meet the loads are their sum, less the most that can serve both sides.
    /// </summary>
    private Shortage? ShortageWithin(int size)
    {
        long need = WholeNeed(first.Loads) + WholeNeed(second.Loads);
        if (need <= size)
            return null;
        if (first.Loads is not { } ofFirst || second.Loads is not { } ofSecond)
            return new(first.Loads?.ShortIn([]) ?? [], second.Loads?.ShortIn([]) ?? []);
        var servingBoth = Intersect(AtLeast(ofFirst), AtLeast(ofSecond));
        if (need - servingBoth.Count <= size)
            return null;
        var witness = servingBoth.Witness.AsSpan();
        return new(ofFirst.ShortIn(witness), ofSecond.ShortIn(Arrays.Complement(Count, witness)));
    }

    private PaddedLoads Pad(int? size) =>
        first.Loads is { } loads ? new(loads, second, size) : new(second.Loads!, first, size);

    private IntersectionResult Intersect(Matroid one, Matroid other) =>
        IntersectionSolver.Solve(one, other, start: [], Context);

    private bool MeetsLoads(ImmutableArray<int> set) =>
        first.Loads?.ShortIn(set.AsSpan()) is null or [] && second.Loads?.ShortIn(set.AsSpan()) is null or [];

    private ImmutableArray<int> WithoutFillers(ImmutableArray<int> set) => set.RemoveAll(element => element >= Count);
}
