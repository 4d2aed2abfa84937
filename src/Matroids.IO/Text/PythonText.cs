using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Matroids.IO.Text;

/// <summary>
/// Values as Python prints them, which is how they land in edge lists and in the cells of data frames.
/// </summary>
internal static partial class PythonText
{
    private const int Hexadecimal = 16;

    /// <summary>
    /// A value as a cell: a string without its quotes, None as nothing, and a number without the np.float64(...) or
    /// the like around it. Anything else stays as it is.
    /// </summary>
    public static string ToCell(string value)
    {
        if (value is [.., ')'] && Call().Match(value) is { Success: true } call)
        {
            string inside = call.Groups["inside"].Value;
            value = value.StartsWith("Fraction", StringComparison.Ordinal)
                ? inside.Replace(", ", "/", StringComparison.Ordinal)
                : inside;
        }

        if (value is ['\'', .., '\''] or ['"', .., '"'])
            return Escape().Replace(value[1..^1], Unescape);
        return value is "None" or "null" ? "" : value;
    }

    /// <summary>
    /// The items of a list, tuple or set, or null if the text is none. NumPy prints them with no commas between.
    /// </summary>
    public static List<string>? ItemsOf(string text)
    {
        if (text == "set()")
            return [];
        if (text is not (['[', .., ']'] or ['(', .., ')'] or ['{', .., '}']))
            return null;
        ReadOnlySpan<byte> bytes = Encoding.UTF8.GetBytes(text.ReplaceLineEndings(" "));
        if (Brackets.IndexOfClosing(bytes) != bytes.Length - 1)
            return null;

        var rest = bytes[1..^1].Trim((byte)' ');
        byte separator = Brackets.IndexOutside(rest, (byte)',') < rest.Length ? (byte)',' : (byte)' ';
        List<string> items = [];
        while (!rest.IsEmpty)
        {
            int end = Brackets.IndexOutside(rest, separator);
            items.Add(ToCell(Encoding.UTF8.GetString(rest[..end].Trim((byte)' '))));
            rest = rest[Math.Min(end + 1, rest.Length)..].TrimStart((byte)' ');
        }

        return items;
    }

    private static string Unescape(Match escape)
    {
        string code = escape.Value[1..];
        if (code.Length > 1)
            return ((char)Convert.ToInt32(code[1..], Hexadecimal)).ToString(CultureInfo.InvariantCulture);
        return code switch
        {
            "n" => "\n",
            "t" => "\t",
            "r" => "\r",
            _ => code,
        };
    }

    [GeneratedRegex(@"^(?:(?:np|NP|numpy)\.\w+|Decimal|Fraction|Timestamp)\((?<inside>.*)\)$")]
    private static partial Regex Call();

    [GeneratedRegex("""\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|[\\'"ntr])""")]
    private static partial Regex Escape();
}
