using System.Numerics;
using Matroids.Collections;

namespace Matroids.Exchange;

/// <summary>What an exchange search finds. See <see cref="ExchangeSearch"/>.</summary>
internal enum SearchKind
{
    Circuit,
    Cocircuit,
}

/// <summary>
/// The binary search tree of thm:bst. It holds candidates X and an independent set S. In a circuit tree X lies in S and
/// a node's query set is S − X′, for the live candidates X′ below it; in a cocircuit tree X lies outside S and it is S
/// + X′.
/// <para>
/// The paper rebuilds the whole tree every β updates. Here each node does so alone, when a search reaches it: it
/// replays the updates that it missed, or is rebuilt from its parent if that is shorter. F searches and P updates cost
/// Õ(|X| + √(|X|FP)) operations, which is the paper's bound at the best β. A circuit tree asks independence queries
/// only (cor:bst-ind).
/// </para>
/// </summary>
internal sealed class ExchangeTree
{
    public const int NotFound = -1;

    private const int Vacant = -1;
    private const int Root = 1;

    private readonly SearchKind kind;

    /// <summary>By leaf, its candidate or <see cref="Vacant"/>.</summary>
    private readonly int[] candidates;

    /// <summary>In heap order: node v has the children 2v and 2v + 1, and the second half are the leaves.</summary>
    private readonly Node[] nodes;

    /// <summary>The changes to S so far: an element that entered, or the bitwise complement of one that left.</summary>
    private readonly IntList updates = new();

    /// <summary>S as it is now.</summary>
    private QuerySet set;

    private int setSize;

    /// <summary>
    /// Takes S as its query set and its size. The tree keeps <paramref name="candidates"/> and changes it.
    /// </summary>
    public ExchangeTree(SearchKind kind, QuerySet set, int setSize, int[] candidates)
    {
        this.kind = kind;
        this.set = set;
        this.setSize = setSize;
        this.candidates = candidates;

        nodes = new Node[2 * BitOperations.RoundUpToPowerOf2((uint)Math.Max(candidates.Length, 1))];
        for (int leaf = 0; leaf < candidates.Length; leaf++)
            nodes[FirstLeaf + leaf].Live = 1;
        for (int v = FirstLeaf - 1; v >= Root; v--)
            nodes[v].Live = nodes[2 * v].Live + nodes[2 * v + 1].Live;
    }

    private int FirstLeaf => nodes.Length / 2;

    /// <summary>The candidate at a leaf.</summary>
    public int this[int leaf] => candidates[leaf];

    /// <summary>True if S + <paramref name="element"/> is independent.</summary>
    public bool Accepts(int element) => set.Insert(element).IsIndependent(setSize + 1);

    /// <summary>
    /// The first leaf whose candidate is a partner of <paramref name="element"/>, or <see cref="NotFound"/>.
    /// </summary>
    public int Find(int element)
    {
        if (!HasPartner(Root, element))
            return NotFound;
        int v = Root;
        while (v < FirstLeaf)
        {
            int left = 2 * v;
            int right = left + 1;
            v = nodes[right].Live == 0 || HasPartner(left, element) ? left : right;
        }

        // A right child is entered untested. For a matroid that is sound, and one test at the leaf shows if this is
        // none.
        if (v != Root && !HasPartner(v, element))
            throw new MatroidAxiomException("a set holds an exchange partner, but none of its elements is one");
        return v - FirstLeaf;
    }

    /// <summary>
    /// Finds a partner of <paramref name="element"/> and deletes it from the candidates. False if there is none.
    /// </summary>
    public bool TryTake(int element, out int partner)
    {
        int leaf = Find(element);
        partner = leaf == NotFound ? Vacant : candidates[leaf];
        if (leaf == NotFound)
            return false;
        Delete(leaf);
        return true;
    }

    public void Delete(int leaf) => Replace(leaf, Vacant);

