using Matroids.IO.Text;

namespace Matroids.IO.Results;

/// <summary>
/// The words for the ends, the decimal mark and the order of dates, on the command line and in a saved result.
/// </summary>
internal static class OptionWords
{
    private static readonly Dictionary<string, char> DecimalMarks = new() { ["point"] = '.', ["comma"] = ',' };

    private static readonly Dictionary<string, DateOrder> DateOrders = new()
    {
        ["dmy"] = DateOrder.DayMonthYear,
        ["mdy"] = DateOrder.MonthDayYear,
        ["ymd"] = DateOrder.YearMonthDay,
        ["numbers"] = DateOrder.Numbers,
    };

    public static (string From, string To)? ToEnds(string? words) =>
        words?.Split(',') switch
        {
            null => null,
            [{ Length: > 0 } from, { Length: > 0 } to] => (from, to),
            _ => throw new InputException($"--ends takes two columns, as in --ends from,to, not {Words.Quote(words)}"),
        };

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
            : throw new InputException($"{rule}, not {Words.Quote(word)}");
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
