using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>One network of a Pajek file, collected from the lines of its sections.</summary>
internal sealed class PajekNetwork
{
    /// <summary>The cell of an edge that gives no weight: the plain number 1.</summary>
    private const int DefaultWeight = 1;

    private readonly TableBuilder builder;
    private readonly Vertices vertices = new();
    private readonly Edition edition;
    private readonly int vertexCount;

    /// <summary>
    /// In a two-mode network, so many first vertices are a matrix's rows, and the others are its columns. Else 0.
    /// </summary>
    private readonly int firstModeSize;

    private Section section = Section.Vertices;
    private long matrixEntriesRead;

    /// <summary>True while the section is one of arcs or a matrix, whose first ends differ from their second.</summary>
    private bool isSectionDirected;

    private bool isDirected;

    /// <summary>Starts from the rest of the *Vertices line.</summary>
    public PajekNetwork(ref LineReader reader, string name, Edition edition)
    {
        this.edition = edition;
        vertexCount = reader.ReadInteger("the number of vertices");
        if (reader.IsAtDigit)
            firstModeSize = reader.ReadInteger("the size of the first mode", 0, vertexCount);
        builder = TableBuilder.ForEdges(name, rowsShareLines: true);
    }

    private enum Section
    {
        Vertices,
        Edges,
        NeighbourLists,
        Matrix,
    }

    private long MatrixColumns => vertexCount - firstModeSize;

    private long MatrixEntries => MatrixColumns * (firstModeSize > 0 ? firstModeSize : vertexCount);

    /// <summary>False unless the heading names a section of edges.</summary>
    public bool TryBeginSection(string heading)
    {
        if (heading is "*edges" or "*arcs")
            section = Section.Edges;
        else if (heading is "*edgeslist" or "*arcslist")
            section = Section.NeighbourLists;
        else if (heading is "*matrix")
            section = Section.Matrix;
        else
            return false;

        matrixEntriesRead = 0;
        isSectionDirected = !heading.StartsWith("*edges", StringComparison.Ordinal);
        vertices.Directions.Note(builder.RowCount, isSectionDirected);
        return true;
    }

    public void ReadLine(ref LineReader reader)
    {
        isDirected |= isSectionDirected;
        if (section == Section.Edges)
            ReadEdge(ref reader);
        else if (section == Section.NeighbourLists)
            ReadNeighbours(ref reader);
        else if (section == Section.Matrix)
            ReadMatrixEntries(ref reader);
        else
            ReadLabel(ref reader);
    }

    /// <summary>Refuses a matrix that ends early.</summary>
    public void EndSection(in LineReader reader)
    {
        if (section != Section.Matrix || matrixEntriesRead == MatrixEntries)
            return;
        string promised = Words.Count(MatrixEntries, "entry", "entries");
        throw reader.Fault($"the matrix ends after {Words.Number(matrixEntriesRead)} of {promised}");
    }

    public Table Build() =>
        builder.Build(
            vertices with
            {
                Numbered = vertexCount,
                FirstModeSize = firstModeSize < vertexCount ? firstModeSize : 0,
                IsUndirected = !isDirected,
            }
        );

    private static string AttributeName(string key) =>
        key switch
        {
            "c" => "color",
            "l" => "label",
            _ => key,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadVertex(ref LineReader reader) => reader.ReadInteger("a vertex", 1, vertexCount);

    private void ReadLabel(ref LineReader reader)
    {
        int vertex = ReadVertex(ref reader);
        string label = ReadText(ref reader);
        if (label.Length > 0)
            vertices.Labels[vertex] = label;

        // NetworkX puts a vertex's other attributes after its place and its shape.
        int side = reader.Rest.IndexOf("bipartite "u8);
        if (side >= 0)
            vertices.Sides[vertex] = Encoding.UTF8.GetString(reader.Rest[side..]).Split(' ')[1].Trim('"');
    }

    /// <summary>A word, or a text in quotes. It has character references, such as &amp;#34; for a quote.</summary>
    private string ReadText(ref LineReader reader)
    {
        string text = Encoding.UTF8.GetString(reader.ReadQuotedWord());
        return !edition.IsEarly() ? WebUtility.HtmlDecode(text) : text;
    }

    /// <summary>Two ends, perhaps a weight, and then pairs of a key and a value.</summary>
    private void ReadEdge(ref LineReader reader)
    {
        int from = ReadVertex(ref reader);
        int to = ReadVertex(ref reader);
        builder.AddEdge(reader.LineNumber, from, to);

        // Keys start with a letter. Digits, signs, points and quotes all come before 'A'.
        int weightColumn = builder.Column("weight");
        int weight = DefaultWeight;
        if (reader.Rest is [< (byte)'A', ..])
            weight = builder.Pool.CodeValue(reader.ReadQuotedWord());
        else if (reader.HasWord && !edition.IsEarly() && IsAtMark(reader))
            weight = builder.Pool.Code(reader.ReadWord());
        builder.Set(weightColumn, weight);

        while (reader.HasWord)
        {
            string key = Encoding.UTF8.GetString(reader.ReadQuotedWord());
            builder.SetAttribute(AttributeName(key), ReadText(ref reader));
        }
    }

    /// <summary>True if the next word is inf, NaN or the like, which is a weight and no key.</summary>
    private static bool IsAtMark(LineReader ahead) => Marks.IsValue(Encoding.UTF8.GetString(ahead.ReadWord()));

    private void ReadNeighbours(ref LineReader reader)
    {
        int vertex = ReadVertex(ref reader);
        while (reader.HasWord)
        {
            int neighbour = ReadVertex(ref reader);
            builder.AddEdge(reader.LineNumber, vertex, neighbour);
        }
    }

    /// <summary>Entries run row by row, wherever the lines break. Each that is not zero is an edge.</summary>
    private void ReadMatrixEntries(ref LineReader reader)
    {
        while (reader.HasWord)
        {
            if (matrixEntriesRead == MatrixEntries)
                throw reader.Fault("the matrix has more entries than its vertices allow");
            var weight = reader.ReadWord();
            if (!double.TryParse(weight, out _))
                throw reader.Fault($"{LineReader.Quote(weight)} is not a number");
            if (!MatrixMarketReader.IsZero(weight))
            {
                int row = (int)(matrixEntriesRead / MatrixColumns);
                int column = (int)(matrixEntriesRead % MatrixColumns);
                builder.AddEdge(reader.LineNumber, row + 1, firstModeSize + column + 1);
                builder.Set(builder.Column("weight"), builder.Pool.Code(weight));
            }
            matrixEntriesRead++;
        }
    }
}
