using System.Text.RegularExpressions;

namespace Matroids.IO.Formats;

/// <summary>Text formats that are not read. Each is refused by name, so that it is not taken for a table.</summary>
internal static partial class ForeignFormats
{
    public static void Refuse(string head, string name, string extension)
    {
        string? format = extension == ".tgf" ? "TGF" : null;
        if (Start().Match(head) is { Success: true } match)
            format = match.Groups.Values.Skip(1).First(group => group.Success).Name.Replace('_', ' ');
        if (format is not null)
            throw new InputException(name, 1, $"this is {format}, which is not read; save it as CSV, GraphML or JSON");
    }

    /// <summary>Each group is named for its format.</summary>
    [GeneratedRegex(
        """
            \A\s*(?:
            (?<LEDA>(?>\#.*\s+)*LEDA\.GRAPH)
            |(?<UCINET_DL>(?i:dl[\s,]+n[rcm]?\s*=))
            |(?<HTML><(?i:table|html|div)\b)
            |(?<LaTeX>\\begin\{)
            |(?<a_printed_Python_value>(?:\w*EdgeView\(|array\(|\[\s*\(|\{\s*(?:'|[0-9]+\s*:)))
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Start();
}
