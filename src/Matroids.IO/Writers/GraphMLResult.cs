using Matroids.IO.Pictures;
using Matroids.IO.Problems;

namespace Matroids.IO.Writers;

/// <summary>
/// Writes the whole graph as GraphML, with each edge's row, part and place in the witness. A vertex has its name as its
/// label, and as its id too if no other has that name.
/// </summary>
internal static class GraphMLResult
{
    public static void Write(Answer answer, Stream stream)
    {
        var graph = TextOutput.GraphOf(answer);
        var keys = EdgeKeys(answer, graph);
        string[] ids = Array.ConvertAll(graph.Ids(name => name == name.Trim() && Markup.CanHold(name)), Markup.Escape);

        using var xml = TextOutput.Open(stream);
        xml.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        xml.WriteLine("""<graphml xmlns="http://graphml.graphdrawing.org/xmlns">""");
        xml.WriteLine("""  <key id="label" for="node" attr.name="label" attr.type="string"/>""");
        if (graph.LeftCount is not null)
            xml.WriteLine("""  <key id="bipartite" for="node" attr.name="bipartite" attr.type="int"/>""");
        foreach (var (id, key) in keys.Index())
        {
            string name = Markup.Escape(key.Name);
            xml.WriteLine($"""  <key id="d{id}" for="edge" attr.name="{name}" attr.type="{key.Type}"/>""");
        }

        xml.WriteLine($"""  <graph edgedefault="{(graph.IsDirected ? "directed" : "undirected")}">""");
        for (int vertex = 0; vertex < graph.Graph.VertexCount; vertex++)
        {
            string label = Markup.Escape(graph.NameOf(vertex));
            string side = graph.SideOf(vertex) is { } number ? $"""<data key="bipartite">{number}</data>""" : "";
            xml.WriteLine($"""    <node id="{ids[vertex]}"><data key="label">{label}</data>{side}</node>""");
        }
        for (int edge = 0; edge < graph.Graph.EdgeCount; edge++)
            WriteEdge(xml, graph, edge, keys, ids);
        xml.WriteLine("  </graph>");
        xml.WriteLine("</graphml>");
    }

    private static List<ElementColumn> EdgeKeys(Answer answer, AnswerGraph graph)
    {
        var instance = answer.Instance;
        var colouring = Colouring.Of(answer, graph);
        List<ElementColumn> keys =
        [
            new("row", "int", edge => $"{instance.RowOf(edge) + 1}"),
            new("part", "int", edge => $"{graph.PartNumber(edge)}"),
            new("witness", "boolean", edge => graph.IsInWitness[edge] ? "true" : "false"),
            new("color", "string", edge => colouring.GroupOf(edge).Color),
            .. ElementColumn.Of(answer),
        ];

        var table = answer.Table;
        int? weightIndex = instance.Request.WeightColumn is { } weights ? table.IndexOf(weights) : null;
        foreach (var (index, name) in table.ColumnNames.Index())
        {
            bool isTaken =
                name.ToLowerInvariant() is "source" or "target" || keys.Exists(key => Table.SameName(key.Name, name));
            var column = TypedColumn.Of(table, index, isWeight: index == weightIndex);
            keys.Add(
                new(isTaken ? Table.InputPrefix + name : name, column.Type, edge =>
                    column.TextOfRow(instance.RowOf(edge))
                )
            );
        }
        return keys;
    }

    private static void WriteEdge(StreamWriter xml, AnswerGraph graph, int edge, List<ElementColumn> keys, string[] ids)
    {
        var (from, to) = graph.DirectedEnds(edge);
        xml.Write($"""    <edge source="{ids[from]}" target="{ids[to]}">""");
        foreach (var (id, key) in keys.Index())
        {
            string value = key.TextOf(edge);
            if (value.Length > 0)
                xml.Write($"""<data key="d{id}">{Markup.Escape(value)}</data>""");
        }
        xml.WriteLine("</edge>");
    }
}
