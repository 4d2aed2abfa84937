using System.Globalization;
using System.Text;

namespace Matroids.IO.Pictures;

/// <summary>Pieces of XML and HTML.</summary>
internal static class Markup
{
    /// <summary>A user's text as text, in an element or an attribute. What XML cannot hold becomes U+FFFD.</summary>
    public static string Escape(string text)
    {
        var safe = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
            safe.Append(Escape(rune));
        return safe.ToString();
    }

    /// <summary>True if <see cref="Escape(string)"/> loses nothing of a text.</summary>
    public static bool CanHold(string text) => !Escape(text).Contains('\uFFFD', StringComparison.Ordinal);

    /// <summary>A length or a position, to a tenth.</summary>
    public static string Tenths(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    public static string Whole(double value) => value.ToString("0", CultureInfo.InvariantCulture);

    /// <summary>The attributes that place an SVG rectangle.</summary>
    public static string Box(double left, double top, double width, double height) =>
        $"x=\"{Tenths(left)}\" y=\"{Tenths(top)}\" width=\"{Tenths(width)}\" height=\"{Tenths(height)}\"";

    /// <summary>An SVG text element.</summary>
    public static string Label(double x, double y, string text, string attributes = "") =>
        $"""<text x="{Tenths(x)}" y="{Tenths(y)}" {attributes}>{Escape(text)}</text>""";

    /// <summary>What a browser shows while the pointer rests on an SVG element.</summary>
    public static string Title(string text) => $"<title>{Escape(text)}</title>";

    private static string Escape(Rune rune) =>
        rune.Value switch
        {
            '<' or '>' or '&' or '"' or '\'' or '\n' or '\t' or '\r' => $"&#{rune.Value};",
            < ' ' or 0xFFFE or 0xFFFF => "\uFFFD",
            _ => rune.ToString(),
        };
}
