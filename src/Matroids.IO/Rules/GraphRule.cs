using Matroids.Families.Graphic;
using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>A matroid on the edges of a graph.</summary>
/// <param name="matroid">By edge.</param>
/// <param name="graph">With its names.</param>
/// <param name="obstacle">What an edge that does not fit would do.</param>
/// <param name="isFramework">True for the count (2, 3).</param>
internal sealed class GraphRule(Matroid matroid, NamedGraph graph, string obstacle, bool isFramework = false)
    : Rule(matroid)
{
    public override NamedGraph Graph => graph;

    public override bool IsFramework => isFramework;

    public override bool HasQuickRank => Matroid is GraphicMatroid or BicircularMatroid;

    public static GraphRule Graphic(NamedGraph graph) =>
        new(Matroid.Graphic(graph.Graph), graph, "would close a cycle");

    public static GraphRule Bicircular(NamedGraph graph) =>
        new(Matroid.Bicircular(graph.Graph), graph, "would put two cycles in one component");

    public static GraphRule Sparse(NamedGraph graph, int k, int l)
    {
        bool isFramework = k == 2 && l == 3;
        string obstacle = isFramework ? "would join joints that are rigid already" : "would make a part too dense";
        return new(Matroid.Sparse(graph.Graph, k, l), graph, obstacle, isFramework);
    }

    public override string Obstacle(int[] chosen, int element) =>
        graph.Graph.IsLoop(element) ? "would make a loop" : obstacle;

    public override string Explain(int[] set)
    {
        if (set.Length > 0 && Array.TrueForAll(set, graph.Graph.IsLoop) && Matroid.Rank(set) == 0)
            return "are loops";
        var groups = VertexGroups.Touched(graph.Graph, set);
        string vertices = GraphWords.Vertices(groups.Sum(group => group.Count));
        if (groups.Count == 1)
            return $"lie among {vertices}: {GraphWords.Names(graph, groups[0])}";
        string names = GraphWords.Groups(graph, groups);
        return $"lie inside {Words.Count(groups.Count, "group")} with {vertices} in all: {names}";
    }
}
