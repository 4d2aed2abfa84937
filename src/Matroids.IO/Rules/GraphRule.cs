using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>A matroid on the edges of a graph.</summary>
internal sealed class GraphRule(Matroid matroid, NamedGraph graph) : Rule(matroid)
{
    public override NamedGraph Graph => graph;

    public static GraphRule Graphic(NamedGraph graph) => new(Matroid.Graphic(graph.Graph), graph);

    public static GraphRule Bicircular(NamedGraph graph) => new(Matroid.Bicircular(graph.Graph), graph);

    public override string Explain(int[] set)
    {
        var groups = VertexGroups.Touched(graph.Graph, set);
        string vertices = GraphWords.Vertices(groups.Sum(group => group.Count));
        if (groups.Count == 1)
            return $"lie among {vertices}: {GraphWords.Names(graph, groups[0])}";
        string names = GraphWords.Groups(graph, groups);
        return $"lie inside {Words.Count(groups.Count, "group")} with {vertices} in all: {names}";
    }
}
