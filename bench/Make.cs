namespace Matroids.Bench;

/// <summary>Seeded instances. The published figures depend on every seed here, and on the order of the edges.</summary>
internal static partial class Make
{
    /// <summary>Added to a seed, to get a second sequence of numbers that is unrelated to the first.</summary>
    private const int SecondSequence = 7919;

    /// <summary>Numbers from 0 to <paramref name="bound"/> − 1, which may repeat.</summary>
    public static int[] Numbers(int count, int bound, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => random.Next(bound))];
    }

    /// <summary>Windows that open within so many days, and last up to <paramref name="longest"/> days.</summary>
    public static (long First, long Last)[] Windows(int count, int days, int longest, int seed)
    {
        int[] firstDays = Numbers(count, days, seed);
        int[] extraDays = Numbers(count, longest, seed + SecondSequence);
        return [.. firstDays.Zip(extraDays, (first, extra) => ((long)first, (long)first + extra))];
    }

    /// <summary>A multigraph with n vertices, m edges and no loop.</summary>
    public static Graph Random(int n, int m, int seed = 1)
    {
        int[] starts = Numbers(m, n, seed);
        int[] skips = Numbers(m, n - 1, seed + SecondSequence);
        return Graph.FromEdges(starts.Zip(skips, (start, skip) => (start, (start + skip + 1) % n)), n);
    }

    /// <summary>A grid, or with <paramref name="wrap"/> a torus. Vertices and edges come row by row.</summary>
    public static Graph Grid(int rows, int columns, bool wrap)
    {
        List<(int, int)> edges = [];
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                if (wrap || column + 1 < columns)
                    edges.Add((At(row, column), At(row, column + 1)));
                if (wrap || row + 1 < rows)
                    edges.Add((At(row, column), At(row + 1, column)));
            }
        }
        return Graph.FromEdges(edges);

        int At(int row, int column) => (row % rows) * columns + column % columns;
    }

    /// <summary>A square torus with one diagonal in each cell.</summary>
    public static Graph TriangulatedTorus(int side)
    {
        var diagonals = Enumerable
            .Range(0, side * side)
            .Select(v => (v, (v / side + 1) % side * side + (v + 1) % side));
        return Graph.FromEdges([.. Grid(side, side, wrap: true).Edges(), .. diagonals]);
    }

    /// <summary>
    /// A square grid as a matching problem: each edge leads from a black square to a white one, and each colour is
    /// numbered from 0.
    /// </summary>
    public static Graph Chessboard(int side)
    {
        return Graph.FromEdges(Grid(side, side, wrap: false).Edges().Select(BlackToWhite));

        (int, int) BlackToWhite((int From, int To) edge)
        {
            var (row, column) = Math.DivRem(edge.From, side);
            bool startsOnBlack = (row + column) % 2 == 0;
            return startsOnBlack ? (edge.From / 2, edge.To / 2) : (edge.To / 2, edge.From / 2);
        }
    }

    /// <summary>A chain of cliques, each joined to the one before by <paramref name="links"/> edges.</summary>
    public static Graph Cliques(int count, int size, int links)
    {
        List<(int, int)> edges = [];
        for (int clique = 0; clique < count; clique++)
        {
            int first = clique * size;
            for (int u = first; u < first + size; u++)
            {
                for (int v = first; v < u; v++)
                    edges.Add((u, v));
            }
            if (clique == 0)
                continue;
            for (int link = 0; link < links; link++)
                edges.Add((first + link, first - 1 - link));
        }
        return Graph.FromEdges(edges);
    }

    /// <summary>
    /// Exactly k spanning trees along a strip, each edge going back at most <paramref name="width"/> vertices.
    /// </summary>
    public static Graph Band(int n, int k, int width)
    {
        var random = new Random(1);
        List<(int, int)> edges = [];
        for (int v = 1; v < n; v++)
        {
            for (int tree = 0; tree < k; tree++)
            {
                int back = 1 + random.Next(width);
                edges.Add((v, Math.Max(0, v - back)));
            }
        }
        return Graph.FromEdges(edges);
    }

    /// <summary>Each new vertex joins the ends of random earlier edges, which gives degrees a power law.</summary>
    public static Graph PowerLaw(int n, int degree)
    {
        var random = new Random(1);
        List<(int From, int To)> edges = [(0, 1)];
        for (int v = 2; v < n; v++)
        {
            int earlierEdges = edges.Count;
            for (int i = 0; i < degree; i++)
            {
                var earlier = edges[random.Next(earlierEdges)];
                int neighbour = random.Next(2) == 0 ? earlier.From : earlier.To;
                edges.Add((v, neighbour));
            }
        }
        return Graph.FromEdges(edges);
    }

    /// <summary>
    /// Bipartite paths of 1, 3, 5, ... edges, inner edges first: greedy leaves one augmenting path of each length.
    /// </summary>
    public static Graph Paths(int pairs) => Paths(pairs, Enumerable.Range(1, pairs));

    /// <summary>
    /// The same, but each length up to <paramref name="longest"/> has its share of the pairs, so that a closer
    /// approximation must follow longer paths.
    /// </summary>
    public static Graph MostlyShortPaths(int pairs, int longest)
    {
        int CountOf(int length) => pairs / length / length / int.Log2(longest) + 1;
        return Paths(
            pairs,
            Enumerable.Range(2, longest).SelectMany(length => Enumerable.Repeat(length, CountOf(length)))
        );
    }

    private static Graph Paths(int pairs, IEnumerable<int> pairsOfPaths)
    {
        List<(int, int)> edges = [];
        int first = 0;
        foreach (int pairsOnPath in pairsOfPaths.TakeWhile(_ => first < pairs))
        {
            int end = first + pairsOnPath;
            for (int v = first; v < end - 1; v++)
                edges.Add((v + 1, v));
            for (int v = first; v < end; v++)
                edges.Add((v, v));
            first = end;
        }
        return Graph.FromEdges(edges);
    }

    /// <summary>
    /// Paths in which each edge takes one of its ends, padded with copies of their first edges: a copy must push a
    /// whole path along.
    /// </summary>
    public static Graph CrowdedPaths(int rank, int size)
    {
        List<(int, int)> edges = [];
        List<int> pathStarts = [];
        int first = 0;
        for (int length = 1; edges.Count < rank; length++)
        {
            int last = first + length;
            for (int v = first; v < last; v++)
                edges.Add((v, v + 1));
            for (int v = first; v < last; v++)
                edges.Add((v, v));
            pathStarts.Add(first);
            first = last + 1;
        }

        for (int copy = 0; edges.Count < size; copy++)
        {
            int start = pathStarts[copy % pathStarts.Count];
            edges.Add((start, start));
        }
        return Graph.FromEdges(edges);
    }

    public static IEnumerable<(int From, int To)> Edges(this Graph graph) =>
        Enumerable.Range(0, graph.EdgeCount).Select(edge => graph[edge]);

    public static Graph Shuffled(this Graph graph)
    {
        var edges = graph.Edges().ToArray();
        new Random(1).Shuffle(edges);
        return Graph.FromEdges(edges, graph.VertexCount);
    }

    /// <summary>
    /// The two partition matroids of a bipartite graph, which allow one edge at each vertex of their side.
    /// </summary>
    public static Matroid[] Sides(this Graph graph)
    {
        var left = Matroid.Partition(graph.Edges().Select(edge => edge.From));
        var right = Matroid.Partition(graph.Edges().Select(edge => edge.To));
        return [left, right];
    }
}
