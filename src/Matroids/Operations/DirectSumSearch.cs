using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Operations;

/// <summary>
/// Either search of a direct sum, whose right side starts at <paramref name="offset"/>. The source has partners on both
/// sides.
/// </summary>
internal sealed class DirectSumSearch(ExchangeSearch left, ExchangeSearch right, int offset) : ExchangeSearch
{
    private bool sourceHasLeftPartners;

    public override bool SearchesPastSinks => left.SearchesPastSinks && right.SearchesPastSinks;

    public override bool IsConcurrent => left.IsConcurrent && right.IsConcurrent;

    public override void Load(ReadOnlySpan<int> members)
    {
        var sides = SumSides.Of(members, offset);
        left.Load(sides.Left);
        right.Load(sides.Right);
        sourceHasLeftPartners = true;
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        var sides = asked is [Source] ? new([Source], [Source]) : SumSides.Of(asked, offset);
        long sinks = left.Label(sides.Left, layer, found);
        int firstOnRight = found.Count;
        sinks += right.Label(sides.Right, layer, found);
        foreach (ref int partner in found.Items[firstOnRight..])
            partner += offset;
        return (int)Math.Min(sinks, int.MaxValue);
    }

    public override void Seal()
    {
        left.Seal();
        right.Seal();
    }

    public override Swap Find(int element, int layer)
    {
        if (element != Source)
            return element < offset ? left.Find(element, layer) : Shift(right.Find(element - offset, layer), offset);

        if (sourceHasLeftPartners)
        {
            var swap = left.Find(Source, layer);
            if (!swap.IsNone)
                return swap;
            sourceHasLeftPartners = false;
        }
        return Shift(right.Find(Source, layer), offset);
    }

    public override void Discard(Swap swap, int layer)
    {
        if (swap.Partner < offset)
            left.Discard(swap, layer);
        else
            right.Discard(Shift(swap, -offset), layer);
    }

    public override void Apply(int element, Swap swap, int layer)
    {
        // The source and the sink are negative, so the other of the two tells the side.
        bool isOnLeft = Math.Max(element, swap.Partner) < offset;
        if (isOnLeft)
            left.Apply(element, swap, layer);
        else
            right.Apply(element == Source ? Source : element - offset, Shift(swap, -offset), layer);
    }

    private static Swap Shift(Swap swap, int by) => swap.HasElement ? swap with { Partner = swap.Partner + by } : swap;
}
