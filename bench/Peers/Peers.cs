namespace Matroids.Bench;

/// <summary>
/// Solves the same instances with the native command, the library under the JIT, and every peer that is installed. Each
/// time runs from the edge list in memory to the answer. A wrong answer from anyone stops the run.
/// </summary>
internal sealed class Peers
{
    /// <summary>No time counts as less than this.</summary>
    private const double LeastSeconds = 1e-4;

    private static readonly Case[] Cases =
    [
        new("2 trees, torus, 200 edges", "trees -k 2", ["SageMath"], () =>
            Make.Grid(rows: 10, columns: 10, wrap: true).Shuffled()
        ),
        new("rainbow forest, 900 edges", "rainbow --color 3", ["SageMath"], () => Make.Random(n: 300, m: 900)),
        new("matching, 1,500 edges", "match", ["SciPy", "BTF", "OR-Tools", "QuikGraph"], () =>
            Make.Random(n: 500, m: 1500)
        ),
        new("matching, random, 1M edges", "match", ["SciPy", "BTF", "OR-Tools"], () =>
            Make.Random(n: 333_333, m: 1_000_000)
        ),
        new("matching, grid in order, 1.3M edges", "match", ["SciPy", "BTF", "OR-Tools"], () =>
            Make.Chessboard(side: 800)
        ),
        new("pseudoarboricity, 1M edges", "arboricity --pseudo --multi", ["OR-Tools"], () =>
            Make.PowerLaw(n: 200_000, degree: 5)
        ),
    ];

    /// <summary>Holds the native command, and the file of the instance in hand.</summary>
    private readonly string folder;

    private readonly DotPlot plot = new(xTitle: "seconds");
    private readonly Table table;

    private Peers(string folder)
    {
        this.folder = folder;
        table = new Table("Instance", "Solver", "Seconds", "Times the command's") { Plot = plot };
    }

    public static Table Run(string filter)
    {
        string folder = Directory.CreateTempSubdirectory("matroids-").FullName;
        PublishCommand(folder);

        var comparison = new Peers(folder);
        foreach (var wanted in Cases.Where(each => each.Name.Contains(filter, StringComparison.Ordinal)))
            comparison.Compare(wanted);

        Directory.Delete(folder, recursive: true);
        return comparison.table;
    }

    private static void PublishCommand(string folder)
    {
        string project = Repository.PathOf("src", "Matroids.Cli");
        string? log = Subprocess.OutputOf("dotnet", "publish", project, "-c", "Release", "-o", folder);
        if (log is null)
            throw new InvalidOperationException("The command did not build.");
    }

    private void Compare(Case row)
    {
        var instance = new PeerInstance(row.Command, row.Build(), Path.Join(folder, "edges.txt"));
        instance.WriteFile();

        var native = instance.SolveWithCommand(Path.Join(folder, "matroid"));
        Record(row.Name, "matroid, native", native, native);
        Record(row.Name, "Matroids, JIT", instance.SolveWithLibrary(), native);
        foreach (string peer in row.PeerNames)
            Record(row.Name, peer, instance.SolveWithPeer(peer), native);
    }

    private void Record(string instance, string solver, Timing? timing, Timing native)
    {
        if (timing is null)
        {
            table.Add(instance, solver, "not installed, or over two minutes", "");
            return;
        }
        if (timing.Value != native.Value)
        {
            throw new InvalidOperationException(
                $"{instance}: {solver} found {timing.Value}, and the command {native.Value}."
            );
        }

        double seconds = Math.Max(timing.Seconds, LeastSeconds);
        double nativeSeconds = Math.Max(native.Seconds, LeastSeconds);
        double ratio = seconds / nativeSeconds;
        string ratioCell = seconds < 10 * nativeSeconds ? $"{ratio:0.0#}" : $"{ratio:N0}";
        table.Add(instance, solver, Table.Seconds(seconds), ratioCell);
        plot.Add(solver, seconds, row: instance);
    }

    /// <summary>An instance, the command's arguments for it, and the peers that can solve it.</summary>
    private sealed record Case(string Name, string Command, string[] PeerNames, Func<Graph> Build);
}
