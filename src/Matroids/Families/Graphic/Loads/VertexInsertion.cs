using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;
using Matroids.Solvers.Rooted;

namespace Matroids.Families.Graphic.Loads;

/// <summary>
/// Fits capacities into K forests, one vertex at a time (Anglès d'Auriac, Iglói, Preissmann and Sebő 2002).
/// <para>
/// Invariant: the two ends of an edge share its load, and a vertex holds K at most. A new vertex sheds all the load of
/// its edges to earlier ones, which leaves at most K(|S| − 1) within any set S that holds it. What it cannot shed is
/// dropped, and the vertices that it reached are tight and merge with it.
/// </para>
/// </summary>
internal sealed class VertexInsertion<T>
    where T : struct, IBinaryInteger<T>
{
    /// <summary>
    /// Each time that the vertices to come are halved, flows label each vertex under ten times if room is evenly
    /// spread. So many times show that it is not.
    /// </summary>
    private const int MostLabelsInHalving = 16;

    private readonly Graph graph;
    private readonly T count;

    /// <summary>By edge, its capacity less any that is held back.</summary>
    private readonly T[] offerOf;

    /// <summary>
    /// An edge's pair runs from its later end. After them comes a pair for each vertex, from one more node.
    /// </summary>
    private readonly LocalFlow<T> flow;

    /// <summary>By edge, its later end; negative for a loop.</summary>
    private readonly int[] laterEndOf;

    /// <summary>By vertex, the edges whose later end it is.</summary>
    private readonly Buckets edgesBack;

    /// <summary>Takes an array of capacities that it may change.</summary>
    public VertexInsertion(Graph graph, T[] capacities, T count, SolveContext context)
    {
        this.graph = graph;
        this.count = count;
        offerOf = capacities;
        flow = new(graph.VertexCount + 1, graph.EdgeCount + graph.VertexCount);
        int[] order = InsertionOrder.Of(graph, capacities, count);
        laterEndOf = LaterEnds(graph, order);
        edgesBack = Buckets.Of(laterEndOf, graph.VertexCount);

        int inserted = InsertWhileRoomIsNear(order, context);
        if (inserted < order.Length)
            BringRoomNear(order.AsSpan(inserted));
        foreach (int vertex in order.AsSpan(inserted))
            Insert(vertex, context);
    }

    /// <summary>
    /// True if some capacity was never offered. The groups are then tight, but may not be all that there are.
    /// </summary>
    public bool HasHeldBack { get; private set; }

    /// <summary>
    /// The same number for the vertices of one group. A group is merged only where load had to be dropped.
    /// </summary>
    public int GroupOf(int vertex) => flow.GroupOf(vertex);

    public T HeldBy(int end, int edge)
    {
        if (graph.IsLoop(edge))
            return T.Zero;
        return end == laterEndOf[edge] ? flow.Forward(edge) : flow.Backward(edge);
    }

    private static int[] LaterEnds(Graph graph, int[] order)
    {
        var placeOf = Arrays.Uninitialized<int>(order.Length);
        for (int place = 0; place < order.Length; place++)
            placeOf[order[place]] = place;
        var laterEnds = Arrays.Uninitialized<int>(graph.EdgeCount);
        for (int edge = 0; edge < laterEnds.Length; edge++)
        {
            var (from, to) = graph[edge];
            laterEnds[edge] = from == to ? -1 : order[Math.Max(placeOf[from], placeOf[to])];
        }
        return laterEnds;
    }

    /// <summary>Returns how many it has inserted.</summary>
    private int InsertWhileRoomIsNear(int[] order, SolveContext context)
    {
        long mostWork = long.MaxValue;
        int inserted = 0;
        for (; inserted < order.Length && flow.Work <= mostWork; inserted++)
        {
            if (int.IsPow2(order.Length - inserted))
                mostWork = flow.Work + (long)MostLabelsInHalving * order.Length;
            Insert(order[inserted], context);
        }
        return inserted;
    }

    private void Insert(int vertex, SolveContext context)
    {
        context.ThrowIfCancelled();
        var left = flow.Send(vertex, Connect(vertex));
        if (!T.IsZero(left))
        {
            foreach (int edge in edgesBack[vertex])
                flow.Forward(edge) = T.Zero;
            flow.MergeReached();
        }
        flow.RoomAt(vertex) = count;
    }

    /// <summary>Connects a vertex's edges to earlier ones, with all their load on it, and returns that.</summary>
    private T Connect(int vertex)
    {
        var load = T.Zero;
        foreach (int edge in edgesBack[vertex])
        {
            flow.Connect(edge, vertex, graph.OtherEnd(edge, vertex), offerOf[edge]);
            load += offerOf[edge];
        }
        return load;
    }

    /// <summary>
    /// Where one region is denser than the rest, each of the last vertices would send its load all the way out of it.
    /// This does that for all of them in one flow, in which each may keep K. Their edges are then taken out again,
    /// which leaves room just where they will need it. What found no room is held back.
    /// </summary>
    private void BringRoomNear(ReadOnlySpan<int> coming)
    {
        int commonSource = graph.VertexCount;
        var edges = new IntList();
        var feeds = new IntList();
        var excess = T.Zero;
        foreach (int vertex in coming)
        {
            var load = Connect(vertex);
            var kept = T.Min(load, count);
            flow.RoomAt(vertex) = count - kept;
            flow.Connect(FeedOf(vertex), commonSource, vertex, load - kept);
            excess += load - kept;
            edges.AddRange(edgesBack[vertex]);
            feeds.Add(FeedOf(vertex));
        }
        HasHeldBack = !T.IsZero(flow.Send(commonSource, excess));

        foreach (int edge in edges.Items)
        {
            int earlierEnd = graph.OtherEnd(edge, laterEndOf[edge]);
            flow.RoomAt(flow.GroupOf(earlierEnd)) += flow.Backward(edge);
            HoldBack(edge, laterEndOf[edge]);
        }
        foreach (int vertex in coming)
            flow.RoomAt(vertex) = T.Zero;
        flow.Disconnect([.. edges.Items, .. feeds.Items]);
    }

    /// <summary>Takes what a vertex could not send from its share of an edge.</summary>
    private void HoldBack(int edge, int end)
    {
        ref var unsent = ref flow.Forward(FeedOf(end));
        var amount = T.Min(unsent, HeldBy(end, edge));
        unsent -= amount;
        offerOf[edge] -= amount;
    }

    private int FeedOf(int vertex) => graph.EdgeCount + vertex;
}
