using Matroids.IO.Text;

namespace Matroids.IO.Results;

/// <summary>The words for the decimal mark and the order of dates, on the command line and in a saved result.</summary>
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

    public static char? ToDecimalMark(string? word) => Meaning(word, DecimalMarks, "--decimal is point or comma");

    public static DateOrder? ToDateOrder(string? word) =>
        Meaning(word, DateOrders, "--dates is dmy, mdy, ymd or numbers");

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

    /// <summary>A value without a word stands for itself, so that reading it back refuses it by name.</summary>
    private static string? Word<T>(T? meaning, Dictionary<string, T> meanings)
        where T : struct =>
        meaning is { } given
            ? meanings.FirstOrDefault(entry => entry.Value.Equals(given)).Key ?? given.ToString()
            : null;
}
