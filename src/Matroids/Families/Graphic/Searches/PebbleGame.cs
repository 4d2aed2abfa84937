using Matroids.Collections;
using Matroids.Model;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// The (k, l) pebble game (Lee and Streinu 2008).
/// <para>
/// Invariant: the edges held are directed with at most k leaving any vertex, and what a vertex lacks of k are its
/// pebbles. An edge fits when l + 1 pebbles can be brought to its ends. If they cannot, the vertices reached are the
/// smallest tight set around it. A test costs up to l + 1 searches.
/// </para>
/// <para>
/// A tight set can be <b>condensed</b>, after Jacobs and Hendrickson (1997) and Moukarzel (1996): its edges give way to
/// a <b>body</b>, a node with l pebbles to which each of the set's nodes sends all its own. A set that meets it in j
/// vertices then has kj − l edges there if it takes the body in, as if the tight set were complete. So the same edges
/// fit as before, and a search crosses the set in one step.
/// </para>
/// </summary>
internal sealed class PebbleGame
{
    public const int None = -1;

    /// <summary>Two vertices may be tight with one edge, and would only gain arcs.</summary>
    private const int FewestNodesToCondense = 3;

    private readonly Graph graph;
    private readonly int k;
    private readonly int l;

    /// <summary>The last search's queue. If it found no pebble, these nodes are a tight set.</summary>
    private readonly IntList reached = new();

    /// <summary>The vertices, and then the bodies.</summary>
    private Node[] nodes;

    /// <summary>Each node's leaving arcs stand together. An arc of a body, or to one, has the edge None.</summary>
    private Arc[] arcs;

    private int nodeCount;
    private int arcCount;
    private int searchCount;

    public PebbleGame(Graph graph, int k, int l)
    {
        this.graph = graph;
        this.k = k;
        this.l = l;
        nodeCount = graph.VertexCount;
        nodes = new Node[nodeCount];

        // No more arcs leave a vertex than it has edges. That holds in a body too, where it has k edges or more.
        var degreeOf = new int[nodeCount];
        for (int edge = 0; edge < graph.EdgeCount; edge++)
        {
            degreeOf[graph.From[edge]]++;
            degreeOf[graph.To[edge]]++;
        }
        for (int vertex = 0; vertex < nodeCount; vertex++)
        {
            nodes[vertex] = new(arcCount, k);
            arcCount += Math.Min(k, degreeOf[vertex]);
        }
        arcs = new Arc[arcCount];
    }

    private PebbleGame(PebbleGame original)
    {
        graph = original.graph;
        k = original.k;
        l = original.l;
        nodes = [.. original.nodes];
        arcs = [.. original.arcs];
        nodeCount = original.nodeCount;
        arcCount = original.arcCount;
        searchCount = original.searchCount;
    }

    /// <summary>How many nodes its searches have scanned.</summary>
    public long Work { get; private set; }

    /// <summary>After an edge did not fit: the smallest tight set around it, until the next search.</summary>
    public ReadOnlySpan<int> TightSet => reached.Items;

    public PebbleGame Copy() => new(this);

    public Span<Arc> ArcsLeaving(int node) => arcs.AsSpan(nodes[node].FirstArc, nodes[node].ArcCount);

    public int Pebbles(int node) => nodes[node].Pebbles;

    /// <summary>Whether one more edge between its ends would fit.</summary>
    public bool Fits(int edge)
    {
        var (u, v) = graph[edge];
        if (u != v && ShareBody(u, v))
        {
            reached.Clear();
            return false;
        }
        return LooseEnd(u, v) != None || TryGatherPebbles(u, v);
    }

    /// <summary>Adds an edge that is known to fit.</summary>
    public void Insert(int edge)
    {
        var (u, v) = graph[edge];
        int tail = LooseEnd(u, v);
        if (tail == None)
        {
            TryGatherPebbles(u, v);
            tail = Pebbles(u) > 0 ? u : v;
        }
        AddArc(tail, new(graph.OtherEnd(edge, tail), edge));
        nodes[u].Degree++;
        nodes[v].Degree++;
    }

    /// <summary>Removes an edge that is held, and lies in no body.</summary>
    public void Remove(int edge)
    {
        var (u, v) = graph[edge];
        int tail = IndexOfEdge(u, edge) != None ? u : v;
        RemoveArc(tail, IndexOfEdge(tail, edge));
        nodes[u].Degree--;
        nodes[v].Degree--;
    }

    /// <summary>Appends the edges of the tight set that lie in no body: the rest of the circuit just closed.</summary>
    public void ListTightEdges(IntList edges)
    {
        foreach (int node in TightSet)
        {
            foreach (var arc in ArcsLeaving(node))
                edges.AddIf(arc.Edge, arc.Edge != None);
        }
    }

