using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Model;

namespace Matroids;

/// <summary>
/// An immutable multigraph. Vertices are 0 to <see cref="VertexCount"/> − 1, and an edge is its index in the order
/// given. Parallel edges and loops are allowed. It is undirected, but arborescences take each edge as an arc from its
/// first end to its second. Eight bytes an edge.
/// </summary>
public sealed class Graph
{
    /// <summary>Clearing an array over so many vertices takes as long as hashing the ends of one edge.</summary>
    private const int VerticesPerHashedEdge = 64;

    private Graph? compact;

    internal Graph(int vertexCount, int[] from, int[] to)
    {
        VertexCount = vertexCount;
        From = from;
        To = to;
    }

    /// <summary>The number of vertices, with or without edges.</summary>
    public int VertexCount { get; }

    /// <summary>The number of edges.</summary>
    public int EdgeCount => From.Length;

    /// <summary>By edge, its first end.</summary>
    internal int[] From { get; }

    /// <summary>By edge, its second end.</summary>
    internal int[] To { get; }

    /// <summary>The number of edges in a tree that spans every vertex.</summary>
    internal int SpanningTreeSize => Math.Max(VertexCount - 1, 0);

    /// <summary>The two ends of an edge.</summary>
    public (int From, int To) this[int edge] => (From[edge], To[edge]);

    /// <summary>Builds a graph from pairs of vertex numbers, in linear time.</summary>
    /// <param name="edges">The ends of each edge.</param>
    /// <param name="vertexCount">The number of vertices; by default, one more than the largest named.</param>
    public static Graph FromEdges(IEnumerable<(int From, int To)> edges, int? vertexCount = null)
    {
        ArgumentNullException.ThrowIfNull(edges);
        var from = new IntList();
        var to = new IntList();
        foreach (var edge in edges)
        {
            from.Add(edge.From);
            to.Add(edge.To);
        }
        return FromEnds(from.ToArray().Freeze(), to.ToArray().Freeze(), vertexCount);
    }

    /// <summary>Builds a graph on two columns of vertex numbers without copying them, in linear time.</summary>
    /// <param name="from">One end of each edge.</param>
    /// <param name="to">The other end.</param>
    /// <param name="vertexCount">The number of vertices; by default, one more than the largest named.</param>
    public static Graph FromEnds(ImmutableArray<int> from, ImmutableArray<int> to, int? vertexCount = null)
    {
        int[] firstEnds = Arguments.Unwrap(from);
        int[] secondEnds = Arguments.Unwrap(to);
        Arguments.CheckLength(firstEnds.Length, secondEnds.Length, nameof(to));
        int named = Math.Max(Arguments.IdBound(firstEnds, nameof(from)), Arguments.IdBound(secondEnds, nameof(to)));
        if (vertexCount < named)
            throw new ArgumentOutOfRangeException(
                nameof(vertexCount),
                $"The edges need {named} vertices, not {vertexCount}."
            );
        return new(vertexCount ?? named, firstEnds, secondEnds);
    }

    /// <summary>
    /// Numbers the connected components from 0, in order of their first vertex, and returns each vertex's number.
    /// Linear time.
    /// </summary>
    /// <param name="edges">The edges that count; by default, all.</param>
    public ImmutableArray<int> Components(IEnumerable<int>? edges = null) =>
        ComponentsOf(Arguments.ElementsOrAll(edges, EdgeCount), out _).Freeze();

    /// <summary>Its numbers of vertices and edges.</summary>
    public override string ToString() =>
        $"{Brief.Count(VertexCount, "vertex", "vertices")}, {Brief.Count(EdgeCount, "edge")}";

    /// <inheritdoc cref="Components"/>
    internal int[] ComponentsOf(ReadOnlySpan<int> edges, out int count)
    {
        var joined = JoinEnds(edges);
        var componentOf = Arrays.Filled(VertexCount, -1);
        count = 0;
        for (int v = 0; v < componentOf.Length; v++)
        {
            int root = joined.Find(v);
            if (componentOf[root] < 0)
            {
                componentOf[root] = count;
                count++;
            }
            componentOf[v] = componentOf[root];
        }
        return componentOf;
    }

