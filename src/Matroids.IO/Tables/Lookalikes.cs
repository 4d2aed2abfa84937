using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// Finds names that may be one name typed in two ways: they differ only in case, width or a final point.
/// </summary>
internal static class Lookalikes
{
    /// <summary>Shorter names, such as a and A, are taken to differ on purpose.</summary>
    private const int ShortestName = 3;

    private const int MostNamesToCompare = 50_000;

    // The full-width forms of the ASCII characters from ! to ~.
    private const char FirstFullWidth = '\uFF01';
    private const char LastFullWidth = '\uFF5E';

    /// <summary>Tells the user of the first of so many distinct names that looks like an earlier one.</summary>
    public static void Note(Table table, IEnumerable<string> names, int count)
    {
        if (count > MostNamesToCompare)
            return;
        var nameOfKey = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in names.Where(name => name.Length >= ShortestName))
        {
            string key = Narrow(name).TrimEnd('.');
            if (nameOfKey.TryAdd(key, name))
                continue;
            string both = $"{Words.Quote(nameOfKey[key])} and {Words.Quote(name)}";

            // Two columns of one table may be numbered at the same time.
            lock (table.Remarks)
                table.Remarks.Add($"{table.Source}: {both} look alike, but count as two names.");
            return;
        }
    }

    private static string Narrow(string name) =>
        name.AsSpan().ContainsAnyInRange(FirstFullWidth, LastFullWidth) ? string.Concat(name.Select(Narrow)) : name;

    private static char Narrow(char character) =>
        character is >= FirstFullWidth and <= LastFullWidth ? (char)(character - FirstFullWidth + '!') : character;
}
