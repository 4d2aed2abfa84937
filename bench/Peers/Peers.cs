namespace Matroids.Bench;

/// <summary>
/// Solves the same instances with the native command, the library under the JIT, and every peer that is installed. Each
/// time runs from the edge list in memory to the answer. A wrong answer from anyone stops the run.
/// </summary>
internal static class Peers
{
    private static readonly Case[] Cases =
    [
        new("2 trees, torus, 9,800 edges", "trees -k 2", ["SageMath"], () =>
            Make.Grid(rows: 70, columns: 70, wrap: true).Shuffled()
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

    public static Table Run(string filter)
    {
        using var comparison = new Comparison(new DotPlot(xTitle: "seconds"));
        foreach (var row in Cases.Where(each => each.Name.Contains(filter, StringComparison.Ordinal)))
        {
            var instance = new PeerInstance(row.Command, row.Build(), comparison.InstanceFile);
            instance.WriteFile();

            var ours = comparison.RecordOurs(row.Name, row.Command, answerField: "value", instance.CallLibrary);
            foreach (string peer in row.PeerNames)
                comparison.RecordPeer(row.Name, peer, () => instance.SolveWithPeer(peer), ours);
        }
        return comparison.Table;
    }

    /// <summary>An instance, the command's arguments for it, and the peers that can solve it.</summary>
    private sealed record Case(string Name, string Command, string[] PeerNames, Func<Graph> Build);
}
