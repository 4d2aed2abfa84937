using Matroids.IO.Tables;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// Finds the labels of rows that are known to be a grid. It may have them on both sides, on one or on none.
/// </summary>
internal static class GridLabels
{
    /// <summary>The table of the grid's values, below its header. <see cref="HasRowLabels"/> tells the rest.</summary>
    public static Table Split(RawRows all, TableOptions options, TableLayout layout)
    {
        var rows = WithoutMargins(all);
        if (rows.Count == 0)
            return Headers.Whole(rows, names: null, layout);
        int top = CountTitleRows(rows);
        bool isOneShort = Headers.IsOneShort(rows, top);
        if (!(options.HasHeader ?? (isOneShort || top > 0 || HasColumnLabels(rows, layout))))
            return Headers.Whole(rows, CommentedLabels(rows, options, layout), layout);
        bool isIndexUnnamed = isOneShort && options.HasIndex != false;
        if (!isIndexUnnamed)
            Headers.RefuseLongRows(rows, top);

        int line = rows.Lines[top];
        var table = Headers.Below(rows, top, layout, isIndexUnnamed);
        if (options.HasHeader is null && HasNamedCorner(table))
            table.Remarks.Add($"{rows.Source}: line {line} is read as labels; if it holds values, add --no-header.");
        return table;
    }

    /// <summary>They are words, or stand below a corner that is empty, or that is the header's only word.</summary>
    public static bool HasRowLabels(Table table)
    {
        if (table.Cells.Length < 2)
            return false;
        if (table.Options.HasIndex is { } hasIndex)
            return hasIndex;
        return HasNamedCorner(table)
            || IndexColumn.CountNamed(table) > 0
            || AreLabels(table.Pool, table.Cells[0], beside: table.Cells.Skip(1).SelectMany(cells => cells));
    }

    private static bool HasNamedCorner(Table table) =>
        table.Header is [var corner, .. var labels]
        && labels.Length > 0
        && !Marks.IsValue(corner)
        && labels.All(Marks.IsValue);

    /// <summary>
    /// Some words are entries, as x, y and n are. They are labels too if they differ, and no others stand beside.
    /// </summary>
    private static bool AreLabels(CellPool pool, int[] cells, IEnumerable<int> beside)
    {
        if (!pool.AllTexts(cells, Grid.MayHold))
            return true;
        bool areDistinctWords =
            cells.Length > 1 && cells.All(pool.IsWord) && ColumnFacts.AreDistinct(pool.Sample(cells));
        return areDistinctWords && !beside.Any(pool.IsWord);
    }

    /// <summary>
    /// A spreadsheet saves empty rows and columns around its data. But a square of which half is filled has them too.
    /// </summary>
    private static RawRows WithoutMargins(RawRows rows)
    {
        if (rows.Count == rows.Columns.Length && rows.Columns.All(cells => rows.Pool.AllTexts(cells, Grid.MayHold)))
            return rows;
        int width = Array.FindLastIndex(rows.Columns, cells => !ColumnFacts.AreBlank(cells)) + 1;
        int end = rows.Count;
        while (end > 0 && rows.Width(end - 1) == 0)
            end--;
        int start = 0;
        while (start < end && rows.Width(start) == 0)
            start++;

        rows.Lines.Dropped += start;
        bool isWhole = end - start == rows.Count;
        int[][] columns = Array.ConvertAll(rows.Columns[..width], cells => isWhole ? cells : cells[start..end]);
        return rows with { Columns = columns, Count = end - start };
    }

    /// <summary>A title is one word in the first column, above a row of several labels.</summary>
    private static int CountTitleRows(RawRows rows)
    {
        int top = 0;
        while (top + 2 < rows.Count && rows.Width(top) <= 1 && !IsEntry(rows, rows.Columns[0][top]))
            top++;
        bool isAboveLabels = rows.Columns.Skip(1).Count(cells => IsLabel(rows, cells[top])) > 1;
        return isAboveLabels && rows.Columns[0][0] != CellPool.Empty ? top : 0;
    }

    /// <summary>
    /// Labels that are numbers are known by the corner, which is empty or a word, and by their order.
    /// </summary>
    private static bool HasColumnLabels(RawRows rows, TableLayout layout)
    {
        int[] first = Array.ConvertAll(rows.Columns, cells => cells[0]);
        int[] top = first.Length == 1 || first.All(rows.Pool.IsWord) ? first : first[1..];
        var inner = rows.Columns.Skip(1).SelectMany(cells => cells.Skip(1));
        if (
            AreLabels(rows.Pool, top, beside: inner)
            || top.Any(cell => CellPool.IsText(cell) && Dates.LooksLikeDate(rows.Pool[cell]))
        )
            return true;
        if (first.Length < 2 || rows.Count < 2 || !ColumnFacts.AreDistinct(rows.Pool.Sample(first.AsSpan(1))))
            return false;
        int[] side = rows.Columns[0][1..];
        bool hasWordsAtSide =
            side.Any(rows.Pool.IsWord) && (IsLabel(rows, first[0]) || AreLabels(rows.Pool, side, beside: inner));
        if (IsLabel(rows, first[0]))
            return !hasWordsAtSide || (first.Length > 3 && ColumnFacts.CountUp(first.AsSpan(1)));
        if (first[0] != CellPool.Empty)
            return !layout.IsCutAtSpaces && HasNumberedColumns(rows, first);

        bool isDiagonalEmpty =
            first.Length == rows.Count && rows.Columns.Index().All(each => each.Item[each.Index] == CellPool.Empty);
        if (hasWordsAtSide || (ColumnFacts.CountUp(side) && ColumnFacts.CountUp(first.AsSpan(1)) && !isDiagonalEmpty))
            return true;
        if (isDiagonalEmpty || !ColumnFacts.AreDistinct(rows.Pool.Sample(side)))
            return false;
        if (rows.Pool.Sample(side).SequenceEqual(rows.Pool.Sample(first.AsSpan(1))))
            return true;
        if (first.Skip(1).All(CellPool.IsPlainNumber))
            throw InDoubt(rows);
        return false;
    }

    /// <summary>
    /// A data frame without names or index starts with 0,1,2. So do the distances along a line, which are square.
    /// </summary>
    private static bool HasNumberedColumns(RawRows rows, int[] first)
    {
        if (first is not [0, ..] || !ColumnFacts.CountUp(first) || first.Length == rows.Count)
            return false;
        bool isAboveOtherNumbers =
            rows.Count > 1 && rows.Columns.All(cells => !cells.Skip(1).Any(CellPool.IsPlainNumber));
        if (!isAboveOtherNumbers)
            throw InDoubt(rows);
        return true;
    }

    private static string[]? CommentedLabels(RawRows rows, TableOptions options, TableLayout layout)
    {
        string[] words = layout.CommentAbove;
        bool areLabels = words.Length == rows.Columns.Length && ColumnFacts.AreDistinct(words) && !layout.IsCutAtSpaces;
        return areLabels && options.HasHeader is null ? words : null;
    }

    private static bool IsLabel(RawRows rows, int cell) => CellPool.IsText(cell) && !Grid.MayHold(rows.Pool[cell]);

    private static bool IsEntry(RawRows rows, int cell) => !CellPool.IsBlank(cell) && !IsLabel(rows, cell);

    private static InputException InDoubt(RawRows rows) =>
        new(
            rows.Source,
            rows.Lines[0],
            "this row may hold the grid's labels or its values; add --header or --no-header"
        );
}
