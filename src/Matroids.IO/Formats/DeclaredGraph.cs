using Matroids.Collections;
using Matroids.IO.Tables;

namespace Matroids.IO.Formats;

/// <summary>
/// Collects a graph whose file declares vertices by name, apart from its edges, as GML and GraphML do.
/// </summary>
internal sealed class DeclaredGraph(string source)
{
    private readonly IntList declared = new();

    public TableBuilder Edges { get; } = TableBuilder.ForEdges(source);

    /// <summary>A name for people, by a vertex's cell.</summary>
    public Dictionary<int, string> Labels { get; } = [];

    /// <summary>Declares a vertex, and returns its cell.</summary>
    public int AddVertex(string id)
    {
        int cell = Edges.Pool.Code(id);
        declared.Add(cell);
        return cell;
    }

    public void AddEdge(int line, string sourceId, string targetId)
    {
        int from = Edges.Pool.Code(sourceId);
        int to = Edges.Pool.Code(targetId);
        Edges.AddEdge(line, from, to);
    }

    public Table Build() => Edges.Build(new() { Declared = declared.ToArray(), Labels = Labels });
}
