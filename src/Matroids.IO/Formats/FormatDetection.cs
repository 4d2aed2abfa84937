using System.Text;
using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>
/// Tells a file's format by its content, or else by its extension. The tests run in the order written, and the first
/// that fits wins. What a format looks like is known to its reader. Text that fits no other is a table.
/// </summary>
internal static class FormatDetection
{
    /// <summary>How much text is searched for the start of a format.</summary>
    private const int HeadBytes = 1 << 16;

    /// <summary>The same when it starts with a line of numbers, as large edge lists do.</summary>
    private const int NumericHeadBytes = 1 << 10;

    public static FileFormat Detect(FormatInput input)
    {
        // These two come first, as one is never loaded whole and the other is no text.
        if (IsGraph6(input))
            return FileFormat.Graph6;
        if (WorkbookReader.Fits(input.Bytes))
            return FileFormat.Workbook;
        return DetectText(input.Text, input.Name, input.File.Extension);
    }

    private static bool IsGraph6(FormatInput input)
    {
        var file = input.File;
        if (file.Extension is ".g6" or ".s6" or ".d6")
            return true;

        // A column of words could pass for graph6, but graph6 has no columns to ask for.
        return input.Options.ExpectedColumns.Count == 0 && Graph6Reader.Fits(file.Head, file.HeadIsAll);
    }

    private static FileFormat DetectText(ReadOnlySpan<byte> text, string name, string extension)
    {
        if (MatrixMarketBanner.IsAtStartOf(text))
            return FileFormat.MatrixMarket;
        if (extension is ".mtx" or ".mm" && MatrixMarketReader.HasSizeLine(text, name))
            return FileFormat.MatrixMarket;
        if (DimacsReader.Fits(text, name))
            return FileFormat.Dimacs;

        var firstLine = FirstContentLine(text, name);
        bool startsWithNumbers = !firstLine.IsEmpty && firstLine.Trim("0123456789 \t,"u8).IsEmpty;
        int headBytes = Math.Min(text.Length, startsWithNumbers ? NumericHeadBytes : HeadBytes);
        string head = Encoding.UTF8.GetString(text[..headBytes]);
        if (ByHead(head, name) is { } format)
            return format;

        return extension switch
        {
            ".graph" or ".mgraph" or ".metis" when startsWithNumbers => FileFormat.Metis,
            ".graphml" => FileFormat.GraphML,
            ".gml" => FileFormat.Gml,
            ".dot" or ".gv" => FileFormat.Dot,
            ".col" or ".clq" or ".gr" or ".dimacs" when DimacsReader.FitsLine(firstLine) => FileFormat.Dimacs,
            _ when startsWithNumbers && MetisReader.Fits(text, name) => FileFormat.Metis,
            _ => FileFormat.AnyTable,
        };
    }

    /// <summary>The formats that announce themselves near their start.</summary>
    private static FileFormat? ByHead(string head, string name)
    {
        if (GraphMLReader.Fits(head))
            return FileFormat.GraphML;
        if (JsonInput.Fits(head))
            throw JsonInput.Refusal(name);
        if (DotReader.Fits(head))
            return FileFormat.Dot;
        if (GmlReader.Fits(head))
            return FileFormat.Gml;
        if (PajekReader.Fits(head))
            return FileFormat.Pajek;
        return null;
    }

    /// <summary>
    /// The first line that is neither blank nor a comment, from its first word; empty if there is none.
    /// </summary>
    private static ReadOnlySpan<byte> FirstContentLine(ReadOnlySpan<byte> text, string name)
    {
        var reader = new LineReader(text, name);
        return reader.TryNextContentLine() ? reader.Rest : [];
    }
}
