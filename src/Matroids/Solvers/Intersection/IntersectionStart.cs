using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Intersection;

/// <summary>A size that no common independent set exceeds, and the witness of that, as flags by element.</summary>
internal sealed record ProvedBound(int Size, bool[] Witness);

/// <summary>
/// The first common independent set: a largest one if a matroid is nested, a largest one for the slots that both
/// matroids offer, or else a greedy one. The phases finish from it, so a poor start costs time only.
/// <para>
/// Unless the slots are restricted, no true rank exceeds its rank in the slots, so their witness also proves any true
/// answer of their size. That saves the last phase, which would cost about as much as the matching.
/// </para>
/// </summary>
internal sealed class IntersectionStart
{
    /// <summary>
    /// With this many elements for each one wanted, greedy mostly finds them all, and is tried first.
    /// </summary>
    private const int Abundance = 32;

    private readonly Matroid first;
    private readonly Matroid second;
    private readonly bool[] isChosen;
    private readonly int limit;
    private readonly SolveContext context;

    private IntersectionStart(Matroid first, Matroid second, bool[] isChosen, int limit, SolveContext context)
    {
        this.first = first;
        this.second = second;
        this.isChosen = isChosen;
        this.limit = limit;
        this.context = context;
    }

    /// <summary>How many elements it chose.</summary>
    public int Size { get; private set; }

    public ProvedBound? Bound { get; private set; }

    /// <summary>
    /// Chooses up to <paramref name="limit"/> elements, into the empty set <paramref name="isChosen"/>.
    /// </summary>
    public static IntersectionStart Find(
        Matroid first,
        Matroid second,
        bool[] isChosen,
        int limit,
        SolveContext context
    )
    {
        var start = new IntersectionStart(first, second, isChosen, limit, context);
        bool isGreedyFirst = isChosen.Length > Abundance * (long)limit || MayFillEveryClass(first, second, limit);
        if (isGreedyFirst)
        {
            start.ChooseGreedily();
            if (start.Size == limit)
                return start;
        }

        if (start.TryNested(first, second) || start.TryNested(second, first))
            return start;

        SlotModel? firstModel = null;
        SlotModel? secondModel = null;
        TwoCores.Both(
            isChosen.Length,
            () => firstModel = (first as ISlotModel)?.AsSlots(),
            () => secondModel = (second as ISlotModel)?.AsSlots()
        );
        if (firstModel is not null && secondModel is not null)
            start.ChooseByMatching(firstModel, secondModel);
        else if (!isGreedyFirst)
            start.ChooseGreedily();
        return start;
    }

    /// <summary>
    /// Classes against a graph that has room for them all. Greedy then costs a tenth of the matching.
    /// </summary>
    private static bool MayFillEveryClass(Matroid first, Matroid second, int limit) =>
        first.CostOfCocircuits() == CocircuitCost.Constant
        && second.CostOfCocircuits() == CocircuitCost.Cuts
        && first.RankBound == limit;

    /// <summary>
    /// The other matroid's greedy basis has, at each place, an element as loose as any independent set has there (Gale
    /// 1968). So what the nested matroid keeps of it is a largest common set.
    /// </summary>
    private bool TryNested(Matroid nested, Matroid other)
    {
        if ((nested as INested)?.LoosestFirst() is not { } order)
            return false;
        int[] kept = nested.AnyBasis(other.GreedyBasis(order));
        Size = Math.Min(limit, kept.Length);
        isChosen.SetTo(kept.AsSpan(0, Size));
        return true;
    }

    private void ChooseGreedily() =>
        Size = AddGreedily(first.NewWarmStartSet(), second.NewWarmStartSet(), Arrays.Range(isChosen.Length), limit);

    private void ChooseByMatching(SlotModel firstModel, SlotModel secondModel)
    {
        Array.Clear(isChosen);
        var matching = SlotMatching.Find(firstModel.Slots, secondModel.Slots, isChosen, context);
        int matched = isChosen.CountTrue();
        Size = matched;

        bool boundsTheAnswer = firstModel.Fit != SlotFit.Restricted && secondModel.Fit != SlotFit.Restricted;
        bool mayBeDependent = firstModel.Fit == SlotFit.Relaxed || secondModel.Fit == SlotFit.Relaxed;
        TwoCores.Both(isChosen.Length, ProveBound, MakeFeasible);

        void ProveBound()
        {
            if (boundsTheAnswer)
                Bound = new(matched, matching.Witness());
        }

        void MakeFeasible()
        {
            if (!mayBeDependent && matched <= limit)
                return;
            if (HasQuickTests(firstModel) && HasQuickTests(secondModel))
                KeepFeasibleAndRefill();
            else
                KeepFeasible(firstModel.Fit, secondModel.Fit);
        }
    }

    /// <summary>
    /// True of partitions and graphs. A matroid that really is a matching pays a search for each test.
    /// </summary>
    private static bool HasQuickTests(SlotModel model) =>
        model.Slots.UniformDegree == 1 || model.Fit == SlotFit.Relaxed;

    /// <summary>Drops what the true matroids refuse, and lets other elements take those places.</summary>
    private void KeepFeasibleAndRefill()
    {
        int[] matched = isChosen.IndicesOf();
        Array.Clear(isChosen);
        var inFirst = first.NewGrowingSet();
        var inSecond = second.NewGrowingSet();
        Size = AddGreedily(inFirst, inSecond, matched, limit);
        if (Size == matched.Length)
            return;
        int room = Math.Min(limit, matched.Length) - Size;
        Size += AddGreedily(inFirst, inSecond, isChosen.IndicesOf(false), room);
    }

    /// <summary>Drops what the true matroids refuse.</summary>
    private void KeepFeasible(SlotFit firstFit, SlotFit secondFit)
    {
        int[] kept = isChosen.IndicesOf();
        if (firstFit == SlotFit.Relaxed)
            kept = first.AnyBasis(kept);
        if (secondFit == SlotFit.Relaxed)
            kept = second.AnyBasis(kept);
        Size = Math.Min(limit, kept.Length);
        isChosen.SetTo(kept.AsSpan(0, Size));
    }

    /// <summary>
    /// Chooses up to <paramref name="room"/> of the candidates that both sets accept, and returns how many.
    /// </summary>
    private int AddGreedily(GrowingSet inFirst, GrowingSet inSecond, int[] candidates, int room)
    {
        int added = 0;
        for (int i = 0; i < candidates.Length && added < room; i++)
        {
            if (i % 256 == 0)
                context.ThrowIfCancelled();

            // Once most candidates fail the first test, prefetching for the second is wasted.
            inFirst.LookAhead(candidates, i);
            if (added >= i / 2)
                inSecond.LookAhead(candidates, i);

            int element = candidates[i];
            if (!inFirst.Accepts(element) || !inSecond.TryAdd(element))
                continue;

            // The first set has just accepted it. If a broken oracle now refuses, the second set is merely too
            // cautious.
            if (!inFirst.TryAdd(element))
                continue;
            isChosen[element] = true;
            added++;
        }
        return added;
    }
}
