using Matroids.IO.Pictures;
using Matroids.IO.Problems;

namespace Matroids.IO.Writers;

/// <summary>
/// Writes the whole graph as GraphML, with each edge's row, part and place in the witness. Names are labels, never ids.
/// </summary>
internal static class GraphMLResult
{
    public static void Write(Answer answer, Stream stream)
    {
        var graph = TextOutput.GraphOf(answer);
        var keys = EdgeKeys(answer, graph);

        using var xml = TextOutput.Open(stream);
        xml.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        xml.WriteLine("""<graphml xmlns="http://graphml.graphdrawing.org/xmlns">""");
        xml.WriteLine("""  <key id="label" for="node" attr.name="label" attr.type="string"/>""");
        foreach (var (id, key) in keys.Index())
        {
            string name = Markup.Escape(key.Name);
            xml.WriteLine($"""  <key id="d{id}" for="edge" attr.name="{name}" attr.type="{key.Type}"/>""");
        }

        xml.WriteLine($"""  <graph edgedefault="{(graph.IsDirected ? "directed" : "undirected")}">""");
        for (int vertex = 0; vertex < graph.Graph.VertexCount; vertex++)
        {
            string label = Markup.Escape(graph.NameOf(vertex));
            xml.WriteLine($"""    <node id="v{vertex}"><data key="label">{label}</data></node>""");
        }
        for (int edge = 0; edge < graph.Graph.EdgeCount; edge++)
            WriteEdge(xml, graph, edge, keys);
        xml.WriteLine("  </graph>");
        xml.WriteLine("</graphml>");
    }

    private static List<Key> EdgeKeys(Answer answer, AnswerGraph graph)
    {
        var instance = answer.Instance;
        List<Key> keys =
        [
            new("row", "int", edge => $"{instance.RowOf(edge) + 1}"),
            new("part", "int", edge => $"{graph.PartNumber(edge)}"),
            new("witness", "boolean", edge => graph.IsInWitness[edge] ? "true" : "false"),
            new("color", "string", edge => Palette.Color(graph.PartNumber(edge))),
        ];
        foreach (var column in answer.AssignedColumns)
        {
            var textOf = column.TextByElement(answer.Solution.Parts);
            keys.Add(new(column.Name, "string", edge => textOf.GetValueOrDefault(edge, "")));
        }

        var table = answer.Table;
        foreach (var (name, cells) in table.ColumnNames.Zip(table.Cells))
        {
            bool isTaken =
                name.ToLowerInvariant() is "source" or "target" || keys.Exists(key => Table.SameName(key.Name, name));
            keys.Add(new(isTaken ? $"input_{name}" : name, "string", edge => table.Pool[cells[instance.RowOf(edge)]]));
        }
        return keys;
    }

    private static void WriteEdge(StreamWriter xml, AnswerGraph graph, int edge, List<Key> keys)
    {
        var (from, to) = graph.DirectedEnds(edge);
        xml.Write($"""    <edge source="v{from}" target="v{to}">""");
        foreach (var (id, key) in keys.Index())
        {
            string value = key.ValueOfEdge(edge);
            if (value.Length > 0)
                xml.Write($"""<data key="d{id}">{Markup.Escape(value)}</data>""");
        }
        xml.WriteLine("</edge>");
    }

    private sealed record Key(string Name, string Type, Func<int, string> ValueOfEdge);
}
