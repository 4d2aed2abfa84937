using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// The DIMACS challenge formats: comments on "c" lines, one "p KIND n m" line, and edges on "e" or "a" lines. One more
/// field is a weight, two are a weight and a cost, and three are the low, capacity and cost of a flow arc. In a flow
/// problem the weight is called capacity, and in any other it also answers to cost and length.
/// </summary>
internal ref struct DimacsReader
{
    private const int MostFields = 3;

    /// <summary>By the number of fields after an edge's ends, their columns.</summary>
    private static readonly string[][] FieldNames =
    [
        [],
        ["weight"],
        ["weight", "cost"],
        ["low", "capacity", "cost"],
    ];

    private readonly string name;
    private readonly TableBuilder builder;

    /// <summary>Scratch list for one edge's fields.</summary>
    private readonly IntList fields = new();

    private LineReader reader;

    // The "p" line's number, which is 0 until it is read, and what it promises.
    private int problemLine;
    private int vertexCount;
    private int edgeCount;
    private bool isFlow;

    private readonly EdgeDirections directions = new();
    private bool hasArcs;

    private DimacsReader(ReadOnlySpan<byte> text, string name)
    {
        this.name = name;
        reader = new(text, name);
        builder = TableBuilder.ForEdges(name);
    }

    private readonly bool HasProblemLine => problemLine > 0;

    /// <summary>True if the first line after any comments is a "p" line.</summary>
    public static bool Fits(ReadOnlySpan<byte> text, string name)
    {
        var reader = new LineReader(text, name);
        while (reader.TryNextContentLine())
        {
            var tag = reader.ReadWord();
            if (tag is [(byte)'c'] or [(byte)'c', (byte)'-' or (byte)'=', ..])
                continue;
            if (tag is not [(byte)'p'])
                return false;

            var kind = reader.ReadWord();
            var vertices = reader.ReadWord();
            var edges = reader.ReadWord();
            return kind is [>= (byte)'A', _, ..] && long.TryParse(vertices, out _) && long.TryParse(edges, out _);
        }
        return false;
    }

    /// <summary>The weaker sign, for a file with a DIMACS extension: a line starts with one of the main tags.</summary>
    public static bool FitsLine(ReadOnlySpan<byte> line) =>
        line is [(byte)'c' or (byte)'p' or (byte)'e' or (byte)'a', (byte)' ', ..];

    public static Table Read(ReadOnlySpan<byte> text, string name) => new DimacsReader(text, name).ReadTable();

    /// <summary>Comments, and the lines about vertices and solutions, which say nothing of edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPassedOver(ReadOnlySpan<byte> tag) =>
        tag is [(byte)'c', ..] or [(byte)'n' or (byte)'v' or (byte)'d' or (byte)'x' or (byte)'t' or (byte)'s'];

    private Table ReadTable()
    {
        while (reader.TryNextContentLine())
        {
            // An edge may also be two numbers with no tag.
            if (HasProblemLine && reader.IsAtDigit)
                ReadEnds();
            else
                ReadTaggedLine();
        }
        if (!HasProblemLine)
            throw reader.Fault("a DIMACS file needs a 'p' line");

        // Published files count an edge once or twice, whichever way they list it.
        int listed = builder.RowCount;
        if (listed < edgeCount && 2L * listed != edgeCount)
        {
            string promise = $"the 'p' line promises {Words.Count(edgeCount, "edge")}";
            throw new InputException(name, problemLine, $"{promise}, but the file lists {Words.Number(listed)}");
        }
        var table = builder.Build(
            new()
            {
                Numbered = vertexCount,
                IsUndirected = !hasArcs,
                Directions = directions,
            }
        );
        if (table.ColumnNames is [_, _, "weight" or "capacity", ..])
        {
            string[] aliases = isFlow ? ["weight"] : ["cost", "length"];
            foreach (string alias in aliases.Except(table.ColumnNames))
                table.Aliases[alias] = 2;
        }

        return table;
    }

    private void ReadTaggedLine()
    {
        var tag = reader.ReadWord();
        if (IsPassedOver(tag))
            return;
        if (!HasProblemLine)
        {
            if (tag is not [(byte)'p'])
                throw reader.Fault("a DIMACS file needs its 'p' line before anything but comments");
            ReadProblemLine();
            return;
        }

        if (tag is not [(byte)'e' or (byte)'a'])
            throw reader.Fault("a DIMACS line after the 'p' line starts with c, n, e or a");
        hasArcs |= tag[0] == 'a';
        directions.Note(builder.RowCount, isDirected: tag[0] == 'a');
        ReadEnds();
        if (reader.HasWord)
            ReadFields();
    }

    private void ReadProblemLine()
    {
        var kind = reader.ReadWord();
        isFlow = kind.SequenceEqual("max"u8) || kind.SequenceEqual("min"u8);
        vertexCount = reader.ReadInteger("the number of vertices");
        edgeCount = reader.ReadInteger("the number of edges");
        problemLine = reader.LineNumber;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadEnds()
    {
        int from = reader.ReadInteger("a vertex", 1, vertexCount);
        int to = reader.ReadInteger("a vertex", 1, vertexCount);
        builder.AddEdge(reader.LineNumber, from, to);
    }

    private void ReadFields()
    {
        fields.Clear();
        while (reader.HasWord && fields.Count < MostFields)
            fields.Add(builder.Pool.CodeValue(reader.ReadWord()));

        string[] names = FieldNames[fields.Count];
        for (int i = 0; i < names.Length; i++)
            builder.Set(builder.Column(isFlow && names[i] == "weight" ? "capacity" : names[i]), fields[i]);
    }
}
