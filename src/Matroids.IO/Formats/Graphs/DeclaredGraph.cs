using Matroids.Collections;
using Matroids.IO.Tables;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// Collects a graph whose file declares vertices by name, apart from its edges, as GML, GraphML and JSON do.
/// </summary>
internal sealed class DeclaredGraph(string source, bool rowsShareLines = false)
{
    private readonly IntList declared = new();

    public TableBuilder Edges { get; } = TableBuilder.ForEdges(source, rowsShareLines);

    /// <summary>Where labels and sides are kept until the end.</summary>
    public Vertices Vertices { get; } = new();

    /// <summary>True once the file has said that any edge has a direction.</summary>
    public bool IsDirected { get; set; }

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

    public Table Build() => Edges.Build(Vertices with { Declared = declared.ToArray(), IsUndirected = !IsDirected });
}
