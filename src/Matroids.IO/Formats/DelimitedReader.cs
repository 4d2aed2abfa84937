using CsvHelper;
using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>Edge lists and other text tables, cut at commas, semicolons, tabs, bars or spaces.</summary>
internal static class DelimitedReader
{
    private const byte CommentMark = (byte)'#';

    /// <summary>
    /// The separator is the one that the file declares; else the one given; else it is detected. The text may be
    /// changed.
    /// </summary>
    public static Table Read(ArraySegment<byte> text, string name, TableOptions options, byte? givenSeparator)
    {
        // Made a comment, the line that declares a separator keeps its line number.
        byte? declared = Separators.Declared(text);
        if (declared is not null)
            text[0] = CommentMark;
        byte separator = declared ?? givenSeparator ?? Separators.Detect(text, name, options.ExpectedColumns);

        var numbers = ReadNumbers(text, name, separator);
        var rows = numbers ?? ReadRows(text, name, separator);
        var table = Headers.Split(rows, options, isCutAtSpaces: separator == Separators.Spaces);
        table.Separator = separator;
        if (numbers is null)
            NoteCommentedRow(text, table);
        return table;
    }

    /// <summary>
    /// The fast way, for a body of numbers below at most one other row. Null for anything else.
    /// </summary>
    private static RawRows? ReadNumbers(ArraySegment<byte> text, string name, byte separator)
    {
        var reader = new LineReader(text, name);
        if (!reader.TryNextContentLine() || reader.Line.Contains((byte)'"'))
            return null;
        int bodyStart = reader.NextLineStart;
        if (!reader.TryNextLine())
            return null;

        var top = ReadRows(text[..bodyStart], name, separator);
        if (top.Count != 1)
            return null;
        int[][]? columns = IntegerScanner.Scan(text[bodyStart..], separator, top.Columns.Length, top.Pool.Numerals);
        if (columns is null)
            return null;

        for (int column = 0; column < columns.Length; column++)
            columns[column][0] = top.Columns[column][0];
        top.Lines.Add(row: 1, reader.LineNumber);
        return top with { Columns = columns, Count = columns[0].Length };
    }

    /// <summary>
    /// The general way. A row is cut one cell past the limit, which is enough for the builder to refuse it.
    /// </summary>
    private static RawRows ReadRows(ArraySegment<byte> text, string name, byte separator)
    {
        var builder = new TableBuilder(name);
        if (separator == Separators.Spaces)
            AddRowsOfWords(text, name, builder);
        else
            AddCsvRows(text, name, separator, builder);
        return builder.BuildRaw();
    }

    private static void AddRowsOfWords(ReadOnlySpan<byte> text, string name, TableBuilder builder)
    {
        var reader = new LineReader(text, name);
        var row = new IntList();
        while (reader.TryNextContentLine())
        {
            row.Clear();
            while (reader.HasWord && row.Count <= Limits.Columns)
            {
                var word = reader.ReadQuotedWord().Trim((byte)' ');
                row.Add(builder.Pool.CodeValue(word));
            }
            builder.AddRow(reader.LineNumber, row.Items);
        }
    }

    private static void AddCsvRows(ArraySegment<byte> text, string name, byte separator, TableBuilder builder)
    {
        UnifyCommentMarks(text);
        var row = new IntList();
        try
        {
            using var reader = CsvReader.Create((ReadOnlyMemory<byte>)text, CsvOptions(separator));
            while (reader.Read())
            {
                if (reader.RawRecord.Length > Limits.LineBytes)
                    throw new InputException(name, reader.LineNumber, Limits.LineTooLong);
                row.Clear();
                for (int field = 0; field < reader.FieldCount && field <= Limits.Columns; field++)
                {
                    var cell = TrimNoBreakSpaces(reader.GetSpan(field));
                    row.Add(builder.Pool.CodeValue(cell));
                }
                builder.AddRow((int)reader.LineNumber, row.Items);
            }
        }
        catch (CsvFormatException error)
        {
            const string Cause =
                "a quote is out of place or never closed; "
                + "a quote inside a cell is written \"\", with the cell in quotes";
            throw new InputException(name, error.LineNumber, Cause);
        }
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

    private static ReadOnlySpan<byte> TrimNoBreakSpaces(ReadOnlySpan<byte> cell)
    {
        // C2 A0 is the no-break space in UTF-8.
        while (cell is [0xC2, 0xA0, ..])
            cell = cell[2..].TrimStart((byte)' ');
        while (cell is [.., 0xC2, 0xA0])
            cell = cell[..^2].TrimEnd((byte)' ');
        return cell;
    }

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

    /// <summary>
    /// A ticket number or a colour at the start of a row makes it a comment, which the user should hear of.
    /// </summary>
    private static void NoteCommentedRow(ReadOnlySpan<byte> text, Table table)
    {
        int separatorsInRow = table.Cells.Length - 1;
        if (separatorsInRow < 1 || text.IndexOf("\n#"u8) < 0)
            return;

        // The comments above the first row are passed over.
        var reader = new LineReader(text, table.Source);
        if (!reader.TryNextContentLine())
            return;
        while (reader.TryNextLine())
        {
            bool looksLikeRow =
                reader.Line is [CommentMark, > (byte)' ', ..] && reader.Line.Count(table.Separator) == separatorsInRow;
            if (!looksLikeRow)
                continue;
            table.Notes.Add(
                $"{table.Source}: line {reader.LineNumber} looks like a row, "
                    + "but a line that starts with # or % is a comment; quote its first cell to keep it."
            );
            return;
        }
    }
}