    /// <summary>Condenses the tight set. If it has bodies already, the first takes in the others.</summary>
    public void CondenseTightSet()
    {
        if (reached.Count < FewestNodesToCondense)
            return;
        int firstBody = TightSet.IndexOfAnyExceptInRange(0, graph.VertexCount - 1);
        int body = firstBody >= 0 ? reached[firstBody] : NewBody();
        foreach (int member in TightSet)
        {
            ref var node = ref nodes[member];
            int capacity = node.ArcCount + node.Pebbles;
            node.Body = body;
            node.ArcCount = member == body ? 0 : capacity;
            node.Pebbles = capacity - node.ArcCount;
            ArcsLeaving(member).Fill(new(body, None));
        }
    }

    /// <summary>For an edge that is held: brings l pebbles to its ends, and gives the tight set.</summary>
    public ReadOnlySpan<int> Pin(int edge)
    {
        TryGatherPebbles(graph.From[edge], graph.To[edge]);
        return TightSet;
    }

    /// <summary>Turns round one of the arcs that leave a node, which brings it a pebble from that arc's head.</summary>
    public void Turn(int tail, int index)
    {
        var (head, edge) = ArcsLeaving(tail)[index];
        RemoveArc(tail, index);
        AddArc(head, new(tail, edge));
    }

    /// <summary>
    /// An end with fewer than k edges, or None. It has a pebble, and lies in no tight set of three vertices or more. So
    /// the edge fits without a search, unless the two ends alone are tight.
    /// </summary>
    private int LooseEnd(int u, int v)
    {
        int end = nodes[u].Degree <= nodes[v].Degree ? u : v;
        if (u == v || nodes[end].Degree >= k)
            return None;
        bool hasRoomForAll = l <= k || nodes[end].Degree < 2 * k - l;
        return hasRoomForAll || CountArcs(u, v) + CountArcs(v, u) < 2 * k - l ? end : None;
    }

    private int CountArcs(int tail, int head)
    {
        int count = 0;
        foreach (var arc in ArcsLeaving(tail))
            count += Branchless.OneIf(arc.Vertex == head);
        return count;
    }

    /// <summary>A vertex remembers only its last body, so false says nothing.</summary>
    private bool ShareBody(int u, int v) =>
        nodes[u].Body != None && nodes[v].Body != None && OutermostBody(u) == OutermostBody(v);

    /// <summary>With path halving.</summary>
    private int OutermostBody(int node)
    {
        while (nodes[node].Body != node)
        {
            ref int body = ref nodes[node].Body;
            node = nodes[body].Body;
            body = node;
        }
        return node;
    }

    private int NewBody()
    {
        if (nodeCount == nodes.Length)
            Array.Resize(ref nodes, nodeCount + nodeCount / 2 + 1);
        if (arcCount + l > arcs.Length)
            Array.Resize(ref arcs, arcCount + arcCount / 2 + l);
        int body = nodeCount;
        nodes[body] = new(arcCount, l) { Body = body };
        nodeCount++;
        arcCount += l;
        return body;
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
            for (int node = holder; node != u && node != v; node = nodes[node].Previous)
                Turn(nodes[node].Previous, nodes[node].IndexAtPrevious);
        }
        return true;
    }

    /// <summary>Searches breadth-first along the arcs from u and v for another node with a pebble.</summary>
    private int FindPebble(int u, int v)
    {
        searchCount++;
        nodes[u].SeenInSearch = searchCount;
        nodes[v].SeenInSearch = searchCount;
        reached.Clear();
        reached.Add(u);
        if (v != u)
            reached.Add(v);

        for (int head = 0; head < reached.Count; head++)
        {
            Work++;
            int tail = reached[head];
            var leaving = ArcsLeaving(tail);
            for (int index = 0; index < leaving.Length; index++)
            {
                ref var next = ref nodes[leaving[index].Vertex];
                if (next.SeenInSearch == searchCount)
                    continue;
                next.SeenInSearch = searchCount;
                next.Previous = tail;
                next.IndexAtPrevious = index;
                if (next.Pebbles > 0)
                    return leaving[index].Vertex;
                reached.Add(leaving[index].Vertex);
            }
        }
        return None;
    }

    private int IndexOfEdge(int tail, int edge)
    {
        var leaving = ArcsLeaving(tail);
        int index = leaving.Length - 1;
        while (index != None && leaving[index].Edge != edge)
            index--;
        return index;
    }

    private void AddArc(int tail, Arc arc)
    {
        ref var node = ref nodes[tail];
        arcs[node.FirstArc + node.ArcCount] = arc;
        node.ArcCount++;
        node.Pebbles--;
    }

    private void RemoveArc(int tail, int index)
    {
        ref var node = ref nodes[tail];
        node.ArcCount--;
        node.Pebbles++;
        arcs[node.FirstArc + index] = arcs[node.FirstArc + node.ArcCount];
    }

    /// <summary>A vertex or a body, in half a cache line.</summary>
    private struct Node(int firstArc, int pebbles)
    {
        public readonly int FirstArc = firstArc;
        public int ArcCount;
        public int Pebbles = pebbles;

        /// <summary>Of a vertex: its edges that are held, those in bodies too.</summary>
        public int Degree;

        /// <summary>The last body that took it in, or None. A body that none has taken in names itself.</summary>
        public int Body = None;

        // The last search that saw it, and the arc by which that search came.
        public int SeenInSearch;
        public int Previous;
        public int IndexAtPrevious;
    }
}
