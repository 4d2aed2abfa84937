using System.Numerics;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>Rows as vectors, over the rationals or modulo a prime.</summary>
internal sealed class LinearRule(Matroid matroid, long modulus) : Rule(matroid)
{
    /// <summary>The modulus that stands for the rationals.</summary>
    public const long Rationals = 0;

    // The columns of a Matrix Market file as a table. A pattern has no values, and a complex matrix has two.
    private const int RowColumn = 0;
    private const int ColumnColumn = 1;
    private const int ValueColumn = 2;

    public static LinearRule OfColumns(Table table, string[] columns, long modulus)
    {
        var numbersOf = Array.ConvertAll(columns, column => new Numbers(table, column));
        return Of(table.RowCount, Entries(), modulus);

        IEnumerable<Entry> Entries()
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                for (int column = 0; column < numbersOf.Length; column++)
                    yield return new(row, column, ValueAt(numbersOf[column], row, modulus));
            }
        }
    }

    /// <summary>The rows of a Matrix Market file, or of any table of numbers.</summary>
    public static LinearRule OfMatrix(Table matrix, long modulus)
    {
        if (matrix.Vertices is null)
            return OfColumns(matrix, [.. matrix.Cells.Select((_, column) => $"{column + 1}")], modulus);
        if (!matrix.Vertices.IsMatrix)
            throw matrix.Fault("this is a graph, and linear:file= needs a Matrix Market file or a table of numbers");
        if (matrix.Cells.Length > ValueColumn + 1)
            throw matrix.Fault("a complex matrix is read for its pattern only, so it gives no linear matroid");

        var whole = matrix.WithMirrors();
        var values = whole.Cells.Length > ValueColumn ? new Numbers(whole, $"{ValueColumn + 1}") : null;
        return Of(matrix.Vertices.Numbered, Enumerable.Range(0, whole.RowCount).Select(EntryAt), modulus);

        Entry EntryAt(int index)
        {
            var value = values is null ? new Exact(Digits: 1, Exponent: 0) : ValueAt(values, index, modulus);
            return new(whole.Cells[RowColumn][index] - 1, whole.Cells[ColumnColumn][index], value);
        }
    }

    public override string Explain(int[] set)
    {
        string space = $"span a space of {Words.Count(Matroid.Rank(set), "dimension")}";
        return modulus == Rationals ? space : $"{space} modulo {modulus}";
    }

    private static Exact ValueAt(Numbers numbers, int row, long modulus)
    {
        var value = numbers[row];
        if (modulus != Rationals && value.Exponent != 0)
            throw numbers.Fault(row, $"must be a whole number to be read modulo {modulus}");
        return value;
    }

    /// <summary>Each row is scaled by a power of ten to whole numbers, which changes no dependence.</summary>
    private static LinearRule Of(int rows, IEnumerable<Entry> entries, long modulus)
    {
        var nonZero = entries.Where(entry => !entry.Value.Digits.IsZero).ToList();
        var leastExponentOf = new int[rows];
        foreach (var entry in nonZero)
            leastExponentOf[entry.Row] = Math.Min(leastExponentOf[entry.Row], entry.Value.Exponent);
        return new(
            Matroid.Linear(rows, nonZero.Select(entry => (entry.Row, entry.Column, Scaled(entry))), modulus),
            modulus
        );

        BigInteger Scaled(Entry entry) =>
            entry.Value.Digits * BigInteger.Pow(10, entry.Value.Exponent - leastExponentOf[entry.Row]);
    }

    private readonly record struct Entry(int Row, int Column, Exact Value);
}
