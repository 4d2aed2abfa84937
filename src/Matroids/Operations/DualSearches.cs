using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Basis;

namespace Matroids.Operations;

/// <summary>
/// A search of a dual: the inner matroid's opposite search, around an inner basis B that avoids S. The elements in
/// neither B nor S are spare: they fill S up to a basis of the dual.
/// </summary>
internal abstract class DualSearch(Matroid innerMatroid, ExchangeSearch innerSearch) : ExchangeSearch
{
    public sealed override bool SearchesPastSinks => Inner.SearchesPastSinks;

    public sealed override bool IsConcurrent => false;

    protected ExchangeSearch Inner { get; } = innerSearch;

    protected int Size => innerMatroid.Size;

    public sealed override void Seal() => Inner.Seal();

    /// <summary>Loads B into the inner search, and returns the spare elements.</summary>
    protected int[] LoadInnerBasis(ReadOnlySpan<int> members)
    {
        int[] basis = innerMatroid.AnyBasis(Arrays.Complement(Size, members));
        Inner.Load(basis);
        return Arrays.Complement(Size, [.. members, .. basis]);
    }
}

/// <summary>A spare partner is a sink, and so is a spare element that is asked about. Each serves once.</summary>
internal sealed class DualCircuits(Matroid inner) : DualSearch(inner, inner.NewCocircuitSearch())
{
    private readonly IntList partners = new();

    /// <summary>By layer, the inner swap behind its last Find.</summary>
    private readonly Dictionary<int, Swap> lastInnerSwap = [];

    // Both by element.
    private bool[] isSpare = [];
    private bool[] hasServed = [];

    public override void Load(ReadOnlySpan<int> members)
    {
        isSpare = Arrays.Flags(Size, LoadInnerBasis(members));
        hasServed = new bool[Size];

        // The inner search must be asked about the source first. Around a basis that finds nothing, and layers shift by
        // one.
        Inner.Label([Source], 1, partners);
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        int[] inBasis = Array.FindAll(asked.ToArray(), element => !isSpare[element]);
        int sinks = asked.Length - inBasis.Length;
        partners.Clear();
        Inner.Label(inBasis, layer + 1, partners);
        foreach (int partner in partners.Items)
        {
            if (isSpare[partner])
                sinks++;
            else
                found.Add(partner);
        }
        return sinks;
    }

    public override Swap Find(int element, int layer)
    {
        if (isSpare[element])
            return hasServed[element] ? Swap.None : Swap.ToSink;
        while (true)
        {
            var swap = Inner.Find(element, layer + 1);
            lastInnerSwap[layer] = swap;
            if (!swap.HasElement || !isSpare[swap.Partner])
                return swap;
            if (!hasServed[swap.Partner])
                return Swap.ToSink;
            Inner.Discard(swap, layer + 1);
        }
    }

    public override void Discard(Swap swap, int layer) => Inner.Discard(swap, layer + 1);

    public override void Apply(int element, Swap swap, int layer)
    {
        if (isSpare[element])
        {
            hasServed[element] = true;
            return;
        }
        var innerSwap = lastInnerSwap[layer];
        hasServed[innerSwap.Partner] = true;
        Inner.Apply(element, innerSwap, layer + 1);
    }
}

/// <summary>The source's partners are each spare element in turn, and then the elements of B on its circuit.</summary>
internal sealed class DualCocircuits(Matroid inner) : DualSearch(inner, inner.NewCircuitSearch())
{
    private int[] spare = [];

    /// <summary>The index of the spare element whose turn it is.</summary>
    private int current;

    /// <summary>True once that element has led nowhere itself, so that its circuit is offered.</summary>
    private bool offersCircuit;

    public override void Load(ReadOnlySpan<int> members)
    {
        spare = LoadInnerBasis(members);
        current = 0;
        offersCircuit = false;
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        if (asked is not [Source])
            return Inner.Label(asked, layer, found);
        found.AddRange(spare);
        return Inner.Label(spare, layer, found);
    }

    public override Swap Find(int element, int layer)
    {
        if (element != Source)
            return FindOnCircuit(element, layer);
        while (current < spare.Length)
        {
            if (!offersCircuit)
                return new(spare[current]);
            var swap = FindOnCircuit(spare[current], layer);
            if (swap.HasElement)
                return swap;
            MoveToNextSpare();
        }
        return Swap.None;
    }

    public override void Discard(Swap swap, int layer)
    {
        if (layer == 1 && !offersCircuit)
            offersCircuit = true;
        else
            Inner.Discard(swap, layer);
    }

    public override void Apply(int element, Swap swap, int layer)
    {
        if (element != Source)
        {
            Inner.Apply(element, swap, layer);
            return;
        }
        if (offersCircuit)
            Inner.Apply(spare[current], swap, layer);
        MoveToNextSpare();
    }

    /// <summary>B is a basis, so every other element closes a circuit.</summary>
    private Swap FindOnCircuit(int element, int layer)
    {
        var swap = Inner.Find(element, layer);
        return swap.IsSink ? throw MatroidAxiomException.BasisTooSmall() : swap;
    }

    private void MoveToNextSpare()
    {
        current++;
        offersCircuit = false;
    }
}
