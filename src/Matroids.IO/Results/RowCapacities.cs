using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Results;

/// <summary>Reads a table's column of capacities.</summary>
internal static class RowCapacities
{
    /// <summary>By row. A packing needs them whole.</summary>
    public static Capacities Read(Table table, string column, bool skipMissing, bool mustBeWhole)
    {
        var numbers = new Numbers(table, column, CellsOf(table, column, skipMissing));
        var own = Capacities.Of(numbers.ToScaledList(negate: false, out var divisor));
        var capacities = new Capacities(own.Multiples, own.Unit.Over(Fraction.Whole(divisor)));
        if (capacities.Multiples.IndicesUpTo(-1) is [int negative, ..])
            throw numbers.Fault(negative, "is negative, and a capacity is 0 or more");

        int fractional = mustBeWhole ? capacities.FirstFractional() : -1;
        if (fractional >= 0)
            throw numbers.Fault(
                fractional,
                "is no whole number; count in a smaller unit, or ask strength for fractions"
            );
        return capacities;
    }

    /// <summary>A missing capacity is refused, or else counts as 0.</summary>
    private static int[] CellsOf(Table table, string column, bool skipMissing)
    {
        int[] cells = table.Values(column, mayBeEmpty: true, mayBeMissing: true);
        if (!cells.AsSpan().ContainsAnyInRange(CellPool.LeastText, CellPool.Empty))
            return cells;
        int[] filled = [.. cells];
        int missing = 0;
        for (int row = 0; row < cells.Length; row++)
        {
            if (CellPool.IsPlainNumber(cells[row]) || CellPool.IsNumeral(cells[row]))
                continue;
            string text = table.Pool[cells[row]];
            if (Marks.SignOfInfinity(text) != 0)
                throw table.Fault(row, $"column {table.Title(column)} has an infinite capacity; give a large number");
            if (!Marks.IsMissing(text))
                continue;
            if (!skipMissing)
                throw RowWeights.MissingFault(table, column, cells[row], row);
            filled[row] = 0;
            missing++;
        }
        if (missing > 0)
            table.Remarks.Add(
                $"{table.Source}: {Words.Count(missing, "row has", "rows have")} no capacity, which counts as 0."
            );
        return filled;
    }
}
