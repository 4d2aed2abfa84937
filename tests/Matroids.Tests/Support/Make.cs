namespace Matroids.Tests;

/// <summary>Graphs and random trials for tests.</summary>
internal static class Make
{
    /// <summary>Runs a property on seeded random numbers. A failure prints the seed that repeats it.</summary>
    public static void Trials(int count, Action<Random> property) =>
        Gen.Int.Uniform.Sample(seed => property(new Random(seed)), iter: count);

    /// <summary>Graphs on two vertices or more, which CsCheck can shrink when a test fails.</summary>
    public static Gen<Graph> Multigraph(int mostVertices, int mostEdges, bool loops = true)
    {
        return Gen.Int[2, mostVertices].SelectMany(GraphOn);

        Gen<Graph> GraphOn(int n)
        {
            var starts = Gen.Int[0, n - 1];
            var steps = Gen.Int[loops ? 0 : 1, n - 1];
            var edge = Gen.Select(starts, steps, (start, step) => (start, (start + step) % n));
            return edge.Array[0, mostEdges].Select(edges => Graph.FromEdges(edges, n));
        }
    }

    /// <summary>A multigraph with n vertices and m edges. On a single vertex, every edge is a loop.</summary>
    public static Graph Random(Random random, int n, int m, bool loops = false)
    {
        int leastStep = loops || n == 1 ? 0 : 1;
        var edges = new (int, int)[m];
        for (int edge = 0; edge < m; edge++)
        {
            int start = random.Next(n);
            int step = random.Next(leastStep, n);
            edges[edge] = (start, (start + step) % n);
        }
        return Graph.FromEdges(edges, n);
    }

    public static Graph Complete(int n) =>
        Graph.FromEdges(from u in Enumerable.Range(0, n) from v in Enumerable.Range(0, u) select (u, v));

    public static Graph Hypercube(int dimension) =>
        Graph.FromEdges(
            from v in Enumerable.Range(0, 1 << dimension)
            from axis in Enumerable.Range(0, dimension)
            where !Brute.Contains(v, axis)
            select (v, v | Brute.Bit(axis))
        );

    /// <summary>A square grid that wraps round both ways, numbered row by row.</summary>
    public static Graph Torus(int side)
    {
        int vertexCount = side * side;
        List<(int, int)> edges = [];
        for (int v = 0; v < vertexCount; v++)
        {
            int rowStart = v / side * side;
            int right = rowStart + (v + 1) % side;
            int below = (v + side) % vertexCount;
            edges.Add((v, right));
            edges.Add((v, below));
        }
        return Graph.FromEdges(edges);
    }

    /// <summary>The edges of both graphs, on the vertices of the larger.</summary>
    public static Graph Overlay(Graph first, Graph second) =>
        Graph.FromEdges([.. first.Edges(), .. second.Edges()], Math.Max(first.VertexCount, second.VertexCount));

    public static Matroid[] Copies(this Matroid matroid, int count) => [.. Enumerable.Repeat(matroid, count)];

    public static (int From, int To)[] Edges(this Graph graph) =>
        [.. Enumerable.Range(0, graph.EdgeCount).Select(edge => graph[edge])];

    public static string Print(Graph graph) => $"{graph.VertexCount} vertices: {string.Join(" ", graph.Edges())}";
}
