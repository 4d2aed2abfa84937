using System.Runtime.CompilerServices;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// The METIS graph file (METIS manual 5.1, section 4.1.1): a line "n m [fmt [ncon]]", then each vertex's neighbours on
/// a line of its own. Every edge is listed at both ends, and is one row, at its first mention.
/// </summary>
internal ref struct MetisReader
{
    /// <summary>How many lines are compared in length to tell this format from a table.</summary>
    private const int SampleLines = 200;

    private readonly string name;
    private readonly Header header;
    private readonly TableBuilder builder;

    /// <summary>Unused unless edges have weights.</summary>
    private readonly int weightColumn;

    /// <summary>
    /// By vertex, the sum of the hashes of the earlier neighbours that named it, less those that it names back.
    /// </summary>
    private readonly ulong[] unmatched;

    private LineReader reader;

    private MetisReader(ReadOnlySpan<byte> text, string name)
    {
        this.name = name;
        reader = new(text, name);
        header = ReadHeader(ref reader);
        if (header.VertexCount > text.Length)
            throw reader.Fault(
                $"the header promises {Words.Number(header.VertexCount)} vertices, more than the file has lines"
            );

        builder = TableBuilder.ForEdges(name, rowsShareLines: true);
        if (header.HasEdgeWeights)
            weightColumn = builder.Column("weight");
        unmatched = new ulong[header.VertexCount + 1];
    }

    private readonly string PromisedVertices => Words.Count(header.VertexCount, "vertex", "vertices");

    /// <summary>True for a valid METIS file that could not be a table, as its first lines differ in length.</summary>
    public static bool Fits(ReadOnlySpan<byte> text, string name)
    {
        if (!FirstLinesDifferInLength(text, name))
            return false;
        try
        {
            return Read(text, name).RowCount > 0;
        }
        catch (InputException)
        {
            return false;
        }
    }

    public static Table Read(ReadOnlySpan<byte> text, string name) => new MetisReader(text, name).ReadTable();

    private static bool FirstLinesDifferInLength(ReadOnlySpan<byte> text, string name)
    {
        var reader = new LineReader(text, name);
        var wordCounts = new HashSet<int>();
        while (reader.LineNumber < SampleLines && reader.TryNextContentLine())
        {
            int words = 0;
            while (reader.HasWord)
            {
                reader.ReadWord();
                words++;
            }
            wordCounts.Add(words);
        }
        return wordCounts.Count > 1;
    }

    private static Header ReadHeader(ref LineReader reader)
    {
        if (!reader.TryNextContentLine())
            throw reader.Fault("a METIS file starts with its numbers of vertices and edges");
        int vertexCount = reader.ReadInteger("the number of vertices");
        int edgeCount = reader.ReadInteger("the number of edges");

        // The code's three digits say whether there are vertex sizes, vertex weights and edge weights.
        int code = 0;
        if (reader.HasWord)
            code = reader.ReadInteger("the format code", 0, 111);
        int sizeDigit = code / 100;
        int vertexWeightDigit = code / 10 % 10;
        int edgeWeightDigit = code % 10;
        if (vertexWeightDigit > 1 || edgeWeightDigit > 1)
            throw reader.Fault($"the format code is up to three digits 0 or 1, not {code}");

        int weightsPerVertex = 1;
        if (reader.HasWord)
            weightsPerVertex = Math.Max(1, reader.ReadInteger("the number of vertex weights", 0, Limits.Columns));
        int vertexFields = sizeDigit + vertexWeightDigit * weightsPerVertex;
        return new(reader.LineNumber, vertexCount, edgeCount, vertexFields, HasEdgeWeights: edgeWeightDigit == 1);
    }

    /// <summary>Scatters vertex numbers, so that different sets of them are unlikely to have equal sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Hash(int vertex)
    {
        ulong product = (ulong)vertex * 0x9E3779B97F4A7C15;
        return (product ^ (product >> 29)) * 0xBF58476D1CE4E5B9;
    }

    private Table ReadTable()
    {
        int verticesRead = ReadVertices();

        // Editors trim the blank lines of last vertices that have no edges, so a short file may still be whole.
        if (unmatched.AsSpan().ContainsAnyExcept(0UL))
            throw reader.Fault($"the file ends after {Words.Number(verticesRead)} of {PromisedVertices}");

        int listed = builder.RowCount;
        if (listed != header.EdgeCount && 2L * listed != header.EdgeCount)
        {
            string promise = $"the header promises {Words.Count(header.EdgeCount, "edge")}";
            throw new InputException(name, header.LineNumber, $"{promise}, but the file lists {Words.Number(listed)}");
        }
        return builder.Build(
            new()
            {
                Numbered = header.VertexCount,
                Symmetry = Symmetry.Symmetric,
                IsUndirected = true,
            }
        );
    }

    /// <summary>Reads a line for each vertex, blank for one without edges. Returns how many there were.</summary>
    private int ReadVertices()
    {
        int vertex = 0;
        while (reader.TryNextLine())
        {
            if (LineReader.IsComment(reader.Line))
                continue;
            if (vertex < header.VertexCount)
            {
                vertex++;
                ReadNeighbours(vertex);
            }
            else if (reader.HasWord)
            {
                throw reader.Fault($"the header promises {PromisedVertices}, but there are more lines");
            }
        }
        return vertex;
    }

    private void ReadNeighbours(int vertex)
    {
        for (int field = 0; field < header.VertexFields && reader.HasWord; field++)
            reader.ReadWord();
        while (reader.HasWord)
        {
            int neighbour = reader.ReadInteger("a neighbour", 1, header.VertexCount);
            int weight = CellPool.Missing;
            if (header.HasEdgeWeights)
                weight = ReadWeight(neighbour);
            if (neighbour < vertex)
            {
                unmatched[vertex] -= Hash(neighbour);
                continue;
            }

            if (neighbour > vertex)
                unmatched[neighbour] += Hash(vertex);
            builder.AddEdge(reader.LineNumber, vertex, neighbour);
            if (header.HasEdgeWeights)
                builder.Set(weightColumn, weight);
        }
        if (unmatched[vertex] != 0)
            throw NotListedAtBothEnds(vertex);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadWeight(int neighbour)
    {
        if (!reader.HasWord)
            throw NoWeight(neighbour);
        return builder.Pool.Code(reader.ReadWord());
    }

    private readonly InputException NoWeight(int neighbour) => reader.Fault($"the edge to {neighbour} has no weight");

    private readonly InputException NotListedAtBothEnds(int vertex) =>
        reader.Fault(
            $"vertex {vertex} does not list the same earlier vertices that list it; METIS names each edge at both ends"
        );

    /// <summary>The first line. VertexFields is how many sizes and weights come before a vertex's neighbours.</summary>
    private readonly record struct Header(
        int LineNumber,
        int VertexCount,
        int EdgeCount,
        int VertexFields,
        bool HasEdgeWeights
    );
}
