using System.Globalization;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Results;

/// <summary>
/// The words for the options that are no plain text, on the command line and in a saved result.
/// </summary>
internal static class OptionWords
{
    private static readonly Dictionary<string, char> DecimalMarks = new() { ["point"] = '.', ["comma"] = ',' };

    private static readonly Dictionary<string, Engine> Engines = new()
    {
        ["auto"] = Engine.Auto,
        ["oracle"] = Engine.Oracle,
        ["independence"] = Engine.Independence,
    };

    private static readonly Dictionary<string, DateOrder> DateOrders = new()
    {
        ["dmy"] = DateOrder.DayMonthYear,
        ["mdy"] = DateOrder.MonthDayYear,
        ["ymd"] = DateOrder.YearMonthDay,
        ["numbers"] = DateOrder.Numbers,
    };

    /// <summary>
    /// Each unit of a slot in seconds, longest first, with the letter that is written and its other names.
    /// </summary>
    private static readonly (long Seconds, string[] Names)[] SlotUnits =
    [
        (7 * Times.SecondsInDay, ["w", "week", "weeks"]),
        (Times.SecondsInDay, ["d", "day", "days"]),
        (Times.SecondsInHour, ["h", "hr", "hour", "hours"]),
        (Times.SecondsInMinute, ["m", "min", "minute", "minutes"]),
        (1, ["s", "sec", "second", "seconds"]),
    ];

    private static readonly TimeSpan LongestSlot = TimeSpan.FromDays(3650);

    public static TimeSpan? ToSlot(string? words)
    {
        if (words is null)
            return null;
        string digits = string.Concat(words.TakeWhile(character => char.IsAsciiDigit(character) || character == '.'));
        string unit = words[digits.Length..].Trim();

        // A capital M would be a month as well as a minute.
        long unitSeconds = Array
            .Find(SlotUnits, each => unit != "M" && each.Names.Contains(unit.ToLowerInvariant()))
            .Seconds;
        bool isNumber = decimal.TryParse(
            digits,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out decimal count
        );
        decimal seconds = isNumber ? Math.Min(count, int.MaxValue) * unitSeconds : 0;
        if (!decimal.IsInteger(seconds) || seconds < 1 || seconds > (decimal)LongestSlot.TotalSeconds)
            throw new InputException(
                $"--slot is a length such as 15m, 1h or 1d, from 1s to 3650d, not {Words.Quote(words)}"
            );
        return TimeSpan.FromSeconds((long)seconds);
    }

    public static ExactNumber? ToMaxCost(string? words)
    {
        try
        {
            var most = words is null ? (ExactNumber?)null : ExactNumber.Parse(words);
            if (most?.IsWithin(Weights.MostDigits) != false)
                return most;
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            // The message below serves both.
        }

        throw new InputException(
            $"--max-cost is a number such as 12.5, within the limits of a weight, not {Words.Quote(words!)}"
        );
    }

    public static string? Of(TimeSpan? slot)
    {
        if (slot is not { } length)
            return null;
        if (length.Ticks % TimeSpan.TicksPerSecond != 0 || length <= TimeSpan.Zero || length > LongestSlot)
            throw new InputException("a slot is a whole number of seconds, from 1 second to 3650 days");
        long seconds = (long)length.TotalSeconds;
        var unit = Array.Find(SlotUnits, each => seconds % each.Seconds == 0);
        return FormattableString.Invariant($"{seconds / unit.Seconds}{unit.Names[0]}");
    }

    public static (string From, string To)? ToEnds(string? words) =>
        words?.Split(',') switch
        {
            null => null,
            [{ Length: > 0 } from, { Length: > 0 } to] => (from, to),
            _ => throw new InputException($"--ends takes two columns, as in --ends from,to, not {Words.Quote(words)}"),
        };

    public static Engine ToEngine(string? word) =>
        Meaning(word, Engines, "--engine is auto, oracle or independence") ?? Engine.Auto;

    public static char? ToDecimalMark(string? word) => Meaning(word, DecimalMarks, "--decimal is point or comma");

    public static DateOrder? ToDateOrder(string? word) =>
        Meaning(word, DateOrders, "--dates is dmy, mdy, ymd or numbers");

    public static string? Of((string From, string To)? ends)
    {
        if (ends is not { } given)
            return null;
        string words = $"{given.From},{given.To}";
        if (words.Split(',') is not [{ Length: > 0 }, { Length: > 0 }])
            throw new InputException("an end is a column's position, or its name if that has no comma");
        return words;
    }

    public static string? Of(char? decimalMark) => Word(decimalMark, DecimalMarks);

    public static string? Of(DateOrder? order) => Word(order, DateOrders);

    private static T? Meaning<T>(string? word, Dictionary<string, T> meanings, string rule)
        where T : struct
    {
        if (word is null)
            return null;
        return meanings.TryGetValue(word, out var meaning)
            ? meaning
            : throw new InputException($"{rule}, not {Words.Quote(word)}{Spelling.Hint(word, meanings.Keys)}");
    }

    private static string? Word<T>(T? meaning, Dictionary<string, T> meanings)
        where T : struct
    {
        if (meaning is not { } given)
            return null;
        return meanings.FirstOrDefault(entry => entry.Value.Equals(given)).Key
            ?? throw new InputException($"the reading option '{given}' is none of {string.Join(", ", meanings.Keys)}");
    }
}
