using System.Numerics;
using Matroids.Collections;
using Matroids.Families.Graphic.Starts;
using Matroids.Model;
using Matroids.Solvers.Context;
using Matroids.Solvers.Loads;
using Matroids.Solvers.Rooted;

namespace Matroids.Families.Graphic;

/// <summary>
/// Fits capacities into K forests, one vertex at a time (Anglès d'Auriac, Iglói, Preissmann and Sebő 2002).
/// <para>
/// Invariant: the two ends of an edge share its load, and a vertex holds K at most. A new vertex sheds all the load of
/// its edges to earlier ones, which leaves at most K(|S| − 1) within any set S that holds it. What it cannot shed is
/// dropped, and the vertices that it reached are tight and merge with it.
/// </para>
/// </summary>
internal sealed class ForestLoads<T> : LoadFit
    where T : struct, IBinaryInteger<T>
{
    private readonly Graph graph;
    private readonly T[] capacityOf;
    private readonly T count;

    /// <summary>An edge's pair runs from its later end. What that end holds can go forward.</summary>
    private readonly LocalFlow<T> flow;

    /// <summary>By edge, its later end; negative for a loop.</summary>
    private readonly int[] laterEndOf;

    private T dropped;

    public ForestLoads(Graph graph, T[] capacities, T count, SolveContext context)
    {
        this.graph = graph;
        this.count = count;
        capacityOf = capacities;
        flow = new(graph.VertexCount, graph.EdgeCount);
        int[] order = InsertionOrder.Of(graph, capacities, count);
        laterEndOf = LaterEnds(graph, order);
        var edgesBack = Buckets.Of(laterEndOf, graph.VertexCount);
        foreach (int vertex in order)
        {
            context.ThrowIfCancelled();
            Insert(vertex, edgesBack[vertex]);
        }

        var total = -dropped;
        for (int edge = 0; edge < capacities.Length; edge++)
            total += graph.IsLoop(edge) ? T.Zero : capacities[edge];
        Total = BigInteger.CreateChecked(total);
    }

    public override BigInteger Total { get; }

    /// <summary>It is the least one: a group is merged only where load had to be dropped.</summary>
    public override bool[] Witness =>
        field ??= Array.ConvertAll(Edges, edge => flow.GroupOf(graph.From[edge]) == flow.GroupOf(graph.To[edge]));

    public override WholeNumbers Orientation =>
        WholeNumbers.Of(Array.ConvertAll(Edges, edge => HeldBy(graph.To[edge], edge)));

    private int[] Edges => Arrays.Range(graph.EdgeCount);

    /// <summary>
    /// Directed towards the end that holds it, a full load has K into each vertex but the last of its component, and so
    /// splits into K arborescences (Frank 1978). Merged groups have no shared orientation, so their loads are fitted
    /// anew.
    /// </summary>
    public override CountedParts Bases(SolveContext context)
    {
        var whole = T.IsZero(dropped) ? this : new(graph, Array.ConvertAll(Edges, LoadOf), count, context);

        // The last vertices of all components become one root.
        int[] holders = Array.FindAll(Arrays.Range(graph.VertexCount), vertex => whole.flow.RoomAt(vertex) != count);
        int root = holders.Length;
        int[] numberOf = Arrays.Filled(graph.VertexCount, root);
        foreach (var (number, vertex) in holders.Index())
            numberOf[vertex] = number;
        var digraph = new Graph(
            root + 1,
            numberOf.Pick([.. graph.From, .. graph.To]),
            numberOf.Pick([.. graph.To, .. graph.From])
        );

        var widths = WholeNumbers.Of(Widths(whole));
        var trees = ArborescenceSplit.Solve(digraph, root, widths, BigInteger.CreateChecked(count), context);
        return trees.Renamed([.. Edges, .. Edges]);
    }

    /// <summary>
    /// By arc: first each edge towards its second end, and then each towards its first. Spare capacity goes to the
    /// wider way, where it makes for fewer distinct trees.
    /// </summary>
    private T[] Widths(ForestLoads<T> whole)
    {
        var widthOf = new T[2 * graph.EdgeCount];
        for (int edge = 0; edge < graph.EdgeCount; edge++)
        {
            var forward = whole.HeldBy(graph.To[edge], edge);
            var backward = whole.HeldBy(graph.From[edge], edge);
            widthOf[edge] = forward >= backward ? capacityOf[edge] - backward : forward;
            widthOf[graph.EdgeCount + edge] = capacityOf[edge] - widthOf[edge];
        }
        return widthOf;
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

    private void Insert(int vertex, ReadOnlySpan<int> edges)
    {
        var load = T.Zero;
        foreach (int edge in edges)
        {
            flow.Connect(edge, vertex, graph.OtherEnd(edge, vertex), capacityOf[edge]);
            load += capacityOf[edge];
        }
        var left = flow.Send(vertex, load);
        if (!T.IsZero(left))
        {
            dropped += left;
            foreach (int edge in edges)
                flow.Forward(edge) = T.Zero;
            flow.MergeReached();
        }
        flow.RoomAt(vertex) = count;
    }

    private T HeldBy(int end, int edge)
    {
        if (graph.IsLoop(edge))
            return T.Zero;
        return end == laterEndOf[edge] ? flow.Forward(edge) : flow.Backward(edge);
    }

    private T LoadOf(int edge) => HeldBy(graph.From[edge], edge) + HeldBy(graph.To[edge], edge);
}
