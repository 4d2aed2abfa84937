namespace Matroids.IO.Formats.Delimited;

/// <summary>What may stand between the cells of a text table.</summary>
internal static class Separators
{
    public const byte Tab = (byte)'\t';
    public const byte Semicolon = (byte)';';
    public const byte Comma = (byte)',';
    public const byte Bar = (byte)'|';

    /// <summary>Any run of spaces and tabs.</summary>
    public const byte Spaces = (byte)' ';

    /// <summary>Each may well stand inside the cells between an earlier one, and seldom the other way round.</summary>
    public static readonly byte[] All = [Tab, Semicolon, Comma, Bar, Spaces];

    /// <summary>
    /// The separator that a first line such as Excel's "sep=;" names, or null. That line is made a comment, so that
    /// the others keep their numbers.
    /// </summary>
    public static byte? TakeDeclared(Span<byte> text)
    {
        var prefix = "sep="u8;
        if (!text.StartsWith(prefix))
            return null;
        if (text[prefix.Length..] is not [Comma or Semicolon or Tab or Bar, (byte)'\r' or (byte)'\n', ..])
            return null;
        text[0] = (byte)'#';
        return text[prefix.Length];
    }

    /// <summary>What a person calls them.</summary>
    public static string PluralOf(byte separator) =>
        separator switch
        {
            Tab => "tabs",
            Semicolon => "semicolons",
            Comma => "commas",
            Bar => "bars",
            _ => "spaces",
        };

    /// <summary>What a summary calls a table that is cut at it.</summary>
    public static string TitleOf(byte separator) =>
        separator switch
        {
            Tab => "TSV",
            Comma => "CSV",
            Spaces => "words between spaces",
            _ => $"CSV with {PluralOf(separator)}",
        };

    /// <summary>The name of its format for --format.</summary>
    public static string FormatOf(byte separator) =>
        separator switch
        {
            Tab => "tsv",
            Semicolon => "ssv",
            Comma => "csv",
            Bar => "psv",
            _ => "edges",
        };
}
