using Matroids.Collections;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Minors;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Weighted intersection for matroids with layers, one bit of the profits at a time (after Gabow and Xu 1996, and
/// Huang, Kakimura and Kamiyama 2016). All the searching is unweighted intersection.
/// <para>
/// Invariant: each element has a share on each side, at least 0, and they add up to at least its profit; to exactly
/// that on the chosen set, which is independent in both layered matroids. The set is best once it spans every positive
/// layer on both sides. A new bit leaves gaps. A side's gaps are filled along tight elements, or else the witness moves
/// one unit of share across.
/// </para>
/// </summary>
internal sealed class BitScaling(Matroid firstMatroid, Matroid secondMatroid, bool[] isChosen, SolveContext context)
{
    private readonly Shares first = new(firstMatroid);
    private readonly Shares second = new(secondMatroid);

    /// <summary>By element, what its two working shares add up to when it is tight.</summary>
    private readonly long[] tightSum = new long[isChosen.Length];

    /// <summary>True if both matroids have layers and the shares fit a decimal.</summary>
    public static bool Suits(Matroid first, Matroid second, Int128[] costs)
    {
        bool bothHaveLayers = first is ILayered { HasLayers: true } && second is ILayered { HasLayers: true };
        if (!bothHaveLayers || costs.Length == 0)
            return false;
        var range = Int128.Max(costs.Max(), 0) - Int128.Min(costs.Min(), 0);
        return range < (Int128.One << 92) / (costs.Length + 2);
    }

    public static WeightSplit BestOfAnySize(Matroid first, Matroid second, Int128[] costs, SolveContext context)
    {
        var isChosen = new bool[costs.Length];
        var profits = Array.ConvertAll(costs, cost => Int128.Max(-cost, 0));
        var firstShare = new BitScaling(first, second, isChosen, context).Scale(profits, bonus: 0);
        for (int element = 0; element < isChosen.Length; element++)
            isChosen[element] &= profits[element] > 0;
        return new(isChosen, firstShare, Witness: null);
    }

    /// <summary>Starts from a largest common independent set, which it changes, and the witness of its size.</summary>
    public static WeightSplit BestOfLargest(
        Matroid first,
        Matroid second,
        Int128[] costs,
        bool[] isChosen,
        bool[] witness,
        SolveContext context
    )
    {
        // Every element gets a bonus above any sum of profits, and the witness splits that.
        var scaling = new BitScaling(first, second, isChosen, context);
        Int128 bonus = costs.Length + 1;
        for (int element = 0; element < costs.Length; element++)
        {
            var side = witness[element] ? scaling.first : scaling.second;
            side.Exact[element] = bonus;
        }

        var dearest = costs.Max();
        var profits = Array.ConvertAll(costs, cost => dearest - cost);
        return new(isChosen, scaling.Scale(profits, bonus), witness);
    }

    /// <summary>Brings in the bits from the highest down, and returns the first matroid's share as a cost.</summary>
    private Int128[] Scale(Int128[] profits, Int128 bonus)
    {
        int bits = 128 - (int)Int128.LeadingZeroCount(profits.Max());
        for (int bit = bits - 1; bit >= 0; bit--)
        {
            context.Report(WeightSplit.Stage, bits - bit, bits + 1);
            BringIn(profits, bit, bonus << (bits - bit));
            CloseGaps();
            first.Commit();
            second.Commit();
        }
        return Array.ConvertAll(first.Exact, share => -share);
    }

    /// <summary>
    /// Doubles the shares, gives the new bit to the first side, and keeps what is still independent there.
    /// </summary>
    private void BringIn(Int128[] profits, int bit, Int128 bonus)
    {
        for (int element = 0; element < isChosen.Length; element++)
        {
            first.Exact[element] <<= 1;
            second.Exact[element] <<= 1;
            var slack = first.Exact[element] + second.Exact[element] - bonus - (profits[element] >> bit);
            if (slack < 0)
                first.Exact[element]++;
            tightSum[element] = -(long)Int128.Clamp(slack, 0, Shares.WidestGap);
        }
        TwoCores.Both(isChosen.Length, first.Begin, second.Begin);
        for (int element = 0; element < isChosen.Length; element++)
            tightSum[element] += first.Working[element] + second.Working[element];
        isChosen.SetTo(first.Layered.GreedyBasis(isChosen.IndicesOf()));
    }

    /// <summary>
    /// A path that passes a sink can change what the set spans, and so reopen a gap on the first side. Later rounds
    /// take none such.
    /// </summary>
    private void CloseGaps()
    {
        bool mayPassSinks = true;
        do
        {
            var step = context.ForStep(mayPassSinks);
            CloseGapsOf(first, second, step);
            CloseGapsOf(second, first, step);
            mayPassSinks = false;
        } while (first.HasGap(isChosen.IndicesOf()));
    }

    private void CloseGapsOf(Shares near, Shares far, SolveContext step)
    {
        if (!near.HasGap(isChosen.IndicesOf()))
            return;
        do context.ThrowIfCancelled();
        while (FillGapsOrMoveShares(near, far, step));
    }

    /// <summary>
    /// Fills what gaps it can on the near side, and moves the others one layer down. False if none is left.
    /// </summary>
    private bool FillGapsOrMoveShares(Shares near, Shares far, SolveContext step)
    {
        int[] tight = TightElements(near.Working, far.Working);
        bool[] isPicked = isChosen.Pick(tight);
        bool[] witness = IntersectionSolver.Maximise(
            Minor.Restriction(near.Layered, tight),
            Minor.Restriction(far.Layered, tight),
            isPicked,
            step
        );

        var staying = new IntList(tight.Length);
        var moving = new IntList(tight.Length);
        foreach (int i in isPicked.IndicesOf())
        {
            if (witness[i])
                staying.Add(tight[i]);
            else
                moving.Add(tight[i]);
        }

        // Members with no near share may give way. They come last, and stay if they still fit.
        foreach (int element in tight)
            isChosen[element] = false;
        int[] members = far.Layered.GreedyBasis([.. staying.Items, .. moving.Items, .. isChosen.IndicesOf()]);
        isChosen.SetTo(members);
        if (!near.HasGap(members))
            return false;
        TwoCores.Both(isChosen.Length, () => near.LowerAllBut(staying.Items), () => far.Raise(moving.Items));
        return true;
    }

    /// <summary>The elements with a near share whose shares add up to exactly their profit.</summary>
    private int[] TightElements(long[] near, long[] far)
    {
        var isTight = Arrays.Uninitialized<bool>(near.Length);
        for (int element = 0; element < isTight.Length; element++)
            isTight[element] = near[element] > 0 & near[element] + far[element] == tightSum[element];
        return isTight.IndicesOf();
    }
}
