using Matroids.Collections;
using Matroids.Proofs;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Weighted matroid intersection, by bit scaling where both matroids have layers, and otherwise by shortest paths.
/// Inside, every weight is a whole cost to minimise.
/// </summary>
internal sealed class WeightedIntersectionSolver
{
    private readonly Int128[] costs;
    private readonly SolveContext context;

    // The sides as they are searched: the first is the one whose cocircuits cost less.
    private readonly Side first;
    private readonly Side second;
    private readonly bool swapped;

    private WeightedIntersectionSolver(Matroid firstGiven, Matroid secondGiven, Weights weights, SolveContext context)
    {
        costs = weights.Costs.As<Int128>();
        this.context = context;
        first = Side.Of(firstGiven, context);
        second = Side.Of(secondGiven, context);
        swapped = IntersectionSolver.ShouldSwap(first.Matroid, second.Matroid);
        if (swapped)
            (first, second) = (second, first);
    }

    private int MaxSize => Math.Min(first.MaxSize, second.MaxSize);

    /// <summary>
    /// The entry point. Without a size, a cost asks for the best of the largest sets, and a profit for the best of any
    /// size.
    /// </summary>
    public static WeightedIntersection Solve(
        Matroid first,
        Matroid second,
        Weights weights,
        int? size,
        SolveContext context
    )
    {
        var solver = new WeightedIntersectionSolver(first, second, weights, context);
        bool anySize = weights.IsProfit && size is null;
        var solution = solver.Minimise(Math.Min(size ?? int.MaxValue, solver.MaxSize), anySize);
        if (solver.swapped)
            solution = solution.WithSidesSwapped(solver.costs);

        int[] elements = solution.IsChosen.IndicesOf();
        bool mustBeLargest = !anySize && elements.Length != size;
        var result = new WeightedIntersection(
            elements.Freeze(),
            weights.Total(elements),
            [.. solution.FirstShare.Select(weights.ToWeight)],
            mustBeLargest ? solution.Witness!.IndicesOf().Freeze() : []
        );
        context.VerifyIfUncertain(() => WeightSplitProof.Fault(result, first, second, weights, size));
        return result;
    }

    /// <summary>The entry point for the best total at every size, from 0 up.</summary>
    public static ImmutableArray<decimal> TotalsBySize(
        Matroid first,
        Matroid second,
        Weights weights,
        SolveContext context
    )
    {
        var solver = new WeightedIntersectionSolver(first, second, weights, context);
        var paths = solver.NewShortestPaths(new bool[first.Size]);
        paths.Grow(solver.MaxSize, onlyWhileCheaper: false);

        List<decimal> totals = [0];
        Int128 total = 0;
        foreach (var marginalCost in paths.MarginalCosts)
        {
            total += marginalCost;
            totals.Add(weights.ToWeight(total));
        }
        return [.. totals];
    }

    /// <summary>
    /// Chooses the method. Scaling cannot stop at a size, so under a limit that binds it only gives the paths a start.
    /// </summary>
    private WeightSplit Minimise(int limit, bool anySize)
    {
        if (!BitScaling.Suits(first.Matroid, second.Matroid, costs))
            return FinishByPaths(new bool[costs.Length], limit, anySize);
        if (anySize && limit >= costs.Length)
            return BitScaling.BestOfAnySize(first.Matroid, second.Matroid, costs, context);

        var isInLargest = new bool[costs.Length];
        var witness = IntersectionSolver.Maximise(first.Matroid, second.Matroid, isInLargest, context);
        if (isInLargest.CountTrue() > limit)
        {
            var start = RewardSearch.CheapestNear(limit, first.Matroid, second.Matroid, costs, anySize, context);
            return FinishByPaths(start, limit, anySize);
        }

        return anySize
            ? BitScaling.BestOfAnySize(first.Matroid, second.Matroid, costs, context)
            : BitScaling.BestOfLargest(first.Matroid, second.Matroid, costs, isInLargest, witness, context);
    }

    private WeightSplit FinishByPaths(bool[] isChosen, int limit, bool anySize)
    {
        var paths = NewShortestPaths(isChosen);
        // Paths that stop at a size that was asked for, or at the end of the profit, have no witness and need none.
        var witness = paths.Grow(limit, onlyWhileCheaper: anySize);
        if (paths.Size == MaxSize)
            witness ??= Side.TruncationWitness(first, second);
        var firstShare = paths.FirstShare(
            anySize,
            firstIsFull: paths.Size == first.MaxSize,
            secondIsFull: paths.Size == second.MaxSize
        );
        return new(isChosen, firstShare, witness);
    }

    private ShortestPaths NewShortestPaths(bool[] isChosen) =>
        new(first.Matroid, second.Matroid, costs, isChosen, context);
}
