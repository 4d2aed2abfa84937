using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// As many edge-disjoint spanning trees as exist. The value is their number. It costs what
/// <see cref="Forests.PackSpanningTrees(Graph, int, SolveOptions?)"/> does, or its weighted form.
/// </summary>
public sealed class TreesProblem() : GraphProblem("trees")
{
    /// <summary>The most trees that are wanted.</summary>
    public int? K
    {
        get => Request.K;
        init => Request = Request with { K = value };
    }

    /// <summary>A column of costs. Among the largest answers, the one with the least total is found.</summary>
    public string? Cost
    {
        get => Request.Cost;
        init => Request = Request with { Cost = value };
    }

    /// <summary>A column of profits. Among the largest answers, the one with the greatest total is found.</summary>
    public string? Profit
    {
        get => Request.Profit;
        init => Request = Request with { Profit = value };
    }

    internal override Formulation Formulate(Instance instance)
    {
        if (K < 0)
            throw new InputException("-k cannot be negative");
        var named = instance.ReadGraph();
        if (named.Graph.VertexCount == 0 && instance.Request.Edition == Edition.Current)
            throw instance.Table.Fault("the graph has no vertices, so it has no spanning tree to count");
        return new TreePacking(instance, named);
    }

    /// <summary>A base must span every vertex, so a graph in pieces has none.</summary>
    private sealed class TreePacking(Instance instance, NamedGraph named)
        : PackingFormulation(instance, GraphRule.Graphic(named))
    {
        protected override int? RequiredSize => named.Graph.SpanningTreeSize;

        protected override string WhyBasesAreEmpty =>
            $"the graph has {GraphWords.Vertices(named.Graph.VertexCount)}, so a spanning tree has no edges";

        protected override string Headline(PackingResult result)
        {
            string size = $"{GraphWords.Vertices(named.Graph.VertexCount)}, {Elements(named.Graph.EdgeCount)}";
            return result.Count == 0 && Limit > 0
                ? $"No spanning tree: the graph ({size}) is disconnected."
                : $"{Words.Count(result.Count, "edge-disjoint spanning tree")}{AsAsked(result)} ({size}).";
        }

        protected override IEnumerable<string> WhyNoMore(PackingResult result)
        {
            if (result.Count > 0)
                return GraphWords.Bottleneck(named, result.Witness, result.Count + 1, "No more exist");
            var pieces = VertexGroups.All(named.Graph, Arrays.Range(named.Graph.EdgeCount));
            return
            [
                $"It falls into {Words.Count(pieces.Count, "component")}: {GraphWords.Groups(named, pieces)}.",
                "Add --largest-component to pack trees into the largest.",
            ];
        }
    }
}
