using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;

namespace Matroids.Families.Graphic.Starts;

/// <summary>
/// A direction for each edge of a graph. No directed path leads from a vertex that is over its room to one with room
/// to spare, so as few edges as possible exceed it.
/// </summary>
/// <param name="Adjacency">The graph's lists.</param>
/// <param name="TailOf">By edge, the vertex that it leaves.</param>
/// <param name="Excess">By vertex, the number of edges that leave it, less its room.</param>
internal sealed record Orientation(Adjacency Adjacency, int[] TailOf, int[] Excess)
{
    public bool IsOverfull => Excess.AsSpan().ContainsAnyInRange(1, int.MaxValue);

    /// <summary>
    /// Directs the edges greedily, and then by <see cref="PushRelabel"/>. It takes over <paramref name="roomAt"/>,
    /// which is by vertex.
    /// </summary>
    public static Orientation WithinRoom(Graph graph, int[] roomAt, SolveContext context)
    {
        int[] excess = roomAt;
        long totalExcess = graph.EdgeCount;
        foreach (ref int value in excess.AsSpan())
        {
            value = -value;
            totalExcess += value;
        }

        var adjacency = new Adjacency(graph);
        int[] undirectedAt = adjacency.Degrees();
        int[] tailOf = DirectGreedily(graph, excess, undirectedAt);

        // Pushing ends soonest from the scarcer side. Turning every edge round makes spare room into excess.
        bool isRoomScarcer = totalExcess > 0;
        if (isRoomScarcer)
            ReverseAll(graph, tailOf, excess);
        new PushRelabel(adjacency, tailOf, excess, cursor: undirectedAt).Run(context);
        if (isRoomScarcer)
            ReverseAll(graph, tailOf, excess);
        return new(adjacency, tailOf, excess);
    }

    /// <summary>Gives each vertex so much more room, and turns edges round to use it.</summary>
    public void AddRoom(int[] extraAt, SolveContext context)
    {
        for (int v = 0; v < Excess.Length; v++)
            Excess[v] -= extraAt[v];
        new PushRelabel(Adjacency, TailOf, Excess, cursor: new int[Excess.Length]).Run(context);
    }

    /// <summary>
    /// By edge, whether it can be reached from a vertex that is over its room. Those edges fill the room at all their
    /// ends, so they prove that no orientation does better.
    /// </summary>
    public bool[] CrowdedEdges()
    {
        var isCrowded = new bool[TailOf.Length];
        var isReached = Array.ConvertAll(Excess, excess => excess > 0);
        var stack = new IntList();
        stack.AddRange(isReached.IndicesOf());
        while (stack.Count > 0)
        {
            int v = stack.Pop();
            foreach (var (head, edge) in Adjacency[v])
            {
                if (TailOf[edge] != v)
                    continue;
                if (!isReached[head])
                    stack.Add(head);
                isReached[head] = true;
                isCrowded[edge] = true;
            }
        }
        return isCrowded;
    }

    /// <summary>
    /// An edge leaves From, its later end, unless the other end needs it more: has more room for each edge still
    /// undirected there. In breadth-first order that leaves few directed cycles. The choice takes no branch.
    /// </summary>
    private static int[] DirectGreedily(Graph graph, int[] excess, int[] undirectedAt)
    {
        int[] from = graph.From;
        int[] to = graph.To;
        var tailOf = Arrays.Uninitialized<int>(graph.EdgeCount);
        for (int edge = 0; edge < tailOf.Length; edge++)
        {
            int later = from[edge];
            int earlier = to[edge];
            int earlierNeedsMore = Branchless.MaskIfLess(
                (long)excess[earlier] * undirectedAt[later],
                (long)excess[later] * undirectedAt[earlier]
            );
            int tail = Branchless.Choose(earlierNeedsMore, yes: earlier, no: later);
            tailOf[edge] = tail;
            excess[tail]++;
            undirectedAt[later]--;
            undirectedAt[earlier]--;
        }
        return tailOf;
    }

    private static void ReverseAll(Graph graph, int[] tailOf, int[] excess)
    {
        for (int edge = 0; edge < tailOf.Length; edge++)
            tailOf[edge] = graph.OtherEnd(edge, tailOf[edge]);
        foreach (ref int value in excess.AsSpan())
            value = -value;
    }
}
