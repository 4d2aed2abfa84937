namespace Matroids.Bench;

/// <summary>
/// Looks for cliffs: every main problem on shapes and row orders that are hard for one method or another, at about a
/// million edges.
/// </summary>
internal static class Shapes
{
    private const int PatienceSeconds = 20;
    private const int OtherMatroidSeed = 3;

    private static readonly Shape[] Graphs =
    [
        new("random", K: 2, () => Make.Random(n: 500_000, m: 1_000_000)),
        new("torus, in order", K: 2, () => Make.Grid(rows: 700, columns: 700, wrap: true)),
        new("torus, rows then columns", K: 2, () => ShortEdgesFirst(Make.Grid(rows: 700, columns: 700, wrap: true))),
        new("thin torus", K: 2, () => Make.Grid(rows: 125_000, columns: 4, wrap: true).Shuffled()),
        new("ladder", K: 2, () => Make.Grid(rows: 333_333, columns: 2, wrap: false)),
        new("band, in order", K: 3, () => Make.Band(n: 333_333, k: 3, width: 20)),
        new("band, reversed", K: 3, () => Reversed(Make.Band(n: 333_333, k: 3, width: 20))),
        new("narrow band", K: 2, () => Make.Band(n: 500_000, k: 2, width: 3).Shuffled()),
        new("chain of cliques", K: 5, () => Make.Cliques(count: 20_000, size: 10, links: 5)),
        new("small components", K: 3, () => Make.Cliques(count: 50_000, size: 7, links: 0).Shuffled()),
        new("power law", K: 4, () => Make.PowerLaw(n: 200_000, degree: 5)),
        new("paths of every length", K: 1, () => Make.Paths(pairs: 500_000)),
        new("clique", K: 700, () => Make.Cliques(count: 1, size: 1400, links: 0)),
        new("few vertices", K: 5000, () => Make.Random(n: 200, m: 1_000_000)),
    ];

    private static readonly Problem[] Problems =
    [
        new("forests", (graph, k) => options => graph.PackForests(k, options).Count),
        new("trees", (graph, _) => options => graph.PackSpanningTrees(options: options).Count),
        new("arboricity", (graph, _) => options => WithoutLoops(graph).Arboricity(options).Count),
        new("pseudo", (graph, _) => options => graph.Pseudoarboricity(options).Count),
        new("mixed", (graph, k) => options => graph.PackMixedForests(k / 2, k - k / 2, options).Count),
        new("match", (graph, _) => options => graph.MatchBipartite(options).Count),
        new("rainbow", (graph, _) => Intersection(graph, Colours(graph))),
        new("quotas", (graph, _) => Intersection(graph, Quotas(graph))),
        new("two graphs", (graph, _) => Intersection(graph, Matroid.Graphic(graph.Shuffled()))),
        new("windows", (graph, _) => Intersection(graph, Windows(graph))),
    ];

    /// <summary>The work that is timed. Returns the size of the answer.</summary>
    private delegate int Solve(SolveOptions options);

    /// <summary>Fills the cells whose "shape: problem" holds the filter.</summary>
    public static Table Run(string filter)
    {
        var table = new Table(["Shape", "k", .. Problems.Select(problem => problem.Name)]);
        WarmUp();
        foreach (var shape in Graphs)
        {
            bool IsWanted(Problem problem) =>
                $"{shape.Name}: {problem.Name}".Contains(filter, StringComparison.Ordinal);
            if (!Problems.Any(IsWanted))
                continue;

            var graph = shape.Build();
            var cells = Problems.Select(problem => IsWanted(problem) ? Measure(problem.Prepare(graph, shape.K)) : "");
            table.Add([shape.Name, shape.K, .. cells]);
        }
        return table;
    }

    /// <summary>Has the JIT compile the solvers before any is timed.</summary>
    private static void WarmUp()
    {
        const int K = 2;
        foreach (var problem in Problems)
        {
            var solve = problem.Prepare(Make.Random(n: 20_000, m: 40_000), K);
            solve(new SolveOptions());
        }
    }

    private static string Measure(Solve solve)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(PatienceSeconds));
        var options = new SolveOptions { CancellationToken = patience.Token };
        try
        {
            var timing = Timing.Of(() => solve(options));
            return $"{timing.Seconds:0.00}";
        }
        catch (OperationCanceledException)
        {
            return $"over {PatienceSeconds}";
        }
    }

    private static Solve Intersection(Graph graph, Matroid other) =>
        options => Matroid.Intersect(Matroid.Graphic(graph), other, options).Count;

    private static Matroid Colours(Graph graph) =>
        Matroid.Partition(Make.Numbers(graph.EdgeCount, bound: graph.VertexCount, OtherMatroidSeed));

    private static Matroid Quotas(Graph graph)
    {
        const int Capacity = 50;
        int classCount = graph.VertexCount / Capacity + 1;
        return Matroid.Partition(Make.Numbers(graph.EdgeCount, classCount, OtherMatroidSeed), Capacity);
    }

    private static Matroid Windows(Graph graph) =>
        Matroid.Interval(Make.Windows(graph.EdgeCount, days: graph.VertexCount, longest: 100, OtherMatroidSeed));

    private static Graph ShortEdgesFirst(Graph graph) =>
        Graph.FromEdges(graph.Edges().OrderBy(edge => Math.Abs(edge.From - edge.To)));

    private static Graph Reversed(Graph graph) => Graph.FromEdges(graph.Edges().Reverse());

    private static Graph WithoutLoops(Graph graph) =>
        Graph.FromEdges(graph.Edges().Where(edge => edge.From != edge.To));

    /// <summary>A row of the table: a graph, and the number of forests to ask of it.</summary>
    private sealed record Shape(string Name, int K, Func<Graph> Build);

    /// <summary>A column of the table. Preparing takes the graph and k, and is not timed.</summary>
    private sealed record Problem(string Name, Func<Graph, int, Solve> Prepare);
}
