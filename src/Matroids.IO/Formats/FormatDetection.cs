using System.Text;
using Matroids.IO.Formats.Graphs;
using Matroids.IO.Tables;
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

    /// <summary>
    /// The same for a format that starts at once, or a text that starts with numbers, as large ones do.
    /// </summary>
    private const int ShortHeadBytes = 1 << 10;

    public static FileFormat Detect(FormatInput input)
    {
        if (input.Options.Edition == Edition.First)
            return input.File.Extension is ".graph" or ".mgraph" or ".metis" ? FileFormat.Metis : FileFormat.AnyTable;

        // These two come first, as one is never loaded whole and the other is no text.
        if (IsGraph6(input))
            return FileFormat.Graph6;
        if (WorkbookReader.Fits(input.Bytes))
            return FileFormat.Workbook;
        ForeignFormats.RefuseBinary(input.Bytes, input.Name);
        var later = input.Options.IsEarlyEdition ? null : DetectLists(input.Text, input.Name, input.File.Extension);
        return later ?? DetectText(input.Text, input.Name, input.File.Extension);
    }

    /// <summary>The format of a file that is known to hold a grid.</summary>
    public static FileFormat DetectGrid(FormatInput input)
    {
        if (WorkbookReader.Fits(input.Bytes))
            return FileFormat.Workbook;
        if (MatrixMarketBanner.IsAtStartOf(input.Text))
            return FileFormat.MatrixMarket;
        return JsonReader.Fits(HeadOf(input.Text, ShortHeadBytes)) ? FileFormat.Json : FileFormat.AnyTable;
    }

    private static string HeadOf(ReadOnlySpan<byte> text, int bytes) =>
        Encoding.UTF8.GetString(text[..Math.Min(text.Length, bytes)]);

    /// <summary>
    /// The formats that list edges much as a table does, and that earlier editions take for one. An adjacency list is
    /// never told by its rows: a table with a short row looks the same.
    /// </summary>
    private static FileFormat? DetectLists(ReadOnlySpan<byte> text, string name, string extension)
    {
        if (extension is ".adjlist" || AdjacencyListReader.HasBanner(text, name))
            return FileFormat.AdjacencyList;
        if ((extension == ".lgl" && text is [(byte)'#', ..]) || LglReader.Fits(text, name))
            return FileFormat.Lgl;
        if (text is [>= (byte)'0' and <= (byte)'9', ..] && extension != ".tgf")
            return null;
        string head = HeadOf(text, ShortHeadBytes);
        ForeignFormats.Refuse(head, name, extension);
        return JsonReader.Fits(head) ? FileFormat.Json : null;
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
        if (ByHead(HeadOf(text, startsWithNumbers ? ShortHeadBytes : HeadBytes)) is { } format)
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
    private static FileFormat? ByHead(string head)
    {
        if (GraphMLReader.Fits(head))
            return FileFormat.GraphML;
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
