using CsvHelper;
using Matroids.Collections;

namespace Matroids.IO;

/// <summary>Edge lists and other text tables, cut at commas, semicolons, tabs, bars or spaces.</summary>
internal static class DelimitedReader
{
    public static Table Read(ArraySegment<byte> text, string name, TableOptions options, byte separator)
    {
        // Excel's "sep=;" line names the separator. Made a comment, it keeps its line number.
        if (text.AsSpan() is [(byte)'s', (byte)'e', (byte)'p', (byte)'=', (byte)',' or (byte)';' or (byte)'\t' or (byte)'|', (byte)'\r' or (byte)'\n', ..])
            (separator, text[0]) = (text[4], (byte)'#');
        if (separator == 0) separator = Separators.Detect(text, name, options.ExpectedColumns);

        var builder = new TableBuilder(name);
        var table = ReadWholeNumbers(text, name, options, separator);
        if (table is null)
        {
            AddRows(text, name, separator, builder);
            table = Headers.Split(name, builder.TakeColumns(), builder.RowCount, builder.Pool, builder.Lines, options, separator == Separators.Spaces);
            NoteCommentedRows(text, table, separator);
        }
        table.Separator = separator;
        return table;
    }

    /// <summary>A ticket number or a colour at the start of a row makes it a comment, which the user should hear of.</summary>
    private static void NoteCommentedRows(ReadOnlySpan<byte> text, Table table, byte separator)
    {
        var reader = new LineReader(text, table.Source);
        if (table.Cells.Length < 2 || text.IndexOf("\n#"u8) < 0 || !reader.NextContent()) return;
        while (reader.Next())
        {
            if (reader.Line is not [(byte)'#', > (byte)' ', ..] || reader.Line.Count(separator) != table.Cells.Length - 1) continue;
            table.Notes.Add($"{table.Source}: line {reader.Number} looks like a row, but a line that starts with # or % is a comment; quote its first cell to keep it.");
            return;
        }
    }

    /// <summary>The fast way, for a body of whole numbers below at most one other row. Null for anything else.</summary>
    private static Table? ReadWholeNumbers(ArraySegment<byte> text, string name, TableOptions options, byte separator)
    {
        var reader = new LineReader(text, name);
        if (!reader.NextContent() || reader.Line.Contains((byte)'"') || !reader.Next()) return null;
        int bodyStart = text.AsSpan(0, reader.End - 1).LastIndexOf((byte)'\n') + 1;
        var first = new TableBuilder(name);
        AddRows(text[..bodyStart], name, separator, first);
        int[][] firstRow = first.TakeColumns();
        if (first.RowCount != 1 || IntegerScanner.Scan(text[bodyStart..], separator, firstRow.Length) is not { } columns) return null;
        for (int c = 0; c < columns.Length; c++) columns[c][0] = firstRow[c][0];
        first.Lines.Add(1, reader.Number);
        return Headers.Split(name, columns, columns[0].Length, first.Pool, first.Lines, options, separator == Separators.Spaces);
    }

    private static void AddRows(ArraySegment<byte> text, string name, byte separator, TableBuilder builder)
    {
        var row = new IntList();
        if (separator != Separators.Spaces)
        {
            AddSeparatedRows(text, name, separator, builder, row);
            return;
        }
        for (var reader = new LineReader(text, name); reader.NextContent(); row.Clear())
        {
            while (!reader.Rest.IsEmpty && row.Count <= Limits.Columns) row.Add(builder.Pool.Code(reader.QuotedWord().Trim((byte)' ')));
            builder.AddRow(reader.Number, row.Items);
        }
    }

    private static void AddSeparatedRows(ArraySegment<byte> text, string name, byte separator, TableBuilder builder, IntList row)
    {
        UnifyComments(text);
        var options = new CsvReaderOptions
        {
            Separator = (char)separator,
            HasHeader = false,
            CommentPrefix = '#',
            TrimWhitespace = true,
            TrimInsideQuotes = true,
            TrackLineNumbers = true,
            MalformedData = CsvMalformedDataHandling.Throw,
            MaxRecordSize = Limits.LineBytes,
        };
        try
        {
            using var reader = CsvReader.Create((ReadOnlyMemory<byte>)text, options);
            for (; reader.Read(); row.Clear())
            {
                if (reader.RawRecord.Length > Limits.LineBytes)
                    throw new InputException(name, reader.LineNumber, $"the line is longer than the limit of {Words.Number(Limits.LineBytes)} bytes");
                for (int i = 0; i < reader.FieldCount && i <= Limits.Columns; i++) row.Add(builder.Pool.Code(WithoutHardSpaces(reader.GetSpan(i))));
                builder.AddRow((int)reader.LineNumber, row.Items);
            }
        }
        catch (CsvFormatException error)
        {
            throw new InputException(name, error.LineNumber,
                "a quote is out of place or never closed; a quote inside a cell is written \"\", with the cell in quotes");
        }
    }

    private static ReadOnlySpan<byte> WithoutHardSpaces(ReadOnlySpan<byte> cell)
    {
        while (cell is [0xC2, 0xA0, ..]) cell = cell[2..].TrimStart((byte)' ');
        while (cell is [.., 0xC2, 0xA0]) cell = cell[..^2].TrimEnd((byte)' ');
        return cell;
    }

    /// <summary>The CSV reader knows one comment mark, so % becomes # at the start of each line outside quotes.</summary>
    private static void UnifyComments(Span<byte> text)
    {
        if (!text.Contains((byte)'%')) return;
        bool inside = false;
        foreach (var range in ((ReadOnlySpan<byte>)text).Split((byte)'\n'))
        {
            var line = text[range];
            if (!inside && line is [(byte)'%' or (byte)'#', ..]) line[0] = (byte)'#';
            else inside ^= line.Count((byte)'"') % 2 == 1;
        }
    }
}
