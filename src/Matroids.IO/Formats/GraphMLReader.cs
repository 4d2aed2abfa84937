using System.Text;
using System.Xml;
using Matroids.Collections;

namespace Matroids.IO;

/// <summary>GraphML 1.0. Each top-level graph is a table, and nested graphs are flattened into it. No DTD or external entity is read.</summary>
internal sealed class GraphMLReader(XmlReader xml, string name)
{
    private readonly Dictionary<string, Key> keys = [];

    private int Line => ((IXmlLineInfo)xml).LineNumber;

    public static List<Table> Read(TextReader text, string name)
    {
        try
        {
            using var xml = XmlReader.Create(text, new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreComments = true });
            return new GraphMLReader(xml, name).Document();
        }
        catch (XmlException error)
        {
            throw new InputException(name, Math.Max(error.LineNumber, 1),
                $"the XML is not well formed: {Words.Plain(error.Message.Split(" Line ")[0].TrimEnd('.'), 160)}");
        }
    }

    private List<Table> Document()
    {
        if (xml.MoveToContent() != XmlNodeType.Element || xml.LocalName != "graphml")
            throw Fault($"this XML is not GraphML: it starts with {Words.Quote(xml.Name)}");
        List<Table> tables = [];
        foreach (string element in Children())
        {
            if (element == "key")
            {
                var key = keys[Required("id")] = new(xml["attr.name"] ?? xml["yfiles.type"] ?? Required("id"), xml["for"] is null or "edge" or "all");
                foreach (string child in Children())
                    if (child == "default") key.Default = Text();
            }
            else if (element == "graph")
            {
                var (builder, declared, labels) = (TableBuilder.ForEdges(name), new IntList(), new Dictionary<int, string>());
                Graph(builder, declared, labels);
                tables.Add(builder.Build(new() { Declared = declared.ToArray(), Labels = labels }));
            }
        }
        while (xml.Read()) { }
        return tables.Count > 0 ? tables : throw new InputException(name, 0, "it holds no graph element");
    }

    private void Graph(TableBuilder builder, IntList declared, Dictionary<int, string> labels)
    {
        foreach (string element in Children())
        {
            if (element == "hyperedge") throw Fault("a hyperedge has no two ends, so it cannot be read as an edge");
            if (element is not ("node" or "edge")) continue;
            int vertex = element == "node" ? builder.Pool.Code(Required("id")) : 0, row = builder.RowCount + 1;
            if (element == "node") declared.Add(vertex);
            else builder.AddEdge(Line, builder.Pool.Code(Required("source")), builder.Pool.Code(Required("target")));
            foreach (var key in element == "edge" ? keys.Values.Where(key => key.ForEdges && key.Default is not null) : [])
                builder.SetAttribute(key.Name, key.Default!);

            foreach (string child in Children())
            {
                if (child == "graph") Graph(builder, declared, labels);
                if (child != "data") continue;
                string title = keys.GetValueOrDefault(Required("key"))?.Name ?? Required("key"), value = Text();
                if (element == "edge" && builder.RowCount == row) builder.SetAttribute(title, value);
                else if (element == "node" && title.ToLowerInvariant() is "label" or "name" or "nodegraphics" && value.Length > 0) labels.TryAdd(vertex, value);
            }
        }
    }

    /// <summary>The names of the current element's children, with the reader on each in turn.</summary>
    private IEnumerable<string> Children()
    {
        int depth = xml.Depth;
        for (bool open = !xml.IsEmptyElement; open && Next() && xml.Depth > depth;)
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1) yield return xml.LocalName;
    }

    private string Text()
    {
        var text = new StringBuilder();
        int depth = xml.Depth;
        for (bool open = !xml.IsEmptyElement; open && Next() && xml.Depth > depth;)
            if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA) text.Append(xml.Value);
        return text.ToString().Trim();
    }

    private bool Next() => xml.Read() && (xml.Depth <= Limits.Nesting ? true : throw Fault($"elements are nested deeper than the limit of {Limits.Nesting}"));

    private string Required(string attribute) =>
        xml[attribute]?.Trim() is { Length: > 0 } value ? value : throw Fault($"the {xml.LocalName} element has no {attribute}");

    private InputException Fault(string cause) => new(name, Line, cause);

    private sealed record Key(string Name, bool ForEdges)
    {
        public string? Default { get; set; }
    }
}
