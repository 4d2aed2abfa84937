using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Slots;

/// <summary>
/// Circuit search in a slot matroid. It steps from elements to slots. A full slot offers its holder, and a free slot is
/// a sink.
/// </summary>
internal sealed class SlotCircuits(SlotMatroid matroid)
    : AlternatingPaths(matroid, matroid.NewOpenSlots(), matroid.SlotCount)
{
    public override Swap Find(int element, int layer)
    {
        if (!HasLayer(layer))
            return Swap.None;
        if (!IsSearching(element, layer))
            StartSearch(element, root: element, layer);
        while (TryReachNext(layer, out int slot))
        {
            if (IsSpent[slot])
                continue;
            int holder = Mate[slot];
            return new(holder == Unmatched ? Swap.Sink : holder, Handle: slot);
        }
        return Swap.None;
    }

    protected override void Match(ReadOnlySpan<int> members, int[] slots)
    {
        for (int i = 0; i < slots.Length; i++)
            Mate[slots[i]] = members[i];
    }

    protected override bool MatchesOnly(bool[] isMember)
    {
        foreach (int holder in Mate)
        {
            if (holder != Unmatched && !isMember[holder])
                return false;
        }
        return true;
    }

    protected override int QueueReachable(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        int layerStart = Queue.Count;
        foreach (int element in asked)
            Neighbours.TakeAll(element, Queue);

        int sinks = 0;
        for (int head = layerStart; head < Queue.Count; head++)
        {
            LookAhead(head, Queue.Count);
            int holder = Mate[Queue[head]];
            if (holder == Unmatched)
            {
                sinks++;
                continue;
            }
            Neighbours.TakeAll(holder, Queue);
            found.Add(holder);
        }
        return sinks;
    }
}
