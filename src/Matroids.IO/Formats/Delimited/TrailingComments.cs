using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// Tells a comment at the end of a line from a cell that holds a #, such as a colour or Room #5. It is a comment if the
/// table makes more sense without it.
/// </summary>
internal static class TrailingComments
{
    private const int SampleRecords = 2000;

    public static bool AreIn(ReadOnlySpan<byte> text, string name, Dialect dialect)
    {
        if (text.IndexOf(" #"u8) < 0 && text.IndexOf("\t#"u8) < 0)
            return false;
        var without = dialect with { HasTrailingComments = true };
        var marked = MarkedLines(text, name, dialect);
        if (marked.Count == 0)
            return false;

        var plain = TableSample.Of(text, name, SampleRecords).FindAll(record => !IsMarked(record, dialect));
        var plainRows = plain.ConvertAll(record => dialect.Cut(record));
        var cutRows = marked.ConvertAll(line => without.Cut(line));
        bool isEvenWithout = AreEven([.. plainRows, .. cutRows]) && cutRows[0].Length > 1;
        if (!isEvenWithout)
            return false;
        if (!AreEven([.. plainRows, .. marked.Select(line => dialect.Cut(line))]))
            return true;
        if (dialect.Separator == Separators.Spaces)
            return false;

        // What is left of the last cell should be a value, or a name that stands alone elsewhere.
        HashSet<string> names = [.. plainRows.SelectMany(cells => cells), .. cutRows.SelectMany(cells => cells[..^1])];
        return 2 * cutRows.Count(cells => Marks.IsValue(cells[^1]) || names.Contains(cells[^1])) > cutRows.Count;
    }

    private static bool AreEven(List<string[]> rows) => rows.TrueForAll(cells => cells.Length == rows[0].Length);

    /// <summary>The first lines, anywhere in the text, that would lose something as comments.</summary>
    private static List<byte[]> MarkedLines(ReadOnlySpan<byte> text, string name, Dialect dialect)
    {
        List<byte[]> marked = [];
        var reader = new LineReader(text, name);
        while (marked.Count < SampleRecords && reader.TryNextContentLine())
        {
            if (IsMarked(reader.Line, dialect))
                marked.Add(reader.Line.ToArray());
        }

        return marked;
    }

    private static bool IsMarked(ReadOnlySpan<byte> line, Dialect dialect) =>
        line.Contains((byte)'#')
        && !dialect.Cut(line).SequenceEqual((dialect with { HasTrailingComments = true }).Cut(line));
}
