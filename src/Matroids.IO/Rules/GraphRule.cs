using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO;

/// <summary>A matroid on the edges of a graph.</summary>
internal sealed class GraphRule(Matroid matroid, NamedGraph graph) : Rule(matroid)
{
    public override NamedGraph Graph => graph;

    public override string Explain(int[] set)
    {
        var groups = Groups(graph, set, touchedOnly: true);
        if (groups.Count == 1) return $"lie among {Words.Count(groups[0].Count, "vertex", "vertices")}: {Names(graph, groups[0])}";
        return $"lie inside {Words.Count(groups.Count, "group")} with {Words.Count(groups.Sum(group => group.Count), "vertex", "vertices")} in all: {List(graph, groups)}";
    }

    /// <summary>The components that <paramref name="edges"/> make, largest first.</summary>
    public static List<ArraySegment<int>> Groups(NamedGraph named, ReadOnlySpan<int> edges, bool touchedOnly)
    {
        var component = named.Graph.ComponentsOf(edges, out int count);
        var members = Buckets.Of(component, count);
        var touched = Arrays.Filled(count, !touchedOnly);
        foreach (int edge in edges) touched[component[named.Graph.From[edge]]] = true;
        return [.. touched.IndicesOf().Select(c => new ArraySegment<int>(members.Items, members.Start[c], members[c].Length))
            .OrderByDescending(group => group.Count)];
    }

    public static string Names(NamedGraph named, IReadOnlyList<int> vertices, int most = 8) =>
        Words.List(vertices.Select(v => Words.Plain(named.NameOf(v))), vertices.Count, most);

    public static string List(NamedGraph named, List<ArraySegment<int>> groups) =>
        Words.List(groups.Select(group => $"{{{Names(named, group, 5)}}}"), groups.Count);

    public static string Edge(NamedGraph named, int edge) =>
        $"{Words.Plain(named.NameOf(named.Graph.From[edge]))}-{Words.Plain(named.NameOf(named.Graph.To[edge]))}";

    /// <summary>Why there are not so many disjoint spanning trees: the witness's components have too few edges between them.</summary>
    public static IEnumerable<string> Bottleneck(NamedGraph named, ImmutableArray<int> witness, long trees, string lead)
    {
        var graph = named.Graph;
        var groups = Groups(named, witness.AsSpan(), touchedOnly: false);
        var component = graph.ComponentsOf(witness.AsSpan(), out _);
        int between = Enumerable.Range(0, graph.EdgeCount).Count(edge => component[graph.From[edge]] != component[graph.To[edge]]);
        string need = $"{lead}: {Words.Number(trees)} trees would need {Words.Number(trees * (groups.Count - 1))} edges";
        if (groups.Count == graph.VertexCount)
        {
            yield return $"{need}, and the graph has {Words.Number(between)}.";
            yield break;
        }
        yield return $"{need} between these {Words.Number(groups.Count)} groups of vertices, and there {(between == 1 ? "is" : "are")} {Words.Number(between)}.";
        yield return $"The groups: {List(named, groups)}.";
    }
}
