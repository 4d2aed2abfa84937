using CsvHelper;
using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// The ways from a text to its rows. Each cuts a row one cell past the limit, which is enough for the builder to refuse
/// it.
/// </summary>
internal static class TextRows
{
    private const byte CommentMark = (byte)'#';

    /// <summary>
    /// The fast way, for a body of numbers below at most one other row. Null for anything else.
    /// </summary>
    public static RawRows? OfNumbers(ArraySegment<byte> text, string name, Dialect dialect)
    {
        var reader = new LineReader(text, name);
        if (dialect.IsWrapped || !reader.TryNextContentLine() || reader.Line.Count((byte)'"') % 2 == 1)
            return null;
        int bodyStart = reader.NextLineStart;
        if (!reader.TryNextLine())
            return null;

        var builder = new TableBuilder(name);
        if (AddLines(text[..bodyStart], dialect, builder) is not null)
            return null;
        var top = builder.BuildRaw();
        if (top.Count != 1)
            return null;
        int[][]? columns = NumberScanner.Scan(text[bodyStart..], dialect.Separator, top.Columns.Length, top.Pool);
        if (columns is null)
            return null;

        for (int column = 0; column < columns.Length; column++)
            columns[column][0] = top.Columns[column][0];
        top.Lines.Add(row: 1, reader.LineNumber);
        return top with { Columns = columns, Count = columns[0].Length };
    }

    /// <summary>
    /// By RFC 4180, under which a cell may span lines. Stops at a quote that breaks it, and returns that fault.
    /// </summary>
    public static InputException? AddRecords(ArraySegment<byte> text, byte separator, TableBuilder builder)
    {
        UnifyCommentMarks(text);
        var row = new IntList();
        try
        {
            using var reader = CsvReader.Create((ReadOnlyMemory<byte>)text, CsvOptions(separator));
            while (reader.Read())
            {
                if (reader.RawRecord.Length > Limits.LineBytes)
                    throw new InputException(builder.Source, reader.LineNumber, Limits.LineTooLong);
                row.Clear();
                for (int field = 0; field < reader.FieldCount && field <= Limits.Columns; field++)
                    row.Add(builder.Pool.CodeValue(CellCutter.Trim(reader.GetSpan(field))));
                builder.AddRow((int)reader.LineNumber, row.Items);
            }
        }
        catch (CsvFormatException error)
        {
            const string Cause =
                "a quote is out of place or never closed; "
                + "a quote inside a cell is written \"\", with the cell in quotes";
            return new(builder.Source, error.LineNumber, Cause);
        }

        return null;
    }

    /// <summary>
    /// One row from each line, in any dialect. Stops at a quote that cannot be text, and returns that fault.
    /// </summary>
    public static InputException? AddLines(ReadOnlySpan<byte> text, Dialect dialect, TableBuilder builder)
    {
        var reader = new LineReader(text, builder.Source);
        var row = new IntList();
        while (reader.TryNextContentLine())
        {
            row.Clear();
            var cutter = new CellCutter(reader.Line, dialect);
            while (row.Count <= Limits.Columns && cutter.TryNext(out var cell))
                row.Add(builder.Pool.CodeValue(cell));
            builder.AddRow(reader.LineNumber, row.Items);
            if (cutter.Fault is { } cause)
                return reader.Fault(cause);
        }

        return null;
    }

    private static CsvReaderOptions CsvOptions(byte separator) =>
        new()
        {
            Separator = (char)separator,
            HasHeader = false,
            CommentPrefix = (char)CommentMark,
            TrimWhitespace = true,
            TrimInsideQuotes = true,
            TrackLineNumbers = true,
            MalformedData = CsvMalformedDataHandling.Throw,
            MaxRecordSize = Limits.LineBytes,
        };

    /// <summary>
    /// The CSV reader knows one comment mark, so % becomes # at the start of each line outside quotes.
    /// </summary>
    private static void UnifyCommentMarks(Span<byte> text)
    {
        if (!text.Contains((byte)'%'))
            return;
        bool isInQuotes = false;
        foreach (var range in ((ReadOnlySpan<byte>)text).Split((byte)'\n'))
        {
            var line = text[range];
            if (!isInQuotes && LineReader.IsComment(line))
                line[0] = CommentMark;
            else if (line.Count((byte)'"') % 2 == 1)
                isInQuotes = !isInQuotes;
        }
    }
}
