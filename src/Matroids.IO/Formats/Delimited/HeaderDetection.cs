using Matroids.IO.Tables;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// Decides which row of a table is its header, if any is: the lowest of the first few rows that has only a title above
/// it, and more signs of a header than of an edge.
/// </summary>
internal sealed class HeaderDetection(RawRows rows, TableOptions options, TableLayout layout)
{
    /// <summary>The most rows that a title may take.</summary>
    public const int MostTitleRows = 5;

    // What each sign counts for. Those in the first two columns are weak, as a vertex may be named anything.
    // A strong one outweighs all signs of an edge.
    private const int WeakSign = 2;
    private const int StrongSign = 7;

    /// <summary>Counts against a header, for each of its first two cells that is a vertex further down.</summary>
    private const int SignOfEdge = 3;

    // The bounds within which a first row of words is worth a note.
    private const int MostColumnsToDoubt = 100;
    private const int ShortestNameToDoubt = 3;

    /// <summary>
    /// True if the texts hold the names of both ends of an edge, or a name that will be asked for. Numerals are names
    /// only if one of them can be no position, and the texts hold them all.
    /// </summary>
    public static bool NamesColumns(string[] texts, IReadOnlyList<string> expected)
    {
        string[] numerals = [.. expected.Where(column => Table.IsPosition(column, out _))];
        return expected.Except(numerals).Any(Holds)
            || (!numerals.All(IsPositionInRow) && numerals.All(Holds))
            || ColumnWords.FindEnds(texts) is not null;

        bool Holds(string name) => texts.Any(text => Table.SameName(text, name));

        bool IsPositionInRow(string column) =>
            Table.IsPosition(column, out int position) && position >= 1 && position <= texts.Length;
    }

    /// <summary>The header's row, or null if no row is one.</summary>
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

    /// <summary>True if the comment above the rows names their columns, and the first row does not.</summary>
    public bool CommentIsHeader()
    {
        string[] names = layout.CommentAbove;
        if (options.HasHeader == false || rows.Count == 0 || names.Length != rows.Columns.Length)
            return false;
        bool hasKnownNames =
            NamesColumns(names, options.ExpectedColumns)
            || ColumnWords.FindUsualEnds(names) is not null
            || (names.Length > 2 && names.Any(ColumnWords.IsAttribute));
        bool isAskedFor = options.HasHeader == true && !rows.Columns.Any(cells => rows.Pool.IsWord(cells[0]));
        return (hasKnownNames || isAskedFor) && !names.Any(Marks.IsValue) && !LooksLikeHeader(0);
    }

    /// <summary>
    /// For a first row that is read as data: true if it has enough of a header about it to earn a note.
    /// </summary>
    public bool FirstRowMayBeHeader() =>
        rows.Count > 1
        && rows.Columns.Length <= MostColumnsToDoubt
        && (SignsOfHeader(0) > 0 || rows.Columns.All(IsWordOfFirstRowAlone) || MayBeNumberedColumns());

    /// <summary>
    /// For a header that no one asked for: true if its first two cells are vertices too, which earns a note.
    /// </summary>
    public bool HeaderMayBeEdge(int row) =>
        options.HasHeader is null
        && !rows.Texts(row).Skip(2).Any(name => ColumnWords.IsAttribute(name) || options.ExpectedColumns.Contains(name))
        && CountEndsBelow(row) == 2;

    private bool LooksLikeHeader(int row)
    {
        if (NamesColumns(row))
            return true;
        int signs = SignsOfHeader(row);
        return signs >= StrongSign || (signs > 0 && signs > SignOfEdge * CountEndsBelow(row));
    }

    private int CountEndsBelow(int row) => rows.Columns.Take(2).Count(cells => IsEndBelow(cells[row], row));

    private int SignsOfHeader(int row)
    {
        string[] texts = rows.Texts(row);
        int signs = 0;
        if (rows.Columns.Take(2).Any(cells => IsWordAboveValues(cells, row)))
            signs += WeakSign;
        if (ColumnWords.FindUsualEnds(texts) is { } ends && !HasNamesakes(texts[ends.From], ends.From, row))
            signs += WeakSign;
        if (texts.Length > 3 && CountsColumns(row, first: 1) && rows.Pool.IsWord(rows.Columns[0][row]))
            signs += WeakSign;
        if (rows.Columns.Skip(2).Any(cells => IsWordAboveValues(cells, row)))
            signs += StrongSign;
        if (rows.Columns.Any(cells => ColumnWords.IsAttribute(rows.Pool[cells[row]]) && IsWordAboveValues(cells, row)))
            signs += StrongSign;
        if (HasGapAboveIndex(row) || HasNumberedColumns(row))
            signs += StrongSign;
        return signs;
    }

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
        {
            // The one name of a data frame's column stands to the right of its index.
            bool isPastIndex = rows.Columns[0][row] == CellPool.Empty && !NamesColumns(header);
            return headerWidth > 1 && !isPastIndex && !rows.Columns.Any(cells => CellPool.IsPlainNumber(cells[row]));
        }

