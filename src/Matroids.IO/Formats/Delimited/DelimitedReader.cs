using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Delimited;

/// <summary>Edge lists and other text tables, cut at commas, semicolons, tabs, bars or spaces.</summary>
internal static class DelimitedReader
{
    private const byte CommentMark = (byte)'#';

    /// <summary>
    /// The separator is the one that the file declares; else the one given; else it is chosen. The text may be changed.
    /// </summary>
    public static Table Read(ArraySegment<byte> text, string name, TableOptions options, byte? givenSeparator)
    {
        byte? separator = Separators.TakeDeclared(text) ?? givenSeparator;
        HideMarkdownRule(text, name);
        var choice = DialectChoice.For(text, name, separator, options);
        var dialect = choice.Best;

        var numbers = TextRows.OfNumbers(text, name, dialect);
        if (numbers is null)
            dialect = dialect with { HasTrailingComments = TrailingComments.AreIn(text, name, dialect) };
        var rows = numbers ?? ReadRows(text, name, dialect, options);
        var table = Headers.Split(rows, options, LayoutOf(text, name, dialect));

        if (choice.Rival is { } rival)
            NoteRival(table, rival.Separator);
        if (dialect.HasTrailingComments)
            table.Remarks.Add($"{name}: text after a # is read as a comment; quote a cell to keep it.");
        if (numbers is null)
            NoteCommentedRow(text, table);
        return table;
    }

    /// <summary>A file with a stray quote was not written by RFC 4180, so its quotes are judged line by line.</summary>
    private static RawRows ReadRows(ArraySegment<byte> text, string name, Dialect dialect, TableOptions options)
    {
        if (dialect.IsStandard)
        {
            var records = new TableBuilder(name) { KeepsEmptyRows = options.NamesGrid };
            if (TextRows.AddRecords(text, dialect.Separator, records) is null)
                return records.BuildRaw();
        }

        var lines = new TableBuilder(name) { KeepsEmptyRows = options.NamesGrid };
        return TextRows.AddLines(text, dialect, lines) is { } fault ? throw fault : lines.BuildRaw();
    }

    private static TableLayout LayoutOf(ReadOnlySpan<byte> text, string name, Dialect dialect)
    {
        var reader = new LineReader(text, name);
        scoped ReadOnlySpan<byte> lastComment = [];
        while (reader.TryNextLine() && (!reader.HasWord || LineReader.IsComment(reader.Line)))
            lastComment = reader.Line;
        var first = reader.Line;
        var second = reader.TryNextContentLine() ? reader.Line : [];
        return new(dialect.Separator, Separators.TitleOf(dialect.Separator))
        {
            CommentAbove = dialect.Cut(lastComment.TrimStart("#% "u8)),
            SuggestsIndex = SuggestIndex(first, second),
        };
    }

    /// <summary>
    /// Above an index, pandas leaves a space, or lines the names up with their columns. R puts row numbers in quotes.
    /// </summary>
    private static bool SuggestIndex(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        if (first is [Separators.Spaces, ..])
            return second is not [Separators.Spaces, ..] || second.Length == first.Length;
        return second is [(byte)'"', >= (byte)'0' and <= (byte)'9', ..];
    }

    /// <summary>The line of dashes under the header of a Markdown table is made blank.</summary>
    private static void HideMarkdownRule(Span<byte> text, string name)
    {
        var reader = new LineReader(text, name);
        if (!reader.TryNextContentLine())
            return;
        int start = reader.NextLineStart;
        bool isRule =
            reader.TryNextLine() && !reader.Line.ContainsAnyExcept("|-: "u8) && reader.Line.IndexOf("--"u8) >= 0;
        if (isRule)
            text.Slice(start, reader.Line.Length).Fill((byte)' ');
    }

    private static void NoteRival(Table table, byte rival) =>
        table.Remarks.Add(
            $"{table.Source}: cells are cut at {Separators.PluralOf(table.Separator)}, "
                + $"but {Separators.PluralOf(rival)} would fit too; "
                + $"--format {Separators.FormatOf(rival)} cuts at those."
        );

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
            table.Remarks.Add(
                $"{table.Source}: line {reader.LineNumber} looks like a row, "
                    + "but a line that starts with # or % is a comment; quote its first cell to keep it."
            );
            return;
        }
    }
}
