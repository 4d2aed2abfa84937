using System.Runtime.CompilerServices;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// McKay's graph6, sparse6 and digraph6 (formats.txt in nauty): one graph to a line, in groups of six bits. A line's
/// body is its number of vertices and then its edges. Vertices count from 0.
/// </summary>
internal static class Graph6Reader
{
    private const int GroupBits = 6;

    // A group is written as one character, from that of 0 to that of 63.
    private const byte LowestGroup = (byte)'?';
    private const byte HighestGroup = (byte)'~';

    /// <summary>Starts a line of incremental sparse6, which gives the changes to the graph before.</summary>
    private const byte IncrementalMark = (byte)';';

    private enum Kind
    {
        Graph6,
        Sparse6,
        Digraph6,
    }

    /// <summary>True if every whole line of a file's head is such a graph.</summary>
    public static bool Fits(ReadOnlySpan<byte> head, bool isWholeFile)
    {
        if (HeaderLength(head) > 0)
            return true;

        bool anyGraph = false;
        foreach (var range in head.Split((byte)'\n'))
        {
            var line = head[range].TrimEnd((byte)'\r');
            if (line.IsEmpty || (anyGraph && line[0] == IncrementalMark))
                continue;
            if (!AreGroups(BodyOf(line)))
                return false;

            bool isCutShort = range.End.Value == head.Length && !isWholeFile;
            if (isCutShort)
                return true;
            if (!HasFittingLength(line))
                return false;
            anyGraph = true;
        }
        return anyGraph;
    }

    /// <summary>Reads only as far as the graphs asked for.</summary>
    public static IEnumerable<Table> Read(InputFile file)
    {
        var lines = new StreamedLines(file);
        while (lines.TryNextLine())
        {
            var line = WithoutPreamble(lines.Line);
            if (line.IsEmpty || LineReader.IsComment(line))
                continue;
            yield return ReadGraph(line, file, lines.LineNumber);
        }
    }

    private static bool HasFittingLength(ReadOnlySpan<byte> line)
    {
        if (!TryReadVertexCount(BodyOf(line), out long vertexCount, out var edges) || vertexCount > Limits.Elements)
            return false;
        var kind = KindOf(line);
        return kind == Kind.Sparse6 || edges.Length == GroupsInMatrix(vertexCount, kind);
    }

    /// <summary>A line without its byte-order mark, outer spaces and header.</summary>
    private static ReadOnlySpan<byte> WithoutPreamble(ReadOnlySpan<byte> line)
    {
        var byteOrderMark = "\uFEFF"u8;
        if (line.StartsWith(byteOrderMark))
            line = line[byteOrderMark.Length..];
        line = line.Trim(" \t\r"u8);
        return line[HeaderLength(line)..];
    }

    /// <summary>The length of the optional header that names the format; 0 if there is none.</summary>
    private static int HeaderLength(ReadOnlySpan<byte> line)
    {
        bool hasHeader =
            line.StartsWith(">>graph6<<"u8) || line.StartsWith(">>sparse6<<"u8) || line.StartsWith(">>digraph6<<"u8);
        return hasHeader ? line.IndexOf("<<"u8) + 2 : 0;
    }

    private static Kind KindOf(ReadOnlySpan<byte> line) =>
        line[0] switch
        {
            (byte)':' => Kind.Sparse6,
            (byte)'&' => Kind.Digraph6,
            _ => Kind.Graph6,
        };

    private static ReadOnlySpan<byte> BodyOf(ReadOnlySpan<byte> line) => KindOf(line) == Kind.Graph6 ? line : line[1..];

    private static bool AreGroups(ReadOnlySpan<byte> body) => !body.ContainsAnyExceptInRange(LowestGroup, HighestGroup);

    /// <summary>The number is one group; or ~ and three groups; or ~~ and six. False if it is cut short.</summary>
    private static bool TryReadVertexCount(ReadOnlySpan<byte> body, out long vertexCount, out ReadOnlySpan<byte> edges)
    {
        var (start, end) = body switch
        {
            [HighestGroup, HighestGroup, ..] => (2, 8),
            [HighestGroup, ..] => (1, 4),
            _ => (0, 1),
        };
        vertexCount = 0;
        edges = [];
        if (body.Length < end)
            return false;

        foreach (byte group in body[start..end])
            vertexCount = (vertexCount << GroupBits) + group - LowestGroup;
        edges = body[end..];
        return true;
    }

    /// <summary>digraph6 stores a whole adjacency matrix, and graph6 the part above the diagonal.</summary>
    private static long GroupsInMatrix(long vertexCount, Kind kind)
    {
        long bits = kind == Kind.Digraph6 ? vertexCount * vertexCount : vertexCount * (vertexCount - 1) / 2;
        return (bits + GroupBits - 1) / GroupBits;
    }

