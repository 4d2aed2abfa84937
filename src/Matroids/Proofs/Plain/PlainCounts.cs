using Matroids.Collections;
using Matroids.Model;

namespace Matroids.Proofs.Plain;

/// <summary>
/// Greedy in a count matroid, for the verifiers. By Hall's theorem an edge fits when those kept and l + 1 copies of it
/// can each be charged to one of their ends, with at most k charges on any vertex.
/// <para>
/// A tight set spans all that lies within it, so which edges it has no longer matters. They are replaced by a hub: a
/// node with room for l charges, and an edge to each of the set's nodes for each charge that the node has room for.
/// Any j of its vertices and the hub then leave room for l charges, as they would if the set were complete.
/// </para>
/// </summary>
internal sealed class PlainCounts
{
    private const int None = -1;

    private readonly int k;
    private readonly int l;
    private readonly int vertexCount;

    /// <summary>By vertex, how many ends of kept edges it has.</summary>
    private readonly int[] degreeOf;

    // By node, which is a vertex or a hub. The other ends of the edges charged to it stand together in one list.
    private readonly IntList firstCharge = new();
    private readonly IntList chargeCount = new();
    private readonly IntList charges = new();

    /// <summary>By node: the last hub that it was joined to, or itself.</summary>
    private readonly IntList hubOf = new();

    /// <summary>By node, the one before it if this search has met it, and otherwise None.</summary>
    private readonly IntList previous = new();

    private readonly IntList met = new();

    private PlainCounts(Graph edges, int k, int l)
    {
        this.k = k;
        this.l = l;
        vertexCount = edges.VertexCount;
        degreeOf = new int[vertexCount];
        var endsAt = new int[vertexCount];
        foreach (int vertex in edges.From.Concat(edges.To))
            endsAt[vertex]++;
        foreach (int ends in endsAt)
            AddNode(mostCharges: Math.Min(ends, k));
    }

    /// <summary>Any order gives the rank. In this one, most edges need no search.</summary>
    public static int Rank(Graph graph, int k, int l, ReadOnlySpan<int> edges)
    {
        int[] proposed = SmallestLast.Order(graph, edges);
        bool holdsTheSame = Enumerable.Order(proposed).SequenceEqual(edges.ToArray().Order());
        return Greedy(graph, k, l, holdsTheSame ? proposed : edges).CountTrue();
    }

    public static bool[] Greedy(Graph graph, int k, int l, ReadOnlySpan<int> order)
    {
        var edges = graph.TouchedSubgraph(order);
        var counts = new PlainCounts(edges, k, l);
        var isKept = new bool[order.Length];
        long room = (long)k * edges.VertexCount - l;
        for (int i = 0; i < order.Length && room > 0; i++)
        {
            isKept[i] = counts.TryAdd(edges.From[i], edges.To[i]);
            if (isKept[i])
                room--;
        }
        return isKept;
    }

    private bool TryAdd(int u, int v)
    {
        if (u != v && Arrays.FollowLinks(hubOf.Items, u) == Arrays.FollowLinks(hubOf.Items, v))
            return false;
        if (degreeOf[v] < degreeOf[u])
            (u, v) = (v, u);
        if (!FitsByDegree(u, v) && !TryMakeRoom(u, v))
            return false;

        if (RoomAt(u) > 0)
            Charge(u, v);
        else
            Charge(v, u);
        degreeOf[u]++;
        degreeOf[v]++;
        return true;
    }

    /// <summary>
    /// With at most k edges, u adds no more to a set of two other vertices or more than its count allows. That leaves
    /// the set of u and v alone.
    /// </summary>
    private bool FitsByDegree(int u, int v)
    {
        if (u == v || degreeOf[u] >= k)
            return false;
        return l <= k || ChargedTo(u).Count(v) + ChargedTo(v).Count(u) < 2 * k - l;
    }

    private bool TryMakeRoom(int u, int v)
    {
        if (u == v && l >= k)
            return false;
        while (RoomAt(u) + (u == v ? 0 : RoomAt(v)) <= l)
        {
            int roomy = FindRoomBeyond(u, v);
            if (roomy == None)
            {
                ReplaceByHub(met.Items);
                return false;
            }
            ShiftCharges(roomy);
        }
        return true;
    }

    /// <summary>Searches from both ends for another node with room. If there is none, those met are tight.</summary>
    private int FindRoomBeyond(int u, int v)
    {
        foreach (int node in met.Items)
            previous[node] = None;
        met.Clear();
        TryMeet(u, from: u);
        TryMeet(v, from: v);
        for (int next = 0; next < met.Count; next++)
        {
            foreach (int other in ChargedTo(met[next]))
            {
                if (TryMeet(other, met[next]) && RoomAt(other) > 0)
                    return other;
            }
        }
        return None;
    }

    private bool TryMeet(int node, int from)
    {
        if (previous[node] != None)
            return false;
        previous[node] = from;
        met.Add(node);
        return true;
    }

    /// <summary>
    /// Each node on the path takes an edge from the one before it, which so gains room for its own turn.
    /// </summary>
    private void ShiftCharges(int end)
    {
        for (int node = end; previous[node] != node; node = previous[node])
        {
            var before = ChargedTo(previous[node]);
            before[before.IndexOf(node)] = before[^1];
            chargeCount[previous[node]]--;
            Charge(node, previous[node]);
        }
    }

    /// <summary>
    /// A hub among the nodes serves again. In a tight set of three or more, each vertex has k edges, and so the space
    /// for k charges.
    /// </summary>
    private void ReplaceByHub(ReadOnlySpan<int> tight)
    {
        if (tight.Length < 3)
            return;
        int placeOfHub = tight.IndexOfAnyExceptInRange(0, vertexCount - 1);
        int hub = placeOfHub >= 0 ? tight[placeOfHub] : AddNode(mostCharges: l);
        foreach (int node in tight)
        {
            hubOf[node] = hub;
            chargeCount[node] = node == hub ? 0 : CapacityOf(node);
            ChargedTo(node).Fill(hub);
        }
    }

    private int AddNode(int mostCharges)
    {
        int node = hubOf.Count;
        hubOf.Add(node);
        previous.Add(None);
        chargeCount.Add(0);
        firstCharge.Add(charges.Count);
        for (int place = 0; place < mostCharges; place++)
            charges.Add(None);
        return node;
    }

    private void Charge(int node, int otherEnd)
    {
        charges[firstCharge[node] + chargeCount[node]] = otherEnd;
        chargeCount[node]++;
    }

    private int CapacityOf(int node) => node < vertexCount ? k : l;

    private int RoomAt(int node) => CapacityOf(node) - chargeCount[node];

    private Span<int> ChargedTo(int node) => charges.Items.Slice(firstCharge[node], chargeCount[node]);
}
