using System.Globalization;
using System.Text.RegularExpressions;

namespace Matroids.IO.Tables;

/// <summary>A time of day, and how far its zone is ahead of UTC if it names one. Both are in seconds.</summary>
internal readonly record struct TimeOfDay(int Seconds, int? Offset);

/// <summary>Times of day as tables spell them: after a date, or alone.</summary>
internal static partial class Times
{
    public const int SecondsInMinute = 60;
    public const int SecondsInHour = 3600;
    public const int SecondsInDay = 86_400;

    private const int LongestText = 60;

    public static bool IsBareTime(string text) => Match(text) is { Success: true, Index: 0 };

    public static bool HasTime(string text) => Match(text).Success;

    /// <summary>
    /// The time at the end of a text, without parts of a second. Null if there is none, or no such time.
    /// </summary>
    public static TimeOfDay? Parse(string text)
    {
        var match = Match(text);
        if (!match.Success)
            return null;
        int hours = NumberIn("hours");
        if (match.Groups["half"] is { Success: true } half)
        {
            if (hours is < 1 or > 12)
                return null;
            hours = hours % 12 + (Table.SameName(half.Value, "p") ? 12 : 0);
        }

        int seconds = hours * SecondsInHour + NumberIn("minutes") * SecondsInMinute + NumberIn("seconds");
        int ahead = NumberIn("zoneHours") * SecondsInHour + NumberIn("zoneMinutes") * SecondsInMinute;
        int? offset = match.Groups["zone"].Value switch
        {
            "" => null,
            ['-', ..] => -ahead,
            _ => ahead,
        };
        return seconds <= SecondsInDay ? new(seconds, offset) : null;

        int NumberIn(string group) => int.Parse("0" + match.Groups[group].Value, CultureInfo.InvariantCulture);
    }

    public static string Show(long seconds, bool withSeconds)
    {
        string text = FormattableString.Invariant($"{seconds / SecondsInHour:00}:{seconds / SecondsInMinute % 60:00}");
        return withSeconds ? FormattableString.Invariant($"{text}:{seconds % SecondsInMinute:00}") : text;
    }

    private static Match Match(string text) => Shape().Match(text.Length <= LongestText ? text : "");

    [GeneratedRegex(
        """
            (?<=^|[T\ ])(?<hours>[0-9]{1,2}):(?<minutes>[0-5][0-9])(?::(?<seconds>[0-5][0-9])(?:[.,][0-9]+)?)?
            \s?(?:(?<half>[ap])m)?
            \s?(?<zone>Z|UTC|GMT|[-+](?<zoneHours>[0-9]{2}):?(?<zoneMinutes>[0-9]{0,2}))?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Shape();
}
