namespace Matroids.IO.Tables;

/// <summary>The words that programs write in place of a number.</summary>
internal static class Marks
{
    /// <summary>The commonest, which a large file of numbers may be full of.</summary>
    public static readonly string[] Common = ["inf", "Inf", "-inf", "-Inf", "nan", "NaN", "NA", "-", "no"];

    private static readonly string[] OfMissing = ["", "NA", "N/A", "#N/A", "<NA>", "NaN", "-nan", "null", "None", "-"];
    private static readonly string[] OfInfinity = ["inf", "infinity", "\u221E"];

    public static bool IsMissing(string text) => OfMissing.Contains(text, StringComparer.OrdinalIgnoreCase);

    /// <summary>1 for infinity, −1 for its negative, and 0 for any other text.</summary>
    public static int SignOfInfinity(string text)
    {
        // The apostrophe is the one that keeps a spreadsheet from running a signed word.
        string signed = text.TrimStart('\'');
        bool isNegative = signed is ['-' or '\u2212', ..];
        string word = isNegative || signed is ['+', ..] ? signed[1..] : signed;
        if (!OfInfinity.Contains(word, StringComparer.OrdinalIgnoreCase))
            return 0;
        return isNegative ? -1 : 1;
    }

    /// <summary>A number, a date, a time, or the mark of a missing or infinite value: anything but a word.</summary>
    public static bool IsValue(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('0', '9'))
            return IsMissing(text) || SignOfInfinity(text) != 0;
        return !text.AsSpan().ContainsAnyExceptInRange('0', '9')
            || Numbers.IsAmount(text)
            || Dates.LooksLikeDate(text)
            || Times.IsBareTime(text);
    }
}
