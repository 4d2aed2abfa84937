using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Solvers.Minors;

/// <summary>
/// Either search of a minor. Contracted and deleted partners are dead ends. A swap found here is the inner one with its
/// partner renumbered.
/// </summary>
internal sealed class MinorSearch(ExchangeSearch inner, Renumbering numbers, int[] contracted) : ExchangeSearch
{
    private readonly IntList innerPartners = new();

    public override bool SearchesPastSinks => inner.SearchesPastSinks;

    public override bool IsConcurrent => inner.IsConcurrent;

    public override void Load(ReadOnlySpan<int> members) => inner.Load([.. contracted, .. numbers.ToInner(members)]);

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        innerPartners.Clear();
        int sinks = inner.Label(asked is [Source] ? asked : numbers.ToInner(asked), layer, innerPartners);
        foreach (int innerPartner in innerPartners.Items)
        {
            int partner = numbers.OuterOf(innerPartner);
            if (partner != Renumbering.Absent)
                found.Add(partner);
        }
        return sinks;
    }

    public override void Seal() => inner.Seal();

    public override Swap Find(int element, int layer)
    {
        if (element != Source && !numbers.IsPresent(element))
            return Swap.None;
        while (true)
        {
            var swap = inner.Find(ToInner(element), layer);
            if (!swap.HasElement)
                return swap;
            int partner = numbers.OuterOf(swap.Partner);
            if (partner != Renumbering.Absent)
                return swap with { Partner = partner };
            inner.Discard(swap, layer);
        }
    }

    public override void Discard(Swap swap, int layer) => inner.Discard(ToInner(swap), layer);

    public override void Apply(int element, Swap swap, int layer) =>
        inner.Apply(ToInner(element), ToInner(swap), layer);

    private int ToInner(int element) => element == Source ? Source : numbers.InnerOf(element);

    private Swap ToInner(Swap swap) => swap.HasElement ? swap with { Partner = numbers.InnerOf(swap.Partner) } : swap;
}
