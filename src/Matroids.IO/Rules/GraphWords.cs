using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>Pieces of English about a graph, in the user's names for its vertices.</summary>
internal static class GraphWords
{
    public static string Vertices(long count) => Words.Count(count, "vertex", "vertices");

    public static string Name(NamedGraph named, int vertex) => Words.Plain(named.NameOf(vertex));

    public static string Names(NamedGraph named, IReadOnlyList<int> vertices, int most = 8) =>
        Words.List(vertices.Select(vertex => Name(named, vertex)), vertices.Count, most);

    public static string Groups(NamedGraph named, List<ArraySegment<int>> groups) =>
        Words.List(groups.Select(group => "{" + Names(named, group, 5) + "}"), groups.Count);

    public static string Edge(NamedGraph named, int edge) =>
        $"{Name(named, named.Graph.From[edge])}-{Name(named, named.Graph.To[edge])}";

    /// <summary>What Short must do in a switching game.</summary>
    public static string Goal(NamedGraph named, (int From, int To)? terminals) =>
        terminals is { } ends ? $"join {Name(named, ends.From)} and {Name(named, ends.To)}" : "span the graph";

    /// <summary>
    /// Why there are not so many disjoint spanning trees: the witness's components have too few edges between them.
    /// </summary>
    public static string[] Bottleneck(NamedGraph named, ImmutableArray<int> witness, long trees, string lead)
    {
        var graph = named.Graph;
        var groups = VertexGroups.All(graph, witness.AsSpan());
        int[] groupOf = graph.ComponentsOf(witness.AsSpan(), out _);
        int between = Enumerable
            .Range(0, graph.EdgeCount)
            .Count(edge => groupOf[graph.From[edge]] != groupOf[graph.To[edge]]);

        string need =
            $"{lead}: {Words.Number(trees)} trees would need {Words.Number(trees * (groups.Count - 1))} edges";
        if (groups.Count == graph.VertexCount)
            return [$"{need}, and the graph has {Words.Number(between)}."];
        string thereAre = between == 1 ? "there is 1" : $"there are {Words.Number(between)}";
        return
        [
            $"{need} between these {Words.Number(groups.Count)} groups of vertices, and {thereAre}.",
            $"The groups: {Groups(named, groups)}.",
        ];
    }
}
