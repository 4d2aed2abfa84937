using System.Numerics;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO;

/// <summary>Rows as vectors. Each is scaled by a power of ten to whole numbers, which changes no dependence.</summary>
internal static class LinearRules
{
    public static Rule OfColumns(Table table, string[] columns, long modulus)
    {
        var numbers = Array.ConvertAll(columns, column => new Numbers(table, column));
        return Of(table.RowCount, Enumerable.Range(0, table.RowCount).SelectMany(_ => numbers.Index(),
            (row, column) => (row, column.Index, Value(column.Item, row, modulus))), modulus);
    }

    /// <summary>The rows of a Matrix Market file, or of any table of numbers.</summary>
    public static Rule OfMatrix(Table matrix, long modulus)
    {
        if (matrix.Vertices is null) return OfColumns(matrix, [.. matrix.Cells.Select((_, i) => $"{i + 1}")], modulus);
        if (matrix.Vertices.MatrixColumns < 0) throw matrix.Fault(-1, "this is a graph, and linear:file= needs a Matrix Market file or a table of numbers");
        if (matrix.Cells.Length > 3) throw matrix.Fault(-1, "a complex matrix is read for its pattern only, so it gives no linear matroid");
        matrix = matrix.WithMirrors();
        var values = matrix.Cells.Length > 2 ? new Numbers(matrix, "3") : null;
        return Of(matrix.Vertices!.Numbered,
            Enumerable.Range(0, matrix.RowCount)
            .Select(i => (matrix.Cells[0][i] - 1, matrix.Cells[1][i], values is null ? new(1, 0) : Value(values, i, modulus))), modulus);
    }

    private static Exact Value(Numbers numbers, int row, long modulus) =>
        numbers[row] is var value && (modulus == 0 || value.Exponent == 0)
            ? value
            : throw numbers.Fault(row, $"must be a whole number to be read modulo {modulus}");

    private static PlainRule Of(int size, IEnumerable<(int Row, int Column, Exact Value)> all, long modulus)
    {
        var entries = all.Where(entry => !entry.Value.Digits.IsZero).ToList();
        var least = new int[size];
        foreach (var (row, _, value) in entries) least[row] = Math.Min(least[row], value.Exponent);
        var matroid = Matroid.Linear(size,
            entries.Select(entry => (entry.Row, entry.Column, entry.Value.Digits * BigInteger.Pow(10, entry.Value.Exponent - least[entry.Row]))), modulus);
        return new(matroid, set => $"span a space of {Words.Count(matroid.Rank(set), "dimension")}{(modulus == 0 ? "" : $" modulo {modulus}")}");
    }
}
