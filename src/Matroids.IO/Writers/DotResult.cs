using Matroids.IO.Pictures;
using Matroids.IO.Problems;

namespace Matroids.IO.Writers;

/// <summary>
/// Writes the whole graph for Graphviz, with each edge's row, part and place in the witness. A vertex has its name as
/// its label, and as its id too if no other has that name and Graphviz would keep it as it is.
/// </summary>
internal static class DotResult
{
    public static void Write(Answer answer, Stream stream)
    {
        var graph = TextOutput.GraphOf(answer);
        var columns = ElementColumn.Of(answer);
        var colouring = Colouring.Of(answer, graph);
        string[] ids = Array.ConvertAll(graph.Ids(name => !name.AsSpan().ContainsAny(@"\&:%")), Quote);
        string link = graph.IsDirected ? "->" : "--";

        using var dot = TextOutput.Open(stream);
        dot.WriteLine($"{(graph.IsDirected ? "digraph" : "graph")} {answer.Problem.Name} {{");
        for (int vertex = 0; vertex < graph.Graph.VertexCount; vertex++)
        {
            string side = graph.SideOf(vertex) is { } number ? $", bipartite={number}" : "";
            dot.WriteLine($"  {ids[vertex]} [label={Quote(graph.NameOf(vertex))}{side}];");
        }

        for (int edge = 0; edge < graph.Graph.EdgeCount; edge++)
        {
            var (from, to) = graph.DirectedEnds(edge);
            int row = answer.Instance.RowOf(edge);
            dot.Write($"  {ids[from]} {link} {ids[to]} [row={row + 1}");
            WritePartAndWitness(dot, graph, edge, colouring.GroupOf(edge));
            foreach (var (name, _, textOf) in columns)
            {
                // Graphviz has a meaning of its own for "layer".
                if (name != "layer" && textOf(edge) is { Length: > 0 } given)
                    dot.Write($", {name}={Quote(given)}");
            }
            WriteCells(dot, answer.Table, row);
            dot.WriteLine("];");
        }
        dot.WriteLine("}");
    }

    private static void WritePartAndWitness(StreamWriter dot, AnswerGraph graph, int edge, ShapeGroup group)
    {
        int part = graph.PartNumber(edge);
        dot.Write($", part={part}, color=\"{group.Color}\"");
        if (group.Dashes != Palette.Solid)
            dot.Write(", style=dashed");
        dot.Write(graph.IsInWitness[edge] ? ", witness=true, penwidth=3" : ", witness=false");
    }

    /// <summary>Under a prefix, so that none is taken for an attribute that Graphviz acts on.</summary>
    private static void WriteCells(StreamWriter dot, Table table, int row)
    {
        foreach (var (name, cells) in table.ColumnNames.Zip(table.Cells))
            dot.Write($", {Quote(Table.InputPrefix + name)}={Quote(table.Pool[cells[row]])}");
    }

    private static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    /// <summary>Graphviz gives meaning to backslashes and entities inside quotes.</summary>
    private static string Escape(char character) =>
        character switch
        {
            '\\' or '"' => $"\\{character}",
            '&' => "&amp;",
            < ' ' => " ",
            _ => character.ToString(),
        };
}
