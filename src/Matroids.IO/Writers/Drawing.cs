using System.Text;
using Matroids.Collections;

namespace Matroids.IO;

/// <summary>An answer as a graph whose edges are its elements, for the writers of graph files and pictures.</summary>
internal sealed class Drawing
{
    /// <summary>The palette of Okabe and Ito (2008), which colour-blind readers can tell apart, without its yellow.</summary>
    private static readonly string[] Palette = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"];

    private Drawing(Answer answer, Graph graph, Func<int, string> nameOf)
    {
        (Graph, NameOf, PartOf) = (graph, nameOf, new int[graph.EdgeCount]);
        (InWitness, IsReversed) = (Arrays.Flags(graph.EdgeCount, answer.Witness.AsSpan()),
            answer.Reversed is { } reversed ? Arrays.Flags(graph.EdgeCount, reversed.AsSpan()) : null);
        foreach (var (part, edges) in answer.Parts.Index())
            foreach (int edge in edges) PartOf[edge] = part + 1;
    }

    public Graph Graph { get; }

    public Func<int, string> NameOf { get; }

    /// <summary>Each edge's part, from 1; 0 for none.</summary>
    public int[] PartOf { get; }

    public bool[] InWitness { get; }

    /// <summary>Null unless the answer directs the edges.</summary>
    public bool[]? IsReversed { get; }

    /// <summary>The command's graph, or its first rule's, or the one between the classes of two partitions. Null if there is none.</summary>
    public static Drawing? Of(Answer answer)
    {
        if ((answer.Instance.Graph ?? answer.Rules.Select(rule => rule.Graph).FirstOrDefault(graph => graph is not null)) is { } named)
            return new(answer, named.Graph, named.NameOf);
        if (answer.Rules is not [ClassRule { Classes: var left }, ClassRule { Classes: var right }]) return null;
        var sides = new Graph(left.Count + right.Count, left.Columns[0], Array.ConvertAll(right.Columns[0], v => left.Count + v));
        return new(answer, sides, v => v < left.Count ? left.Name(v) : right.Name(v - left.Count));
    }

    public static Drawing Required(Answer answer) =>
        Of(answer) ?? throw new InputException("-o cannot write a graph file, as these matroids have no graph; write .csv, .svg or .html");

    public static string Color(int part) => part == 0 ? "#C4C4C4" : Palette[(part - 1) % Palette.Length];

    /// <summary>Past seven parts the colours repeat, each round with other dashes.</summary>
    public static string Dashes(int part) => ((part - 1) / Palette.Length % 3) switch { 0 => "none", 1 => "8 4", _ => "2 3" };

    /// <summary>A user's text as XML or HTML text, in an element or an attribute. What XML cannot hold becomes U+FFFD.</summary>
    public static string Markup(string text)
    {
        var safe = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
            safe.Append(rune.Value switch
            {
                '<' or '>' or '&' or '"' or '\'' or '\n' or '\t' or '\r' => $"&#{rune.Value};",
                < ' ' or 0xFFFE or 0xFFFF => "\uFFFD",
                _ => rune.ToString()
            });
        return safe.ToString();
    }

    public static StreamWriter Open(Stream stream) => new(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };

    /// <summary>An edge's ends, in the direction that the answer gives it.</summary>
    public (int From, int To) Ends(int edge) => IsReversed?[edge] == true ? (Graph.To[edge], Graph.From[edge]) : Graph[edge];
}
