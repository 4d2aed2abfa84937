using System.Globalization;
using System.Numerics;

namespace Matroids.IO.Text;

/// <summary>Small pieces of English for messages and summaries.</summary>
internal static class Words
{
    private const int Million = 1_000_000;
    private const int RoundedDigits = 6;

    /// <summary>With commas between the thousands.</summary>
    public static string Number(BigInteger value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1,200", "0.25", or "7/3 (about 2.33333)".</summary>
    public static string Number(Fraction value)
    {
        if (value.IsWhole)
            return Number(value.Numerator);
        return IsShortDecimal(value) ? Rounded(value) : $"{value} (about {Rounded(value)})";
    }

    /// <summary>To six digits, or to all those before the point.</summary>
    public static string Rounded(Fraction value) =>
        value.Floor >= Million
            ? Number((2 * value.Numerator + value.Denominator) / (2 * value.Denominator))
            : ((double)value).ToString(
                (double)value < 0.001 ? "g6" : $"#,0.{new string('#', PlacesOf(value))}",
                CultureInfo.InvariantCulture
            );

    /// <summary>To three digits, for a picture: "2.33", "25", "1.5k", "10G".</summary>
    public static string Brief(Fraction value)
    {
        const string Prefixes = "kMGT";
        double number = (double)value;
        int thousands = number < 999.5 ? 0 : (int)Math.Log(number / 0.9995, 1000);
        return thousands == 0 || thousands > Prefixes.Length
            ? number.ToString("g3", CultureInfo.InvariantCulture)
            : (number / Math.Pow(1000, thousands)).ToString("g3", CultureInfo.InvariantCulture)
                + Prefixes[thousands - 1];
    }

    /// <summary>"1 edge" or "2 edges".</summary>
    public static string Count(BigInteger count, string noun, string? plural = null)
    {
        plural ??= noun + "s";
        return $"{Number(count)} {(count == 1 ? noun : plural)}";
    }

    /// <summary>The first few of <paramref name="count"/> items: "a, b and 7 more".</summary>
    public static string List(IEnumerable<string> items, int count, int most = 6)
    {
        if (count <= most)
            return string.Join(", ", items);
        int shown = most - 1;
        return $"{string.Join(", ", items.Take(shown))} and {Number(count - shown)} more";
    }

    /// <summary>A user's text, cut short and without the control characters that a terminal would act on.</summary>
    public static string Plain(string text, int most = 60)
    {
        string shown = string.Concat(text.Take(most).Select(character => char.IsControl(character) ? ' ' : character));
        return text.Length > most ? shown + "..." : shown;
    }

    /// <summary>An answer's value: a number, true or false, or a word.</summary>
    public static string Value(object value) =>
        Convert.ToString(value, CultureInfo.InvariantCulture)!.ToLowerInvariant();

    public static string Quote(string text) => $"'{Plain(text)}'";

    private static int PlacesOf(Fraction value) =>
        RoundedDigits - (value.Floor.IsZero ? 0 : (int)BigInteger.Log10(value.Floor) + 1);

    /// <summary>True if rounding loses nothing.</summary>
    private static bool IsShortDecimal(Fraction value) =>
        value.Floor < Million && (BigInteger.Pow(10, PlacesOf(value)) % value.Denominator).IsZero;
}
