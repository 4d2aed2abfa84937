using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Tables;
using Matroids.IO.Text;
using Matroids.Solvers.Union;

namespace Matroids.IO.Problems;

/// <summary>An answer as a graph whose edges are its elements.</summary>
internal sealed class AnswerGraph
{
    private Func<int, string> nameOf;

    /// <summary>By edge. Null unless the answer directs the edges.</summary>
    private readonly bool[]? isReversed;

    private AnswerGraph(Solution solution, Graph graph, Func<int, string> nameOf)
    {
        this.nameOf = nameOf;
        isReversed = solution.Reversed is { } reversed ? Arrays.Flags(graph.EdgeCount, reversed.AsSpan()) : null;
        Graph = graph;
        PartOf = Placement.FromParts(solution.Parts, graph.EdgeCount);
        IsInWitness = Arrays.Flags(graph.EdgeCount, solution.Witness.AsSpan());
    }

    public Graph Graph { get; private set; }

    /// <summary>By vertex, how many it stands for. Null unless some were merged.</summary>
    public int[]? SizeOf { get; private set; }

    /// <summary>By edge: its part, or one of its parts, or <see cref="Placement.Unplaced"/>.</summary>
    public int[] PartOf { get; }

    /// <summary>By edge.</summary>
    public bool[] IsInWitness { get; }

    /// <summary>If the graph has two sides, so many first vertices are the left one.</summary>
    public int? LeftCount { get; private init; }

    /// <summary>True if the edges are arcs, by the input or by the answer.</summary>
    public bool IsDirected
    {
        get => field || isReversed is not null;
        private init;
    }

    /// <summary>
    /// The problem's graph, or its first rule's, or the one between the classes of two partitions. Null if there is
    /// none.
    /// </summary>
    public static AnswerGraph? Of(Formulation formulation, Solution solution)
    {
        var named = formulation.Instance.Graph
            ?? formulation.Rules.Select(rule => rule.Graph).OfType<NamedGraph>().FirstOrDefault();
        if (named is not null)
            return new(solution, named.Graph, named.NameOf) { IsDirected = formulation.Instance.IsDirected };
        if (formulation.Rules is not [PartitionRule { Classes: var left }, PartitionRule { Classes: var right }])
            return null;

        // The right side's vertices follow the left side's.
        int[] rightEnds = Array.ConvertAll(right.ClassOf, group => left.Count + group);
        var bipartite = new Graph(left.Count + right.Count, left.ClassOf, rightEnds);
        return new(solution, bipartite, vertex =>
            vertex < left.Count ? left.NameOf(vertex) : right.NameOf(vertex - left.Count)
        )
        {
            LeftCount = left.Count,
        };
    }

    public string NameOf(int vertex) => nameOf(vertex);

    /// <summary>The same edges, with one vertex for each group that holds together without those of a cut.</summary>
    public AnswerGraph Contracted(int[] cut)
    {
        // A group goes by its first vertex, as it does in the summary.
        var groupOf = new int[Graph.VertexCount];
        var sizeOf = new int[Graph.VertexCount];
        foreach (var group in VertexGroups.All(Graph, Arrays.Complement(Graph.EdgeCount, cut)))
        {
            sizeOf[group[0]] = group.Count;
            foreach (int vertex in group)
                groupOf[vertex] = group[0];
        }

        var contracted = (AnswerGraph)MemberwiseClone();
        contracted.Graph = new(Graph.VertexCount, groupOf.Pick(Graph.From), groupOf.Pick(Graph.To));
        contracted.SizeOf = sizeOf;
        contracted.nameOf = group =>
            sizeOf[group] == 1
                ? NameOf(group)
                : $"{Words.Plain(NameOf(group), 12)} + {Words.Number(sizeOf[group] - 1)}";
        return contracted;
    }

    /// <summary>
    /// 0 for the left side and 1 for the right, as NetworkX has them. Null if the graph has no sides.
    /// </summary>
    public int? SideOf(int vertex) => LeftCount is { } left ? Convert.ToInt32(vertex >= left) : null;

    /// <summary>
    /// By vertex, its id in a graph file: its name if all names differ and are fit for that, and else a number.
    /// </summary>
    public string[] Ids(Func<string, bool> isFit)
    {
        string[] names = [.. Enumerable.Range(0, Graph.VertexCount).Select(nameOf)];
        bool areFit = ColumnFacts.AreDistinct(names) && names.All(name => isFit(name) && !name.Any(char.IsControl));
        return areFit ? names : [.. names.Select((_, vertex) => $"v{vertex}")];
    }

    /// <summary>The number that files and pictures give an edge's part: from 1, and 0 for none.</summary>
    public int PartNumber(int edge) => PartOf[edge] == Placement.Unplaced ? 0 : PartOf[edge] + 1;

    /// <summary>An edge's ends, in the direction that the answer gives it.</summary>
    public (int From, int To) DirectedEnds(int edge) =>
        isReversed?[edge] == true ? (Graph.To[edge], Graph.From[edge]) : Graph[edge];
}
