using System.Globalization;
using System.Numerics;

namespace Matroids.IO.Text;

/// <summary>Small pieces of English for messages and summaries.</summary>
internal static class Words
{
    /// <summary>With commas between the thousands.</summary>
    public static string Number(BigInteger value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1,200", "0.25" or "7/3": in decimals if they end.</summary>
    public static string Exactly(Fraction value)
    {
        if (value.IsWhole)
            return Number(value.Numerator);

        // No prime occurs in the denominator more often than it has bits.
        int places = (int)value.Denominator.GetBitLength();
        var scaled = value.Times(BigInteger.Pow(10, places));
        return scaled.IsWhole ? new ExactNumber(scaled.Numerator, -places).ToString() : value.ToString();
    }

    /// <summary>The same, with a fraction's size after it: "7/3 (about 2.33)".</summary>
    public static string Number(Fraction value)
    {
        string exact = Exactly(value);
        return exact.Contains('/') ? $"{exact} (about {Brief(value)})" : exact;
    }

    /// <summary>To three digits: "2.33", "25", "1.5k", "10G".</summary>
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

    public static string Capitalised(string words) => char.ToUpperInvariant(words[0]) + words[1..];

    public static string Quote(string text) => $"'{Plain(text)}'";
}
