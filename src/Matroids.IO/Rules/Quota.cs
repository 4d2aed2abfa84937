using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>Limits on how many rows may share each value of a column, and how far a choice fills them.</summary>
/// <param name="Title">What the column is called.</param>
/// <param name="NameOf">By value.</param>
/// <param name="UsedOf">By value, the number of rows chosen.</param>
/// <param name="LimitOf">By value.</param>
internal sealed record Quota(string Title, Func<int, string> NameOf, int[] UsedOf, Func<int, long> LimitOf)
{
    /// <summary>By value, the fewest rows that it must have. Null if no minimum was asked for.</summary>
    public int[]? LeastOf { get; init; }

    public int Count => UsedOf.Length;

    /// <summary>One limit on all the rows.</summary>
    public static Quota OnAll(int used, int limit) => new("all rows", _ => "chosen", [used], _ => limit);

    public static Quota Of(Grouping groups, int[] chosen, Func<int, long> limitOf)
    {
        var usedOf = new int[groups.Count];
        foreach (int row in chosen)
            usedOf[groups.ClassOf[row]]++;
        return new(groups.Heading, groups.NameOf, usedOf, limitOf);
    }

    /// <summary>The same for so many sets together.</summary>
    public Quota Times(int sets)
    {
        var single = LimitOf;
        return this with { LimitOf = value => Math.Min(single(value) * sets, int.MaxValue) };
    }

    public bool IsFull(int value) => UsedOf[value] >= LimitOf(value);

    public int[] Unfilled() => Arrays.Range(Count).IndicesWhere(value => !IsFull(value));

    /// <summary>"1 of 3".</summary>
    public string FillOf(int value) => $"{Words.Number(UsedOf[value])} of {Words.Number(LimitOf(value))}";

    /// <summary>Why a value takes no more rows: "office Oslo is full". Null if it has room.</summary>
    public string? Obstacle(int value)
    {
        string state = LimitOf(value) switch
        {
            0 => "allows none",
            1 => "is taken",
            _ => "is full",
        };
        return IsFull(value) ? $"{Title} {Words.Plain(NameOf(value))} {state}" : null;
    }
}
