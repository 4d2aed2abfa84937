using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Matching;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;
using Matroids.Solvers.Weighted;

namespace Matroids.Families.Slots;

/// <summary>
/// A matroid whose independent sets are those in which each element can take a slot of its own. A family supplies a
/// matching and the graph in both directions, and gets its growing set, exchange searches and layers from here.
/// </summary>
internal abstract class SlotMatroid(int size, int slotCount)
    : Matroid(size),
        IAnyBasis,
        IWarmStart,
        ICocircuitCost,
        ISlotModel,
        ILayered
{
    /// <summary>The slot of an element that has none.</summary>
    public const int NoSlot = MaximumMatching.Unmatched;

    /// <summary>The most slots that a warm start visits to place one element.</summary>
    private const int WarmStartVisits = 24;

    public int SlotCount => slotCount;

    public CocircuitCost CocircuitCost => CocircuitCost.Scan;

    internal override int RankBound => Math.Min(Size, slotCount);

    /// <summary>
    /// Gives slots to as many of the distinct <paramref name="elements"/> as can have one. Returns each one's slot, or
    /// <see cref="NoSlot"/>.
    /// </summary>
    public abstract int[] Assign(ReadOnlySpan<int> elements);

    /// <summary>From elements to their slots.</summary>
    public abstract OpenNeighbours NewOpenSlots();

    /// <summary>From slots to the elements that may take them.</summary>
    public abstract OpenNeighbours NewOpenElements();

    public abstract SlotModel? AsSlots();

    public virtual int[] AnyBasis(ReadOnlySpan<int> elements)
    {
        int[] slots = Assign(elements);
        var basis = new IntList(elements.Length);
        for (int i = 0; i < slots.Length; i++)
        {
            if (slots[i] != NoSlot)
                basis.Add(elements[i]);
        }
        return basis.ToArray();
    }

    /// <summary>
    /// The union of k copies of a matroid, if this one is their multiple and numbers the copies of each slot in a row.
    /// Given to the parts in turn, the holders of those copies all get different ones.
    /// </summary>
    public UnionReduction SplitInto(int k, int[] partOf) =>
        new MultipleReduction(this, partOf, members =>
            MultipleReduction.RoundRobin(Buckets.Of(Assign(members), slotCount).Items, k)
        );

    public virtual GrowingSet NewWarmStartSet() => new GrowingMatching(this, WarmStartVisits);

    public Layers LayersBy(long[] weight)
    {
        var layers = new SlotLayers(this, weight);
        return new(Minor.ContractingTail(Confine(layers), Size), layers.PositiveRank);
    }

    internal override GrowingSet NewGrowingSet() => new GrowingMatching(this, maxVisits: int.MaxValue);

    internal override ExchangeSearch NewCircuitSearch() => new SlotCircuits(this);

    internal override ExchangeSearch NewCocircuitSearch() => new SlotCocircuits(this);

    /// <summary>The matroid of <see cref="SlotLayers.Elements"/>, each with only the slots of its layer.</summary>
    protected abstract Matroid Confine(SlotLayers layers);
}
