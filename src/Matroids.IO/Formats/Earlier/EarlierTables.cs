using Matroids.Collections;
using Matroids.IO.Formats.Delimited;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Earlier;

/// <summary>
/// Text tables as an earlier <see cref="Edition"/> reads them. Saved results rest on this folder, so what it gives for
/// a file must never change, right or wrong.
/// </summary>
internal static class EarlierTables
{
    public static Table Read(ArraySegment<byte> text, string name, TableOptions options, byte? givenSeparator)
    {
        byte separator = Separators.TakeDeclared(text)
            ?? givenSeparator
            ?? EarlierSeparators.Detect(text, name, options.ExpectedColumns);
        var builder = new TableBuilder(name, edition: options.Edition);
        if (separator == Separators.Spaces)
            AddRowsOfWords(text, builder);
        else if (TextRows.AddRecords(text, separator, builder) is { } fault)
            throw fault;
        var layout = new TableLayout(separator, Separators.TitleOf(separator));
        return new EarlierHeaders(builder.BuildRaw(), options, layout).Split();
    }

    private static void AddRowsOfWords(ReadOnlySpan<byte> text, TableBuilder builder)
    {
        var reader = new LineReader(text, builder.Source);
        var row = new IntList();
        while (reader.TryNextContentLine())
        {
            row.Clear();
            while (reader.HasWord && row.Count <= Limits.Columns)
                row.Add(builder.Pool.CodeValue(reader.ReadQuotedWord().Trim((byte)' ')));
            builder.AddRow(reader.LineNumber, row.Items);
        }
    }
}
