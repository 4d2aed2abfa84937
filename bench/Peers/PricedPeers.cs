namespace Matroids.Bench;

/// <summary>The comparison of <see cref="Peers"/> on cheapest assignments and arborescences.</summary>
internal sealed class PricedPeers
{
    private const string SciPyDense = "SciPy, dense";
    private const string SciPySparse = "SciPy, sparse";
    private const string OrToolsAssignment = "OR-Tools, assignment";
    private const string OrToolsFlow = "OR-Tools, flow";
    private const string LemonFlow = "LEMON, flow";
    private const string LemonArborescence = "LEMON, arborescence";
    private const string NetworkX = "NetworkX";

    private const int WorkersPerTask = 20;

    /// <summary>For a peer's whole process. It keeps the table to about five minutes.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    private static readonly Question Assignment = new("match", graph => graph.Sides());

    private static readonly Question Transportation = new(
        $"intersect -m partition:1 -m partition:2,cap={WorkersPerTask}",
        graph => [Matroid.Partition(graph.Edges().Select(edge => edge.From)), BySecondEnd(graph, WorkersPerTask)]
    );

    private static readonly Question Arborescence = new("intersect -m graphic:1,2 -m partition:2", graph =>
        [Matroid.Graphic(graph), BySecondEnd(graph, capacity: 1)]
    );

    private static readonly string[] SparsePeers = [SciPySparse, OrToolsAssignment, OrToolsFlow, LemonFlow];
    private static readonly string[] DensePeers = [SciPyDense, OrToolsAssignment, OrToolsFlow, LemonFlow];

    private static readonly Case[] Cases =
    [
        new("assignment, sparse, 1M rows", Assignment, SparsePeers, () =>
            Make.Offers(workers: 100_000, tasks: 100_000, rows: 1_000_000).PricedAtRandom(highest: 1000)
        ),
        new("assignment, dense, 1M rows", Assignment, DensePeers, () =>
            Make.AllPairs(side: 1000).PricedAtRandom(highest: 1_000_000)
        ),
        new("assignment, products, 1M rows", Assignment, DensePeers, () => Make.Products(side: 1000)),
        new("assignment, grid, 1M rows", Assignment, SparsePeers, () => Make.GeometricGrid(side: 700)),
        new("assignment, capacities, 1M rows", Transportation, [OrToolsFlow, LemonFlow], () =>
            Make.Offers(workers: 10_000 * WorkersPerTask, tasks: 10_000, rows: 1_000_000).PricedAtRandom(highest: 1000)
        ),
        new("arborescence, 2,500 random arcs", Arborescence, [LemonArborescence, NetworkX], () =>
            Make.RootedArcs(n: 500, m: 2500).PricedAtRandom(highest: 1000)
        ),
        new("arborescence, streets, 1,500 arcs", Arborescence, [LemonArborescence, NetworkX], () =>
            Make.Streets(side: 20)
        ),
        new("arborescence, 1M random arcs", Arborescence, [LemonArborescence], () =>
            Make.RootedArcs(n: 200_000, m: 1_000_000).PricedAtRandom(highest: 1000)
        ),
        new("arborescence, streets, 1M arcs", Arborescence, [LemonArborescence], () => Make.Streets(side: 500)),
    ];

    private readonly Comparison comparison;

    private PricedPeers(Comparison comparison) => this.comparison = comparison;

    private string LemonDriver => comparison.PathOf("lemon");

    private string OrToolsFolder => comparison.PathOf("or-tools");

    public static Table Run(string filter)
    {
        using var comparison = new Comparison();
        var peers = new PricedPeers(comparison);
        peers.BuildDrivers();
        foreach (var row in Cases.Where(each => each.Name.Contains(filter, StringComparison.Ordinal)))
            peers.Compare(row);
        return comparison.Table;
    }

    private static Matroid BySecondEnd(Graph graph, int capacity) =>
        Matroid.Partition(graph.Edges().Select(edge => edge.To), capacity);

    /// <summary>A driver that does not build shows in the table as a peer that is not installed.</summary>
    private void BuildDrivers()
    {
        string lemonSource = Repository.PathOf("bench", "lemon.cpp");
        string orToolsProject = Repository.PathOf("bench", "OrTools");
        Subprocess.OutputOf(
            "g++",
            "-std=c++17",
            "-O3",
            "-march=native",
            "-DNDEBUG",
            lemonSource,
            "-o",
            LemonDriver,
            "-llemon"
        );
        Subprocess.OutputOf("dotnet", "build", orToolsProject, "-c", "Release", "-o", OrToolsFolder);
    }

    private void Compare(Case row)
    {
        var (graph, prices) = row.Build();
        var lines = graph.Edges().Zip(prices, (edge, price) => $"{edge.From} {edge.To} {price}");
        File.WriteAllLines(comparison.InstanceFile, lines);
        long[] costs = Array.ConvertAll(prices, price => (long)price);

        var ours = comparison.RecordOurs(
            row.Name,
            $"{row.Question.Command} --cost 3",
            answerField: "total",
            CallLibrary
        );
        foreach (string peer in row.PeerNames)
            comparison.RecordPeer(row.Name, peer, () => SolveWith(peer), ours);

        long CallLibrary()
        {
            var pair = row.Question.Matroids(graph);
            return (long)Matroid.Intersect(pair[0], pair[1], Weights.Cost(costs)).Total;
        }
    }

    private PeerRun SolveWith(string peer) =>
        peer switch
        {
            OrToolsAssignment => RunOrTools("linear-assignment"),
            OrToolsFlow => RunOrTools("minimum-cost-flow"),
            LemonFlow => PeerRun.Faster(RunLemon("network-simplex"), RunLemon("cost-scaling")),
            LemonArborescence => RunLemon("arborescence"),
            NetworkX => PeerRun.OfPython(Patience, peer, "arborescence", comparison.InstanceFile),
            _ => PeerRun.OfPython(Patience, peer, "assignment", comparison.InstanceFile),
        };

    private PeerRun RunOrTools(string method) =>
        PeerRun.Of(Patience, "dotnet", Path.Join(OrToolsFolder, "OrTools.dll"), method, comparison.InstanceFile);

    private PeerRun RunLemon(string method) => PeerRun.Of(Patience, LemonDriver, method, comparison.InstanceFile);

    /// <summary>A problem as the command's arguments, and as the library's two matroids.</summary>
    private sealed record Question(string Command, Func<Graph, Matroid[]> Matroids);

    /// <summary>An instance, what is asked about it, and the peers that can answer.</summary>
    private sealed record Case(string Name, Question Question, string[] PeerNames, Func<PricedGraph> Build);
}
