using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Runs <see cref="PrimalDual{T}"/> to the end. Exact rounds go first, since from a good start a few of them finish. If
/// they are slow, it scales the costs with a discount of one unit (Gabow and Tarjan 1989; Gabow and Xu 1996). A scale
/// then starts within O(r) units of its best, so d units of search leave O(r/d) disagreements, and O(√r) rounds do.
/// </summary>
internal sealed class ScalingIntersection<T>
    where T : struct, IBinaryInteger<T>
{
    private const int BitsPerScale = 3;

    /// <summary>The pace of exact rounds is judged over this many, and a scale is taken to cost as many.</summary>
    private const int RoundsPerScale = 8;

    private readonly T[] netCost;
    private readonly int? size;
    private readonly SolveContext context;
    private readonly CheapestSet<T> first;
    private readonly CheapestSet<T> second;
    private readonly PrimalDual<T> rounds;

    /// <summary>
    /// A unit of cost is 2 to this power in the last scale, which is more than all members' discounts.
    /// </summary>
    private readonly int fractionBits;

    private readonly int scaledBits;

    /// <summary>
    /// Looks for a cheapest set of any size for the start's reward, or of <paramref name="size"/> elements, which must
    /// be possible.
    /// </summary>
    public ScalingIntersection(WeightedPair pair, int? size, WeightedStart start, SolveContext context)
    {
        this.size = size;
        this.context = context;
        var reward = T.CreateChecked(start.Reward);
        netCost = Array.ConvertAll(pair.Costs.As<T>(), cost => cost - reward);
        first = new(pair.First, [.. start.FirstShare.As<T>()]);
        second = new(pair.Second, new T[netCost.Length]);
        for (int element = 0; element < netCost.Length; element++)
            second.Share[element] = netCost[element] - first.Share[element];
        rounds = new(first, second, context);
        fractionBits = WholeNumbers.BitsOf(2L * pair.RankBound + 1);
        scaledBits = pair.Costs.Bits + fractionBits;
        Rebuild(start.IsPreferred);
    }

    public int Disagreements => rounds.Disagreements;

    /// <summary>Exact rounds, and scaling if those fall behind the pace at which it would finish.</summary>
    public WeightSplit Solve()
    {
        int scales = scaledBits / BitsPerScale + 1;
        return TryExactRounds(patience: scales * RoundsPerScale) ?? Scale();
    }

    /// <summary>
    /// Null once, at their pace, more than <paramref name="patience"/> would still be needed, or twice as many are
    /// spent.
    /// </summary>
    public WeightSplit? TryExactRounds(int patience) => TryFinish(patience) ? Split() : null;

    /// <summary>Goes on from wherever the shares are.</summary>
    public WeightSplit Scale()
    {
        RunScales();
        return Split();
    }

    private WeightSplit Split() => new(first.IsMember, WholeNumbers.Of(first.Share), Witness: null);

    /// <summary>Each set follows the other in ties.</summary>
    private void Rebuild(bool[] isPreferred)
    {
        first.Rebuild(isPreferred);
        second.Rebuild(first.IsMember);
        first.Rebuild(second.IsMember);
    }

    /// <summary>With a null patience it runs to the end.</summary>
    private bool TryFinish(int? patience)
    {
        if (!TryRepeat(rounds.Reconcile, () => rounds.Disagreements, patience))
            return false;
        return size is not { } wanted
            || TryRepeat(() => rounds.Resize(wanted - rounds.Size), () => Math.Abs(wanted - rounds.Size), patience);
    }

    private bool TryRepeat(Action round, Func<int> countLeft, int? patience)
    {
        List<int> leftAfter = [countLeft()];
        while (leftAfter[^1] > 0)
        {
            if (patience is { } limit)
            {
                if (IsTooSlow(leftAfter, limit))
                    return false;
                context.Report(SolveContext.Weighing, Math.Max(leftAfter[0] - leftAfter[^1], 0), leftAfter[0]);
            }
            round();
            leftAfter.Add(countLeft());
        }
        return true;
    }

    private static bool IsTooSlow(List<int> leftAfter, int patience)
    {
        if (leftAfter.Count <= RoundsPerScale)
            return false;
        long gain = leftAfter[^(RoundsPerScale + 1)] - leftAfter[^1];
        return (long)leftAfter[^1] * RoundsPerScale > gain * patience || leftAfter.Count > 2 * patience;
    }

    /// <summary>Leaves exact shares in the first set.</summary>
    private void RunScales()
    {
        int shift = Math.Max(scaledBits - BitsPerScale, 0);
        Coarsen(shift);
        rounds.Discount = T.One;
        while (true)
        {
            context.Report(SolveContext.Weighing, scaledBits - shift, scaledBits);
            Rebuild([.. first.IsMember]);
            first.AddToMembers(-T.One);
            second.AddToMembers(-T.One);
            TryFinish(patience: null);
            if (shift < fractionBits && TryRound(fractionBits - shift))
                return;

            first.AddToMembers(T.One);
            second.AddToMembers(T.One);
            int finer = Math.Max(shift - BitsPerScale, 0);
            BringInBits(shift, finer);
            shift = finer;
        }
    }

    private T Scaled(T value, int shift) => (value << fractionBits) >> shift;

    /// <summary>The shares add up to the net cost and a constant, which rounds for a size have moved.</summary>
    private void Coarsen(int shift)
    {
        var constant = netCost.Length == 0 ? T.Zero : Scaled(first.Share[0] + second.Share[0] - netCost[0], shift);
        for (int element = 0; element < netCost.Length; element++)
        {
            first.Share[element] = Scaled(first.Share[element], shift);
            second.Share[element] = Scaled(netCost[element], shift) + constant - first.Share[element];
        }
    }

    private void BringInBits(int shift, int finer)
    {
        int bits = shift - finer;
        for (int element = 0; element < netCost.Length; element++)
        {
            var newBits = Scaled(netCost[element], finer) - (Scaled(netCost[element], shift) << bits);
            first.Share[element] <<= bits;
            second.Share[element] = (second.Share[element] << bits) + newBits;
        }
    }

    /// <summary>
    /// Rounds the first shares to whole costs, which keeps their order. That keeps the second shares' order too if,
    /// after an offset, each member's share rounds alike with and without its two discounts. In the last scale some
    /// offset does that.
    /// </summary>
    private bool TryRound(int bits)
    {
        var mask = (T.One << bits) - T.One;
        var isBarred = new bool[1 << bits];
        foreach (int member in first.IsMember.IndicesOf())
        {
            isBarred[int.CreateChecked((-first.Share[member] - T.One) & mask)] = true;
            isBarred[int.CreateChecked((-first.Share[member] - T.One - T.One) & mask)] = true;
        }
        int offset = Array.IndexOf(isBarred, false);
        if (offset < 0)
            return false;
        foreach (ref var share in first.Share.AsSpan())
            share = (share + T.CreateChecked(offset)) >> bits;
        return true;
    }
}
