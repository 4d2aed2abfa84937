using Matroids.Collections;

namespace Matroids.IO;

/// <summary>
/// The DIMACS challenge formats: comments on "c" lines, one "p KIND n m" line, and edges on "e" or "a" lines. One more field is
/// a weight, and three are the low, capacity and cost of a flow arc.
/// </summary>
internal static class DimacsReader
{
    public static bool Fits(ReadOnlySpan<byte> text, string name)
    {
        for (var reader = new LineReader(text, name); reader.NextContent();)
        {
            var first = reader.Word();
            if (first is not [(byte)'c'] && !first.StartsWith("c-"u8) && !first.StartsWith("c="u8))
                return first is [(byte)'p'] && reader.Word() is [>= (byte)'A', _, ..]
                    && long.TryParse(reader.Word(), out _) && long.TryParse(reader.Word(), out _);
        }
        return false;
    }

    public static Table Read(ReadOnlySpan<byte> text, string name)
    {
        var reader = new LineReader(text, name);
        var builder = TableBuilder.ForEdges(name);
        int n = -1, m = 0, problemLine = 0;
        var fields = new IntList();
        while (reader.NextContent())
        {
            if (reader.Rest[0] is (>= (byte)'0' and <= (byte)'9') && n >= 0)
            {
                builder.AddEdge(reader.Number, reader.Integer("a vertex", 1, n), reader.Integer("a vertex", 1, n));
                continue;
            }
            switch (reader.Word())
            {
                case [(byte)'c', ..] or [(byte)'n' or (byte)'v' or (byte)'d' or (byte)'x' or (byte)'t' or (byte)'s']:
                    break;
                case [(byte)'p'] when n < 0:
                    reader.Word();
                    (n, m, problemLine) = (reader.Integer("the number of vertices"), reader.Integer("the number of edges"), reader.Number);
                    break;
                case [(byte)'e' or (byte)'a'] when n >= 0:
                    builder.AddEdge(reader.Number, reader.Integer("a vertex", 1, n), reader.Integer("a vertex", 1, n));
                    for (fields.Clear(); !reader.Rest.IsEmpty && fields.Count < 3;) fields.Add(builder.Pool.Code(reader.Word()));
                    for (int i = 0; i < fields.Count; i++)
                        builder.Set(builder.Column((fields.Count, i) switch
                        {
                            (3, 0) => "low",
                            (3, 1) => "capacity",
                            (3, 2) or (2, 1) => "cost",
                            _ => "weight"
                        }), fields[i]);
                    break;
                default:
                    throw reader.Fault(n < 0
                        ? "a DIMACS file needs its 'p' line before anything but comments"
                        : "a DIMACS line after the 'p' line starts with c, n, e or a");
            }
        }
        if (n < 0) throw reader.Fault("a DIMACS file needs a 'p' line");

        // Published files count an edge once or twice, whichever way they list it.
        if (builder.RowCount < m && 2L * builder.RowCount != m)
            throw new InputException(name, problemLine, $"the 'p' line promises {Words.Count(m, "edge")}, but the file lists {Words.Number(builder.RowCount)}");
        return builder.Build(new() { Numbered = n });
    }
}
