using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Slots;

/// <summary>
/// Cocircuit search in a slot matroid. It steps from slots to elements, and offers those that hold no slot. A member's
/// paths start at its slot, and the source's at the free slots.
/// </summary>
internal sealed class SlotCocircuits(SlotMatroid matroid)
    : AlternatingPaths(matroid, matroid.NewOpenElements(), matroid.Size)
{
    /// <summary>
    /// By member, the layer that passed through it. Asked about in a later one, it has no partners left.
    /// </summary>
    private readonly int[] layerOf = new int[matroid.Size];

    /// <summary>The free slots from which the source has not searched yet.</summary>
    private readonly IntList freeSlots = new();

    public override void Load(ReadOnlySpan<int> members)
    {
        base.Load(members);
        freeSlots.Clear();
    }

    public override Swap Find(int element, int layer)
    {
        if (!HasLayer(layer))
            return Swap.None;
        return element == Source ? FindForSource(layer) : FindForMember(element, layer);
    }

    public override void Apply(int element, Swap swap, int layer)
    {
        base.Apply(element, swap, layer);
        if (element == Source)
            return;
        Mate[element] = Unmatched;
        IsSpent[element] = true;
    }

    protected override void Match(ReadOnlySpan<int> members, int[] slots)
    {
        for (int i = 0; i < slots.Length; i++)
            Mate[members[i]] = slots[i];
    }

    protected override bool MatchesOnly(bool[] isMember)
    {
        for (int element = 0; element < Mate.Length; element++)
        {
            if (Mate[element] != Unmatched && !isMember[element])
                return false;
        }
        return true;
    }

    protected override int QueueReachable(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        int layerStart = Queue.Count;
        foreach (int member in asked)
        {
            if (member == Source)
                QueueFromFreeSlots();
            else if (Neighbours.TryClose(member))
                Queue.Add(member);
        }

        for (int head = layerStart; head < Queue.Count; head++)
        {
            LookAhead(head, Queue.Count);
            int element = Queue[head];
            layerOf[element] = layer;
            if (Mate[element] == Unmatched)
                found.Add(element);
            else
                Neighbours.TakeAll(Mate[element], Queue);
        }
        return 0;
    }

    private void QueueFromFreeSlots()
    {
        var isFull = new bool[Matroid.SlotCount];
        foreach (int slot in Mate)
        {
            if (slot != Unmatched)
                isFull[slot] = true;
        }
        freeSlots.AddRange(isFull.IndicesOf(false));
        foreach (int slot in freeSlots.Items)
            Neighbours.TakeAll(slot, Queue);
    }

    private Swap FindForMember(int member, int layer)
    {
        if (layerOf[member] != layer)
            return Swap.None;
        if (!IsSearching(member, layer))
        {
            Neighbours.TryClose(member);
            StartSearch(member, root: Mate[member], layer);
        }
        return NextPartner(layer);
    }

    private Swap FindForSource(int layer)
    {
        if (!IsSearching(Source, layer))
            StartAtNextFreeSlot(layer);
        while (true)
        {
            var swap = NextPartner(layer);
            if (!swap.IsNone || freeSlots.Count == 0)
                return swap;
            StartAtNextFreeSlot(layer);
        }
    }

    private void StartAtNextFreeSlot(int layer)
    {
        int root = Unmatched;
        if (freeSlots.Count > 0)
            root = freeSlots.Pop();
        StartSearch(Source, root, layer);
    }

    private Swap NextPartner(int layer)
    {
        while (TryReachNext(layer, out int element))
        {
            if (!IsSpent[element] && Mate[element] == Unmatched)
                return new(element, Handle: element);
        }
        return Swap.None;
    }
}
