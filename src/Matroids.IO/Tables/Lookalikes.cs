namespace Matroids.IO.Tables;

/// <summary>
/// Finds names that may be one name typed in two ways: they differ only in case, width or a final point.
/// </summary>
internal static class Lookalikes
{
    /// <summary>Shorter names, such as a and A, are taken to differ on purpose.</summary>
    private const int ShortestName = 3;

    // The full-width forms of the ASCII characters from ! to ~.
    private const char FirstFullWidth = '\uFF01';
    private const char LastFullWidth = '\uFF5E';

    /// <summary>The first of these distinct names that looks like an earlier one, with that one; or null.</summary>
    public static Pair? FirstPair(IEnumerable<string> names)
    {
        var nameOfKey = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in names)
        {
            if (name.Length < ShortestName)
                continue;
            string key = Narrow(name).TrimEnd('.');
            if (!nameOfKey.TryAdd(key, name))
                return new(nameOfKey[key], name);
        }
        return null;
    }

    private static string Narrow(string name) =>
        name.AsSpan().ContainsAnyInRange(FirstFullWidth, LastFullWidth) ? string.Concat(name.Select(Narrow)) : name;

    private static char Narrow(char character) =>
        character is >= FirstFullWidth and <= LastFullWidth ? (char)(character - FirstFullWidth + '!') : character;

    public sealed record Pair(string Earlier, string Later);
}
