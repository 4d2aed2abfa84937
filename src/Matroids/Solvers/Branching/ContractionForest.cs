using System.Numerics;
using Matroids.Collections;
using static Matroids.Solvers.Branching.Digraph;

namespace Matroids.Solvers.Branching;

/// <summary>
/// The nested sets that Edmonds' algorithm contracts. Its nodes are the vertices and then the cycles, each after its
/// children.
/// </summary>
/// <remarks>
/// Let the dual of every set that no tight arc enters grow at one rate, and call the largest sum of duals at a vertex
/// the time. A node's time is when its arc becomes tight. It depends on the node's descendants alone, so nodes may be
/// found in any order, and happen in the order of time and then number. The last child of a cycle closes it. Any other
/// node with an arc makes the cheapest branching one arc larger, and its time is the marginal cost of that.
/// </remarks>
internal sealed class ContractionForest<T>
    where T : struct, IBinaryInteger<T>
{
    /// <summary>By cycle, counted from 0.</summary>
    private readonly int[] closingChildren;

    /// <summary>The vertices alone, without arcs.</summary>
    public ContractionForest(int vertexCount, T horizon)
    {
        VertexCount = vertexCount;
        NodeCount = vertexCount;
        Horizon = horizon;

        int mostNodes = checked(2 * vertexCount);
        ParentOf = Arrays.Uninitialized<int>(mostNodes);
        ArcOf = Arrays.Uninitialized<int>(mostNodes);
        TimeOf = Arrays.Uninitialized<T>(mostNodes);
        closingChildren = Arrays.Uninitialized<int>(vertexCount);
        ParentOf.AsSpan(0, vertexCount).Fill(None);
        ArcOf.AsSpan(0, vertexCount).Fill(None);
        TimeOf.AsSpan(0, vertexCount).Fill(horizon);
    }

    public int VertexCount { get; }

    public int NodeCount { get; private set; }

    /// <summary>The time at which the duals stop growing.</summary>
    public T Horizon { get; }

    /// <summary>By node, the cycle that it was contracted into, or <see cref="None"/>.</summary>
    public int[] ParentOf { get; }

    /// <summary>By node, the first entering arc to become tight before the horizon, or <see cref="None"/>.</summary>
    public int[] ArcOf { get; }

    /// <summary>By node. It is the horizon for a node without an arc.</summary>
    public T[] TimeOf { get; }

    /// <summary>
    /// The number of arcs in the cheapest branching at the horizon: one for each node that closes no cycle.
    /// </summary>
    public int BranchingSize()
    {
        int nodesWithArcs = NodeCount - ArcOf.AsSpan(0, NodeCount).Count(None);
        int cycles = NodeCount - VertexCount;
        return nodesWithArcs - cycles;
    }

    public int ClosingChildOf(int cycle) => closingChildren[cycle - VertexCount];

    /// <summary>Adds the parent of some nodes that have arcs, and returns it.</summary>
    public int AddCycle(ReadOnlySpan<int> children)
    {
        int cycle = NodeCount;
        NodeCount++;
        ParentOf[cycle] = None;
        ArcOf[cycle] = None;
        TimeOf[cycle] = Horizon;

        int last = children[0];
        foreach (int child in children)
        {
            ParentOf[child] = cycle;
            if (HappensAfter(child, new(TimeOf[last], last)))
                last = child;
        }
        closingChildren[cycle - VertexCount] = last;
        return cycle;
    }

    public bool HappensAfter(int node, Moment<T> moment) =>
        TimeOf[node] > moment.Time || (TimeOf[node] == moment.Time && node > moment.LastNode);

    /// <summary>What each arc adds to the cost of the cheapest branching, ascending.</summary>
    public T[] MarginalCosts()
    {
        var marginalCosts = new T[BranchingSize()];
        int count = 0;
        for (int node = 0; node < NodeCount; node++)
        {
            if (!EnlargesBranching(node))
                continue;
            marginalCosts[count] = TimeOf[node];
            count++;
        }
        Array.Sort(marginalCosts);
        return marginalCosts;
    }

    /// <summary>A moment at which the cheapest branching has a size below <see cref="BranchingSize"/>.</summary>
    public Moment<T> MomentOfSize(int size)
    {
        var marginalCosts = MarginalCosts();
        var time = marginalCosts[size];
        int tiesWanted = size - Arrays.CountBelow<T>(marginalCosts, time);
        int lastNode = None;
        while (tiesWanted > 0)
        {
            lastNode++;
            if (TimeOf[lastNode] == time && EnlargesBranching(lastNode))
                tiesWanted--;
        }
        return new(time, lastNode);
    }

    /// <summary>The moment at which the last arc has become tight, or time 0 if that is later.</summary>
    public Moment<T> LastMoment()
    {
        var time = T.Zero;
        for (int node = 0; node < NodeCount; node++)
        {
            if (ArcOf[node] != None && TimeOf[node] > time)
                time = TimeOf[node];
        }
        return new(time, NodeCount);
    }

    private bool EnlargesBranching(int node)
    {
        int parent = ParentOf[node];
        return parent == None ? ArcOf[node] != None : ClosingChildOf(parent) != node;
    }
}

/// <summary>A point in the growth of the duals.</summary>
/// <param name="Time">The nodes of earlier times have happened.</param>
/// <param name="LastNode">So have those of this very time, up to this one.</param>
internal readonly record struct Moment<T>(T Time, int LastNode);
