using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Matching;
using Matroids.Solvers.Union;

namespace Matroids.Families.Slots;

/// <summary>
/// A matroid whose independent sets are those in which each element can take a slot of its own. A family supplies a
/// matching and the graph in both directions, and gets its growing set, exchange searches and network from here.
/// </summary>
internal abstract class SlotMatroid(int size, int slotCount)
    : Matroid(size),
        IAnyBasis,
        IWarmStart,
        ICocircuitCost,
        ISlotModel,
        IRoutable,
        IExchangeNetwork
{
    /// <summary>The slot of an element that has none.</summary>
    public const int NoSlot = MaximumMatching.Unmatched;

    /// <summary>The most slots that a warm start visits to place one element.</summary>
    private const int WarmStartVisits = 24;

    private Routing? routing;

    public int SlotCount => slotCount;

    public virtual CocircuitCost CocircuitCost => CocircuitCost.Scan;

    internal override int RankBound => Math.Min(Size, slotCount);

    /// <summary>So many slots in a row share a node of the routing.</summary>
    protected virtual int SlotsPerNode => 1;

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

    public Routing AsRouting() => routing ??= NewRouting();

    /// <summary>Alternating paths: a slot leads to its holder, and to the holder's other slots.</summary>
    public virtual ExchangeNetwork ExchangesAround(int[] members)
    {
        var routes = AsRouting();
        var network = new ExchangeNetwork(Size, expectedArcs: routes.Tails.Count + 2 * Size);
        int offset = network.AddNodes(routes.NodeCount);
        int[] slotOf = Assign(members);
        var load = new int[slotCount / SlotsPerNode];
        for (int i = 0; i < members.Length; i++)
        {
            int node = slotOf[i] / SlotsPerNode;
            load[node]++;
            network.Add(offset + node, members[i]);
            network.Add(offset + node, offset + routes.EntryOf[members[i]]);
        }
        foreach (int element in Arrays.Complement(Size, members))
            network.Add(element, offset + routes.EntryOf[element]);

        for (int arc = 0; arc < routes.Tails.Count; arc++)
        {
            int tail = routes.Tails[arc];
            if (routes.Heads[arc] != Routing.Sink)
                network.Add(offset + tail, offset + routes.Heads[arc]);
            else if (load[tail] < SlotsPerNode)
                network.Add(offset + tail, network.Sink);
        }
        return network;
    }

    internal override GrowingSet NewGrowingSet() => new GrowingMatching(this, maxVisits: int.MaxValue);

    internal override ExchangeSearch NewCircuitSearch() => new SlotCircuits(this);

    internal override ExchangeSearch NewCocircuitSearch() => new SlotCocircuits(this);

    /// <summary>A routing whose first nodes are the slots.</summary>
    protected abstract Routing NewRouting();
}
