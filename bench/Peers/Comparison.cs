using System.Text.Json.Nodes;

namespace Matroids.Bench;

/// <summary>
/// A table of solvers' times beside the native command's, and the temporary folder in which that command is built. A
/// wrong answer from anyone stops the run.
/// </summary>
internal sealed class Comparison : IDisposable
{
    /// <summary>Everyone gets the best of so many runs.</summary>
    private const int Runs = 3;

    /// <summary>A peer that takes longer runs once.</summary>
    private const double MostSecondsToRepeat = 3;

    /// <summary>The command reports to 0.0001 s. From here on that is within 2%, and a ratio may rest on it.</summary>
    private const double LeastSolveSeconds = 0.005;

    private readonly NativeCommand matroid = new();
    private readonly DotPlot? plot;

    public Comparison(DotPlot? plot = null)
    {
        this.plot = plot;
        Table = new Table("Instance", "Solver", "Seconds", "Times our solve", "Times our command") { Plot = plot };
    }

    public Table Table { get; }

    /// <summary>Where the rows of the instance in hand are written, for other programs to read.</summary>
    public string InstanceFile => PathOf("edges.txt");

    public string PathOf(string name) => matroid.PathOf(name);

    /// <summary>Times the command as a whole, its solve as it reports that, and the library.</summary>
    /// <param name="instance">The name of the instance in hand.</param>
    /// <param name="command">The command's arguments, without the file.</param>
    /// <param name="answerField">The field of its JSON that all solvers must agree on.</param>
    /// <param name="callLibrary">The same question to the library.</param>
    public OurTimes RecordOurs(string instance, string command, string answerField, Func<long> callLibrary)
    {
        var solve = Timing.Fastest(Runs, () => ReportedSolve(command, answerField));
        var whole = Timing.BestOf(Runs, () => matroid.Run(command, InstanceFile).Length);
        var ours = new OurTimes(solve.Value, solve.Seconds < LeastSolveSeconds ? null : solve.Seconds, whole.Seconds);

        Table.Add(instance, "matroid, command", Table.Seconds(ours.Command), "", "");
        plot?.Add("matroid, command", ours.Command, row: instance);
        if (ours.Solve is null)
            return ours;
        Table.Add("", "matroid, solve", Table.Seconds(solve.Seconds), "", "");
        plot?.Add("matroid, solve", solve.Seconds, row: instance);
        var library = Timing.BestOf(Runs, callLibrary);
        RequireSameAnswer(instance, "the library", library, ours);
        Table.Add("", "Matroids, solve under the JIT", Table.Seconds(library.Seconds), "", "");
        return ours;
    }

    public void RecordPeer(string instance, string peer, Func<PeerRun> solve, OurTimes ours)
    {
        var best = solve();
        for (int run = 1; run < Runs && best.Timing?.Seconds < MostSecondsToRepeat; run++)
            best = PeerRun.Faster(best, solve());
        if (best.Timing is not { Seconds: var seconds } timing)
        {
            Table.Add("", peer, best.Failure, "", "");
            return;
        }

        RequireSameAnswer(instance, peer, timing, ours);
        Table.Add("", peer, Table.Seconds(seconds), RatioCell(seconds / ours.Solve), RatioCell(seconds / ours.Command));
        plot?.Add(peer, seconds, row: instance);
    }

    public void Dispose() => matroid.Dispose();

    /// <summary>A ratio below 1, where we lose, is bold.</summary>
    private static string RatioCell(double? ratio) =>
        ratio switch
        {
            null => "",
            < 1 => $"**{ratio:0.00}**",
            < 10 => $"{ratio:0.0}",
            _ => $"{ratio:N0}",
        };

    private static void RequireSameAnswer(string instance, string solver, Timing timing, OurTimes ours)
    {
        if (timing.Value != ours.Value)
            throw new InvalidOperationException($"{instance}: {solver} found {timing.Value}, and we {ours.Value}.");
    }

    private Timing ReportedSolve(string command, string answerField)
    {
        var result = JsonNode.Parse(matroid.Run($"{command} --json", InstanceFile))!;
        return new Timing(Value: (long)result[answerField]!, Seconds: (double)result["seconds"]!["solve"]!);
    }
}

/// <param name="Value">The answer.</param>
/// <param name="Solve">The seconds from rows in memory to the answer and its proof. Null if too few to measure.</param>
/// <param name="Command">Those of the whole process, which also starts, reads the file and checks the proof.</param>
internal sealed record OurTimes(long Value, double? Solve, double Command);
