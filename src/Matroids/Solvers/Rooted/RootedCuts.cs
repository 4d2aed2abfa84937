using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Rooted;

/// <summary>A set of vertices without the root, and the capacity of the arcs that enter it.</summary>
/// <param name="Vertices">The set, which is not empty.</param>
/// <param name="Capacity">The capacity.</param>
internal sealed record RootedCut(int[] Vertices, BigInteger Capacity)
{
    /// <summary>The arcs that enter the set, ascending.</summary>
    public int[] EnteringArcs(Graph digraph)
    {
        bool[] isInside = Arrays.Flags(digraph.VertexCount, Vertices);
        return Array.FindAll(Arrays.Range(digraph.EdgeCount), arc =>
            isInside[digraph.To[arc]] && !isInside[digraph.From[arc]]
        );
    }
}

/// <summary>
/// Finds the sets that too little enters from a root. By Edmonds (1973), K arborescences fit exactly when K enters each
/// set without the root.
/// <para>
/// As in Hao and Orlin (1994), each vertex in turn draws a flow from those before it. The order is random, so the i-th
/// mostly finds them among n / i vertices, and a pass costs about a logarithmic number of searches of the graph.
/// </para>
/// </summary>
internal sealed class RootedCuts<T>(Graph digraph, SolveContext context)
    where T : struct, IBinaryInteger<T>
{
    private readonly LocalFlow<T> flow = new(digraph.VertexCount, digraph.EdgeCount);
    private readonly int[] order = Arrays.Shuffled(digraph.VertexCount);

    /// <summary>The set that least enters, if that is less than a bound.</summary>
    public RootedCut? LeastBelow(T[] capacityOf, int root, T bound)
    {
        Start(capacityOf, [root]);
        RootedCut? least = null;
        foreach (int vertex in order)
        {
            if (Draw(vertex, bound) is not { } cut)
                continue;
            least = cut;
            bound = T.CreateChecked(cut.Capacity);
        }
        return least;
    }

    /// <summary>
    /// Sets that less than a bound enters, each found as it is asked for. There is one if any exists.
    /// </summary>
    /// <param name="capacityOf">By arc.</param>
    /// <param name="sources">The root, and any vertices that are known to lie in no such set.</param>
    /// <param name="bound">The bound.</param>
    public IEnumerable<RootedCut> Below(T[] capacityOf, int[] sources, T bound)
    {
        Start(capacityOf, sources);
        foreach (int vertex in order)
        {
            if (Draw(vertex, bound) is { } cut)
                yield return cut;
        }
    }

    /// <summary>Flows run against the arcs, from the vertex that draws to the sources.</summary>
    private void Start(T[] capacityOf, ReadOnlySpan<int> sources)
    {
        flow.Clear();
        for (int arc = 0; arc < capacityOf.Length; arc++)
        {
            if (!T.IsZero(capacityOf[arc]))
                flow.Connect(arc, digraph.To[arc], digraph.From[arc], capacityOf[arc]);
        }
        foreach (int source in sources)
            flow.RoomAt(source) = LocalFlow<T>.Unlimited;
    }

    /// <summary>
    /// The vertex is a source afterwards. So each flow runs between sources, and changes no cut that is still to come.
    /// </summary>
    private RootedCut? Draw(int vertex, T demand)
    {
        if (flow.RoomAt(vertex) == LocalFlow<T>.Unlimited)
            return null;
        context.ThrowIfCancelled();
        var missing = flow.Send(vertex, demand);
        flow.RoomAt(vertex) = LocalFlow<T>.Unlimited;
        return T.IsZero(missing) ? null : new(flow.Reached.ToArray(), BigInteger.CreateChecked(demand - missing));
    }
}
