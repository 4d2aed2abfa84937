using System.Numerics;
using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// As many edge-disjoint spanning trees as exist. The value is their number. It costs what
/// <see cref="Forests.PackSpanningTrees(Graph, int, SolveOptions?)"/> does, or its form with weights or capacities.
/// </summary>
public sealed class TreesProblem() : GraphProblem("trees")
{
    /// <summary>The most trees that are wanted.</summary>
    public int? K
    {
        get => Request.SmallK;
        init => Request = Request with { K = value };
    }

    /// <summary>The same as <see cref="K"/>, for the larger numbers that capacities allow.</summary>
    public long? Limit
    {
        get => Request.K;
        init => Request = Request with { K = value };
    }

    /// <summary>
    /// A column that says how often each row may be used. The parts are then the distinct trees, with
    /// <see cref="Answer.Counts"/>, and the value is a <see cref="BigInteger"/>. It implies
    /// <see cref="GraphProblem.Multi"/>.
    /// </summary>
    public string? Capacity
    {
        get => Request.Capacity;
        init => Request = Request with { Capacity = value };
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
        RefuseNegativeLimit();
        var named = instance.ReadGraph();
        if (named.Graph.VertexCount == 0 && !instance.Request.Edition.IsEarly())
            throw instance.Table.Fault("the graph has no vertices, so it has no spanning tree to count");
        return new TreePacking(instance, named);
    }

    /// <summary>A base must span every vertex, so a graph in pieces has none.</summary>
    private sealed class TreePacking(Instance instance, NamedGraph named)
        : PackingFormulation(instance, GraphRule.Graphic(named))
    {
        public override string PartName => "tree";

        protected override int? RequiredSize => named.Graph.SpanningTreeSize;

        protected override string WhyBasesAreEmpty =>
            $"the graph has {GraphWords.Vertices(named.Graph.VertexCount)}, so a spanning tree has no edges";

        /// <summary>The edges of capacity 0.</summary>
        private int[] Idle => field ??= Capacities?.Empty() ?? [];

        private int[] Usable => Arrays.Complement(named.Graph.EdgeCount, Idle);

        protected override string Headline(BigInteger count)
        {
            string size = $" ({GraphWords.Vertices(named.Graph.VertexCount)}, {Elements(named.Graph.EdgeCount)})";
            string tree = Capacities is null ? "edge-disjoint spanning tree" : "spanning tree";
            return count == 0 && !IsAsAsked(count)
                ? $"No spanning tree: the graph{size} is disconnected."
                : PackingHeadline(count, number => Words.Count(number, tree), size);
        }

        protected override IEnumerable<string> WhyNoMore(BigInteger count, ImmutableArray<int> witness)
        {
            if (count > 0)
                return GraphWords.Bottleneck(named, witness, count + 1, "No more exist", Capacities);
            var pieces = VertexGroups.All(named.Graph, Usable);
            string components = $"{Words.Count(pieces.Count, "component")}: {GraphWords.Groups(named, pieces)}";
            return [$"{(Idle.Length > 0 ? "Without the edges of capacity 0, it" : "It")} falls into {components}."];
        }

        protected override int[] Scarce(BigInteger count, ImmutableArray<int> witness) =>
            VertexGroups.EdgesBetween(named.Graph, count == 0 ? Usable : witness.AsSpan());

        protected override IEnumerable<string> Advice(BigInteger count)
        {
            if (count == 0 && !IsAsAsked(count) && Idle.Length == 0 && Instance.ForbiddenSentence is null)
                yield return "Add --largest-component to pack trees into the largest.";
        }
    }
}
