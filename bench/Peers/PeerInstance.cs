namespace Matroids.Bench;

/// <summary>
/// One problem on one graph, and the ways to have it solved. Other programs read it from a file of rows "u v colour".
/// </summary>
internal sealed class PeerInstance(string command, Graph graph, string file)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly int[] colorOfEdge = Make.Numbers(graph.EdgeCount, bound: graph.VertexCount, seed: 3);

    private string Problem => command.Split(' ')[0];

    public void WriteFile()
    {
        var rows = graph.Edges().Zip(colorOfEdge, (edge, color) => $"{edge.From} {edge.To} {color}");
        File.WriteAllLines(file, rows);
    }

    public PeerRun SolveWithPeer(string peer)
    {
        string orTools = Repository.PathOf("bench", "OrTools");
        return peer switch
        {
            "QuikGraph" => new(Timing.Of(() => QuikGraphMatching.Size(graph))),
            "OR-Tools" => PeerRun.Of(
                Patience,
                "dotnet",
                "run",
                "--project",
                orTools,
                "-c",
                "Release",
                "--",
                Problem,
                file
            ),
            _ => PeerRun.OfPython(Patience, peer, Problem, file),
        };
    }

    public long CallLibrary() =>
        Problem switch
        {
            "trees" => graph.PackSpanningTrees(limit: 2).Count,
            "rainbow" => graph.RainbowForest(colorOfEdge).Count,
            "match" => graph.MatchBipartite().Count,
            _ => graph.Pseudoarboricity().Count,
        };
}
