using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>As many disjoint bases as exist, or the best such: pack, and trees, whose bases must span every vertex.</summary>
internal sealed class PackingProblem(Instance instance, Rule rule) : Problem(instance, [rule])
{
    private int Most => Instance.Request.K ?? int.MaxValue;

    private int? TreeSize => Instance.Graph is { Graph.VertexCount: var vertices } ? Math.Max(vertices - 1, 0) : null;

    protected override Answer Optimise(SolveOptions options)
    {
        int size = TreeSize ?? rule.Matroid.Rank();
        if (size == 0 && Most > Matroid.MaxParts)
        {
            throw Instance.Table.Fault(-1, Instance.Graph is { Graph.VertexCount: var vertices }
                ? $"the graph has {Words.Count(vertices, "vertex", "vertices")}, so a spanning tree has no edges and there is no largest number of them"
                : $"the matroid has rank 0, as {(Instance.Elements == 0 ? "there are no rows" : "every row is a loop")}, so a base is empty and there is no largest number of them");
        }
        var best = Weights is null ? null : rule.Matroid.PackSets(size, Weights, Most, options);
        var result = best?.Packing ?? rule.Matroid.PackSets(size, Most, options);
        var summary = Instance.Graph is { } named ? Trees(result, named) : Bases(result, size);
        return best is null ? new(Instance, result.Count, result.Parts, result.Witness, summary)
            : new(Instance, result.Count, result.Parts, result.Witness,
            summary.SelectMany((line, i) => i == 0 && result.Count > 0 ? [line, Weighs(best.Total, "packing of as many")] : new[] { line }))
            {
                Total = best.Total,
                Fields = [("nested", best.Nested)],
            };
    }

    protected override (Verdict Verdict, object Value) Prove(ImmutableArray<ImmutableArray<int>> parts, ImmutableArray<int> witness, SavedResult saved) =>
        (Weights is null
        ? Verifier.Check(new PackingResult(parts, witness), rule.Matroid, Most, TreeSize)
        : Verifier.Check(new WeightedPacking(new(parts, witness), saved.Total, saved.Set("nested", Instance)), rule.Matroid, Weights, Most, TreeSize),
        parts.Length);

    private IEnumerable<string> Bases(PackingResult result, int size)
    {
        yield return $"{Words.Count(result.Count, "disjoint base")} of {Elements(size)}{(result.Count == 1 ? "" : " each")}{(result.Count == Most ? ", as asked" : "")}.";
        if (result.Count == Most) yield break;
        int[] inside = [.. result.Witness];
        int rank = rule.Matroid.Rank(inside);
        yield return $"No more exist: {Words.Number(result.Count + 1)} bases would need {Elements((result.Count + 1L) * (size - rank))}"
            + $"{(inside.Length == 0 ? "" : " outside one set")}, and there are {Words.Number(Instance.Elements - inside.Length)}.";
        if (inside.Length > 0) yield return $"That set's {Limit(rule, inside, rank)}";
    }

    private IEnumerable<string> Trees(PackingResult result, NamedGraph named)
    {
        var graph = named.Graph;
        string size = $"{Words.Count(graph.VertexCount, "vertex", "vertices")}, {Elements(graph.EdgeCount)}";
        if (result.Count == 0 && Most > 0)
        {
            var pieces = GraphRule.Groups(named, Arrays.Range(graph.EdgeCount), touchedOnly: false);
            yield return $"No spanning tree: the graph ({size}) is disconnected.";
            yield return $"It falls into {Words.Count(pieces.Count, "component")}: {GraphRule.List(named, pieces)}.";
            yield return "Add --largest-component to pack trees into the largest.";
            yield break;
        }

        yield return $"{Words.Count(result.Count, "edge-disjoint spanning tree")}{(result.Count == Most ? ", as asked" : "")} ({size}).";
        if (result.Count == Most) yield break;
        foreach (string line in GraphRule.Bottleneck(named, result.Witness, result.Count + 1, "No more exist")) yield return line;
    }
}