    /// <summary>By vertex, whether a path leads to it from one, along the edges that are not closed.</summary>
    internal bool[] ReachedFrom(int source, ReadOnlySpan<int> closedEdges)
    {
        var leaving = Buckets.Of(Arrays.Complement(EdgeCount, closedEdges), From, VertexCount);
        bool[] isReached = Arrays.Flags(VertexCount, [source]);
        var waiting = new IntList();
        waiting.Add(source);
        while (waiting.Count > 0)
        {
            foreach (int edge in leaving[waiting.Pop()])
            {
                waiting.AddIf(To[edge], !isReached[To[edge]]);
                isReached[To[edge]] = true;
            }
        }
        return isReached;
    }

    /// <summary>The vertices, with the two ends of each of these edges in one set.</summary>
    internal UnionFind JoinEnds(ReadOnlySpan<int> edges)
    {
        const int Ahead = 12;
        var joined = new UnionFind(VertexCount);
        for (int i = 0; i < edges.Length; i++)
        {
            if (i + 2 * Ahead < edges.Length)
            {
                joined.Prefetch(soon: From[edges[i + Ahead]], later: From[edges[i + 2 * Ahead]]);
                joined.Prefetch(soon: To[edges[i + Ahead]], later: To[edges[i + 2 * Ahead]]);
            }
            joined.Join(From[edges[i]], To[edges[i]]);
        }
        return joined;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int OtherEnd(int edge, int end) => From[edge] ^ To[edge] ^ end;

    internal bool IsLoop(int edge) => From[edge] == To[edge];

    internal bool Touches(int edge, int vertex) => From[edge] == vertex || To[edge] == vertex;

    /// <summary>The vertex that no arc of a spanning arborescence enters.</summary>
    internal int RootOf(ReadOnlySpan<int> arcs) => Arrays.Complement(VertexCount, To.Pick(arcs))[0];

    /// <summary>Each edge with its ends exchanged.</summary>
    internal Graph Reversed() => new(VertexCount, To, From);

    /// <summary>The given edges, numbered in their order, on the same vertices.</summary>
    internal Graph Subgraph(ReadOnlySpan<int> edges) => new(VertexCount, From.Pick(edges), To.Pick(edges));

    /// <summary>
    /// The given edges on just the vertices that they touch, which are numbered in order of first mention.
    /// </summary>
    internal Graph TouchedSubgraph(ReadOnlySpan<int> edges)
    {
        bool areFew = edges.Length < VertexCount / VerticesPerHashedEdge;
        return areFew
            ? Subgraph(edges).Compact().TouchedSubgraph(Arrays.Range(edges.Length))
            : Quotient(edges, vertex => vertex);
    }

    /// <summary>
    /// The same, after merging the vertices that have one representative, which is <see cref="VertexCount"/> at most.
    /// </summary>
    internal Graph Quotient(ReadOnlySpan<int> edges, Func<int, int> representativeOf)
    {
        // By representative, one more than its number, so that a new array says "none yet".
        var numberPlusOne = new int[VertexCount + 1];
        int count = 0;
        int[] from = From.Pick(edges);
        int[] to = To.Pick(edges);
        for (int edge = 0; edge < from.Length; edge++)
        {
            from[edge] = NumberOf(from[edge]);
            to[edge] = NumberOf(to[edge]);
        }
        return new(count, from, to);

        int NumberOf(int vertex)
        {
            ref int known = ref numberPlusOne[representativeOf(vertex)];
            if (known == 0)
            {
                count++;
                known = count;
            }
            return known - 1;
        }
    }

    /// <summary>
    /// The same edges on few enough vertices that an array over them is no larger than the edges are.
    /// </summary>
    internal Graph Compact()
    {
        if (DenseIds.AreDense(VertexCount, EdgeCount))
            return this;
        if (compact is null)
        {
            var vertices = new FirstSeenNumbers<int>();
            int[] from = Array.ConvertAll(From, vertices.NumberOf);
            int[] to = Array.ConvertAll(To, vertices.NumberOf);
            compact = new(vertices.Count, from, to);
        }
        return compact;
    }
}
