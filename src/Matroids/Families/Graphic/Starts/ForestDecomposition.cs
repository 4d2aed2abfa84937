using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Solvers.Union;

namespace Matroids.Families.Graphic.Starts;

/// <summary>
/// Splits most of an oriented graph into k forests and p pseudoforests, by giving the edges that leave each vertex to
/// different parts. A forest that takes one edge from each vertex can hold only directed cycles, and those are few. The
/// pseudoforests, which are the last parts, take one each of what is left.
/// <para>
/// Invariant: every part in <paramref name="partOf"/> is independent. Until the last step, a tree's top is its one
/// vertex that no edge of it leaves.
/// </para>
/// </summary>
internal sealed class ForestDecomposition(Graph graph, int k, int p, int[] partOf)
{
    /// <summary>How many earlier forests an edge that fits nowhere may try to trade with.</summary>
    private const int MostTrades = 24;

    /// <summary>The last step's limit on tries, for each edge of the graph.</summary>
    private const long TriesPerEdge = 4;

    /// <summary>From this many forests on, one vertex has edges enough to look ahead among.</summary>
    private const int ManyForests = 8;

    private const int Ahead = 16;

    /// <summary>Among one vertex's edges. They mostly go to the forests in order.</summary>
    private const int EdgesAhead = 8;

    private readonly int[] from = graph.From;
    private readonly int[] to = graph.To;
    private readonly InterleavedForests forests = new(graph.VertexCount, k);

    /// <summary>
    /// Places what it can of the core's edges, which are all unplaced. <paramref name="outEdges"/> groups them by the
    /// vertex that they leave, and each group gets reordered.
    /// </summary>
    public void Build(KCore core, Orientation orientation, Buckets outEdges)
    {
        if (k > 0)
            new RootTrees(orientation, forests, k, partOf).Grow(core);
        var leftovers = PlaceOutEdges(outEdges);
        if (leftovers.Count > 0)
            PlaceAnywhere(leftovers.Items);
    }

    /// <summary>
    /// One vertex of each tree: the one that no edge of it leaves, unless a leftover edge joined it to another.
    /// </summary>
    public IntList Tops() => forests.Tops();

    /// <summary>Returns the edges that no part took from their tail.</summary>
    private IntList PlaceOutEdges(Buckets outEdges)
    {
        var leftovers = new IntList();
        for (int v = 0; v < outEdges.Count; v++)
        {
            if (v + Ahead < outEdges.Count && k < ManyForests)
                LookAhead(outEdges, v);
            else if (v + 1 < outEdges.Count)
                PrefetchEdges(outEdges[v + 1]);
            var unplaced = SkipPlaced(outEdges[v]);
            unplaced = GiveToForests(v, unplaced);
            unplaced = GiveToPseudoforests(unplaced);
            leftovers.AddRange(unplaced);
        }
        return leftovers;
    }

    private void LookAhead(Buckets outEdges, int v)
    {
        PrefetchEdges(outEdges[v + Ahead]);
        int soon = v + Ahead / 2;
        foreach (int edge in outEdges[soon])
            forests.Prefetch(HeadOf(edge, soon), forest: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrefetchEdges(Span<int> edges)
    {
        foreach (int edge in edges)
        {
            from.Prefetch(edge);
            to.Prefetch(edge);
            partOf.Prefetch(edge);
        }
    }

    /// <summary>Moves the edges that the root trees took to the front, and returns the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> SkipPlaced(Span<int> edges)
    {
        int placed = 0;
        for (int i = 0; i < edges.Length; i++)
        {
            if (partOf[edges[i]] == Placement.Unplaced)
                continue;
            (edges[placed], edges[i]) = (edges[i], edges[placed]);
            placed++;
        }
        return edges[placed..];
    }

    /// <summary>Offers v's edges to each forest that has none leaving v yet, and returns those that are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> GiveToForests(int v, Span<int> edges)
    {
        int placed = 0;
        for (int forest = 0; forest < k && placed < edges.Length; forest++)
        {
            if (!forests.IsTop(v, forest))
                continue;
            if (placed + EdgesAhead < edges.Length)
                forests.Prefetch(HeadOf(edges[placed + EdgesAhead], v), forest + EdgesAhead);
            int taken = placed;
            while (taken < edges.Length && !TryLink(v, edges[taken], forest))
                taken++;
            if (taken == edges.Length)
            {
                taken--;
                if (!TryTrade(v, edges[..placed], edges[taken], forest))
                    continue;
            }
            (edges[placed], edges[taken]) = (edges[taken], edges[placed]);
            placed++;
        }
        return edges[placed..];
    }

    /// <summary>Gives each pseudoforest one of a vertex's edges, and returns those that are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> GiveToPseudoforests(Span<int> edges)
    {
        int placed = 0;
        for (; placed < p && placed < edges.Length; placed++)
            partOf[edges[placed]] = k + placed;
        return edges[placed..];
    }

    /// <summary>Adds an edge that leaves v to a forest in which v is a top, unless it closes a cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryLink(int v, int edge, int forest)
    {
        int top = forests.TopOf(HeadOf(edge, v), forest);
        if (top == v)
            return false;
        forests.Link(v, top, forest);
        partOf[edge] = forest;
        return true;
    }

    /// <summary>Frees an earlier forest for an edge, by moving that forest's edge from v into this one.</summary>
    private bool TryTrade(int v, Span<int> placedEdges, int edge, int forest)
    {
        foreach (int earlierEdge in placedEdges[Math.Max(0, placedEdges.Length - MostTrades)..])
        {
            bool closesCycle = forests.TopOf(HeadOf(earlierEdge, v), forest) == v;
            if (closesCycle)
                continue;

            // No search has passed through v in that forest since it was linked, so the link can be undone.
            int earlierForest = partOf[earlierEdge];
            int parent = forests.Unlink(v, earlierForest);
            if (TryLink(v, edge, earlierForest))
                return TryLink(v, earlierEdge, forest);
            forests.Link(v, parent, earlierForest);
        }
        return false;
    }

    /// <summary>The last step: first fit among the forests of more than one tree, whatever the directions.</summary>
    private void PlaceAnywhere(ReadOnlySpan<int> edges)
    {
        int[] treeCounts = forests.TreeCounts();
        var openForests = new IntList();
        for (int forest = 0; forest < k; forest++)
        {
            if (treeCounts[forest] > 1)
                openForests.Add(forest);
        }

        long triesLeft = TriesPerEdge * graph.EdgeCount;
        foreach (int edge in edges)
        {
            for (int i = 0; i < openForests.Count && triesLeft > 0; i++)
            {
                triesLeft--;
                int forest = openForests[i];
                if (!TryJoinTrees(edge, forest))
                    continue;
                treeCounts[forest]--;
                if (treeCounts[forest] == 1)
                    openForests.RemoveUnordered(i);
                break;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryJoinTrees(int edge, int forest)
    {
        int fromTop = forests.TopOf(from[edge], forest);
        int toTop = forests.TopOf(to[edge], forest);
        if (fromTop == toTop)
            return false;
        forests.Link(fromTop, toTop, forest);
        partOf[edge] = forest;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HeadOf(int edge, int tail) => from[edge] ^ to[edge] ^ tail;
}
