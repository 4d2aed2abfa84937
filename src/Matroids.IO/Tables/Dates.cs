using System.Globalization;
using System.Text.RegularExpressions;

namespace Matroids.IO.Tables;

/// <summary>
/// Dates as tables spell them, read as the day numbers of <see cref="DateOnly"/>. The name of a weekday is passed
/// over, and a time of day is left to <see cref="Times"/>.
/// </summary>
internal static partial class Dates
{
    private const int LongestText = 60;

    /// <summary>Years of two digits below this are in the 2000s, and the others in the 1900s.</summary>
    private const int CenturyPivot = 69;

    private const int FirstCompactDate = 1900_01_01;
    private const int LastCompactDate = 2199_12_31;

    private static readonly string[] MonthNames = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;

    public static bool LooksLikeDate(string text) =>
        Parse(text, DateOrder.DayMonthYear) is not null || Parse(text, DateOrder.MonthDayYear) is not null;

    /// <summary>
    /// The day number of a date, or null. The order matters only if it has neither a leading four-digit year nor a
    /// month's name.
    /// </summary>
    public static int? Parse(string text, DateOrder order)
    {
        if (text.Length > LongestText)
            return null;
        var match = Shape().Match(text);
        if (!match.Success)
            return null;

        var groups = match.Groups;
        var fields = Arrange(groups["first"].Value, groups["second"].Value, groups["third"].Value, order);
        if (!TryParseYear(fields.Year, out int year))
            return null;
        if (!int.TryParse(fields.Day, CultureInfo.InvariantCulture, out int day))
            return null;
        int month = ParseMonth(fields.Month);

        bool exists = year > 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateOnly(year, month, day).DayNumber : null;
    }

    /// <summary>The same, and for a date of eight digits too.</summary>
    public static int? ParseAny(string text, DateOrder order) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? ParseCompact(number)
            : Parse(text, order);

    /// <summary>The day number of a date written as eight digits, such as 20270403.</summary>
    public static int? ParseCompact(int number)
    {
        if (number is < FirstCompactDate or > LastCompactDate)
            return null;
        int year = number / 10000;
        int month = number / 100 % 100;
        int day = number % 100;
        return Parse($"{year}-{month}-{day}", DateOrder.YearMonthDay);
    }

    public static string Show(long day) =>
        DateOnly.FromDayNumber((int)day).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>Tells which field is which: by their own shapes if they show it, and else by the order given.</summary>
    private static Fields Arrange(string first, string second, string third, DateOrder order)
    {
        if (IsName(first))
            return new(Month: first, Day: second, Year: third);
        if (first.Length == 4 || (order == DateOrder.YearMonthDay && third.Length < 4))
            return new(Year: first, Month: second, Day: third);
        if (IsName(second) || order != DateOrder.MonthDayYear)
            return new(Day: first, Month: second, Year: third);
        return new(Month: first, Day: second, Year: third);
    }

    private static bool IsName(string field) => !char.IsAsciiDigit(field[0]);

    /// <summary>A year has two digits or four.</summary>
    private static bool TryParseYear(string field, out int year)
    {
        if (!int.TryParse(field, CultureInfo.InvariantCulture, out year))
            return false;
        if (field.Length == 2)
            year += year < CenturyPivot ? 2000 : 1900;
        return field.Length is 2 or 4;
    }

    /// <summary>A month's number, from its digits or the start of its name; 0 for a word that starts no name.</summary>
    private static int ParseMonth(string field)
    {
        if (!IsName(field))
            return int.Parse(field, CultureInfo.InvariantCulture);
        return Array.FindIndex(MonthNames, name => name.StartsWith(field, StringComparison.OrdinalIgnoreCase)) + 1;
    }

    /// <summary>Line by line: a weekday, the date's three fields, a time of day, and its zone.</summary>
    [GeneratedRegex(
        """
            ^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\ +)?
            (?<first>[0-9]{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?(?:[-/.]\ ?|,?\ +(?:of\ )?)
            (?<second>[0-9]{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?(?:[-/.]\ ?|\.?,?\ +)
            (?<third>[0-9]{1,4})\.?
            (?:(?:T|,?\ +)[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)?\s?(?:[ap]m)?
                \s?(?:Z|UTC|GMT|[-+][0-9]{2}:?[0-9]{0,2})?)?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Shape();

    private readonly record struct Fields(string Year, string Month, string Day);
}
