using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// Splits the cells of a column into options: at bars, semicolons, commas and line breaks, or at spaces in a column
/// that has none of those. Spaces still split beside them if every word so made also stands as an option of its own. A
/// list as Python or JSON writes one gives its items.
/// </summary>
internal static class OptionCells
{
    private const StringSplitOptions Tidily = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    private static readonly char[] Separators = ['|', ';', ',', '\n', '\r'];
    private static readonly char[] Spaces = [' ', '\t', '\u00A0'];

    /// <summary>By distinct cell, its options.</summary>
    public static Dictionary<int, string[]> Split(Table table, int[] cells)
    {
        var textOf = cells.Distinct().ToDictionary(cell => cell, cell => table.Pool[cell]);
        if (table.Options.IsEarlyEdition)
            return Map(textOf, text => text.Split([.. Spaces, '|', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries));

        var itemsOf = Map(textOf, text =>
            PythonText.ItemsOf(text)?.FindAll(item => item != "").ToArray() ?? text.Split(Separators, Tidily)
        );
        bool hasSeparators = textOf.Values.Any(text =>
            text.AsSpan().ContainsAny(Separators) || PythonText.ItemsOf(text) is not null
        );
        if (!hasSeparators || AreAllWordsOptions(itemsOf.Values))
            itemsOf = Map(itemsOf, items => [.. items.SelectMany(item => item.Split(Spaces, Tidily))]);
        return MayBeFloats(itemsOf.Values) ? Map(itemsOf, WithoutPointZeros) : itemsOf;
    }

    private static bool AreAllWordsOptions(IEnumerable<string[]> lists)
    {
        var items = lists.SelectMany(list => list);
        var phrases = items.Where(item => item.AsSpan().ContainsAny(Spaces)).ToList();
        return phrases.Count > 0 && !phrases.SelectMany(phrase => phrase.Split(Spaces, Tidily)).Except(items).Any();
    }

    /// <summary>True if all options are numbers, and some has a point.</summary>
    private static bool MayBeFloats(IEnumerable<string[]> lists)
    {
        var items = lists.SelectMany(list => list);
        return items.Any(item => item.Contains('.', StringComparison.Ordinal)) && items.All(Numbers.LooksNumeric);
    }

    private static string[] WithoutPointZeros(string[] items) => Array.ConvertAll(items, NameColumns.WithoutPointZero);

    private static Dictionary<int, string[]> Map<T>(Dictionary<int, T> byCell, Func<T, string[]> split) =>
        byCell.ToDictionary(entry => entry.Key, entry => split(entry.Value));
}
