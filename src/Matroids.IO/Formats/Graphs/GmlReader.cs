using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Text.RegularExpressions;
using Matroids.IO.Tables;
using Matroids.IO.Text;
using Fields = System.Collections.Generic.Dictionary<string, System.Collections.Generic.List<string>>;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// The Graph Modelling Language (Himsolt 1997): keys with numbers, strings or bracketed lists. An edge's plain values
/// are its columns. A key that stands several times is a list, whose items get bars between them.
/// </summary>
internal sealed partial class GmlReader(CharReader text, Edition edition)
{
    /// <summary>NetworkX writes this before the only item of a list.</summary>
    private const string ListStart = "_networkx_list_start";

    public static bool Fits(string head) => head.Contains('[', StringComparison.Ordinal) && Start().IsMatch(head);

    public static IEnumerable<Table> Read(CharReader text, Edition edition) =>
        new GmlReader(text, edition).ReadGraphs();

    private static bool IsWordCharacter(char character) =>
        !char.IsWhiteSpace(character) && character is not ('[' or ']' or '"');

    /// <summary>NetworkX writes a NumPy number as NP.FLOAT64(1.5).</summary>
    private string WithoutType(string word) => word is [.., ')'] && !edition.IsEarly() ? PythonText.ToCell(word) : word;

    private IEnumerable<Table> ReadGraphs()
    {
        bool anyGraph = false;
        foreach (var entry in ReadEntries(until: CharReader.End))
        {
            if (!entry.IsList)
                continue;
            if (entry.Key == "graph")
            {
                anyGraph = true;
                yield return ReadGraph();
            }
            else
            {
                ReadPlainValues();
            }
        }
        if (!anyGraph)
            throw text.Fault("a GML file needs a list 'graph [ ... ]'");
    }

    private Table ReadGraph()
    {
        var graph = new DeclaredGraph(text.Name);
        foreach (var entry in ReadEntries(until: ']'))
        {
            graph.IsDirected |= entry is { Key: "directed", Value: "1" };
            if (!entry.IsList)
                continue;
            int line = text.LineNumber;
            var fields = ReadPlainValues();
            if (entry.Key == "node")
                AddNode(graph, fields, line);
            else if (entry.Key == "edge")
                AddEdge(graph, fields, line);
        }
        return graph.Build();
    }

    private void AddNode(DeclaredGraph graph, Fields fields, int line)
    {
        // A node without an id is still a vertex. Its place in the file gives it a name of its own.
        string id = fields.ContainsKey("id") ? RequiredId(fields, "id", "node", line) : $"node at {text.Position}";
        int vertex = graph.AddVertex(id);
        string? label = (fields.GetValueOrDefault("label") ?? fields.GetValueOrDefault("name"))?[0];
        if (!string.IsNullOrEmpty(label))
            graph.Vertices.Labels[vertex] = label;
        foreach (var (key, values) in fields)
            graph.Vertices.NoteSide(vertex, key, values[0]);
    }

    private void AddEdge(DeclaredGraph graph, Fields fields, int line)
    {
        string source = RequiredId(fields, "source", "edge", line);
        string target = RequiredId(fields, "target", "edge", line);
        graph.AddEdge(line, source, target);
        foreach (var (key, values) in fields)
        {
            if (key is not ("source" or "target"))
                graph.Edges.SetAttribute(key, CellOf(values));
        }
    }

    private string CellOf(List<string> values) =>
        values.Count == 1 || edition.IsEarly()
            ? values[0]
            : string.Join('|', values.Select(value => value == ListStart ? "" : value));

    private string RequiredId(Fields fields, string key, string owner, int line)
    {
        string id = fields.GetValueOrDefault(key)?[0].Trim() ?? "";
        if (id.Length == 0)
            throw text.Fault($"the {owner} has no {key}", line);
        return id;
    }

    /// <summary>
    /// Reads a list to its end, and keeps the plain values of each key. Inner lists are passed over.
    /// </summary>
    private Fields ReadPlainValues()
    {
        var fields = new Fields();
        foreach (var entry in ReadEntries(until: ']'))
        {
            if (entry.IsList)
                ReadPlainValues();
            else if (!fields.TryAdd(entry.Key, [entry.Value]))
                fields[entry.Key].Add(entry.Value);
        }
        return fields;
    }

    /// <summary>
    /// The entries of an open list, or of the file. The caller must read each inner list that it is given.
    /// </summary>
    private IEnumerable<Entry> ReadEntries(char until)
    {
        text.EnterBrackets();
        int openingLine = text.LineNumber;
        SkipSpaceAndComments();
        while (!text.TryTake(until))
        {
            if (text.Peek() == CharReader.End)
                throw text.Fault("a bracket is never closed", openingLine);
            yield return ReadEntry();
            SkipSpaceAndComments();
        }
        text.LeaveBrackets();
    }

    private Entry ReadEntry()
    {
        string key = ReadKey();
        SkipSpaceAndComments();
        if (text.Peek() is ']' or CharReader.End)
            throw text.Fault($"the key {Words.Quote(key)} has no value");
        return new(key.ToLowerInvariant(), ReadValue());
    }

    private string ReadKey()
    {
        string word = text.TakeWhile(IsWordCharacter);
        if (word.Length > 0 && (char.IsLetter(word[0]) || word[0] == '_'))
            return word;

        string found = word.Length > 0 ? word : text.Peek().ToString();
        throw text.Fault($"a key must stand here, not {Words.Quote(found)}");
    }

    /// <summary>A plain value, or null on opening a list.</summary>
    private string? ReadValue()
    {
        if (text.TryTake('['))
            return null;
        if (!text.TryTake('"'))
            return WithoutType(text.TakeWhile(IsWordCharacter));

        int line = text.LineNumber;
        string inside = text.TakeWhile(character => character != '"');
        if (!text.TryTake('"'))
            throw text.Fault("a quote is never closed", line);
        return WebUtility.HtmlDecode(inside);
    }

    private void SkipSpaceAndComments()
    {
        text.SkipWhiteSpace();
        while (text.TryTake('#'))
        {
            text.SkipToLineEnd();
            text.SkipWhiteSpace();
        }
    }

    /// <summary>Comments and keys with plain values, and then the list of a graph.</summary>
    [GeneratedRegex(
        """\A(?>\s+|\#[^\n]*|(?!graph\b)[a-z]\w*[ \t]+(?:"[^"]*"|[-+.\w]+))*graph\s*\[""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Start();

    /// <summary>A key in lower case, with its plain value or else with a list whose bracket is open.</summary>
    private readonly record struct Entry(string Key, string? Value)
    {
        [MemberNotNullWhen(false, nameof(Value))]
        public bool IsList => Value is null;
    }
}
