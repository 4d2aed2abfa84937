using Matroids.IO.Tables;

namespace Matroids.IO.Formats;

/// <summary>
/// Makes a table of a file's rows: it splits off the header that <see cref="HeaderDetection"/> finds, if it finds one,
/// and drops a title above it.
/// </summary>
internal static class Headers
{
    public static Table Split(RawRows rows, TableOptions options, bool isCutAtSpaces)
    {
        var detection = new HeaderDetection(rows, options, isCutAtSpaces);
        if (detection.FindHeader() is { } header)
            return BelowHeader(rows, header, isCutAtSpaces);

        var table = new Table(rows.Source, header: null, rows.Columns, rows.Count, rows.Pool, rows.Lines);
        if (options.HasHeader is null && detection.FirstRowMayBeHeader())
            table.Notes.Add(
                $"{rows.Source}: line {rows.Lines[0]} is read as data; if it names the columns, add --header."
            );
        return table;
    }

    private static Table BelowHeader(RawRows rows, int header, bool isCutAtSpaces)
    {
        int firstDataRow = header + 1;
        int headerLine = rows.Lines[header];

        // A title's extra words, and the empty columns that a spreadsheet saves around its data, are no columns.
        int[][] columns = Array.FindAll(rows.Columns, cells => FirstFilledRow(cells, header) >= 0);

        // Between spaces, a header may leave the last columns unnamed, if every row has them and none starts with its
        // own number.
        bool mayLeaveColumnsUnnamed =
            isCutAtSpaces
            && !HeaderDetection.AreRowNumbers(rows.Columns[0].AsSpan(firstDataRow))
            && !columns[^1].AsSpan(firstDataRow).Contains(CellPool.Missing);
        if (!mayLeaveColumnsUnnamed)
            RefuseLongRows(rows, header);

        string[] names = Array.ConvertAll(columns, cells => rows.Pool[cells[header]]);
        int[][] data = Array.ConvertAll(columns, cells => cells[firstDataRow..]);
        rows.Lines.Dropped = firstDataRow;
        var table = new Table(rows.Source, names, data, rows.Count - firstDataRow, rows.Pool, rows.Lines);
        if (header > 0)
            table.Notes.Add($"{rows.Source}: the header is line {headerLine}; the text above it is taken for a title.");
        return table;
    }

    /// <summary>A row with more cells than the header has slipped, mostly at a separator that was not quoted.</summary>
    private static void RefuseLongRows(RawRows rows, int header)
    {
        const string Cause = "the row has more cells than the header; a cell that holds the separator needs quotes";
        foreach (int[] cells in rows.Columns)
        {
            if (cells[header] != CellPool.Missing)
                continue;
            int longRow = FirstFilledRow(cells, header);
            if (longRow >= 0)
                throw new InputException(rows.Source, rows.Lines[longRow], Cause);
        }
    }

    /// <summary>The first row from <paramref name="start"/> on whose cell is not blank, or −1.</summary>
    private static int FirstFilledRow(int[] cells, int start)
    {
        int offset = cells.AsSpan(start).IndexOfAnyExcept(CellPool.Empty, CellPool.Missing);
        return offset < 0 ? -1 : start + offset;
    }
}
