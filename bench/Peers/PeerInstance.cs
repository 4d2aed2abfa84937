using System.Globalization;
using System.Text.Json.Nodes;

namespace Matroids.Bench;

/// <summary>
/// One problem on one graph, and the ways to have it solved. Other programs read it from a file of rows "u v colour".
/// </summary>
internal sealed class PeerInstance(string command, Graph graph, string file)
{
    /// <summary>The command and the library get the best of so many runs. A peer runs once.</summary>
    private const int Runs = 3;

    private readonly string[] arguments = command.Split(' ');
    private readonly int[] colorOfEdge = Make.Numbers(graph.EdgeCount, bound: graph.VertexCount, seed: 3);

    private string Problem => arguments[0];

    public void WriteFile()
    {
        var rows = graph.Edges().Zip(colorOfEdge, (edge, color) => $"{edge.From} {edge.To} {color}");
        File.WriteAllLines(file, rows);
    }

    public Timing SolveWithCommand(string program) => Timing.Fastest(Runs, () => RunCommand(program));

    public Timing SolveWithLibrary() => Timing.BestOf(Runs, CallLibrary);

    /// <summary>Null if the peer is absent, fails or takes too long.</summary>
    public Timing? SolveWithPeer(string peer)
    {
        string script = Repository.PathOf("bench", "peers.py");
        string orTools = Repository.PathOf("bench", "OrTools");
        return peer switch
        {
            "QuikGraph" => Timing.Of(() => QuikGraphMatching.Size(graph)),
            "OR-Tools" => RunPeer("dotnet", "run", "--project", orTools, "-c", "Release", "--", Problem, file),
            "SageMath" => RunPeer("sage", "-python", script, peer, Problem, file),
            _ => RunPeer("python3", script, peer, Problem, file),
        };
    }

    /// <summary>The time is the one that the command reports for solving, which leaves out reading.</summary>
    private Timing RunCommand(string program)
    {
        string printed = Subprocess.OutputOf(program, [.. arguments, file, "--json"])!;
        var result = JsonNode.Parse(printed)!;
        return new Timing(Value: (int)result["value"]!, Seconds: (double)result["seconds"]!["solve"]!);
    }

    private long CallLibrary() =>
        Problem switch
        {
            "trees" => graph.PackSpanningTrees(limit: 2).Count,
            "rainbow" => graph.RainbowForest(colorOfEdge).Count,
            "match" => graph.MatchBipartite().Count,
            _ => graph.Pseudoarboricity().Count,
        };

    /// <summary>Runs a program that prints its answer and its seconds.</summary>
    private static Timing? RunPeer(string program, params string[] peerArguments)
    {
        string[]? words = Subprocess.OutputOf(program, peerArguments)?.Split(' ');
        if (words?.Length != 2)
            return null;

        int value = int.Parse(words[0], CultureInfo.InvariantCulture);
        double seconds = double.Parse(words[1], CultureInfo.InvariantCulture);
        return new Timing(value, seconds);
    }
}
