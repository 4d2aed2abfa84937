using System.Text;
using Matroids.Collections;
using Matroids.IO.Formats.Delimited;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// Adjacency lists: on each line a vertex, perhaps a colon, and then its neighbours. NetworkX's other form gives a
/// vertex and its degree, and then a line with a dict for each neighbour. If every edge is listed at both ends, it is
/// one row, at its first mention.
/// </summary>
internal sealed class AdjacencyListReader(string name)
{
    private const int SampleRecords = 200;

    private readonly TableBuilder builder = TableBuilder.ForEdges(name, rowsShareLines: true);

    /// <summary>The vertices that start a list.</summary>
    private readonly IntList heads = new();

    /// <summary>
    /// True for the three comments with which NetworkX starts: a command, the time, and the graph's name.
    /// </summary>
    public static bool HasBanner(ReadOnlySpan<byte> text, string name)
    {
        var reader = new LineReader(text, name);
        return reader.TryNextLine()
            && reader.Line is [(byte)'#', ..]
            && reader.TryNextLine()
            && reader.Line.StartsWith("# GMT "u8);
    }

    public static Table Read(ReadOnlySpan<byte> text, string name)
    {
        var lists = new AdjacencyListReader(name);
        var sample = TableSample.Of(text, name, SampleRecords);
        byte[] withDict = sample.Find(record => AttributeDicts.IndexIn(record) >= 0) ?? [];
        if (withDict.Length > 0)
            lists.ReadBlocks(
                text,
                AttributeListReader.DialectBefore(withDict.AsSpan(0, AttributeDicts.IndexIn(withDict)))
            );
        else
            lists.ReadLines(text, DialectOf(sample));

        var table = lists.builder.Build(new() { Declared = lists.heads.ToArray(), IsUndirected = true });
        if (HasBanner(text, name))
            RefuseSplitNames(table);

        // Where each edge is listed at both its ends, it runs both ways whichever kind of graph was meant.
        var edges = WithoutMirrors(table);
        edges.Vertices = edges.Vertices! with { IsSilentOnDirection = edges.RowCount == table.RowCount };
        return edges;
    }

    /// <summary>
    /// Of the separators that cut any line, the first under which the most neighbours start lines of their own.
    /// </summary>
    private static Dialect DialectOf(List<byte[]> sample)
    {
        var best = new Dialect(Separators.Spaces) { HasTrailingComments = true };
        double bestShare = -1;
        foreach (byte separator in Separators.All)
        {
            var dialect = new Dialect(separator) { GroupsBrackets = true, HasTrailingComments = true };
            var lists = sample.ConvertAll(record => NamesIn(record, dialect));
            HashSet<string> heads = [.. lists.SelectMany(names => names.Take(1))];
            var neighbours = lists.SelectMany(names => names.Skip(1)).ToList();
            bool cuts = sample.Exists(record => dialect.Cut(record).Length > 1);
            double share = (double)neighbours.Count(heads.Contains) / Math.Max(neighbours.Count, 1);
            if (!cuts || share <= bestShare)
                continue;
            best = dialect;
            bestShare = share;
        }

        return best;
    }

    /// <summary>A line's vertex, and then its neighbours.</summary>
    private static string[] NamesIn(byte[] line, Dialect dialect)
    {
        int colon = IndexOfColon(WithoutComment(line));
        string[] after = dialect.Cut(line.AsSpan(colon + 1));
        return colon < 0 ? after : [Encoding.UTF8.GetString(line, 0, colon).Trim(), .. after];
    }

    private static ReadOnlySpan<byte> WithoutComment(ReadOnlySpan<byte> line) =>
        line.IndexOf(" #"u8) is >= 0 and int comment ? line[..comment] : line;

    /// <summary>NetworkX gives each vertex one line. So if one has none or two, some name has come apart.</summary>
    private static void RefuseSplitNames(Table table)
    {
        const string Advice = "if names hold spaces, write the file with a tab or a comma as its delimiter";
        int[] declared = table.Vertices!.Declared;
        HashSet<int> heads = [.. declared];
        int stray = Array.FindIndex(table.Cells[1], cell => !heads.Contains(cell));
        if (stray >= 0)
            throw table.Fault(
                stray,
                $"{Words.Quote(table.Pool[table.Cells[1][stray]])} has no line of its own; {Advice}"
            );
        if (heads.Count < declared.Length)
            throw table.Fault($"a vertex starts two lines; {Advice}");
    }

