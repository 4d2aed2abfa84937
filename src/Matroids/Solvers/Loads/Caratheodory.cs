using Matroids.Model;
using Matroids.Solvers.Context;
using Vector = System.Collections.Generic.Dictionary<int, Matroids.Fraction>;

namespace Matroids.Solvers.Loads;

/// <summary>
/// Carathéodory's theorem for bases of one size: the same loads from linearly independent ones, with fractional
/// amounts. It is sparse Gaussian elimination in exact fractions, so up to cubic in the elements.
/// <para>
/// Invariant: the rows are in echelon form, each is a known combination of the bases that are kept, and together they
/// span those.
/// </para>
/// </summary>
internal sealed class Caratheodory
{
    private readonly List<Row> rows = [];

    /// <summary>By the index of a base that is kept.</summary>
    private readonly Vector amountOf = [];

    public static IEnumerable<(int[] Members, Fraction Amount)> Reduce(
        IReadOnlyList<CountedPart> bases,
        SolveContext context
    )
    {
        var reduction = new Caratheodory();
        foreach (var (index, part) in bases.Index())
        {
            context.ThrowIfCancelled();
            reduction.Add(index, part);
        }
        return reduction.amountOf.Select(kept => (bases[kept.Key].Members, kept.Value));
    }

    private void Add(int index, CountedPart part)
    {
        var one = Fraction.Whole(1);
        amountOf[index] = Fraction.Whole(part.Count);
        Vector entries = part.Members.ToDictionary(element => element, _ => one);
        Vector combination = new() { [index] = one };
        foreach (var row in rows)
        {
            if (!entries.TryGetValue(row.Pivot, out var entry))
                continue;
            var factor = entry.Over(row.Entries[row.Pivot]);
            Subtract(entries, factor, row.Entries);
            Subtract(combination, factor, row.Combination);
        }
        if (entries.Count > 0)
            rows.Add(new(entries.Keys.First(), entries, combination));
        else
            DropOne(combination);
    }

    /// <summary>
    /// Takes a combination of bases that is zero, and moves the amounts along it until one is used up.
    /// </summary>
    private void DropOne(Vector relation)
    {
        var falling = relation.Where(term => term.Value > default(Fraction));
        var (dropped, coefficient) = falling.MinBy(term => amountOf[term.Key].Over(term.Value));
        var step = amountOf[dropped].Over(coefficient);
        foreach (var (index, factor) in relation)
            amountOf[index] = amountOf[index].Minus(step.Times(factor));
        amountOf.Remove(dropped);

        foreach (var row in rows)
        {
            if (row.Combination.TryGetValue(dropped, out var share))
                Subtract(row.Combination, share.Over(coefficient), relation);
        }
    }

    private static void Subtract(Vector from, Fraction factor, Vector other)
    {
        foreach (var (key, value) in other)
        {
            var difference = from.GetValueOrDefault(key).Minus(factor.Times(value));
            if (difference.IsZero)
                from.Remove(key);
            else
                from[key] = difference;
        }
    }

    /// <param name="Pivot">An element that no later row has.</param>
    /// <param name="Entries">By element.</param>
    /// <param name="Combination">By the index of a base.</param>
    private sealed record Row(int Pivot, Vector Entries, Vector Combination);
}
