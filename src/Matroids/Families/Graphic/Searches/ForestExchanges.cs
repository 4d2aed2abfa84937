using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Solvers.Circuits;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// The fundamental cycles of a forest as an exchange network, with O(log n) arcs for each. Every vertex has a jump to
/// an ancestor, of a length 2ʲ − 1 that depends on its depth alone (Myers 1983). A jump is the vertex's own edge and
/// two shorter jumps, so it is a node with three arcs, and a path is a few jumps.
/// </summary>
internal sealed class ForestExchanges
{
    private const int Ahead = 8;

    // Room for the arcs is taken at once, since growing the lists would cost about as much as filling them.
    private const int ArcsPerCycle = 32;
    private const int MostExpectedArcs = 1 << 24;

    private readonly ExchangeNetwork network;

    /// <summary>By vertex.</summary>
    private readonly Vertex[] vertices;

    private ForestExchanges(Graph graph, int[] forest)
    {
        long expectedArcs = 3L * forest.Length + (long)ArcsPerCycle * (graph.EdgeCount - forest.Length);
        network = new(graph.EdgeCount, (int)Math.Min(expectedArcs, MostExpectedArcs)) { IsInOrder = true };
        vertices = new Vertex[graph.VertexCount];
        var nodes = Arrays.Uninitialized<ForestNode>(graph.VertexCount + 1);
        int[] order = Arrays.Uninitialized<int>(graph.VertexCount + 1);
        RootedForest.Build(graph, forest, nodes, order);
        foreach (int vertex in order.AsSpan(1))
        {
            bool isRoot = nodes[vertex].Parent == graph.VertexCount;
            vertices[vertex] = isRoot
                ? new() { Root = vertex, Jump = vertex }
                : Below(nodes[vertex].Parent, nodes[vertex].Edge);
        }
    }

    public static ExchangeNetwork Around(Graph graph, int[] forest)
    {
        var exchanges = new ForestExchanges(graph, forest);
        int[] others = Arrays.Complement(graph.EdgeCount, forest);
        for (int i = 0; i < others.Length; i++)
        {
            if (i + Ahead < others.Length)
            {
                exchanges.vertices.Prefetch(graph.From[others[i + Ahead]]);
                exchanges.vertices.Prefetch(graph.To[others[i + Ahead]]);
            }
            exchanges.AddCycle(others[i], graph.From[others[i]], graph.To[others[i]]);
        }
        return exchanges.network;
    }

    private Vertex Below(int parent, int edge)
    {
        var above = vertices[parent];
        var farther = vertices[above.Jump];
        var vertex = new Vertex
        {
            Root = above.Root,
            Depth = above.Depth + 1,
            Parent = parent,
            Edge = edge,
            Jump = parent,
            JumpDepth = above.Depth,
            JumpNode = edge,
        };
        bool jumpsMerge = above.Depth > 0 && above.Depth - farther.Depth == farther.Depth - farther.JumpDepth;
        if (!jumpsMerge)
            return vertex;

        vertex.Jump = farther.Jump;
        vertex.JumpDepth = farther.JumpDepth;
        vertex.JumpNode = network.AddNodes(1);
        network.Add(vertex.JumpNode, edge);
        network.Add(vertex.JumpNode, above.JumpNode);
        network.Add(vertex.JumpNode, farther.JumpNode);
        return vertex;
    }

    private void AddCycle(int edge, int lower, int upper)
    {
        if (vertices[lower].Root != vertices[upper].Root)
        {
            network.Add(edge, network.Sink);
            return;
        }
        if (vertices[lower].Depth < vertices[upper].Depth)
            (lower, upper) = (upper, lower);

        int depth = vertices[upper].Depth;
        while (vertices[lower].Depth > depth)
            lower = Climb(edge, lower, jumps: vertices[lower].JumpDepth >= depth);
        while (lower != upper)
        {
            bool jumps = vertices[lower].Jump != vertices[upper].Jump;
            lower = Climb(edge, lower, jumps);
            upper = Climb(edge, upper, jumps);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Climb(int edge, int from, bool jumps)
    {
        ref var vertex = ref vertices[from];
        int mask = -Branchless.OneIf(jumps);
        network.Add(edge, Branchless.Choose(mask, vertex.JumpNode, vertex.Edge));
        return Branchless.Choose(mask, vertex.Jump, vertex.Parent);
    }

    private struct Vertex
    {
        public int Root;
        public int Depth;
        public int Parent;
        public int Edge;
        public int Jump;
        public int JumpDepth;
        public int JumpNode;
    }
}
