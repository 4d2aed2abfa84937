using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Independence;

namespace Matroids.Solvers.Intersection;

/// <summary>
/// Matroid intersection (sec:matroid-intersection): a start, then phases until no path is left. A witness is a set A,
/// as flags by element, with r₁(A) + r₂(U∖A) equal to the size of the answer.
/// </summary>
internal static class IntersectionSolver
{
    private const int ElementsPerWideLayer = 64;
    private const int NarrowestWideLayer = 4096;

    /// <summary>The entry point. <paramref name="start"/> is independent in both matroids.</summary>
    public static IntersectionResult Solve(Matroid first, Matroid second, int[] start, SolveContext context)
    {
        var isChosen = Arrays.Flags(first.Size, start);
        var witness = Maximise(
            Side.Of(first, context),
            Side.Of(second, context),
            isChosen,
            tolerance: default,
            context
        );

        var result = new IntersectionResult(isChosen.IndicesOf().Freeze(), witness.IndicesOf().Freeze())
        {
            Question = new(answer => MinMaxProofs.IntersectionFault(answer, first, second)),
        };
        context.CheckIfWanted(result.Verify);
        return result;
    }

    /// <summary>
    /// The entry point for a set that is nearly largest. Two ranks give the bound that its witness proves.
    /// </summary>
    public static ApproximateIntersection Approximate(
        Matroid first,
        Matroid second,
        Tolerance tolerance,
        SolveContext context
    )
    {
        var firstSide = Side.Of(first, context);
        var secondSide = Side.Of(second, context);
        var isChosen = new bool[first.Size];
        var isInWitness = Maximise(firstSide, secondSide, isChosen, tolerance, context);
        int[] witness = isInWitness.IndicesOf();
        int bound = firstSide.RankOf(witness) + secondSide.RankOf(isInWitness.IndicesOf(false));

        var result = new ApproximateIntersection(
            isChosen.IndicesOf().Freeze(),
            witness.Freeze(),
            bound,
            tolerance.Epsilon
        )
        {
            Question = new(answer => MinMaxProofs.ApproximationFault(answer, first, second, tolerance)),
        };
        context.CheckIfWanted(result.Verify);
        return result;
    }

    /// <summary>
    /// Grows the common independent set <paramref name="isChosen"/> to a largest one, and returns the witness.
    /// </summary>
    public static bool[] Maximise(Matroid first, Matroid second, bool[] isChosen, SolveContext context) =>
        Maximise(first, second, isChosen, int.MaxValue, context)!;

    /// <summary>
    /// True if the second matroid should answer the cocircuit searches, which are the first one's job.
    /// </summary>
    public static bool ShouldSwap(Matroid first, Matroid second) =>
        second.CostOfCocircuits() < first.CostOfCocircuits();

    public static CocircuitCost CostOfCocircuits(this Matroid matroid)
    {
        if (!matroid.HasRankQueries())
            return CocircuitCost.NoRankQueries;
        return matroid is ICocircuitCost own ? own.CocircuitCost : CocircuitCost.ExchangeTrees;
    }

