using System.Numerics;
using Matroids.Collections;

namespace Matroids.Families.Linear;

/// <summary>One entry of a sparse matrix.</summary>
internal readonly record struct MatrixEntry(int Row, int Column, BigInteger Value);

/// <summary>
/// Brings the rows of a matrix to the form that a linear matroid takes: coordinates, by ascending index.
/// </summary>
internal static class MatrixRows
{
    public static Coordinate[] FromDense<T>(IEnumerable<T> vector)
        where T : IBinaryInteger<T>
    {
        var coordinates = vector.Select((value, index) => new Coordinate(index, BigInteger.CreateChecked(value)));
        return [.. coordinates.Where(coordinate => !coordinate.Value.IsZero)];
    }

    /// <summary>Entries in one place add up. The columns that occur are numbered from 0, in their order.</summary>
    public static Coordinate[][] FromEntries(int rowCount, MatrixEntry[] entries)
    {
        int[] columns = [.. entries.Select(entry => entry.Column).Distinct().Order()];
        var entriesOfRow = Buckets.Of(Array.ConvertAll(entries, entry => entry.Row), rowCount);
        var rows = new Coordinate[rowCount][];
        for (int row = 0; row < rowCount; row++)
        {
            var sumOfColumn = entries
                .Pick(entriesOfRow[row])
                .AggregateBy(entry => entry.Column, BigInteger.Zero, (sum, entry) => sum + entry.Value);
            var coordinates = sumOfColumn.Select(sum => new Coordinate(
                Array.BinarySearch(columns, sum.Key),
                sum.Value
            ));
            rows[row] = [.. coordinates.OrderBy(coordinate => coordinate.Index)];
        }
        return rows;
    }

    /// <summary>A multiple of the vector, which leaves the matroid as it is.</summary>
    public static IEnumerable<BigInteger> ScaleToIntegers(IEnumerable<decimal> vector)
    {
        decimal[] values = [.. vector];
        int places = values.Append(0).Max(value => value.Scale);
        return values.Select(value => (BigInteger)Decimals.Digits(value) * BigInteger.Pow(10, places - value.Scale));
    }

    public static int Dimension(Coordinate[][] rows) =>
        rows.Select(row => row.Length == 0 ? 0 : row[^1].Index + 1).Append(0).Max();
}
