using Matroids.IO.Tables;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// Makes a table of a file's rows: it splits off the header that <see cref="HeaderDetection"/> finds, if it finds one,
/// and drops a title above it. If the options name a grid, <see cref="GridLabels"/> finds the header.
/// </summary>
internal static class Headers
{
    public static Table Split(RawRows rows, TableOptions options, TableLayout layout)
    {
        if (options.NamesGrid)
            return GridLabels.Split(rows, options, layout);
        var detection = new HeaderDetection(rows, options, layout);
        if (detection.CommentIsHeader())
            return Whole(rows, layout.CommentAbove, layout);
        if (detection.FindHeader() is { } header)
            return BelowFound(rows, header, options, layout);

        var table = Whole(rows, names: null, layout);
        if (options.HasHeader is null && detection.FirstRowMayBeHeader())
            table.Remarks.Add(
                $"{rows.Source}: line {rows.Lines[0]} is read as data; if it names the columns, add --header."
            );
        return table;
    }

    /// <summary>The table in which every row is data.</summary>
    public static Table Whole(RawRows rows, string[]? names, TableLayout layout) =>
        new(rows.Source, names, rows.Columns, rows.Count, rows.Pool, rows.Lines)
        {
            Separator = layout.Separator,
            FormatName = layout.FormatName,
        };

    /// <summary>The table below a header. Above an unnamed index, each name stands one column too far left.</summary>
    public static Table Below(RawRows rows, int header, TableLayout layout, bool isIndexUnnamed)
    {
        int firstDataRow = header + 1;
        int headerLine = rows.Lines[header];
        int[][] columns = rows.ColumnsFrom(header);
        string[] names = Array.ConvertAll(columns, cells => rows.Pool[cells[header]]);
        int[][] data = Array.ConvertAll(columns, cells => cells[firstDataRow..]);
        rows.Lines.Dropped += firstDataRow;
        var body = rows with { Columns = data, Count = rows.Count - firstDataRow };
        var table = Whole(body, isIndexUnnamed ? ["", .. names[..^1]] : names, layout);
        if (header > 0)
            table.Remarks.Add(
                $"{rows.Source}: the header is line {headerLine}; the text above it is taken for a title."
            );
        return table;
    }

    /// <summary>True if every row has just one cell more than the header.</summary>
    public static bool IsOneShort(RawRows rows, int header) =>
        rows.ColumnsFrom(header) is [.., var lastNamed, var last]
        && lastNamed[header] != CellPool.Missing
        && last[header] == CellPool.Missing
        && !last.AsSpan(header + 1).Contains(CellPool.Missing);

    private static Table BelowFound(RawRows rows, int header, TableOptions options, TableLayout layout)
    {
        int line = rows.Lines[header];
        bool mayBeEdge = new HeaderDetection(rows, options, layout).HeaderMayBeEdge(header);
        bool isIndexUnnamed = IsOneShort(rows, header) && new UnnamedIndex(rows, header, layout).IsThere(options);
        int[][] columns = rows.ColumnsFrom(header);
        if (!isIndexUnnamed && !MayLeaveColumnsUnnamed(columns, header, layout))
            RefuseLongRows(rows, header);
        int[] names = Array.ConvertAll(columns, cells => cells[header]);
        var table = Below(rows, header, layout, isIndexUnnamed);
        if (RowsBesideRepeats(table, names) is { } others)
        {
            table.Remarks.Add($"{rows.Source}: the header of line {line} stands again below, and is no row there.");
            return table.WithOnly(others);
        }

        if (mayBeEdge)
            table.Remarks.Add($"{rows.Source}: line {line} is read as the header; if it is an edge, add --no-header.");
        return table;
    }

    /// <summary>
    /// Files that were joined have their header again. Null if there is no such row, or if it may be an edge between
    /// vertices that are named like the columns.
    /// </summary>
    private static int[]? RowsBesideRepeats(Table table, int[] names)
    {
        bool mayBeEdge = names.Length <= 2 && ColumnWords.FindEnds(table.ColumnNames) is null;
        if (mayBeEdge || names.Any(CellPool.IsPlainNumber) || !table.Cells[0].Contains(names[0]))
            return null;
        int[] others = [.. Enumerable.Range(0, table.RowCount).Where(row => !IsRepeat(row))];
        return others.Length < table.RowCount ? others : null;

        bool IsRepeat(int row) =>
            table.Cells[0][row] == names[0] && table.Cells.Select(cells => cells[row]).SequenceEqual(names);
    }

    /// <summary>Between spaces, a header may leave the last columns unnamed if every row has them.</summary>
    private static bool MayLeaveColumnsUnnamed(int[][] columns, int header, TableLayout layout) =>
        layout.IsCutAtSpaces && !columns[^1].AsSpan(header + 1).Contains(CellPool.Missing);

    /// <summary>A row with more cells than the header has slipped, mostly at a separator that was not quoted.</summary>
    public static void RefuseLongRows(RawRows rows, int header)
    {
        string hint = IsOneShort(rows, header) ? ", and a first column without a name needs --index" : "";
        string cause = $"the row has more cells than the header; a cell that holds the separator needs quotes{hint}";
        foreach (int[] cells in rows.Columns)
        {
            if (cells[header] != CellPool.Missing)
                continue;
            int offset = cells.AsSpan(header).IndexOfAnyExcept(CellPool.Empty, CellPool.Missing);
            if (offset >= 0)
                throw new InputException(rows.Source, rows.Lines[header + offset], cause);
        }
    }
}
