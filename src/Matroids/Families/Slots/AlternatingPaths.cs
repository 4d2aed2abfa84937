using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Slots;

/// <summary>
/// What both exchange searches of a slot matroid share: alternating searches in a matching of S to slots. They step
/// from a vertex to its open targets, and from a target to its mate. The targets are slots in a circuit search, and
/// elements in a cocircuit search.
/// <para>
/// A swap flips its path, so the matching stays whole whatever else was swapped. A failed search leaves its targets
/// closed. A successful one opens them again, until that has cost a few times the phase's size.
/// </para>
/// </summary>
internal abstract class AlternatingPaths(SlotMatroid matroid, OpenNeighbours neighbours, int targetCount)
    : ExchangeSearch
{
    protected const int Unmatched = -1;

    /// <summary>In place of the target before the first of a path.</summary>
    private const int PathStart = -1;

    private const int ReopeningsPerTarget = 2;
    private const int SpareReopenings = 64;
    private const int Ahead = 4;

    /// <summary>
    /// With more elements than this for each member, matching afresh beats checking the last matching.
    /// </summary>
    private const long MaxElementsPerMember = 64;

    /// <summary>By target, the target before it on its path.</summary>
    private readonly int[] previous = new int[targetCount];

    /// <summary>By layer, where its targets end in <see cref="Queue"/>.</summary>
    private readonly IntList layerEnd = new();

    /// <summary>By layer.</summary>
    private PausedSearch[] searches = [];

    private long reopeningsLeft;

    protected SlotMatroid Matroid => matroid;

    protected OpenNeighbours Neighbours => neighbours;

    /// <summary>By target, the vertex matched to it.</summary>
    protected int[] Mate { get; } = Arrays.Filled(targetCount, Unmatched);

    /// <summary>By target, whether what it offers has been discarded or swapped.</summary>
    protected bool[] IsSpent { get; } = new bool[targetCount];

    /// <summary>
    /// The labelled targets, layer by layer. After the seal, a layer's stretch is its search's queue.
    /// </summary>
    protected IntList Queue { get; } = new();

    public override void Load(ReadOnlySpan<int> members)
    {
        if (!CanKeepMatching(members))
        {
            int[] slots = matroid.Assign(members);
            Array.Fill(Mate, Unmatched);
            Match(members, slots);
        }
        Array.Clear(IsSpent);
        neighbours.Reset();
        Queue.Clear();
        layerEnd.Clear();
    }

    public sealed override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        while (layerEnd.Count <= layer)
            layerEnd.Add(Queue.Count);
        int sinks = QueueReachable(asked, layer, found);
        layerEnd[layer] = Queue.Count;
        return sinks;
    }

    public sealed override void Seal()
    {
        if (layerEnd.Count == 0)
            return;
        neighbours.Seal(Queue.Items, layerEnd.Items);
        searches = Arrays.Filled(layerEnd.Count, new PausedSearch { Asked = Swap.Nothing });
        reopeningsLeft = (long)ReopeningsPerTarget * Queue.Count + SpareReopenings;
    }

    /// <summary>A swap's handle is the target that offered it.</summary>
    public sealed override void Discard(Swap swap, int layer) => IsSpent[swap.Handle] = true;

    public override void Apply(int element, Swap swap, int layer)
    {
        ref var search = ref searches[layer];
        IsSpent[swap.Handle] = true;
        FlipPath(search.Root, swap.Handle);

        var visited = Queue.Items[layerEnd[layer - 1]..search.Tail];
        reopeningsLeft -= visited.Length;
        if (reopeningsLeft >= 0)
        {
            foreach (int target in visited)
                neighbours.Reopen(target, layer);
        }
        search.Asked = Swap.Nothing;
    }

    /// <summary>Enters in <see cref="Mate"/> that members[i] holds slots[i].</summary>
    protected abstract void Match(ReadOnlySpan<int> members, int[] slots);

    /// <summary>True if every matched element is a member.</summary>
    protected abstract bool MatchesOnly(bool[] isMember);

    /// <summary>Does the work of <see cref="Label"/>, and appends each target that it reaches to the queue.</summary>
    protected abstract int QueueReachable(ReadOnlySpan<int> asked, int layer, IntList found);

    protected bool HasLayer(int layer) => layer < layerEnd.Count;

    /// <summary>True if the layer's search is paused on behalf of this element.</summary>
    protected bool IsSearching(int asked, int layer) => searches[layer].Asked == asked;

    /// <summary>Starts the layer's search afresh. From a root of <see cref="Unmatched"/> it reaches nothing.</summary>
    protected void StartSearch(int asked, int root, int layer) =>
        searches[layer] = new()
        {
            Asked = asked,
            Root = root,
            Vertex = root,
            From = PathStart,
            Cursor = OpenNeighbours.BeforeFirst,
            Head = layerEnd[layer - 1],
            Tail = layerEnd[layer - 1],
        };

    /// <summary>Resumes the layer's search until it reaches one more target. False if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool TryReachNext(int layer, out int target)
    {
        ref var search = ref searches[layer];
        while (true)
        {
            target = OpenNeighbours.None;
            if (search.Vertex != Unmatched)
                target = neighbours.TakeNext(search.Vertex, layer, ref search.Cursor);
            if (target != OpenNeighbours.None)
            {
                previous[target] = search.From;
                Queue[search.Tail] = target;
                search.Tail++;
                return true;
            }
            if (search.Head == search.Tail)
                return false;

            LookAhead(search.Head, search.Tail);
            search.From = Queue[search.Head];
            search.Head++;
            search.Vertex = Mate[search.From];
            search.Cursor = OpenNeighbours.BeforeFirst;
        }
    }

    /// <summary>Prefetches for a search that scans the mates of the targets in the queue.</summary>
    protected void LookAhead(int head, int tail)
    {
        if (head + 4 * Ahead >= tail)
            return;
        Mate.Prefetch(Queue[head + 4 * Ahead]);
        neighbours.Prefetch(Mate[Queue[head + Ahead]], Mate[Queue[head + 2 * Ahead]], Mate[Queue[head + 3 * Ahead]]);
    }

    private void FlipPath(int root, int lastTarget)
    {
        int target = lastTarget;
        while (previous[target] != PathStart)
        {
            Mate[target] = Mate[previous[target]];
            target = previous[target];
        }
        Mate[target] = root;
    }

    /// <summary>True when the last phase left exactly these members matched.</summary>
    private bool CanKeepMatching(ReadOnlySpan<int> members)
    {
        int matched = Mate.Length - Mate.AsSpan().Count(Unmatched);
        if (matched != members.Length || matroid.Size > MaxElementsPerMember * members.Length)
            return false;
        return MatchesOnly(Arrays.Flags(matroid.Size, members));
    }

    /// <summary>A breadth-first search within one layer, paused at the target that it reached last.</summary>
    private struct PausedSearch
    {
        /// <summary>The element that wants a partner, or <see cref="Swap.Nothing"/>.</summary>
        public int Asked;

        /// <summary>The vertex at which every path starts.</summary>
        public int Root;

        // The vertex being scanned, the target whose mate it is, and how far the scan has come.
        public int Vertex;
        public int From;
        public int Cursor;

        // Queue[Head..Tail] holds the targets whose mates are still to be scanned.
        public int Head;
        public int Tail;
    }
}