    private static Table ReadGraph(ReadOnlySpan<byte> line, InputFile file, int lineNumber)
    {
        if (line[0] == IncrementalMark)
            throw Fault("incremental sparse6 is not read; nauty's copyg -s writes each graph whole");
        var body = BodyOf(line);
        if (!AreGroups(body))
            throw Fault("a graph6 or sparse6 line holds only the characters from ? to ~");
        if (!TryReadVertexCount(body, out long declared, out var edges))
            throw Fault("the number of vertices is cut short");
        if (declared > Limits.Elements)
            throw Fault($"{Words.Number(declared)} vertices is past the limit of {Words.Number(Limits.Elements)}");

        int vertexCount = (int)declared;
        var kind = KindOf(line);
        long needed = GroupsInMatrix(vertexCount, kind);
        if (kind != Kind.Sparse6 && edges.Length != needed)
            throw Fault(WrongLength(vertexCount, needed, edges.Length));

        var builder = TableBuilder.ForEdges(file.Name, rowsShareLines: true);
        if (kind == Kind.Sparse6)
            AddSparseEdges(edges, vertexCount, builder, lineNumber);
        else if (kind == Kind.Digraph6)
            AddArcs(edges, vertexCount, builder, lineNumber);
        else
            AddEdges(edges, vertexCount, builder, lineNumber);

        var table = builder.Build(
            new()
            {
                Numbered = vertexCount,
                First = 0,
                IsUndirected = kind != Kind.Digraph6,
            }
        );
        table.Hash = InputFile.Hash(line);
        return table;

        InputException Fault(string cause) => file.Fault(lineNumber, cause);
    }

    private static string WrongLength(int vertexCount, long needed, int found)
    {
        string need = $"{vertexCount} vertices need {Words.Count(needed, "character")} after their number";
        string verb = found == 1 ? "is" : "are";
        return $"{need}, but there {verb} {Words.Number(found)}";
    }

    /// <summary>graph6: the matrix above its diagonal, column by column.</summary>
    private static void AddEdges(ReadOnlySpan<byte> groups, int vertexCount, TableBuilder builder, int lineNumber)
    {
        var bits = new BitReader(groups);
        for (int higher = 0; higher < vertexCount; higher++)
        {
            for (int lower = 0; lower < higher; lower++)
            {
                int bit = bits.ReadBit();
                if (bit == 1)
                    builder.AddEdge(lineNumber, lower, higher);
            }
        }
    }

    /// <summary>digraph6: the whole matrix, row by row.</summary>
    private static void AddArcs(ReadOnlySpan<byte> groups, int vertexCount, TableBuilder builder, int lineNumber)
    {
        var bits = new BitReader(groups);
        for (int tail = 0; tail < vertexCount; tail++)
        {
            for (int head = 0; head < vertexCount; head++)
            {
                int bit = bits.ReadBit();
                if (bit == 1)
                    builder.AddEdge(lineNumber, tail, head);
            }
        }
    }

    /// <summary>
    /// sparse6: each step is a bit that moves on to the next vertex, and a vertex: a later one to jump to, or the other
    /// end of an edge.
    /// </summary>
    private static void AddSparseEdges(ReadOnlySpan<byte> groups, int vertexCount, TableBuilder builder, int lineNumber)
    {
        var bits = new BitReader(groups);
        int vertexBits = vertexCount < 2 ? 0 : int.Log2(vertexCount - 1) + 1;
        int current = 0;
        while (bits.Remaining >= 1 + vertexBits)
        {
            current += bits.ReadBit();
            int named = bits.ReadNumber(vertexBits);

            // The bits that pad the last group lead past the last vertex.
            if (current >= vertexCount || named >= vertexCount)
                break;
            if (named > current)
                current = named;
            else
                builder.AddEdge(lineNumber, named, current);
        }
    }

    /// <summary>Reads the bits of groups, the highest of each first.</summary>
    private ref struct BitReader(ReadOnlySpan<byte> groups)
    {
        private readonly ReadOnlySpan<byte> groups = groups;
        private int position;

        public readonly int Remaining => GroupBits * groups.Length - position;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int ReadBit()
        {
            int group = groups[position / GroupBits] - LowestGroup;
            int shift = GroupBits - 1 - position % GroupBits;
            position++;
            return (group >> shift) & 1;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int ReadNumber(int bitCount)
        {
            int number = 0;
            for (int i = 0; i < bitCount; i++)
                number = 2 * number + ReadBit();
            return number;
        }
    }
}
