using Matroids.IO.Formats.Delimited;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// The edge list that NetworkX writes by default: two ends and then a dict, whose keys are columns. The separator is
/// what stands before the dict.
/// </summary>
internal static class AttributeListReader
{
    /// <summary>True if the first line is such an edge. Other tables may end in a dict too, after more cells.</summary>
    public static bool Fits(ReadOnlySpan<byte> text, string name)
    {
        var reader = new LineReader(text, name);
        int dict = reader.TryNextContentLine() ? AttributeDicts.IndexIn(reader.Line) : -1;
        if (dict < 0)
            return false;
        var dialect = DialectBefore(reader.Line[..dict]);
        int ends = dialect.Cut(EndsIn(reader.Line[..dict], dialect)).Length;
        return ends == 2 || (ends > 2 && dialect.Separator == Separators.Spaces);
    }

    public static Table Read(ReadOnlySpan<byte> text, string name)
    {
        var builder = TableBuilder.ForEdges(name);
        var dicts = new AttributeDicts(builder);
        var reader = new LineReader(text, name);
        Dialect? dialect = null;
        while (reader.TryNextContentLine())
        {
            int dict = AttributeDicts.IndexIn(reader.Line);
            var beforeDict = dict < 0 ? reader.Line : reader.Line[..dict];
            dialect ??= DialectBefore(beforeDict);
            if (!TryAddEdge(EndsIn(beforeDict, dialect.Value), dialect.Value, reader.LineNumber, builder))
            {
                throw reader.Fault(
                    "an edge is two names and a dict; "
                        + "if names hold spaces, write the file with a tab or a comma as its delimiter"
                );
            }

            if (dict >= 0 && !dicts.TryRead(reader.Line[dict..]))
                throw reader.Fault("the attributes are no dict of keys and values");
        }

        var table = builder.Build(vertices: null);
        table.FormatName = Table.NetworkXEdgeList;
        return table;
    }

    /// <summary>The dialect of the names in the text before a dict.</summary>
    public static Dialect DialectBefore(ReadOnlySpan<byte> beforeDict)
    {
        byte separator =
            beforeDict.TrimEnd((byte)' ') is [.., byte last] && "\t,;|"u8.Contains(last) ? last : Separators.Spaces;
        return new(separator) { GroupsBrackets = true };
    }

    private static ReadOnlySpan<byte> EndsIn(ReadOnlySpan<byte> beforeDict, Dialect dialect) =>
        beforeDict.TrimEnd((byte)' ').TrimEnd(dialect.Separator);

    private static bool TryAddEdge(ReadOnlySpan<byte> ends, Dialect dialect, int line, TableBuilder builder)
    {
        var cutter = new CellCutter(ends, dialect);
        if (!cutter.TryNext(out var from) || !cutter.TryNext(out var to) || cutter.TryNext(out _))
            return false;
        builder.AddEdge(line, builder.Pool.CodeValue(from), builder.Pool.CodeValue(to));
        return true;
    }
}