    /// <summary>The table with one row for each edge, if it has each in both directions equally often.</summary>
    private static Table WithoutMirrors(Table table)
    {
        int[] from = table.Cells[0];
        int[] to = table.Cells[1];
        long balance = 0;
        for (int row = 0; row < from.Length; row++)
            balance += (long)from[row] - to[row];
        if (balance != 0)
            return table;

        // By edge with its attributes, how many rows still wait for their mirrors.
        var waiting = new Dictionary<(int From, int To, string Attributes), int>();
        var kept = new IntList();
        for (int row = 0; row < from.Length; row++)
        {
            string attributes = string.Join('\0', table.Cells.Skip(2).Select(cells => table.Pool[cells[row]]));
            var edge = (from[row], to[row], attributes);
            var mirror = (to[row], from[row], attributes);
            if (waiting.GetValueOrDefault(mirror) > 0)
            {
                waiting[mirror]--;
                continue;
            }

            kept.Add(row);
            if (from[row] != to[row])
                waiting[edge] = waiting.GetValueOrDefault(edge) + 1;
        }

        return waiting.Values.Any(count => count > 0) ? table : table.WithOnly(kept.ToArray());
    }

    private void ReadLines(ReadOnlySpan<byte> text, Dialect dialect)
    {
        var reader = new LineReader(text, name);
        while (reader.TryNextContentLine())
        {
            int colon = IndexOfColon(WithoutComment(reader.Line));
            var cutter = new CellCutter(reader.Line[(colon + 1)..], dialect);
            var head = CellCutter.Trim(reader.Line[..Math.Max(colon, 0)]);
            if ((colon < 0 && !cutter.TryNext(out head)) || head.IsEmpty)
                throw reader.Fault("a list starts with its vertex");
            heads.Add(builder.Pool.Code(head));
            while (cutter.TryNext(out var neighbour))
            {
                if (!neighbour.IsEmpty)
                    builder.AddEdge(reader.LineNumber, heads.Last, builder.Pool.Code(neighbour));
            }

            if (cutter.Fault is { } cause)
                throw reader.Fault(cause);
        }
    }

    /// <summary>A colon ends the vertex only before white space, as names such as GO:0001 hold one.</summary>
    private static int IndexOfColon(ReadOnlySpan<byte> line)
    {
        int colon = line.IndexOf((byte)':');
        return colon > 0 && line[(colon + 1)..] is [] or [<= (byte)' ', ..] ? colon : -1;
    }

    private void ReadBlocks(ReadOnlySpan<byte> text, Dialect dialect)
    {
        var dicts = new AttributeDicts(builder);
        var reader = new LineReader(text, name);
        while (reader.TryNextContentLine())
        {
            int lastSeparator = reader.Line.TrimEnd((byte)' ').LastIndexOf(dialect.Separator);
            if (lastSeparator < 1 || !int.TryParse(reader.Line[(lastSeparator + 1)..], out int degree) || degree < 0)
                throw reader.Fault("a vertex and its number of neighbours must stand here");
            heads.Add(builder.Pool.Code(CellCutter.Trim(reader.Line[..lastSeparator])));
            for (int i = 0; i < degree; i++)
            {
                int dict = reader.TryNextContentLine() ? AttributeDicts.IndexIn(reader.Line) : -1;
                if (dict < 0)
                    throw reader.Fault("a neighbour and its dict must stand here");
                var neighbour = CellCutter.Trim(reader.Line[..dict].TrimEnd((byte)' ').TrimEnd(dialect.Separator));
                builder.AddEdge(reader.LineNumber, heads.Last, builder.Pool.Code(neighbour));
                if (!dicts.TryRead(reader.Line[dict..]))
                    throw reader.Fault("the attributes are no dict of keys and values");
            }
        }
    }
}
