using System.Numerics;
using Matroids.Families.Linear;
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

    /// <summary>Null if the number may be a modulus.</summary>
    /// <param name="modulus">The number.</param>
    /// <param name="given">The same as the user wrote it.</param>
    public static string? ModulusFault(long modulus, string given) =>
        LinearMatroid.IsPrime(modulus) ? null : $"mod must be a prime, and {given} is not";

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
            return OfColumns(matrix, CoordinatesOf(matrix), modulus);
        if (!matrix.Vertices.IsMatrix)
            throw matrix.Fault("this is a graph, and linear:file= needs a Matrix Market file or a table of numbers");
        if (matrix.Cells.Length > ValueColumn + 1)
            throw matrix.Fault("a complex matrix is read for its pattern only, so it gives no linear matroid");

        var whole = matrix.WithMirrors();
        var values = whole.Cells.Length > ValueColumn ? new Numbers(whole, $"{ValueColumn + 1}") : null;
        return Of(matrix.Vertices.Numbered, Enumerable.Range(0, whole.RowCount).Select(EntryAt), modulus);

        Entry EntryAt(int index)
        {
            var value = values is null ? Exact.Of(1) : ValueAt(values, index, modulus);
            return new(whole.Cells[RowColumn][index] - 1, whole.Cells[ColumnColumn][index], value);
        }
    }

    /// <summary>The rows of a program's matrix, whose entries are numbered from 0.</summary>
    public static LinearRule OfStored(Table entries, int rows, long modulus)
    {
        var values = new Numbers(entries, "value");
        return Of(rows, Enumerable.Range(0, entries.RowCount).Select(EntryAt), modulus);

        Entry EntryAt(int index) =>
            new(entries.Cells[RowColumn][index], entries.Cells[ColumnColumn][index], ValueAt(values, index, modulus));
    }

    public override string Obstacle(int[] chosen, int element) =>
        Matroid.Rank([element]) == 0 ? "all zeros" : "a combination of the chosen rows";

    public override string Explain(int[] set)
    {
        string space = $"span a space of {Words.Count(Matroid.Rank(set), "dimension")}";
        return modulus == Rationals ? space : $"{space} modulo {modulus}";
    }

    /// <summary>All columns of a table but its index.</summary>
    private static string[] CoordinatesOf(Table matrix)
    {
        int indexWidth = matrix.Options.IsEarlyEdition ? 0 : IndexWidthOf(matrix);
        if (indexWidth > 0 && matrix.Options.HasIndex is null)
            matrix.Remarks.Add(
                $"{matrix.Source}: column 1 labels the rows, and is no coordinate; --no-index makes it one."
            );
        return [.. Enumerable.Range(0, matrix.Cells.Length).Skip(indexWidth).Select(matrix.ColumnAt)];
    }

    private static int IndexWidthOf(Table matrix)
    {
        int named = IndexColumn.CountNamed(matrix);
        if (named > 0 || matrix.Options.HasIndex is not null || matrix.Cells.Length < 2 || matrix.RowCount == 0)
            return named;
        int[] first = matrix.Cells[0];
        bool countsRows = ColumnFacts.CountUp(first);
        if (Array.TrueForAll(first, matrix.Pool.IsWord))
            return 1;
        if (matrix.Header is [var name, ..])
            return countsRows && name != "X" && ColumnWords.MayBeIndex(name) ? 1 : 0;
        if (countsRows && first is [0, _, _, ..])
            matrix.Remarks.Add(
                $"{matrix.Source}: column 1 is read as a coordinate; if it only numbers the rows, add --index."
            );
        if (matrix.Cells is [[0, ..], _, _, ..] && ColumnFacts.CountUp([.. matrix.Cells.Select(cells => cells[0])]))
            matrix.Remarks.Add(
                $"{matrix.Source}: line {matrix.Lines[0]} is read as data; if it names the columns, add --header."
            );
        return 0;
    }

    private static Exact ValueAt(Numbers numbers, int row, long modulus)
    {
        var value = numbers[row];
        if (modulus != Rationals && !value.IsWhole)
            throw numbers.Fault(row, $"must be a whole number to be read modulo {modulus}");
        return value;
    }

    /// <summary>Each row is scaled to whole numbers, which changes no dependence.</summary>
    private static LinearRule Of(int rows, IEnumerable<Entry> entries, long modulus)
    {
        var nonZero = entries.Where(entry => !entry.Value.Digits.IsZero).ToList();
        var leastExponentOf = new int[rows];
        foreach (var entry in nonZero)
            leastExponentOf[entry.Row] = Math.Min(leastExponentOf[entry.Row], entry.Value.Exponent);
        var divisorOf = nonZero
            .Where(entry => !entry.Value.IsDecimal)
            .AggregateBy(entry => entry.Row, BigInteger.One, (common, entry) => entry.Value.CommonDivisorWith(common))
            .ToDictionary();
        return new(
            Matroid.Linear(rows, nonZero.Select(entry => (entry.Row, entry.Column, Scaled(entry))), modulus),
            modulus
        );

        BigInteger Scaled(Entry entry) =>
            entry.Value.Digits
            * (divisorOf.GetValueOrDefault(entry.Row, 1) / entry.Value.Divisor)
            * BigInteger.Pow(10, entry.Value.Exponent - leastExponentOf[entry.Row]);
    }

    private readonly record struct Entry(int Row, int Column, Exact Value);
}