        int firstFilled = rows.Columns.Select(cells => cells[row]).FirstOrDefault(cell => !CellPool.IsBlank(cell));
        if (CellPool.IsPlainNumber(firstFilled))
            return false;
        if (!layout.IsCutAtSpaces && width >= headerWidth)
            return false;
        return NamesColumns(header)
            && (width != headerWidth || rows.Columns.Any(cells => IsWordAboveValues(cells, header)));
    }

    private bool NamesColumns(int row) => NamesColumns(rows.Texts(row), options.ExpectedColumns);

    private bool IsWordAboveValues(int[] cells, int row)
    {
        var below = cells.AsSpan(row + 1);
        return rows.Pool.IsWord(cells[row]) && !ColumnFacts.AreBlank(below) && HasOnlyValues(below);
    }

    /// <summary>A cell that a workbook could not work out stands for a value.</summary>
    private bool HasOnlyValues(ReadOnlySpan<int> cells) =>
        rows.Pool.AllTexts(cells, text => Marks.IsValue(text) || (layout.Separator == 0 && text is ['#' or '=', ..]));

    /// <summary>True if the cell stands again in the first two columns.</summary>
    private bool IsEndBelow(int cell, int row) =>
        !CellPool.IsBlank(cell) && rows.Columns.Take(2).Any(cells => cells.AsSpan(row + 1).Contains(cell));

    /// <summary>True if the next cells have the same stem, as n2 and n3 have below n1.</summary>
    private bool HasNamesakes(string name, int column, int row) =>
        row + 1 == rows.Count
        || ColumnWords.StemOf(rows.Pool[rows.Columns[column][row + 1]]) == ColumnWords.StemOf(name);

    /// <summary>A data frame leaves the corner above its index empty, and so does a grid.</summary>
    private bool HasGapAboveIndex(int row)
    {
        int gap = rows.Columns.TakeWhile(cells => cells[row] == CellPool.Empty).Count();
        if (gap == 0 || gap == rows.Columns.Length || row + 1 == rows.Count)
            return false;
        var index = rows.Columns[0].AsSpan(row + 1);
        if (index.ContainsAny(CellPool.Empty, CellPool.Missing))
            return false;
        var names = rows.Columns.Skip(gap).Select(cells => cells[row]).ToArray();
        if (ColumnFacts.CountUp(index) || CountsColumns(row, gap))
            return true;
        if (Array.TrueForAll(names, name => rows.Pool.IsWord(name) && !IsEndBelow(name, row)))
            return true;

        // A grid has the same labels on both sides, or numbers beside words.
        bool hasNumbersBesideWords =
            names.Length > 2
            && rows.Pool.IsWord(index[0])
            && rows.Columns.Skip(1).All(cells => rows.Pool.HasNoWord(cells));
        return hasNumbersBesideWords || rows.Pool.Sample(index).ToHashSet().SetEquals(rows.Pool.Sample(names));
    }

    /// <summary>
    /// A data frame without names calls its columns 0, 1 and so on. Below them are words, or only floats.
    /// </summary>
    private bool HasNumberedColumns(int row)
    {
        if (row > 0 || rows.Count <= 2 || rows.Columns is not [[0, ..], _, ..] || !CountsColumns(row, first: 0))
            return false;
        return rows.Columns.Any(cells => cells.Skip(1).All(rows.Pool.IsWord))
            || rows.Columns.All(cells => cells.Skip(1).All(IsFloat));
    }

    private bool IsFloat(int cell) => CellPool.IsNumeral(cell) && rows.Pool.Numerals[cell].Places > 0;

    /// <summary>
    /// Above numbers, 0,1 is also the commonest first edge. There is a doubt if it comes again, or stands above floats.
    /// </summary>
    private bool MayBeNumberedColumns()
    {
        if (layout.IsCutAtSpaces || rows.Columns is not [[0, ..] from, var to, ..] || !CountsColumns(0, first: 0))
            return false;
        return Enumerable.Range(1, rows.Count - 1).Any(row => from[row] == 0 && to[row] == 1)
            || rows.Columns.Any(cells => cells.Skip(1).All(IsFloat));
    }

    private bool CountsColumns(int row, int first) =>
        ColumnFacts.CountUp([.. rows.Columns.Skip(first).Select(cells => cells[row])]);

    private bool IsWordOfFirstRowAlone(int[] column) =>
        rows.Pool.IsWord(column[0])
        && rows.Pool[column[0]].Length >= ShortestNameToDoubt
        && !rows.Columns.Any(cells => cells.AsSpan(1).Contains(column[0]));
}
