namespace Matroids.IO.Tables;

/// <summary>All the rows that a file holds, before any is taken for a title or a header.</summary>
/// <param name="Source">What messages call the file.</param>
/// <param name="Columns">By column and then by row, a cell of the pool.</param>
/// <param name="Count">The number of rows.</param>
/// <param name="Pool">The cells' texts.</param>
/// <param name="Lines">The rows' lines.</param>
internal sealed record RawRows(string Source, int[][] Columns, int Count, CellPool Pool, LineMap Lines)
{
    public string[] Texts(int row) => Array.ConvertAll(Columns, cells => Pool[cells[row]]);

    /// <summary>
    /// The columns that have anything from a header's row on. A title's extra words, and the empty columns that a
    /// spreadsheet saves around its data, are none.
    /// </summary>
    public int[][] ColumnsFrom(int header) =>
        Array.FindAll(Columns, cells => !ColumnFacts.AreBlank(cells.AsSpan(header)));

    /// <summary>The number of a row's cells that are not blank.</summary>
    public int Width(int row) => Columns.Count(cells => !CellPool.IsBlank(cells[row]));
}
