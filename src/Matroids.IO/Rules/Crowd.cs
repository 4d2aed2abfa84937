using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>The rows of a set that stand in each other's way. Its other rows fit beside any choice of these.</summary>
/// <param name="Rows">Ascending, if the set was.</param>
/// <param name="Why">As a predicate of those rows: "compete for 2 days: 4 to 5".</param>
internal sealed record Crowd(int[] Rows, string Why)
{
    /// <summary>The same reason, as a predicate of the whole set: "include 3 that compete for 2 days".</summary>
    public string Within(int[] set) =>
        Rows.Length == 0 || Rows.Length == set.Length ? Why : $"include {Words.Number(Rows.Length)} that {Why}";
}
