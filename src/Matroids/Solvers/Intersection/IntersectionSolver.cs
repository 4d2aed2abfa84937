using Matroids.Collections;
using Matroids.Proofs;
using Matroids.Solvers.Context;
using Matroids.Solvers.Independence;

namespace Matroids.Solvers.Intersection;

/// <summary>
/// Matroid intersection (sec:matroid-intersection): a start, then phases until no path is left. A witness is a set A,
/// as flags by element, with r₁(A) + r₂(U∖A) equal to the size of the answer.
/// </summary>
internal static class IntersectionSolver
{
    /// <summary>The entry point. <paramref name="start"/> is independent in both matroids.</summary>
    public static IntersectionResult Solve(Matroid first, Matroid second, int[] start, SolveContext context)
    {
        var firstSide = Side.Of(first, context);
        var secondSide = Side.Of(second, context);
        int limit = Math.Min(firstSide.MaxSize, secondSide.MaxSize);
        var isChosen = Arrays.Flags(first.Size, start);
        var witness = Maximise(firstSide.Matroid, secondSide.Matroid, isChosen, limit, context)
            ?? Side.TruncationWitness(firstSide, secondSide);

        var result = new IntersectionResult(isChosen.IndicesOf().Freeze(), witness.IndicesOf().Freeze());
        context.VerifyIfUncertain(() => MinMaxProofs.IntersectionFault(result, first, second));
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
    /// Chooses the method. It stops at <paramref name="limit"/> elements, and may then have no witness.
    /// </summary>
    public static bool[]? Maximise(Matroid first, Matroid second, bool[] isChosen, int limit, SolveContext context)
    {
        if (ShouldSwap(first, second))
        {
            var swappedWitness = Maximise(second, first, isChosen, limit, context);
            swappedWitness?.Invert();
            return swappedWitness;
        }

        int size = isChosen.CountTrue();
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
            return IndependenceSolver.Maximise(new(first.Oracle, second.Oracle, isChosen), limit, context);

        int goal = Math.Min(bound, limit);
        IntersectionPhases? phases = null;
        while (size < goal)
        {
            context.Report("choosing elements", size, goal);
            phases ??= new(first.NewCocircuitSearch(), second.NewCircuitSearch(), isChosen, context);
            int added = phases.Augment(room: goal - size);
            if (added == 0)
                return phases.Unreached();
            size += added;
        }
        if (size < bound)
            return null;

        // A set as large as one matroid's rank is proved by counting every element on that side.
        return witnessOfBound ?? Arrays.Filled(isChosen.Length, size == first.RankBound);
    }
}
