using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Matroids.IO.Tables;

/// <summary>A number as people write one, taken out of what stands around it: $1,200, 12,50 € or (300.00).</summary>
/// <param name="Number">Its sign and its digits.</param>
/// <param name="Unit">Its currency, a percent sign, or nothing.</param>
internal readonly partial record struct Amount(string Number, string Unit)
{
    public const string Percent = "%";

    private const string UnitPattern =
        @"(?<unit>[A-Z]{0,3}\p{Sc}|%|"
        + @"EUR|USD|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|CZK|BRL|kr\.?|z\u0142|K\u010D)";

    /// <summary>A text that is no amount comes back whole, as its number.</summary>
    public static Amount Of(string text)
    {
        if (text is [>= '0' and <= '9', .., >= '0' and <= '9'])
            return new(text, "");

        // The apostrophe is the one that keeps a spreadsheet from running a signed text.
        string bare = text is ['\'', '-' or '+', ..] ? text[1..] : text;
        bool isDebit = bare is ['(', .., ')'];
        var match = Shape().Match(isDebit ? bare[1..^1] : bare);
        if (!match.Success || match.Groups["unit"].Captures.Count > 1)
            return new(text, "");
        string signs = string.Concat(match.Groups["sign"].Captures.Select(sign => sign.Value));
        return new((isDebit ? "-" : "") + signs + match.Groups["digits"].Value, match.Groups["unit"].Value);
    }

    /// <summary>Its value if it is a fraction such as 2/3 or 1 1/2, and else null.</summary>
    public Exact? AsFraction()
    {
        if (!Number.Contains('/', StringComparison.Ordinal) || Fraction().Match(Number) is not { Success: true } match)
            return null;
        var denominator = ValueOf("denominator");
        var numerator = ValueOf("whole") * denominator + ValueOf("numerator");
        return Exact.Of(Number[0] is '-' or '\u2212' ? -numerator : numerator).Over(denominator);

        BigInteger ValueOf(string group) =>
            BigInteger.Parse("0" + match.Groups[group].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        $@"^(?<sign>[-+\u2212])?(?:{UnitPattern}\s?(?<sign>[-+\u2212])?)?"
            + $@"(?<digits>[0-9.,](?:.*[0-9])?)(?:\s?{UnitPattern})?$"
    )]
    private static partial Regex Shape();

    [GeneratedRegex(
        @"^[-+\u2212]?(?:(?<whole>[0-9]{1,1000}) )?(?<numerator>[0-9]{1,1000})/(?<denominator>[1-9][0-9]{0,999})$"
    )]
    private static partial Regex Fraction();
}
