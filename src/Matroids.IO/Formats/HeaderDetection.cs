using Matroids.IO.Tables;

namespace Matroids.IO.Formats;

/// <summary>
/// Decides which row of a table is its header, if any is: the lowest of the first few rows that looks like one and has
/// only a title above it.
/// </summary>
internal sealed class HeaderDetection(RawRows rows, TableOptions options, bool isCutAtSpaces)
{
    /// <summary>The most rows that a title may take.</summary>
    public const int MostTitleRows = 5;

    // The bounds within which a first row of words is worth a note.
    private const int MostColumnsToDoubt = 100;
    private const int ShortestNameToDoubt = 3;

    /// <summary>True if the texts hold a name that will be asked for, or the names of both ends of an edge.</summary>
    public static bool NamesColumns(string[] texts, IReadOnlyList<string> expected)
    {
        return expected.Any(column => !IsPositionInRow(column) && Holds(column))
            || Table.EndNames.Any(ends => Holds(ends.From) && Holds(ends.To));

        bool Holds(string name) => texts.Any(text => Table.SameName(text, name));

        bool IsPositionInRow(string column) => Table.IsPosition(column, out int position) && position <= texts.Length;
    }

    /// <summary>True for the row numbers that pandas and R write before the data: they count from 0 or 1.</summary>
    public static bool AreRowNumbers(ReadOnlySpan<int> cells)
    {
        if (cells is not [0 or 1, ..])
            return false;
        for (int row = 1; row < cells.Length; row++)
        {
            if (cells[row] != cells[0] + row)
                return false;
        }
        return true;
    }

    /// <summary>The header's row, or null if all rows are data.</summary>
    public int? FindHeader()
    {
        if (options.HasHeader == false)
            return null;
        for (int row = Math.Min(MostTitleRows, rows.Count - 1); row >= 0; row--)
        {
            if (HasOnlyTitleAbove(row) && (LooksLikeHeader(row) || IsHeaderByOption(row)))
                return row;
        }
        return null;
    }

    /// <summary>
    /// The weaker sign, which earns only a note: each cell of the first row is a word found in no other row.
    /// </summary>
    public bool FirstRowMayBeHeader() =>
        rows.Count > 1
        && rows.Columns.Length <= MostColumnsToDoubt
        && rows.Columns.All(cells => IsWordOfFirstRowAlone(cells[0]));

    /// <summary>A number, a date, or one of the usual marks for a missing or infinite value.</summary>
    private static bool IsValue(string text) =>
        Numbers.LooksNumeric(text)
        || Dates.LooksLikeDate(text)
        || text is "NA" or "N/A" or "n/a" or "#N/A" or "NaN" or "nan" or "NULL" or "null"
        || text.TrimStart('+', '-') is "inf" or "Inf" or "Infinity";

    private bool LooksLikeHeader(int row) => NamesColumns(row) || HasWordAboveValues(row) || HasGapAboveRowNumbers(row);

    /// <summary>
    /// With --header, the first row or one under a title of one cell is a header, whatever it looks like.
    /// </summary>
    private bool IsHeaderByOption(int row) => options.HasHeader == true && (row == 0 || rows.Width(row - 1) == 1);

    private bool HasOnlyTitleAbove(int header) => Enumerable.Range(0, header).All(row => IsTitle(row, header));

    /// <summary>
    /// A title is one cell, or in a file cut at spaces a phrase of any length, above a row that is plainly the header.
    /// </summary>
    private bool IsTitle(int row, int header)
    {
        int width = rows.Width(row);
        int headerWidth = rows.Width(header);
        if (width == 1)
            return headerWidth > 1 && !rows.Columns.Any(cells => CellPool.IsPlainNumber(cells[row]));

        if (CellPool.IsPlainNumber(rows.Columns[0][row]))
            return false;
        if (!isCutAtSpaces && width >= headerWidth)
            return false;
        return NamesColumns(header) && (width != headerWidth || HasWordAboveValues(header));
    }

    private bool NamesColumns(int row) => NamesColumns(rows.Texts(row), options.ExpectedColumns);

    private bool HasGapAboveRowNumbers(int row) =>
        rows.Columns.Length > 1
        && rows.Columns[0][row] == CellPool.Empty
        && AreRowNumbers(rows.Columns[0].AsSpan(row + 1));

    private bool HasWordAboveValues(int row) =>
        rows.Columns.Any(cells => IsWord(cells[row]) && AreValues(cells.AsSpan(row + 1)));

    /// <summary>True if there is a value among the cells, and nothing else but blanks.</summary>
    private bool AreValues(ReadOnlySpan<int> cells)
    {
        bool anyValue = false;
        foreach (int cell in cells)
        {
            if (CellPool.IsBlank(cell))
                continue;
            if (!CellPool.IsPlainNumber(cell) && !CellPool.IsNumeral(cell) && !IsValue(rows.Pool[cell]))
                return false;
            anyValue = true;
        }
        return anyValue;
    }

    /// <summary>True for a cell that is neither blank nor a value.</summary>
    private bool IsWord(int cell) =>
        !CellPool.IsPlainNumber(cell) && !CellPool.IsBlank(cell) && !IsValue(rows.Pool[cell]);

    private bool IsWordOfFirstRowAlone(int cell) =>
        IsWord(cell)
        && rows.Pool[cell].Length >= ShortestNameToDoubt
        && !rows.Columns.Any(cells => cells.AsSpan(1).Contains(cell));
}
