using System.Net;
using System.Text.RegularExpressions;
using Matroids.IO.Tables;
using Matroids.IO.Text;
using Attributes = System.Collections.Generic.Dictionary<string, string>;

namespace Matroids.IO.Formats;

/// <summary>
/// The DOT language of Graphviz, by recursive descent. An edge statement gives one row for each pair of vertices that
/// it joins, with its attributes as columns. Vertices are cells of the table's pool.
/// </summary>
internal sealed partial class DotReader
{
    /// <summary>
    /// Cells that a file may make beyond its share of <see cref="Limits.Inflation"/> for each character.
    /// </summary>
    private const int SpareCells = 1 << 22;

    /// <summary>As a label, it stands for the vertex's own name.</summary>
    private const string OwnName = @"\N";

    private readonly CharReader text;
    private readonly DotTokens tokens;
    private readonly TableBuilder builder;
    private readonly Dictionary<int, string> labels = [];
    private readonly Dictionary<string, List<int>> verticesOfSubgraph = [];

    /// <summary>A strict graph has no repeated edges.</summary>
    private readonly bool isStrict;

    private readonly bool isDirected;

    /// <summary>In a strict graph, the edges so far; the lower cell first, unless it is directed.</summary>
    private readonly HashSet<(int From, int To)> joined = [];

    /// <summary>Starts one graph, and reads up to its opening brace.</summary>
    private DotReader(CharReader text, DotTokens tokens)
    {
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

    public static IEnumerable<Table> Read(CharReader text)
    {
        var tokens = new DotTokens(text);
        do
        {
            yield return new DotReader(text, tokens).ReadGraph();
            tokens.TryTake(";");
        } while (!tokens.IsAtEnd);
    }

    private Table ReadGraph()
    {
        var vertices = ReadBlock(outerDefaults: []);
        return builder.Build(new() { Declared = [.. vertices], Labels = labels });
    }

    /// <summary>Reads statements between braces, and returns the vertices that they name.</summary>
    private List<int> ReadBlock(Attributes outerDefaults)
    {
        if (!tokens.TryTake("{"))
            throw tokens.Expected("'{'");
        text.EnterBrackets();
        var edgeDefaults = new Attributes(outerDefaults);
        List<int> named = [];
        while (!tokens.TryTake("}"))
        {
            if (TryTakeSeparator())
                continue;
            if (tokens.TryTake("edge"))
                ReadAttributes(into: edgeDefaults);
            else if (tokens.TryTake("node") || tokens.TryTake("graph"))
                ReadAttributes(into: []);
            else
                ReadStatement(edgeDefaults, named);
        }
        text.LeaveBrackets();
        return [.. named.Distinct()];
    }

    /// <summary>
    /// Reads a setting, a node statement, a subgraph or a chain of edges. Adds its vertices to
    /// <paramref name="named"/>.
    /// </summary>
    private void ReadStatement(Attributes edgeDefaults, List<int> named)
    {
        int line = text.LineNumber;
        bool startsWithName = tokens.IsAtName && !tokens.IsAt("subgraph");
        List<List<int>> operands = [ReadOperand(edgeDefaults)];
        if (startsWithName && tokens.TryTake("="))
        {
            // A setting of the graph, such as rankdir=LR.
            tokens.TakeName();
            return;
        }

        while (tokens.TryTake("--") || tokens.TryTake("->"))
            operands.Add(ReadOperand(edgeDefaults));
        foreach (var operand in operands)
            named.AddRange(operand);

        bool hasEdges = operands.Count > 1;
        Attributes attributes = hasEdges ? new(edgeDefaults) : [];
        ReadAttributes(into: attributes);
        if (startsWithName && !hasEdges)
            SetLabels(operands[0], attributes);
        for (int i = 1; i < operands.Count; i++)
            Join(operands[i - 1], operands[i], attributes, line);
    }

    /// <summary>The vertices on one side of an edge operator.</summary>
    private List<int> ReadOperand(Attributes edgeDefaults)
    {
        if (tokens.IsAt("{"))
            return ReadBlock(edgeDefaults);
        if (tokens.TryTake("subgraph"))
            return ReadSubgraph(edgeDefaults);

        List<int> vertices = [ReadVertex()];
        while (tokens.TryTake(",") && tokens.IsAtName)
            vertices.Add(ReadVertex());
        return vertices;
    }

    /// <summary>A subgraph with a name keeps its vertices from one mention to the next.</summary>
    private List<int> ReadSubgraph(Attributes edgeDefaults)
    {
        if (!tokens.IsAtName)
            return ReadBlock(edgeDefaults);

        string name = tokens.TakeName();
        var vertices = verticesOfSubgraph.GetValueOrDefault(name, []);
        if (tokens.IsAt("{"))
        {
            var added = ReadBlock(edgeDefaults);
            vertices = [.. vertices.Union(added)];
        }
        verticesOfSubgraph[name] = vertices;
        return vertices;
    }

    private int ReadVertex()
    {
        // An empty name is spelt as two quotes, since an empty cell is no vertex.
        string name = tokens.TakeName();
        int vertex = builder.Pool.Code(name.Length > 0 ? name : "\"\"");

        // A port and a compass point say only where an edge is drawn.
        while (tokens.TryTake(":"))
            tokens.TakeName();
        return vertex;
    }

    /// <summary>Reads any lists in square brackets. A key without a value is "true".</summary>
    private void ReadAttributes(Attributes into)
    {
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
                into[key] = value;
            }
        }
    }

    private bool TryTakeSeparator() => tokens.TryTake(";") || tokens.TryTake(",");

    private void SetLabels(List<int> vertices, Attributes attributes)
    {
        if (!attributes.TryGetValue("label", out string? written) || written is "" or OwnName)
            return;
        string label = WebUtility.HtmlDecode(written.Replace(@"\\", @"\", StringComparison.Ordinal));
        foreach (int vertex in vertices)
            labels[vertex] = label;
    }

    /// <summary>Adds an edge from each tail to each head.</summary>
    private void Join(List<int> tails, List<int> heads, Attributes attributes, int line)
    {
        long rows = builder.RowCount + (long)tails.Count * heads.Count;
        int columns = 2 + attributes.Count;
        if (rows * columns > (long)Limits.Inflation * text.Length + SpareCells)
        {
            string limit = $"{Limits.Inflation} cells for each character of the file";
            throw text.Fault($"joining these subgraphs makes more than the limit of {limit}", line);
        }

        foreach (int tail in tails)
        {
            foreach (int head in heads)
                AddEdge(tail, head, attributes, line);
        }
    }

    private void AddEdge(int tail, int head, Attributes attributes, int line)
    {
        if (isStrict)
        {
            bool isNew = joined.Add(isDirected || tail < head ? (tail, head) : (head, tail));
            if (!isNew)
                return;
        }
        builder.AddEdge(line, tail, head);
        foreach (var (key, value) in attributes)
            builder.SetAttribute(key, value);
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
}
