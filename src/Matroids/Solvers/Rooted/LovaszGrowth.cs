using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Rooted;

/// <summary>
/// Lovász's proof of Edmonds' theorem (1976), with counts. It never fails, but takes a flow through the whole graph for
/// each arc of each tree, so it stands behind the faster methods.
/// <para>
/// Invariant: what is left of the arcs into a set covers the unfinished trees that have no vertex in it. An arc is
/// added to as many copies of the tree in hand as that allows, and the other copies wait. Each such split empties an
/// arc, or makes a set tight that extends a laminar family of tight sets. So there are at most as many distinct trees
/// as arcs and vertices but the root.
/// </para>
/// </summary>
internal sealed class LovaszGrowth<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly Graph digraph;
    private readonly int root;
    private readonly SolveContext context;

    /// <summary>By arc, what is left of it.</summary>
    private readonly T[] capacityOf;

    /// <summary>The arcs of the tree in hand, in the order in which it took them.</summary>
    private readonly IntList grown = new();

    /// <summary>Each is a shorter beginning of <see cref="grown"/> than the next.</summary>
    private readonly List<Beginning> waiting = [];

    /// <summary>
    /// After the vertices it has a node for each waiting beginning, and a pair of links for each node.
    /// </summary>
    private readonly LocalFlow<T> flow;

    /// <summary>Takes capacities that hold so many arborescences.</summary>
    public LovaszGrowth(Graph digraph, int root, T[] capacities, T count, SolveContext context)
    {
        this.digraph = digraph;
        this.root = root;
        this.context = context;
        capacityOf = [.. capacities];
        flow = new(2 * digraph.VertexCount, digraph.EdgeCount + 2 * digraph.VertexCount);
        waiting.Add(new(Length: 0, count));
    }

    /// <summary>The trees, each grown as it is asked for. Those so far leave room for the others.</summary>
    public IEnumerable<CountedPart> Trees()
    {
        while (waiting.Count > 0)
        {
            var beginning = waiting[^1];
            waiting.RemoveAt(waiting.Count - 1);
            grown.Shorten(beginning.Length);
            var count = Finish(beginning.Count);
            yield return new(grown.ToArray(), BigInteger.CreateChecked(count));
        }
    }

    /// <summary>Grows the tree in hand until it spans, and returns how many of its copies came along.</summary>
    private T Finish(T count)
    {
        bool[] isInTree = Arrays.Flags(digraph.VertexCount, [root, .. digraph.To.Pick(grown.Items)]);

        // A tight set that refuses an arc goes on refusing it to this tree.
        var isRefused = new bool[digraph.EdgeCount];
        while (grown.Count < digraph.SpanningTreeSize)
        {
            context.ThrowIfCancelled();
            int arc = WidestArcOut(isInTree, isRefused);
            var copies = CopiesAllowed(arc, T.Min(count, capacityOf[arc]));
            isRefused[arc] = T.IsZero(copies);
            if (isRefused[arc])
                continue;
            if (copies < count)
                waiting.Add(new(grown.Count, count - copies));
            count = copies;
            capacityOf[arc] -= copies;
            grown.Add(arc);
            isInTree[digraph.To[arc]] = true;
        }
        return count;
    }

    private int WidestArcOut(bool[] isInTree, bool[] isRefused)
    {
        int widest = -1;
        var width = T.Zero;
        for (int arc = 0; arc < capacityOf.Length; arc++)
        {
            if (capacityOf[arc] <= width || isRefused[arc] || !isInTree[digraph.From[arc]] || isInTree[digraph.To[arc]])
                continue;
            widest = arc;
            width = capacityOf[arc];
        }
        return widest;
    }

    /// <summary>
    /// The least surplus of any set that the arc enters, up to what is wanted. The arc's head draws a flow from its
    /// tail, from the root, and from each waiting beginning as much as it has copies.
    /// </summary>
    private T CopiesAllowed(int arc, T wanted)
    {
        var demand = waiting.Aggregate(wanted, (sum, beginning) => sum + beginning.Count);
        flow.Clear();
        for (int each = 0; each < capacityOf.Length; each++)
            flow.Connect(each, digraph.To[each], digraph.From[each], capacityOf[each]);
        ConnectWaiting(demand);
        flow.RoomAt(root) = LocalFlow<T>.Unlimited;
        flow.RoomAt(digraph.From[arc]) = LocalFlow<T>.Unlimited;
        return wanted - flow.Send(digraph.To[arc], demand);
    }

    /// <summary>A vertex leads to the shortest beginning that holds it, and each beginning to the next.</summary>
    private void ConnectWaiting(T plenty)
    {
        int place = 0;
        for (int i = 0; i < waiting.Count; i++)
        {
            int node = digraph.VertexCount + i;
            flow.RoomAt(node) = waiting[i].Count;
            if (i > 0)
                Lead(node - 1, node);
            for (; place < waiting[i].Length; place++)
                Lead(digraph.To[grown[place]], node);
        }

        void Lead(int from, int to) => flow.Connect(digraph.EdgeCount + from, from, to, plenty);
    }

    /// <summary>So many copies of the first arcs of the tree in hand.</summary>
    private readonly record struct Beginning(int Length, T Count);
}
