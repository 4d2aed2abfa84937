using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>
/// A rule on some of the rows. The others lie outside its ground set, so none of its sets holds them.
/// </summary>
/// <param name="inner">The rule, on those rows alone.</param>
/// <param name="rows">By element of <paramref name="inner"/>, its row. Ascending.</param>
/// <param name="rowCount">The number of all rows.</param>
/// <param name="spec">How the user wrote it.</param>
internal sealed class SubsetRule(Rule inner, int[] rows, int rowCount, string spec)
    : Rule(inner.Matroid.Embed(rowCount, rows.Freeze()))
{
    public override IAssignment? Assignment { get; } =
        inner.Assignment is { } assigner
            ? new RenumberedAssignment(assigner, row => Array.BinarySearch(rows, row))
            : null;

    public override bool HasQuickRank => inner.HasQuickRank;

    public override string Explain(int[] set)
    {
        int[] inside = Inside(set);
        if (inside.Length == set.Length)
            return inner.Explain(inside);
        if (inside.Length == 0)
            return $"lie outside {Words.Quote(spec)}";
        return $"have {Words.Number(inside.Length)} within {Words.Quote(spec)}, and those {inner.Explain(inside)}";
    }

    public override string Obstacle(int[] chosen, int element) =>
        Inside([element]) is [int own] ? inner.Obstacle(Inside(chosen), own) : $"outside {Words.Quote(spec)}";

    public override IEnumerable<Quota> Quotas(int[] chosen) => inner.Quotas(Inside(chosen));

    /// <summary>The inner rule's elements among some rows.</summary>
    private int[] Inside(int[] set) => [.. set.Select(row => Array.BinarySearch(rows, row)).Where(own => own >= 0)];
}
