using System.Net;
using System.Text.RegularExpressions;
using Matroids.IO.Tables;
using Matroids.IO.Text;
using Attributes = System.Collections.Generic.Dictionary<string, string>;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// The DOT language of Graphviz, by recursive descent. An edge statement gives one row for each pair of vertices that
/// it joins, with its attributes as columns. One that names an edge again, in a strict graph or by its key, sets
/// that edge's attributes, as it does in Graphviz. Vertices are cells of the table's pool.
/// </summary>
internal sealed partial class DotReader
{
    /// <summary>Copying a default takes about as long as setting so many cells.</summary>
    private const int CellsPerDefault = 20;

    /// <summary>As a label, it stands for the vertex's own name.</summary>
    private const string OwnName = @"\N";

    private readonly CharReader text;
    private readonly DotTokens tokens;
    private readonly TableBuilder builder;
    private readonly Vertices vertices = new();
    private readonly Edition edition;
    private readonly Dictionary<string, Subgraph> subgraphOfName = [];

    /// <summary>The vertices so far. Defaults reach a vertex only at its first mention.</summary>
    private readonly HashSet<int> known = [];

    /// <summary>A strict graph has no repeated edges.</summary>
    private readonly bool isStrict;

    private readonly bool isDirected;

    /// <summary>The rows of the edges that can be named again: those of a strict graph, and those with a key.</summary>
    private readonly Dictionary<EdgeName, int> rowOfEdge = [];

    /// <summary>The cells and the like that statements have made so far.</summary>
    private long spent;

    /// <summary>Starts one graph, and reads up to its opening brace.</summary>
    private DotReader(CharReader text, DotTokens tokens, Edition edition)
    {
        this.edition = edition;
        this.text = text;
        this.tokens = tokens;
        builder = TableBuilder.ForEdges(text.Name, rowsShareLines: true);
        isStrict = tokens.TryTake("strict");
        isDirected = tokens.TryTake("digraph");
        if (!isDirected && !tokens.TryTake("graph"))
            throw tokens.Expected("'graph' or 'digraph'");
        if (tokens.IsAtName)
            tokens.TakeName();
    }

    public static bool Fits(string head) => head.Contains('{', StringComparison.Ordinal) && Start().IsMatch(head);

    public static IEnumerable<Table> Read(CharReader text, Edition edition)
    {
        var tokens = new DotTokens(text);
        do
        {
            yield return new DotReader(text, tokens, edition).ReadGraph();
            tokens.TryTake(";");
        } while (!tokens.IsAtEnd);
    }

    private static void SetAll(Attributes settings, params Attributes[] targets)
    {
        foreach (var (key, value) in settings)
        {
            foreach (var target in targets)
                target[key] = value;
        }
    }

    private Table ReadGraph()
    {
        var named = ReadBlock(outer: new(), own: new());
        return builder.Build(vertices with { Declared = [.. named], IsUndirected = !isDirected });
    }

    /// <summary>
    /// Reads statements between braces, and returns the vertices that they name. The block's <paramref name="own"/>
    /// defaults win over the <paramref name="outer"/> ones, and gain those that it sets.
    /// </summary>
    private List<int> ReadBlock(Defaults outer, Defaults own)
    {
        if (!tokens.TryTake("{"))
            throw tokens.Expected("'{'");
        text.EnterBrackets();
        var defaults = new Defaults(outer, own);
        List<int> named = [];
        while (!tokens.TryTake("}"))
        {
            if (TryTakeSeparator())
                continue;
            if (tokens.TryTake("edge"))
                SetAll(ReadAttributes(), defaults.OfEdges, own.OfEdges);
            else if (tokens.TryTake("node"))
                SetAll(ReadAttributes(), defaults.OfVertices, own.OfVertices);
            else if (tokens.TryTake("graph"))
                ReadAttributes();
            else
                ReadStatement(defaults, named);
        }

        text.LeaveBrackets();
        return [.. named.Distinct()];
    }

    /// <summary>
    /// Reads a setting, a node statement, a subgraph or a chain of edges. Adds its vertices to
    /// <paramref name="named"/>.
    /// </summary>
    private void ReadStatement(Defaults defaults, List<int> named)
    {
        int line = text.LineNumber;
        bool startsWithName = tokens.IsAtName && !tokens.IsAt("subgraph");
        List<List<int>> operands = [ReadOperand(defaults)];
        if (startsWithName && tokens.TryTake("="))
        {
            // A setting of the graph, such as rankdir=LR.
            tokens.TakeName();
            return;
        }

        while (tokens.TryTake("--") || tokens.TryTake("->"))
            operands.Add(ReadOperand(defaults));
        foreach (var operand in operands)
        {
            Spend(operand.Count);
            named.AddRange(operand);
        }

        var attributes = ReadAttributes();
        if (startsWithName && operands.Count == 1)
            Describe(operands[0], attributes);
        for (int i = 1; i < operands.Count; i++)
            Join(operands[i - 1], operands[i], new(line, defaults.OfEdges, attributes));
    }

    /// <summary>The vertices on one side of an edge operator.</summary>
    private List<int> ReadOperand(Defaults defaults)
    {
        if (tokens.IsAt("{"))
            return ReadAnonymousBlock(defaults);
        if (tokens.TryTake("subgraph"))
            return ReadSubgraph(defaults);
        List<int> listed = [ReadVertex(defaults)];
        while (tokens.TryTake(",") && tokens.IsAtName)
            listed.Add(ReadVertex(defaults));
        return listed;
    }

    private List<int> ReadAnonymousBlock(Defaults defaults)
    {
        Spend(CellsPerDefault * defaults.Count);
        return ReadBlock(defaults, own: new());
    }

