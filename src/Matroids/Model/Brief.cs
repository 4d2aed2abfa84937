using System.Globalization;
using System.Numerics;

namespace Matroids.Model;

/// <summary>The pieces of a result's one line of text. A long list is cut short.</summary>
internal static class Brief
{
    private const int MostItems = 10;

    /// <summary>"1 part" or "2 parts".</summary>
    public static string Count(BigInteger count, string noun, string? plural = null) =>
        string.Create(CultureInfo.InvariantCulture, $"{count} {(count == 1 ? noun : plural ?? noun + "s")}");

    /// <summary>"[0, 2, 5]".</summary>
    public static string List<T>(IEnumerable<T> items)
    {
        var first = items.Take(MostItems + 1).Select(item => Convert.ToString(item, CultureInfo.InvariantCulture));
        return $"[{string.Join(", ", first.Select((text, place) => place < MostItems ? text : "..."))}]";
    }

    public static string Total(ExactNumber? total) => total is null ? "" : $", total {total}";

    public static string Set(ImmutableArray<int> elements) => List(elements.IsDefault ? [] : elements);

    public static string Sets(ImmutableArray<ImmutableArray<int>> sets) => List(sets.IsDefault ? [] : sets.Select(Set));
}
