namespace Matroids.Proofs.Plain;

/// <summary>
/// Greedy in a count matroid, for the verifiers. By Hall's theorem an edge fits when those kept and l + 1 copies of it
/// can each be charged to one of their ends, with at most k charges on any vertex.
/// </summary>
internal sealed class PlainCounts(int k, int l)
{
    private const int None = -1;

    /// <summary>By vertex, the other ends of the edges charged to it.</summary>
    private readonly Dictionary<int, List<int>> charged = [];

    /// <summary>The largest set of vertices met that has all the edges it may.</summary>
    private HashSet<int> tight = [];

    public static bool[] Greedy(Graph graph, int k, int l, ReadOnlySpan<int> order)
    {
        var counts = new PlainCounts(k, l);
        var isKept = new bool[order.Length];
        long room = (long)k * graph.VertexCount - l;
        for (int i = 0; i < order.Length && room > 0; i++)
        {
            isKept[i] = counts.TryAdd(graph.From[order[i]], graph.To[order[i]]);
            if (isKept[i])
                room--;
        }
        return isKept;
    }

    private bool TryAdd(int u, int v)
    {
        if (tight.Contains(u) && tight.Contains(v))
            return false;
        while (RoomAt(u) + (u == v ? 0 : RoomAt(v)) <= l)
        {
            if (!TryMoveChargeAway(u, v))
                return false;
        }

        if (RoomAt(u) > 0)
            ChargedTo(u).Add(v);
        else
            ChargedTo(v).Add(u);
        return true;
    }

    /// <summary>
    /// Searches from both ends for another vertex with room, and shifts each charge on the path towards it.
    /// </summary>
    private bool TryMoveChargeAway(int u, int v)
    {
        var previous = new Dictionary<int, int> { [u] = None, [v] = None };
        var queue = new Queue<int>(previous.Keys);
        while (queue.TryDequeue(out int vertex))
        {
            if (previous[vertex] != None && RoomAt(vertex) > 0)
            {
                ShiftCharges(vertex, previous);
                return true;
            }
            foreach (int other in ChargedTo(vertex))
            {
                if (previous.TryAdd(other, vertex))
                    queue.Enqueue(other);
            }
        }
        if (u != v)
            RememberTight(previous.Keys);
        return false;
    }

    private void ShiftCharges(int end, Dictionary<int, int> previous)
    {
        for (int vertex = end; previous[vertex] != None; vertex = previous[vertex])
        {
            ChargedTo(previous[vertex]).Remove(vertex);
            ChargedTo(vertex).Add(previous[vertex]);
        }
    }

    /// <summary>Two tight sets with two vertices in common make one.</summary>
    private void RememberTight(Dictionary<int, int>.KeyCollection vertices)
    {
        if (vertices.Count(tight.Contains) > 1)
            tight.UnionWith(vertices);
        else if (vertices.Count > tight.Count)
            tight = [.. vertices];
    }

    private long RoomAt(int vertex) => k - ChargedTo(vertex).Count;

    private List<int> ChargedTo(int vertex)
    {
        if (!charged.TryGetValue(vertex, out var ends))
        {
            ends = [];
            charged[vertex] = ends;
        }
        return ends;
    }
}