    /// <summary>A subgraph with a name keeps its vertices and its defaults from one mention to the next.</summary>
    private List<int> ReadSubgraph(Defaults defaults)
    {
        if (!tokens.IsAtName)
            return ReadAnonymousBlock(defaults);
        string name = tokens.TakeName();
        var subgraph = subgraphOfName.GetValueOrDefault(name, new([], new()));
        if (tokens.IsAt("{"))
        {
            var own = !edition.IsEarly() ? subgraph.Defaults : new();
            Spend(CellsPerDefault * (defaults.Count + own.Count) + subgraph.Members.Count);
            subgraph = subgraph with { Members = [.. subgraph.Members.Union(ReadBlock(defaults, own))] };
        }

        subgraphOfName[name] = subgraph;
        return subgraph.Members;
    }

    private int ReadVertex(Defaults defaults)
    {
        // An empty name is spelt as two quotes, since an empty cell is no vertex.
        string name = tokens.TakeName();
        int vertex = builder.Pool.Code(name.Length > 0 ? name : "\"\"");
        if (known.Add(vertex) && defaults.OfVertices.TryGetValue("bipartite", out string? side))
            vertices.Sides[vertex] = side;

        // A port and a compass point say only where an edge is drawn.
        while (tokens.TryTake(":"))
            tokens.TakeName();
        return vertex;
    }

    /// <summary>Reads any lists in square brackets. A key without a value is "true".</summary>
    private Attributes ReadAttributes()
    {
        Attributes attributes = [];
        while (tokens.TryTake("["))
        {
            while (!tokens.TryTake("]"))
            {
                if (TryTakeSeparator())
                    continue;
                string key = tokens.TakeName();
                string value = "true";
                if (tokens.TryTake("="))
                    value = tokens.TakeName();
                attributes[key] = value;
            }
        }

        return attributes;
    }

    private bool TryTakeSeparator() => tokens.TryTake(";") || tokens.TryTake(",");

    /// <summary>igraph numbers the vertices, and gives their names as an attribute.</summary>
    private void Describe(List<int> described, Attributes attributes)
    {
        string? label = attributes.GetValueOrDefault("label") is { } written and not ("" or OwnName)
            ? WebUtility.HtmlDecode(written.Replace(@"\\", @"\", StringComparison.Ordinal))
            : attributes.GetValueOrDefault("name");
        Spend((long)described.Count * attributes.Count);
        foreach (int vertex in described)
        {
            if (!string.IsNullOrEmpty(label))
                vertices.Labels[vertex] = label;
            foreach (var (key, value) in attributes)
                vertices.NoteSide(vertex, key, value);
        }
    }

    /// <summary>Adds an edge from each tail to each head.</summary>
    private void Join(List<int> tails, List<int> heads, EdgeStatement statement)
    {
        Spend((long)tails.Count * heads.Count * (2 + statement.Defaults.Count + statement.Attributes.Count));
        foreach (int tail in tails)
        {
            foreach (int head in heads)
                AddEdge(tail, head, statement);
        }
    }

    private void AddEdge(int tail, int head, EdgeStatement statement)
    {
        int row = builder.RowCount;
        if (NameOf(tail, head, statement.Attributes) is { } name && !rowOfEdge.TryAdd(name, row))
        {
            if (!edition.IsEarly())
                SetAttributes(rowOfEdge[name], statement.Attributes);
            return;
        }

        builder.AddEdge(statement.Line, tail, head);
        SetAttributes(row, statement.Defaults);
        SetAttributes(row, statement.Attributes);
    }

    /// <summary>What tells an edge from its repeats, or null if nothing can name it again.</summary>
    private EdgeName? NameOf(int tail, int head, Attributes attributes)
    {
        string? key = isStrict || edition.IsEarly() ? null : attributes.GetValueOrDefault("key");
        if (key is null && !isStrict)
            return null;
        return isDirected || tail < head ? new(tail, head, key) : new(head, tail, key);
    }

    private void SetAttributes(int row, Attributes attributes)
    {
        foreach (var (key, value) in attributes)
            builder.SetAttribute(row, key, value);
    }

    /// <summary>Subgraphs and defaults multiply what a short text says, so all such work is counted.</summary>
    private void Spend(long cells)
    {
        spent += cells;
        if (spent <= (long)Limits.Inflation * text.Length + Limits.SpareCells)
            return;
        string limit = $"{Limits.Inflation} cells for each character of the file";
        throw text.Fault($"joining these subgraphs makes more than the limit of {limit}");
    }

    /// <summary>Line by line: comments; the kind of graph, and its name; comments, and the opening brace.</summary>
    [GeneratedRegex(
        """
            \A(?>\s+|//[^\n]*|\#[^\n]*|/\*.*?\*/)*
            (?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"|[\w.-]+)?
            (?>\s+|//[^\n]*|/\*.*?\*/)*\{
            """,
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Start();

    /// <summary>The lower cell comes first, unless the graph is directed.</summary>
    private readonly record struct EdgeName(int From, int To, string? Key);

    private sealed record EdgeStatement(int Line, Attributes Defaults, Attributes Attributes);

    private sealed record Subgraph(List<int> Members, Defaults Defaults);

    /// <summary>The attributes that new edges and vertices start with.</summary>
    private sealed class Defaults(params Defaults[] outermostFirst)
    {
        public Attributes OfEdges { get; } = Merge(outermostFirst.Select(layer => layer.OfEdges));

        public Attributes OfVertices { get; } = Merge(outermostFirst.Select(layer => layer.OfVertices));

        public int Count => OfEdges.Count + OfVertices.Count;

        private static Attributes Merge(IEnumerable<Attributes> layers)
        {
            Attributes merged = [];
            foreach (var layer in layers)
                SetAll(layer, merged);
            return merged;
        }
    }
}
