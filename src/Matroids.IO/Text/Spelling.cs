namespace Matroids.IO.Text;

/// <summary>Finds the word that a user is likely to have meant.</summary>
internal static class Spelling
{
    /// <summary>A shorter word is near too many others to be a slip, or the start of one.</summary>
    private const int ShortestSlip = 3;

    /// <summary>From this length on, a word may have two slips.</summary>
    private const int LongWord = 6;

    private const int LongestWord = 60;

    /// <summary>
    /// The candidate with the fewest slips, or else the only one that the word starts or extends. Case, spaces and
    /// punctuation count for nothing. Null if none is near.
    /// </summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        string typed = Letters(word);
        if (typed.Length is 0 or > LongestWord)
            return null;

        int fewestSlips = SlipsAllowed(typed) + 1;
        string? nearest = null;
        List<string> relatives = [];
        foreach (string candidate in candidates)
        {
            string known = Letters(candidate);
            int slips = Math.Abs(known.Length - typed.Length) < fewestSlips ? Distance(typed, known) : fewestSlips;
            if (slips < fewestSlips)
            {
                fewestSlips = slips;
                nearest = candidate;
            }
            if (Starts(typed, known) || Starts(known, typed))
                relatives.Add(candidate);
        }
        return nearest ?? (relatives is [var only] ? only : null);
    }

    /// <summary>" (did you mean 'cost'?)", to follow a word that was refused. Empty if none is near.</summary>
    public static string Hint(string word, IEnumerable<string> candidates) =>
        Nearest(word, candidates) is { } likely ? Hint(Words.Quote(likely)) : "";

    public static string Hint(string likely) => $" (did you mean {likely}?)";

    private static int SlipsAllowed(string word) =>
        word.Length switch
        {
            < ShortestSlip => 0,
            < LongWord => 1,
            _ => 2,
        };

    private static string Letters(string word) => string.Concat(word.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static bool Starts(string start, string word) =>
        start.Length >= ShortestSlip && word.StartsWith(start, StringComparison.Ordinal);

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours (Damerau 1964).</summary>
    private static int Distance(string first, string second)
    {
        var between = new int[first.Length + 1, second.Length + 1];
        for (int i = 0; i <= first.Length; i++)
        {
            for (int j = 0; j <= second.Length; j++)
                between[i, j] = i == 0 || j == 0 ? i + j : Cheapest(i, j);
        }
        return between[first.Length, second.Length];

        int Cheapest(int i, int j)
        {
            int byChange = between[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
            int best = Math.Min(byChange, Math.Min(between[i - 1, j], between[i, j - 1]) + 1);
            bool isSwap = i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1];
            return isSwap ? Math.Min(best, between[i - 2, j - 2] + 1) : best;
        }
    }
}
