using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;

namespace Matroids.Families.Graphic.Starts;

/// <summary>A direction for each edge of a graph.</summary>
/// <param name="Adjacency">The graph's lists.</param>
/// <param name="TailOf">By edge, the vertex that it leaves.</param>
internal sealed record Orientation(Adjacency Adjacency, int[] TailOf)
{
    /// <summary>
    /// Directs the edges so that as few as possible exceed the room at the vertex that they leave: greedily, and then
    /// by <see cref="PushRelabel"/>. It takes over <paramref name="roomAt"/>, which is by vertex.
    /// </summary>
    public static Orientation WithinRoom(Graph graph, int[] roomAt, SolveContext context)
    {
        // A vertex's excess is the number of edges that leave it, less its room.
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
        return new(adjacency, tailOf);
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
