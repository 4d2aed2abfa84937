using System.Text.Json;
using Matroids.IO.Tables;
using static Matroids.IO.Formats.Graphs.JsonSource;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// Graphs in JSON: the node-link form of NetworkX and D3, NetworkX's adjacency form, and Cytoscape's. An edge's other
/// fields are its columns.
/// </summary>
internal sealed class JsonGraphReader(JsonSource json)
{
    private readonly DeclaredGraph graph = new(json.Name, rowsShareLines: true);

    /// <summary>By a node's place in its list, its id.</summary>
    private readonly List<string> ids = [];

    /// <summary>The graph, or null if the JSON has none of these forms.</summary>
    public static Table? TryRead(JsonSource json)
    {
        var root = json.Root;
        var holder = Field(root, "elements") is { ValueKind: JsonValueKind.Object } elements ? elements : root;
        var edges = Field(holder, "edges") ?? Field(holder, "links");
        var adjacency = Field(holder, "adjacency");
        if (edges is null && adjacency is null)
            return null;

        var reader = new JsonGraphReader(json);
        reader.graph.IsDirected = Field(root, "directed") is { ValueKind: JsonValueKind.True };
        if (Field(holder, "nodes") is { } nodes)
            reader.ReadNodes(nodes);
        if (edges is { } list)
            reader.ReadEdges(list);
        else
            reader.ReadAdjacency(adjacency!.Value);
        return reader.Build();
    }

    /// <summary>A list of edges that are lists. Like a table, it says nothing of direction, so its ends stay.</summary>
    public static Table ReadTriples(JsonSource json, JsonElement list)
    {
        var reader = new JsonGraphReader(json);
        reader.graph.IsDirected = true;
        reader.ReadEdges(list);
        return reader.Build();
    }

    /// <summary>Cytoscape keeps all of an element's fields under "data".</summary>
    private static JsonElement Unwrap(JsonElement element) =>
        Field(element, "data") is { ValueKind: JsonValueKind.Object } data
        && (Field(data, "id") ?? Field(data, "source")) is not null
            ? data
            : element;

    private Table Build()
    {
        var table = graph.Build();
        ResolveEnds(table, table.Vertices!);
        table.FormatName = "a JSON graph";
        return table;
    }

    /// <summary>D3's nodes need no ids: its links then give their places.</summary>
    private void ReadNodes(JsonElement nodes)
    {
        foreach (var node in json.Items(nodes, "the nodes").Select(Unwrap))
        {
            bool isBare = node.ValueKind != JsonValueKind.Object;
            var stated = isBare ? node : Field(node, "id") ?? Field(node, "key");
            ids.Add(stated is { } id ? NameOf(id, "a node") : $"{ids.Count}");
            int vertex = graph.AddVertex(ids[^1]);
            if (isBare)
                continue;
            if ((Field(node, "label") ?? Field(node, "name")) is { } label && TextOf(label).Length > 0)
                graph.Vertices.Labels[vertex] = TextOf(label);
            foreach (var field in node.EnumerateObject())
                graph.Vertices.NoteSide(vertex, field.Name, TextOf(field.Value));
        }
    }

    private void ReadEdges(JsonElement edges)
    {
        foreach (var edge in json.Items(edges, "the edges").Select(Unwrap))
        {
            var (from, to) = EndsOf(edge);
            graph.AddEdge(json.LineOf(edge), from, to);
            if (edge.ValueKind == JsonValueKind.Object)
                SetAttributes(edge, Field(edge, "source") is null ? ["from", "to"] : ["source", "target"]);
            else
                SetAttributesOfList(edge);
        }
    }

    /// <summary>
    /// Ends give ids. In older files they all give places, and in D3's they may all give names. An end that fits no
    /// node at all is refused, since it would silently add a vertex.
    /// </summary>
    private static void ResolveEnds(Table table, Vertices vertices)
    {
        int[] nodes = vertices.Declared;
        HashSet<int> ids = [.. nodes];
        int stray = Enumerable
            .Range(0, table.RowCount)
            .FirstOrDefault(row => !ids.Contains(table.Cells[0][row]) || !ids.Contains(table.Cells[1][row]), -1);
        if (stray < 0 || nodes.Length == 0)
            return;

        var byPlace = nodes.Index().ToDictionary(node => node.Index, node => node.Item);
        var byLabel = vertices
            .Labels.DistinctBy(label => label.Value)
            .ToDictionary(label => table.Pool.Code(label.Value), label => label.Key);
        var nodeOfEnd = Array.Find([byPlace, byLabel], map =>
            table.Cells[0].Concat(table.Cells[1]).All(map.ContainsKey)
        ) ?? throw table.Fault(stray, "the edge has an end that is none of the nodes");
        foreach (int[] ends in table.Cells[..2])
        {
            for (int row = 0; row < ends.Length; row++)
                ends[row] = nodeOfEnd[ends[row]];
        }
    }

    private (string From, string To) EndsOf(JsonElement edge)
    {
        if (edge.ValueKind == JsonValueKind.Array && edge.GetArrayLength() >= 2)
            return (NameOf(edge[0], "an end"), NameOf(edge[1], "an end"));
        var from = Field(edge, "source") ?? Field(edge, "from");
        var to = Field(edge, "target") ?? Field(edge, "to");
        if (from is null || to is null)
            throw json.Fault(edge, "an edge needs a source and a target");
        return (NameOf(from.Value, "an end"), NameOf(to.Value, "an end"));
    }

    /// <summary>An undirected edge stands in the lists of both ends, and is a row at the first.</summary>
    private void ReadAdjacency(JsonElement lists)
    {
        HashSet<string> done = [];
        foreach (var (place, list) in json.Items(lists, "the adjacency").Index())
        {
            if (place == ids.Count)
                throw json.Fault(list, "there are more lists of neighbours than nodes");
            foreach (var edge in json.Items(list, "a node's neighbours"))
            {
                string neighbour = NameOf(
                    Field(edge, "id") ?? throw json.Fault(edge, "a neighbour needs an id"),
                    "a neighbour"
                );
                if (done.Contains(neighbour) && !graph.IsDirected)
                    continue;
                graph.AddEdge(json.LineOf(edge), ids[place], neighbour);
                SetAttributes(edge, except: ["id"]);
            }

            done.Add(ids[place]);
        }
    }

    private void SetAttributes(JsonElement fields, string[] except)
    {
        foreach (var field in fields.EnumerateObject().Where(field => !except.Contains(field.Name)))
            graph.Edges.SetAttribute(field.Name, TextOf(field.Value));
    }

    /// <summary>After its ends, an edge that is a list has a weight; or attributes, perhaps after a key.</summary>
    private void SetAttributesOfList(JsonElement edge)
    {
        var rest = edge.EnumerateArray().Skip(2).ToList();
        if (rest is [.., { ValueKind: JsonValueKind.Object } attributes] && rest.Count <= 2)
            SetAttributes(attributes, except: []);
        else if (rest is [var weight])
            graph.Edges.SetAttribute("weight", TextOf(weight));
        else if (rest.Count > 0)
            throw json.Fault(edge, "an edge is two ends, and then a weight or an object of attributes");
    }

    private string NameOf(JsonElement id, string what) =>
        TextOf(id) is { Length: > 0 } name ? name : throw json.Fault(id, $"{what} has no name");
}
