using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Basis;

namespace Matroids.Families.Slots;

/// <summary>
/// A growing set of a slot matroid, by Kuhn's method: one breadth-first alternating search for each element. The slots
/// that a failed search visited are full for good, and stay closed, so all failures together scan the graph once.
/// </summary>
internal sealed class GrowingMatching : GrowingSet
{
    private const int None = OpenNeighbours.None;
    private const int Unlabelled = OpenNeighbours.Unlabelled;

    /// <summary>In place of the slot before the first of a path.</summary>
    private const int NewElement = -1;

    /// <summary>So many elements, and one for every so many slots, pay for a new matching of the whole set.</summary>
    private const int BulkSize = 256;

    private readonly SlotMatroid matroid;
    private readonly IntList members = new();
    private readonly int maxVisits;
    private readonly OpenNeighbours freeSlots;
    private readonly OpenNeighbours unvisitedSlots;
    private readonly IntList visited = new();

    /// <summary>By slot that is not free, its element.</summary>
    private readonly int[] holderOf;

    /// <summary>By slot reached, the slot whose holder can move to it.</summary>
    private readonly int[] previous;

    /// <summary>A search gives up, and refuses its element, after <paramref name="maxVisits"/> full slots.</summary>
    public GrowingMatching(SlotMatroid matroid, int maxVisits)
    {
        this.matroid = matroid;
        this.maxVisits = maxVisits;
        freeSlots = matroid.NewOpenSlots();
        unvisitedSlots = matroid.NewOpenSlots();
        holderOf = new int[matroid.SlotCount];
        previous = new int[matroid.SlotCount];
        freeSlots.Reset();
        unvisitedSlots.Reset();
    }

    private bool MayVisitMore => visited.Count < maxVisits;

    public override bool Accepts(int element)
    {
        int slot = TakeReachableFreeSlot(element);
        if (slot == None)
            return false;
        freeSlots.Reopen(slot, Unlabelled);
        return true;
    }

    public override bool TryAdd(int element)
    {
        int slot = TakeReachableFreeSlot(element);
        if (slot == None)
            return false;
        while (previous[slot] != NewElement)
        {
            holderOf[slot] = holderOf[previous[slot]];
            slot = previous[slot];
        }
        holderOf[slot] = element;
        members.Add(element);
        return true;
    }

    /// <summary>Many elements go through the family's own greedy pass, as each search could scan all slots.</summary>
    public override int AddAll(ReadOnlySpan<int> elements)
    {
        if (elements.Length < Math.Max(BulkSize, matroid.SlotCount / BulkSize))
            return base.AddAll(elements);

        int formerCount = members.Count;
        int[] basis = matroid.GreedyBasis([.. members.Items, .. elements]);
        members.AddRange(basis.AsSpan(formerCount));
        int[] slots = matroid.Assign(basis);
        freeSlots.Reset();
        for (int i = 0; i < basis.Length; i++)
        {
            freeSlots.TryClose(slots[i]);
            holderOf[slots[i]] = basis[i];
        }
        return basis.Length - formerCount;
    }

    private int TakeReachableFreeSlot(int element)
    {
        visited.Clear();
        int found = Scan(element, from: NewElement);
        for (int head = 0; head < visited.Count && found == None && MayVisitMore; head++)
            found = Scan(holderOf[visited[head]], from: visited[head]);

        bool areFullForGood = found == None && MayVisitMore;
        if (areFullForGood)
            return None;
        foreach (int slot in visited.Items)
            unvisitedSlots.Reopen(slot, Unlabelled);
        return found;
    }

    /// <summary>Takes a free slot of the element. If it has none, visits its full ones and returns None.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Scan(int element, int from)
    {
        int cursor = OpenNeighbours.BeforeFirst;
        int free = freeSlots.TakeNext(element, Unlabelled, ref cursor);
        if (free != None)
        {
            previous[free] = from;
            return free;
        }

        cursor = OpenNeighbours.BeforeFirst;
        while (MayVisitMore)
        {
            int full = unvisitedSlots.TakeNext(element, Unlabelled, ref cursor);
            if (full == None)
                break;
            previous[full] = from;
            visited.Add(full);
        }
        return None;
    }
}
