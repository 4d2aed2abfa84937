using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// Circuit search in a forest with union-find alone: a phase costs near-linear time and no dynamic trees.
/// <para>
/// The spare edges of <see cref="RootedForest"/> give every edge a circuit, and evicting one grows the forest. Of two
/// vertices, the one with the larger position is no ancestor of the other, so the edge above it lies on the path
/// between them. Labelling contracts that edge. In the depth-first pass a dead end contracts it too, and a swap merges
/// its lower end into the other vertex. Both keep ancestors at smaller positions, so nothing is ever re-rooted.
/// </para>
/// </summary>
internal sealed class ForestCircuits(Graph graph) : ExchangeSearch
{
    /// <summary>As a node's edge: gone from its layer, and Parent is the vertex that it merged into.</summary>
    private const int Spent = -3;

    private const int Ahead = 8;

    private readonly int[] from = graph.From;
    private readonly int[] to = graph.To;

    /// <summary>By vertex.</summary>
    private readonly ForestNode[] nodes = Arrays.Uninitialized<ForestNode>(graph.VertexCount + 1);

    /// <summary>The vertices by position.</summary>
    private readonly int[] order = Arrays.Uninitialized<int>(graph.VertexCount + 1);

    public override void Load(ReadOnlySpan<int> members) => RootedForest.Build(graph, members, nodes, order);

    /// <summary>While labelling, Link leads to the top of a vertex's contracted piece.</summary>
    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        int sinks = 0;
        for (int i = 0; i < asked.Length; i++)
        {
            if (i + 2 * Ahead < asked.Length)
                Prefetch(soon: asked[i + Ahead], later: asked[i + 2 * Ahead]);

            // Contract the path between the edge's ends, always at the end with the larger position.
            int lower = TopOfPiece(from[asked[i]]);
            int other = TopOfPiece(to[asked[i]]);
            while (lower != other)
            {
                if (nodes[lower].Position < nodes[other].Position)
                    (lower, other) = (other, lower);
                ref var node = ref nodes[lower];
                node.Layer = layer;
                node.Link = node.Parent;
                if (node.Edge == Swap.Sink)
                    sinks++;
                else
                    found.Add(node.Edge);
                lower = TopOfPiece(lower);
            }
        }
        return sinks;
    }

    /// <summary>From here on, Link is a labelled vertex's nearest ancestor in a later layer.</summary>
    public override void Seal()
    {
        for (int position = 1; position < order.Length; position++)
        {
            if (position + 2 * Ahead < order.Length)
            {
                nodes.Prefetch(order[position + 2 * Ahead]);
                nodes.Prefetch(nodes[order[position + Ahead]].Parent);
            }
            ref var node = ref nodes[order[position]];
            if (node.Layer != RootedForest.Unlabelled)
                node.Link = AboveLayers(node.Parent, node.Layer);
        }
    }

    /// <summary>The swap's handles are the partner's lower end, and the vertex at the element's other end.</summary>
    public override Swap Find(int element, int layer)
    {
        int lower = Representative(from[element], layer);
        int other = Representative(to[element], layer);
        if (lower == other)
            return Swap.None;
        if (nodes[lower].Position < nodes[other].Position)
            (lower, other) = (other, lower);
        return new(nodes[lower].Edge, lower, other);
    }

    public override void Discard(Swap swap, int layer)
    {
        ref var lower = ref nodes[swap.Handle];
        lower.Parent = AboveLayers(lower.Parent, layer - 1);
        lower.Edge = Spent;
    }

    public override void Apply(int element, Swap swap, int layer)
    {
        ref var lower = ref nodes[swap.Handle];
        lower.Parent = swap.SecondHandle;
        lower.Edge = Spent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Prefetch(int soon, int later)
    {
        from.Prefetch(later);
        to.Prefetch(later);
        nodes.Prefetch(from[soon]);
        nodes.Prefetch(to[soon]);
    }

    /// <summary>The union-find's search while labelling, with path halving.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TopOfPiece(int vertex)
    {
        while (nodes[vertex].Link != vertex)
        {
            ref int link = ref nodes[vertex].Link;
            vertex = nodes[link].Link;
            link = vertex;
        }
        return vertex;
    }

    /// <summary>
    /// The vertex that stands for <paramref name="vertex"/> once layers up to <paramref name="lastLayer"/> are
    /// contracted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AboveLayers(int vertex, int lastLayer)
    {
        while (nodes[vertex].Layer <= lastLayer)
            vertex = nodes[vertex].Link;
        return vertex;
    }

    /// <summary>The same with the earlier layers and the spent edges of this one contracted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Representative(int vertex, int layer)
    {
        vertex = AboveLayers(vertex, layer - 1);
        int top = vertex;
        while (nodes[top].Edge == Spent && nodes[top].Layer == layer)
            top = nodes[top].Parent;

        // Path compression.
        while (vertex != top)
        {
            ref int mergedInto = ref nodes[vertex].Parent;
            vertex = mergedInto;
            mergedInto = top;
        }
        return top;
    }
}
