using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// A program's matrix, with its entries along the rows. A dense one is read as a grid is, and a sparse one as a
/// coordinate file, whose zeros are listed on purpose.
/// </summary>
internal sealed class StoredMatrix : IMatrix
{
    private readonly string source;
    private readonly CellPool pool;
    private readonly GridNames names;

    /// <summary>By row, the columns of its entries, ascending. An entry's number is its place here.</summary>
    private readonly Buckets columnsOfRow;

    /// <summary>By entry.</summary>
    private readonly int[] values;

    private bool? isSymmetric;

    /// <param name="source">What messages call it.</param>
    /// <param name="pool">The cells' texts.</param>
    /// <param name="names">The labels, or else the numbers from 0.</param>
    /// <param name="columnsOfRow">Null if it is dense.</param>
    /// <param name="values">By entry, its cell. A zero is the cell 0.</param>
    public StoredMatrix(string source, CellPool pool, GridNames names, Buckets? columnsOfRow, int[] values)
    {
        this.source = source;
        this.pool = pool;
        this.names = names;
        this.values = values;
        this.columnsOfRow = columnsOfRow ?? AllColumns(names.Sources.Length, names.Targets.Length);
        AreZerosListed = columnsOfRow is not null;
        ZeroCount = values.AsSpan().Count(0);
    }

    public long ZeroCount { get; }

    /// <summary>The number of entries that are NaN. Linear time.</summary>
    public int BlankCount => values.AsSpan().Count(CellPool.Empty);

    public bool AreZerosListed { get; }

    /// <summary>By column, the row with the same name. Null unless the two sides have the same names.</summary>
    private int[]? RowOfColumn => field ??= names.MatchSides();

    /// <summary>The table that stands for it until a question is asked.</summary>
    public Table AsGiven()
    {
        var table = ToTable(MatrixUse.Arcs, withZeros: false);
        if (BlankCount is > 0 and int blanks)
            table.Remarks.Add($"{source}: {Words.Count(blanks, "entry is", "entries are")} NaN, and so left out.");
        return table;
    }

    public bool DiffersAs(MatrixUse use) => use == MatrixUse.Edges && (isSymmetric ??= EqualsItsMirror());

    /// <summary>Of an entry and its mirror, the one in the earlier row stays.</summary>
    public Table ToTable(MatrixUse use, bool withZeros)
    {
        int[] targets = names.HasColumnLabels ? names.Targets.Pick(columnsOfRow.Items) : columnsOfRow.Items;
        int[][] columns = [SourcesOfEntries(), targets, values];
        int[]? kept = KeptEntries(withZeros, withMirrors: !DiffersAs(use));
        if (kept is not null)
            columns = Array.ConvertAll(columns, cells => cells.Pick(kept));

        var table = MemoryTables.Rows(source, ["source", "target", "value"], columns, columns[0].Length, pool);
        table.Vertices = names.ToVertices() with { First = 0, Matrix = this, EntryOfRow = kept };
        table.FormatName = $"a matrix of {Words.Number(names.Sources.Length)} by {Words.Number(names.Targets.Length)}";
        return table;
    }

    private static Buckets AllColumns(int rows, int columns)
    {
        int[] oneRow = Arrays.Range(columns);
        var items = Arrays.Uninitialized<int>(rows * columns);
        for (int row = 0; row < rows; row++)
            oneRow.CopyTo(items, row * columns);
        return new(Array.ConvertAll(Arrays.Range(rows + 1), row => row * columns), items);
    }

    private int[] SourcesOfEntries()
    {
        var sources = Arrays.Uninitialized<int>(values.Length);
        for (int row = 0; row < columnsOfRow.Count; row++)
            sources.AsSpan(columnsOfRow.Start[row], columnsOfRow[row].Length).Fill(names.Sources[row]);
        return sources;
    }

    /// <summary>Null if all are kept.</summary>
    private int[]? KeptEntries(bool withZeros, bool withMirrors)
    {
        if (withMirrors && (withZeros || ZeroCount == 0) && !values.AsSpan().Contains(CellPool.Empty))
            return null;
        var isKept = new bool[values.Length];
        for (int row = 0; row < columnsOfRow.Count; row++)
        {
            for (int entry = columnsOfRow.Start[row]; entry < columnsOfRow.Start[row + 1]; entry++)
            {
                bool isFilled = values[entry] != CellPool.Empty && (withZeros || values[entry] != 0);
                isKept[entry] = isFilled && (withMirrors || RowOfColumn![columnsOfRow.Items[entry]] >= row);
            }
        }
        return isKept.IndicesOf();
    }

    private bool EqualsItsMirror()
    {
        if (RowOfColumn is not { } rowOfColumn)
            return false;
        var columnOfRow = new int[rowOfColumn.Length];
        for (int column = 0; column < rowOfColumn.Length; column++)
            columnOfRow[rowOfColumn[column]] = column;

        for (int row = 0; row < columnsOfRow.Count; row++)
        {
            for (int entry = columnsOfRow.Start[row]; entry < columnsOfRow.Start[row + 1]; entry++)
            {
                if (!AreEqual(values[entry], ValueAt(rowOfColumn[columnsOfRow.Items[entry]], columnOfRow[row])))
                    return false;
            }
        }
        return true;
    }

    private int ValueAt(int row, int column)
    {
        int place = AreZerosListed ? columnsOfRow[row].BinarySearch(column) : column;
        return place < 0 ? CellPool.Empty : values[columnsOfRow.Start[row] + place];
    }

    private bool AreEqual(int cell, int mirror) =>
        cell == mirror
        || (CellPool.IsNumeral(cell) && CellPool.IsNumeral(mirror) && pool.Numerals.AreEqual(cell, mirror));
}