    /// <summary>
    /// Chooses the method. It stops at <paramref name="limit"/> elements, and may then have no witness. With a
    /// tolerance, it stops near the limit or near what the witness allows.
    /// </summary>
    public static bool[]? Maximise(
        Matroid first,
        Matroid second,
        bool[] isChosen,
        int limit,
        SolveContext context,
        Tolerance tolerance = default
    )
    {
        if (ShouldSwap(first, second))
        {
            var swappedWitness = Maximise(second, first, isChosen, limit, context, tolerance);
            swappedWitness?.Invert();
            return swappedWitness;
        }

        int size = isChosen.CountTrue();
        if (size == 0 && (second as IUnfoldable)?.UnfoldAgainst(first) is { } unfolding)
            return MaximiseUnfolded(unfolding, isChosen, limit, context, tolerance);

        if (size == 0 && MaximiseWeakImages(first, second, isChosen, limit, context) is { } witnessOfImages)
            return witnessOfImages;

        size = isChosen.CountTrue();
        int bound = Math.Min(first.RankBound, second.RankBound);
        bool[]? witnessOfBound = null;
        if (size == 0)
        {
            var start = IntersectionStart.Find(first, second, isChosen, Math.Min(bound, limit), context);
            size = start.Size;
            if (start.Bound is { } relaxed && relaxed.Size <= bound)
            {
                bound = relaxed.Size;
                witnessOfBound = relaxed.Witness;
            }
        }

        // The first matroid is the cheaper to search. If even that has no rank, neither has.
        if (size < limit && !first.HasRankQueries())
        {
            var set = new CommonSet(first.Oracle, second.Oracle, isChosen);
            return new IndependenceSolver(set, limit, tolerance, context).Maximise();
        }

        int goal = Math.Min(bound, limit);
        IntersectionPhases? phases = null;
        while (!tolerance.IsNear(size, goal))
        {
            context.Report("choosing elements", size, goal);
            phases ??= new(first, second, isChosen, WideLayer(first, second), context);
            int added = phases.Augment(room: goal - size, tolerance.MostMissing(size));
            if (added == 0)
                return phases.Witness();
            size += added;
        }
        if (goal < bound)
            return null;

        // A set as large as one matroid's rank is proved by counting every element on that side.
        return witnessOfBound ?? Arrays.Filled(isChosen.Length, bound == first.RankBound);
    }

    /// <summary>
    /// The width from which a step costs more than loading a backward search. That search asks each matroid what the
    /// forward one does not, so both must be quick either way.
    /// </summary>
    private static int WideLayer(Matroid first, Matroid second) =>
        IsQuickBothWays(first) && IsQuickBothWays(second)
            ? Math.Max(first.Size / ElementsPerWideLayer, NarrowestWideLayer)
            : IntersectionPhases.NeverWide;

    private static bool IsQuickBothWays(Matroid matroid) =>
        matroid.CostOfCocircuits()
            is CocircuitCost.Constant
                or CocircuitCost.Scan
                or CocircuitCost.Cuts
                or CocircuitCost.Ranges;

    /// <summary>
    /// Chooses a set that is largest in the weak images, if there is one. Returns its witness if that holds in the true
    /// matroids too, as it mostly does.
    /// </summary>
    private static bool[]? MaximiseWeakImages(
        Matroid first,
        Matroid second,
        bool[] isChosen,
        int limit,
        SolveContext context
    )
    {
        var firstImage = (first as IWeakImage)?.WeakImage() ?? first;
        var secondImage = (second as IWeakImage)?.WeakImage() ?? second;
        if (firstImage == first && secondImage == second)
            return null;
        if (Maximise(firstImage, secondImage, isChosen, limit, context) is not { } witness)
            return null;
        int bound = first.RankOf(witness.IndicesOf()) + second.RankOf(witness.IndicesOf(false));
        return bound == isChosen.CountTrue() ? witness : null;
    }

    /// <summary>The same where the second matroid is a union.</summary>
    private static bool[]? MaximiseUnfolded(
        Unfolding unfolding,
        bool[] isChosen,
        int limit,
        SolveContext context,
        Tolerance tolerance
    )
    {
        var isCopyChosen = new bool[unfolding.Sum.Size];
        var witnessOfCopies = Maximise(unfolding.Sum, unfolding.Other, isCopyChosen, limit, context, tolerance);
        foreach (int copy in isCopyChosen.IndicesOf())
            isChosen[copy % isChosen.Length] = true;

        var witness = witnessOfCopies is null ? null : Unfolding.InEveryCopy(witnessOfCopies, isChosen.Length);
        witness?.Invert();
        return witness;
    }

    /// <summary>The same up to the smaller truncation, so that there is always a witness.</summary>
    private static bool[] Maximise(Side first, Side second, bool[] isChosen, Tolerance tolerance, SolveContext context)
    {
        int limit = Math.Min(first.MaxSize, second.MaxSize);
        return Maximise(first.Matroid, second.Matroid, isChosen, limit, context, tolerance)
            ?? Side.TruncationWitness(first, second);
    }
}
