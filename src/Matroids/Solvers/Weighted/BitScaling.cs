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
/// layer on both sides: it is then a heaviest set for each side's shares, and no set earns more than those two.
/// </para>
/// <para>
/// A <b>gap</b> is a positive layer that the set does not span, and a new bit opens some. A side's gaps are filled
/// along <b>tight</b> elements, whose shares add up exactly, or else the witness moves one unit of share across.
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
        // Every element gets a bonus, on the side where the witness counts it. Doubled with each bit, it ends as n + 1
        // times 2^bits, which is above any sum of profits. So the best set is a largest one.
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
        // The last bit's sums are spent, so their array holds the slacks until the new sums replace them.
        long[] slackOf = tightSum;
        for (int element = 0; element < isChosen.Length; element++)
        {
            first.Exact[element] <<= 1;
            second.Exact[element] <<= 1;
            var slack = first.Exact[element] + second.Exact[element] - bonus - (profits[element] >> bit);
            if (slack < 0)
                first.Exact[element]++;
            slackOf[element] = (long)Int128.Clamp(slack, 0, Shares.WidestSpacing);
        }
        TwoCores.Both(isChosen.Length, first.Begin, second.Begin);
        for (int element = 0; element < isChosen.Length; element++)
            tightSum[element] = first.Working[element] + second.Working[element] - slackOf[element];
        isChosen.SetTo(first.Layered.GreedyBasis(isChosen.IndicesOf()));
    }

    /// <summary>
    /// The first round lets phases pass sinks, which is faster. Such a path can change what the set spans, and so
    /// reopen a gap on the first side. Any further round stops its phases at the first sink.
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
    /// <para>
    /// The witness parts the tight elements in two. The members inside it, which stay, span it on the near side; those
    /// outside, which move, span the rest on the far side. So a tight element whose near share falls has its far share
    /// raised, and every other element had a unit to spare. A member has both changes or neither, and stays tight. What
    /// makes a gap is not spanned, and falls, so the highest gap reaches layer 0 and is gone.
    /// </para>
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

        foreach (int element in tight)
            isChosen[element] = false;
        int[] membersWithoutNearShare = isChosen.IndicesOf();

        // Those members took no part in the search, and may give way. They come last, and stay if they still fit.
        int[] members = far.Layered.GreedyBasis([.. staying.Items, .. moving.Items, .. membersWithoutNearShare]);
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

        // With & in place of &&, the loop has no branch to mispredict.
        for (int element = 0; element < isTight.Length; element++)
            isTight[element] = (near[element] > 0) & (near[element] + far[element] == tightSum[element]);
        return isTight.IndicesOf();
    }
}
