using System.Text;
using System.Text.RegularExpressions;

namespace Matroids.IO.Formats;

/// <summary>Formats that are not read. Each is refused by name, so that it is not taken for a table.</summary>
internal static partial class ForeignFormats
{
    /// <summary>Where a tar archive names its format.</summary>
    private const int TarMagicOffset = 257;

    /// <summary>How binary files start, in Latin-1, with what each is called.</summary>
    private static readonly (string Start, string Format)[] Binaries =
    [
        ("\u0093NUMPY", "a NumPy file"),
        ("PAR1\u0015", "Parquet"),
        ("ARROW1\0", "Arrow"),
        ("\u0089HDF", "HDF5"),
        ("SQLite format 3\0", "a SQLite database"),
        ("\u0080\u0004\u0095", "a Python pickle"),
        ("\u0080\u0005\u0095", "a Python pickle"),
    ];

    public static void RefuseBinary(ReadOnlySpan<byte> head, string name)
    {
        if (
            head.Length > TarMagicOffset
            && head[TarMagicOffset - 1] == 0
            && head[TarMagicOffset..].StartsWith("ustar"u8)
        )
            throw new InputException(name, 0, "this is a tar archive, which is not read; unpack it first");
        string start = Encoding.Latin1.GetString(head[..Math.Min(head.Length, TarMagicOffset)]);
        if (
            Array.Find(Binaries, binary => start.StartsWith(binary.Start, StringComparison.Ordinal)).Format is
            { } format
        )
            throw Refusal(name, line: 0, format);
    }

    public static void Refuse(string head, string name, string extension)
    {
        string? format = extension == ".tgf" ? "TGF" : null;
        if (Start().Match(head) is { Success: true } match)
            format = match.Groups.Values.Skip(1).First(group => group.Success).Name.Replace('_', ' ');
        if (format is not null)
            throw Refusal(name, line: 1, format);
    }

    private static InputException Refusal(string name, int line, string format) =>
        new(name, line, $"this is {format}, which is not read; save it as CSV, GraphML or JSON");

    /// <summary>Each group is named for its format.</summary>
    [GeneratedRegex(
        """
            \A\s*(?:
            (?<LEDA>(?>\#.*\s+)*LEDA\.GRAPH)
            |(?<UCINET_DL>(?i:dl[\s,]+n[rcm]?\s*=))
            |(?<HTML><(?i:table|html|div)\b)
            |(?<LaTeX>\\begin\{)
            |(?<a_printed_Python_value>(?:\w*EdgeView\(|array\(|\[\[\ *[-0-9.]+\ +[-0-9]|\[\s*\(|\{\s*(?:'|[0-9]+\s*:)))
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Start();
}
