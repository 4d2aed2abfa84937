using System.Runtime.InteropServices;
using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// The (k, l) pebble game (Lee and Streinu 2008).
/// <para>
/// Invariant: the edges held are directed with at most k leaving any vertex, and what a vertex lacks of k are its
/// pebbles. An edge fits when l + 1 pebbles can be brought to its ends. If they cannot, the vertices reached are the
/// smallest tight set around it. A test costs up to l + 1 searches.
/// </para>
/// <para>
/// While the set only grows, tight sets stay tight and need not be searched twice. So <see cref="Accepts"/> remembers
/// them as blocks, and is not for a game that has had an edge removed.
/// </para>
/// </summary>
internal sealed class PebbleGame(Graph graph, int k, int l) : GrowingSet
{
    private const int None = -1;

    /// <summary>By vertex, the edges that leave it. Null until there is one.</summary>
    private readonly List<int>?[] outEdges = new List<int>?[graph.VertexCount];

    /// <summary>By edge, the vertex that it leaves, or None if it is not held.</summary>
    private readonly int[] tailOf = Arrays.Filled(graph.EdgeCount, None);

    // By vertex: the last search that saw it, and the edge by which that search came.
    private readonly int[] seenInSearch = new int[graph.VertexCount];
    private readonly int[] enteredBy = new int[graph.VertexCount];

    /// <summary>The last search's queue. If it found no pebble, these vertices are a tight set.</summary>
    private readonly IntList reached = new();

    /// <summary>By vertex, the last block found around it, or None.</summary>
    private readonly int[] blockOf = Arrays.Filled(graph.VertexCount, None);

    /// <summary>Joins the blocks that make one tight set together. Empty until there is a block.</summary>
    private UnionFind blocks = new(0);

    private int blockCount;
    private int searchCount;

    /// <summary>How many vertices its searches have scanned.</summary>
    public long Work { get; private set; }

    public bool Holds(int edge) => tailOf[edge] != None;

    public override bool Accepts(int element)
    {
        var (u, v) = graph[element];
        if (Holds(element) || (u != v && ShareBlock(u, v)))
            return false;
        if (TryGatherPebbles(u, v))
            return true;
        if (u != v)
            RememberBlock();
        return false;
    }

    public override bool TryAdd(int element)
    {
        if (!Accepts(element))
            return false;
        Insert(element);
        return true;
    }

    /// <summary>Adds an edge that is known to fit.</summary>
    public void Insert(int edge)
    {
        var (u, v) = graph[edge];
        TryGatherPebbles(u, v);
        Direct(edge, tail: Pebbles(u) > 0 ? u : v);
    }

    public void Remove(int edge)
    {
        outEdges[tailOf[edge]]!.Remove(edge);
        tailOf[edge] = None;
    }

    /// <summary>Appends the edges held on the circuit that an edge closes. False when it closes none.</summary>
    public bool TryListCircuit(int edge, IntList members)
    {
        if (TryGatherPebbles(graph.From[edge], graph.To[edge]))
            return false;
        foreach (int v in reached.Items)
            members.AddRange(OutEdges(v));
        return true;
    }

    /// <summary>
    /// For an edge that is held: brings l pebbles to its ends, and gives the smallest tight set around it. The span
    /// lasts until the next search.
    /// </summary>
    public ReadOnlySpan<int> Pin(int edge)
    {
        TryGatherPebbles(graph.From[edge], graph.To[edge]);
        return reached.Items;
    }

    /// <summary>Turns a held edge round, which moves a pebble from its head to its tail. Returns that vertex.</summary>
    public int Turn(int edge)
    {
        int tail = tailOf[edge];
        Remove(edge);
        Direct(edge, tail: graph.OtherEnd(edge, tail));
        return tail;
    }

    public ReadOnlySpan<int> OutEdges(int v) => CollectionsMarshal.AsSpan(outEdges[v]);

    public long Pebbles(int v) => k - OutEdges(v).Length;

    private void Direct(int edge, int tail)
    {
        tailOf[edge] = tail;
        ref var edges = ref outEdges[tail];
        edges ??= [];
        edges.Add(edge);
    }

    /// <summary>Brings l + 1 pebbles to two vertices, or to one if they are the same.</summary>
    private bool TryGatherPebbles(int u, int v)
    {
        reached.Clear();
        if (u == v && l >= k)
            return false;
        while (Pebbles(u) + (u == v ? 0 : Pebbles(v)) <= l)
        {
            int holder = FindPebble(u, v);
            if (holder == None)
                return false;
            ReversePath(holder, u, v);
        }
        return true;
    }

    /// <summary>Searches breadth-first along the edges from u and v for another vertex with a pebble.</summary>
    private int FindPebble(int u, int v)
    {
        searchCount++;
        seenInSearch[u] = searchCount;
        seenInSearch[v] = searchCount;
        reached.Clear();
        reached.Add(u);
        if (v != u)
            reached.Add(v);

        for (int head = 0; head < reached.Count; head++)
        {
            Work++;
            int vertex = reached[head];
            foreach (int edge in OutEdges(vertex))
            {
                int next = graph.OtherEnd(edge, vertex);
                if (seenInSearch[next] == searchCount)
                    continue;
                seenInSearch[next] = searchCount;
                enteredBy[next] = edge;
                if (Pebbles(next) > 0)
                    return next;
                reached.Add(next);
            }
        }
        return None;
    }

    /// <summary>Turns the search's path round, which moves a pebble from its end to u or v.</summary>
    private void ReversePath(int end, int u, int v)
    {
        int vertex = end;
        while (vertex != u && vertex != v)
            vertex = Turn(enteredBy[vertex]);
    }

    private bool ShareBlock(int u, int v) =>
        blockOf[u] != None && blockOf[v] != None && blocks.AreJoined(blockOf[u], blockOf[v]);

    /// <summary>
    /// Makes a block of the vertices reached. Tight sets that share two vertices make one, and up to l = k one shared
    /// vertex is enough.
    /// </summary>
    private void RememberBlock()
    {
        if (blockCount == 0)
            blocks = new(graph.EdgeCount);
        if (blockCount == graph.EdgeCount)
            return;
        int block = blockCount;
        blockCount++;

        HashSet<int> metOnce = [];
        List<int> overlapping = [];
        foreach (int v in reached.Items)
        {
            int earlier = blockOf[v];
            blockOf[v] = block;
            if (earlier == None)
                continue;
            if (l <= k)
            {
                overlapping.Add(earlier);
                continue;
            }
            bool isFirstSharedVertex = metOnce.Add(blocks.Find(earlier));
            if (!isFirstSharedVertex)
                overlapping.Add(earlier);
        }
        foreach (int earlier in overlapping)
            blocks.Join(block, earlier);
    }
}
