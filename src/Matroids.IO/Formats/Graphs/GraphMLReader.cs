using System.Text;
using System.Xml;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// GraphML 1.0. Each top-level graph is a table, and nested graphs are flattened into it. No DTD or external entity is
/// read.
/// </summary>
internal sealed class GraphMLReader(XmlReader xml, string name)
{
    /// <summary>How much of the XML parser's own message is shown.</summary>
    private const int LongestXmlMessage = 160;

    private readonly Dictionary<string, Key> keyOfId = [];

    private int LineNumber => ((IXmlLineInfo)xml).LineNumber;

    /// <summary>True for any XML, so that other kinds are refused by name.</summary>
    public static bool Fits(string head)
    {
        var start = head.AsSpan().TrimStart();
        return start is ['<', '?' or '!', ..] || start.StartsWith("<graphml", StringComparison.Ordinal);
    }

    public static List<Table> Read(TextReader text, string name)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
        };
        try
        {
            using var xml = XmlReader.Create(text, settings);
            return new GraphMLReader(xml, name).ReadDocument();
        }
        catch (XmlException error)
        {
            string withoutPlace = error.Message.Split(" Line ")[0].TrimEnd('.');
            string cause = $"the XML is not well formed: {Words.Plain(withoutPlace, LongestXmlMessage)}";
            throw new InputException(name, Math.Max(error.LineNumber, 1), cause);
        }
    }

    /// <summary>yEd keeps a node's label in its "nodegraphics".</summary>
    private static bool IsLabel(string dataName) => dataName.ToLowerInvariant() is "label" or "name" or "nodegraphics";

    private List<Table> ReadDocument()
    {
        var firstNode = xml.MoveToContent();
        if (firstNode != XmlNodeType.Element || xml.LocalName != "graphml")
            throw Fault($"this XML is not GraphML: it starts with {Words.Quote(xml.Name)}");

        List<Table> tables = [];
        foreach (string child in Children())
        {
            if (child == "key")
                ReadKey();
            else if (child == "graph")
                tables.Add(ReadTopLevelGraph());
        }

        // What follows the root element must be well formed too.
        while (!xml.EOF)
            xml.Read();
        if (tables.Count == 0)
            throw new InputException(name, 0, "it holds no graph element");
        return tables;
    }

    private void ReadKey()
    {
        string id = RequiredAttribute("id");
        string dataName = xml["attr.name"] ?? xml["yfiles.type"] ?? id;
        string domain = xml["for"] ?? "all";
        string? defaultValue = null;
        foreach (string child in Children())
        {
            if (child == "default")
                defaultValue = ReadText();
        }
        keyOfId[id] = new(dataName, domain, defaultValue);
    }

    private Table ReadTopLevelGraph()
    {
        var graph = new DeclaredGraph(name);
        ReadGraph(graph);

        // A key that no edge uses is a column all the same, as in a graph without edges.
        foreach (var key in keyOfId.Values.Where(key => key.Domain == "edge" && !graph.Edges.HasColumnLike(key.Name)))
            graph.Edges.AttributeColumn(key.Name);
        return graph.Build();
    }

    private void ReadGraph(DeclaredGraph graph)
    {
        string? edgeDefault = xml["edgedefault"];
        foreach (string child in Children())
        {
            if (child == "node")
                ReadNode(graph);
            else if (child == "edge")
                ReadEdge(graph, isDirectedByDefault: edgeDefault == "directed");
            else if (child == "hyperedge")
                throw Fault("a hyperedge has no two ends, so it cannot be read as an edge");
        }
    }

    private void ReadNode(DeclaredGraph graph)
    {
        int vertex = graph.AddVertex(RequiredAttribute("id"));
        foreach (var key in keyOfId.Values)
        {
            if (key is { Domain: "node" or "all", Default: { } value })
                graph.Vertices.NoteSide(vertex, key.Name, value);
        }

        foreach (string child in Children())
        {
            if (child == "graph")
                ReadGraph(graph);
            if (child != "data")
                continue;

            var data = ReadData();
            if (IsLabel(data.Name) && data.Value.Length > 0)
                graph.Vertices.Labels.TryAdd(vertex, data.Value);
            graph.Vertices.NoteSide(vertex, data.Name, data.Value);
        }
    }

    private void ReadEdge(DeclaredGraph graph, bool isDirectedByDefault)
    {
        bool isDirected = xml["directed"] is { } stated ? stated is "true" or "1" : isDirectedByDefault;
        graph.IsDirected |= isDirected;
        graph.Vertices.Directions.Note(graph.Edges.RowCount, isDirected);
        graph.AddEdge(LineNumber, RequiredAttribute("source"), RequiredAttribute("target"));
        var edges = graph.Edges;
        int rowsWithThisEdge = edges.RowCount;
        foreach (var key in keyOfId.Values)
        {
            if (key is { Domain: "edge" or "all", Default: { } value })
                edges.SetAttribute(key.Name, value);
        }

        foreach (string child in Children())
        {
            if (child == "graph")
                ReadGraph(graph);
            if (child != "data")
                continue;

            // Only the last row can be set, and this edge's is no longer that once a nested graph has added its own.
            var data = ReadData();
            if (edges.RowCount == rowsWithThisEdge)
                edges.SetAttribute(data.Name, data.Value);
        }
    }

    /// <summary>Data of a key that was never declared goes by the key's id.</summary>
    private Data ReadData()
    {
        string id = RequiredAttribute("key");
        string dataName = keyOfId.GetValueOrDefault(id)?.Name ?? id;
        return new(dataName, ReadText());
    }

    /// <summary>The names of the current element's children, with the reader on each in turn.</summary>
    private IEnumerable<string> Children()
    {
        if (xml.IsEmptyElement)
            yield break;
        int depth = xml.Depth;
        while (TryReadBelow(depth))
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1)
                yield return xml.LocalName;
        }
    }

    /// <summary>All the text in the current element, at any depth.</summary>
    private string ReadText()
    {
        if (xml.IsEmptyElement)
            return "";
        var text = new StringBuilder();
        int depth = xml.Depth;
        while (TryReadBelow(depth))
        {
            if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                text.Append(xml.Value);
        }
        return text.ToString().Trim();
    }

    /// <summary>Moves to the next node. False once the element at this depth has ended.</summary>
    private bool TryReadBelow(int depth)
    {
        if (!xml.Read())
            return false;
        if (xml.Depth > Limits.Nesting)
            throw Fault($"elements are nested deeper than the limit of {Limits.Nesting}");
        return xml.Depth > depth;
    }

    private string RequiredAttribute(string attribute)
    {
        string? value = xml[attribute]?.Trim();
        if (string.IsNullOrEmpty(value))
            throw Fault($"the {xml.LocalName} element has no {attribute}");
        return value;
    }

    private InputException Fault(string cause) => new(name, LineNumber, cause);

    /// <summary>A declared kind of data, what it is for, and its value where none is given.</summary>
    private sealed record Key(string Name, string Domain, string? Default);

    private readonly record struct Data(string Name, string Value);
}
