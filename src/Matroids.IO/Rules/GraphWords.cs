using System.Numerics;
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

    public static string Edge(NamedGraph named, int edge, bool isArc = false) =>
        $"{Name(named, named.Graph.From[edge])}{(isArc ? "->" : "-")}{Name(named, named.Graph.To[edge])}";

    /// <summary>What Short must do in a switching game.</summary>
    public static string Goal(NamedGraph named, (int From, int To)? terminals) =>
        terminals is { } ends ? $"join {Name(named, ends.From)} and {Name(named, ends.To)}" : "span the graph";

    /// <summary>
    /// Why there are not so many spanning trees: the witness's components have too few edges between them, or too
    /// little capacity.
    /// </summary>
    public static string[] Bottleneck(
        NamedGraph named,
        ImmutableArray<int> witness,
        BigInteger trees,
        string lead,
        Capacities? capacities = null
    )
    {
        var graph = named.Graph;
        var groups = VertexGroups.All(graph, witness.AsSpan());
        int[] crossing = VertexGroups.EdgesBetween(graph, witness.AsSpan());
        var between = capacities?.Total(crossing).Floor ?? crossing.Length;

        string needed = Words.Number(trees * (groups.Count - 1));
        string wanted = capacities is null ? $"{needed} edges" : $"a capacity of {needed}";
        string need = $"{lead}: {Words.Number(trees)} trees would need {wanted}";
        if (groups.Count == graph.VertexCount)
            return [$"{need}, and the graph has {Words.Number(between)}."];
        string thereAre = $"there {(between == 1 || capacities is not null ? "is" : "are")} {Words.Number(between)}";
        return
        [
            $"{need} between these {Words.Number(groups.Count)} groups of vertices, and {thereAre}.",
            $"The groups: {Groups(named, groups)}.",
        ];
    }
}
