using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Matroids.IO.Tables;

// How one number may be spelt, whatever its column.
internal sealed partial class Numbers
{
    /// <summary>The longest text that is read, and the largest power of ten.</summary>
    private const int MostDigits = 5000;

    private const char MinusSign = '\u2212';

    /// <summary>In place of a decimal mark: both the point and the comma give a number, and the two differ.</summary>
    private const char EitherMark = '?';

    /// <summary>In place of a decimal mark: the text has neither, or is no number.</summary>
    private const char NoMark = '\0';

    public static bool LooksNumeric(string text) => Shape().IsMatch(text);

    /// <summary>True for a number or a fraction with either decimal mark, and with or without its currency.</summary>
    public static bool IsAmount(string text)
    {
        if (text.Length > MostDigits)
            return LooksNumeric(text);
        var amount = Amount.Of(text);
        if (!LooksNumeric(amount.Number))
            return amount.AsFraction() is not null;
        return Spelling.Of(amount.Number, '.') is not null || Spelling.Of(amount.Number, ',') is not null;
    }

    /// <summary>Null unless the text is an amount with this decimal mark.</summary>
    private static Exact? Parse(string text, char mark)
    {
        if (text.Length > MostDigits)
            return null;
        var amount = Amount.Of(text);
        var value = amount.AsFraction() ?? ParseDecimal(amount.Number, mark);
        return amount.Unit == Amount.Percent ? value?.Over(100) : value;
    }

    private static Exact? ParseDecimal(string text, char mark)
    {
        if (Spelling.Of(text, mark) is not { } spelling || !TryParsePower(spelling.Power, out int power))
            return null;

        // The zero in front gives ".0" a digit.
        string digits = string.Concat(("0" + spelling.Whole + spelling.Fraction).Where(char.IsAsciiDigit));
        var magnitude = BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        bool isNegative = text[0] is '-' or MinusSign;
        return Exact.Of(isNegative ? -magnitude : magnitude, power - spelling.Fraction.Length);
    }

    /// <summary>True of a number that is too long, or whose power of ten is too large.</summary>
    private static bool IsPastLimit(string text) =>
        Shape().Match(text) is { Success: true } match
        && (text.Length > MostDigits || !TryParsePower(match.Groups["power"], out _));

    /// <summary>The power of ten, which is 0 if none is written. False if it is too large.</summary>
    private static bool TryParsePower(Group written, out int power)
    {
        power = 0;
        if (!written.Success)
            return true;
        return int.TryParse(written.ValueSpan, CultureInfo.InvariantCulture, out power)
            && power is >= -MostDigits and <= MostDigits;
    }

    /// <summary>
    /// The one decimal mark with which the text is a number; or else <see cref="EitherMark"/> or <see cref="NoMark"/>.
    /// </summary>
    private static char MarkOf(string text)
    {
        if (!text.AsSpan().ContainsAny('.', ','))
            return NoMark;
        bool readsWithPoint = Parse(text, '.') is not null;
        bool readsWithComma = Parse(text, ',') is not null;
        if (readsWithPoint && readsWithComma)
            return EitherMark;
        if (readsWithPoint)
            return '.';
        return readsWithComma ? ',' : NoMark;
    }

    /// <summary>A sign; digits among points, commas, apostrophes and spaces; and a power of ten.</summary>
    [GeneratedRegex(
        @"^[-+\u2212]?(?<digits>[0-9][0-9.,'\u2019 \u00A0\u202F]*|[.,][0-9]+)(?:[eEdD](?<power>[-+]?[0-9]+))?$"
    )]
    private static partial Regex Shape();

    /// <summary>In threes, or in the Indian twos and a three, with one separator throughout.</summary>
    [GeneratedRegex(@"^[1-9][0-9]{0,2}([^0-9])(?:(?:[0-9]{3}\1)*|(?:[0-9]{2}\1)+)[0-9]{3}$")]
    private static partial Regex GroupedDigits();

    /// <summary>A decimal number in its three pieces. The fraction has no zeros at its end.</summary>
    private readonly record struct Spelling(string Whole, string Fraction, Group Power)
    {
        /// <summary>
        /// Null unless the text is a number with this decimal mark, and with any other separators between thousands.
        /// </summary>
        public static Spelling? Of(string text, char mark)
        {
            var match = Shape().Match(text);
            if (!match.Success)
                return null;
            string[] halves = match.Groups["digits"].Value.Split(mark);
            if (halves.Length > 2)
                return null;
            string whole = halves[0];
            string fraction = halves.Length == 2 ? halves[1].TrimEnd('0') : "";
            bool isWhole = whole.All(char.IsAsciiDigit) || GroupedDigits().IsMatch(whole);
            return isWhole && fraction.All(char.IsAsciiDigit) ? new(whole, fraction, match.Groups["power"]) : null;
        }
    }
}