    /// <summary>Puts another candidate at a leaf, live or deleted.</summary>
    public void Replace(int leaf, int candidate)
    {
        // The nodes above catch up first, since a rebuild reads the candidates as they were.
        for (int v = FirstLeaf + leaf; v >= Root; v /= 2)
        {
            if (nodes[v].Set is not null)
                Refresh(v);
        }

        int old = candidates[leaf];
        int liveChange = (candidate == Vacant ? 0 : 1) - (old == Vacant ? 0 : 1);
        for (int v = FirstLeaf + leaf; v >= Root; v /= 2)
        {
            ref var node = ref nodes[v];
            node.Live += liveChange;
            if (node.Set is not null)
                node.Set = WithCandidate(WithoutCandidate(node.Set, old), candidate);
        }
        candidates[leaf] = candidate;
    }

    /// <summary>
    /// Changes S by elements that are not live candidates. Nodes learn of it when a search next reaches them.
    /// </summary>
    public void Update(ReadOnlySpan<int> leaving, ReadOnlySpan<int> entering)
    {
        set = set.DeleteAll(leaving).InsertAll(entering);
        setSize += entering.Length - leaving.Length;
        foreach (int element in leaving)
            updates.Add(~element);
        updates.AddRange(entering);
    }

    /// <summary>
    /// The tests of obs:exchange. They need a live candidate: without one, an accepted element would pass.
    /// </summary>
    private bool HasPartner(int v, int element)
    {
        if (nodes[v].Live == 0)
            return false;
        var querySet = Refresh(v);
        if (kind == SearchKind.Circuit)
            return querySet.Insert(element).IsIndependent(setSize - nodes[v].Live + 1);
        if (element == ExchangeSearch.Source)
            return querySet.Rank > setSize;
        return querySet.Delete(element).Rank >= setSize;
    }

    /// <summary>Brings a node's query set up to date, by the shortest of three ways, and returns it.</summary>
    private QuerySet Refresh(int v)
    {
        ref var node = ref nodes[v];
        int sibling = v ^ 1;
        if (node.Set is not null && updates.Count - node.Version <= LeavesUnder(v))
            node.Set = Replay(node.Set, updates.Items[node.Version..]);
        else if (v != Root && node.Live > nodes[sibling].Live / 2)
            node.Set = WithoutCandidatesUnder(sibling, Refresh(v / 2));
        else
            node.Set = WithCandidatesUnder(v, set);
        node.Version = updates.Count;
        return node.Set;
    }

    private static QuerySet Replay(QuerySet querySet, ReadOnlySpan<int> missed)
    {
        foreach (int update in missed)
            querySet = update < 0 ? querySet.Delete(~update) : querySet.Insert(update);
        return querySet;
    }

    private QuerySet WithCandidatesUnder(int v, QuerySet querySet)
    {
        foreach (int candidate in CandidatesUnder(v))
            querySet = WithCandidate(querySet, candidate);
        return querySet;
    }

    private QuerySet WithoutCandidatesUnder(int v, QuerySet querySet)
    {
        foreach (int candidate in CandidatesUnder(v))
            querySet = WithoutCandidate(querySet, candidate);
        return querySet;
    }

    /// <summary>A node's query set once X′ has gained a candidate.</summary>
    private QuerySet WithCandidate(QuerySet querySet, int candidate)
    {
        if (candidate == Vacant)
            return querySet;
        return kind == SearchKind.Circuit ? querySet.Delete(candidate) : querySet.Insert(candidate);
    }

    /// <summary>A node's query set once X′ has lost a candidate.</summary>
    private QuerySet WithoutCandidate(QuerySet querySet, int candidate)
    {
        if (candidate == Vacant)
            return querySet;
        return kind == SearchKind.Circuit ? querySet.Insert(candidate) : querySet.Delete(candidate);
    }

    private int LeavesUnder(int v) => FirstLeaf >> BitOperations.Log2((uint)v);

    private Span<int> CandidatesUnder(int v)
    {
        int first = Math.Min(v * LeavesUnder(v) - FirstLeaf, candidates.Length);
        return candidates.AsSpan(first, Math.Min(LeavesUnder(v), candidates.Length - first));
    }

    private struct Node
    {
        /// <summary>Null until a search reaches the node.</summary>
        public QuerySet? Set;

        /// <summary>How many updates the set has seen.</summary>
        public int Version;

        /// <summary>|X′|.</summary>
        public int Live;
    }
}
