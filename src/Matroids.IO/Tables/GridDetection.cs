namespace Matroids.IO.Tables;

/// <summary>
/// Tells a grid from a table of rows. The same cells may be either, so it depends on the question too: one that names a
/// column of the table wants the table, and one that names a column that only a grid has wants the grid.
/// </summary>
/// <param name="table">The table, as it was read.</param>
/// <param name="asked">The columns that the question names.</param>
internal sealed class GridDetection(Table table, string[] asked)
{
    /// <summary>With fewer columns of numbers, a data frame is more often an edge list than a grid.</summary>
    private const int WideFrame = 4;

    private static readonly string[] GridColumns = ["source", "target", "value"];

    /// <summary>True if the question takes the default ends.</summary>
    public required bool NeedsEnds { get; init; }

    /// <summary>True if it takes them for two sides, as the rows and columns of any grid can be.</summary>
    public bool IsOnSides { get; init; }

    private bool AsksForGrid => asked.Any(column => GridColumns.Contains(column, StringComparer.OrdinalIgnoreCase));

    /// <summary>The number of columns beside the first.</summary>
    private int Width => table.Cells.Length - 1;

    private bool HasWordsForRows => table.Pool.IsWord(table.Cells[0][0]);

    /// <summary>The grid that the table is, or null.</summary>
    public Grid? Find()
    {
        if (
            table.Vertices is not null
            || table.IsInMemory
            || table.RowCount == 0
            || Width < 1
            || !(NeedsEnds || AsksForGrid)
        )
            return null;
        if (table.Options.IsEarlyEdition || table.Options.IsFormat("edges") || asked.Any(table.HasColumnNamed))
            return null;
        if (
            table.Header is { } header
            && (ColumnWords.FindEnds(header) is not null || header.Skip(1).Any(ColumnWords.IsAttribute))
        )
            return null;
        var grid = (table.HasHeader ? LabelledGrid(table.Header![1..]) : null) ?? AdjacencyMatrix();
        if (grid is not null)
            table.Remarks.AddRange(grid.Notes());
        return grid;
    }

    /// <summary>A grid with a label for each row and each column.</summary>
    private Grid? LabelledGrid(string[] columnLabels)
    {
        bool hasIndex = IndexColumn.CountNamed(table) > 0;
        if (table.Options.HasIndex == false || !(hasIndex || HasWordsForRows || Width == table.RowCount))
            return null;
        string[] rowLabels = table.Pool.Sample(table.Cells[0]);
        if (!ColumnFacts.AreDistinct(columnLabels) || !ColumnFacts.AreDistinct(rowLabels) || !HoldsMostlyValues())
            return null;

        bool hasSameLabels = Width == table.RowCount && !rowLabels.Except(columnLabels).Any();
        bool isCertain = (hasSameLabels && HasWordsForRows) || (AsksForGrid && (hasIndex || HasWordsForRows));
        if (isCertain)
            return new Grid(table, hasRowLabels: true);
        if (Width < 2)
            return null;
        if (HasWordsForRows)
            return IsGridBesideNames(columnLabels, hasIndex) ? InDoubt(new Grid(table, hasRowLabels: true)) : null;

        // Two or three numbered columns beside row numbers are also what a data frame of edges looks like.
        if (!columnLabels.All(Marks.IsValue) || !(hasIndex || hasSameLabels))
            return null;
        if (Width >= WideFrame || (HoldsOnlyYesAndNo() && table.RowCount > 1))
            return new Grid(table, hasRowLabels: true);
        if (!hasSameLabels || !HasEmptyDiagonal(firstColumn: 1))
            return null;
        var grid = new Grid(table, hasRowLabels: true);
        return grid.IsSymmetric() ? grid : null;
    }

    /// <summary>Numbers beside a column of names may also be the ends and the attributes of named edges.</summary>
    private bool IsGridBesideNames(string[] columnLabels, bool hasIndex)
    {
        if (HoldsOnlyYesAndNo() && (hasIndex || table.Cells.Any(cells => cells.Any(IsNo))))
            return true;
        if (hasIndex)
            return Width >= (IsOnSides ? WideFrame - 1 : WideFrame) && ColumnWords.FindUsualEnds(columnLabels) is null;
        if (IsOnSides && Width > 2 && columnLabels.Select(ColumnWords.StemOf).Distinct().Count() == 1)
            throw table.Fault(
                "this may be a grid or a list of pairs; add --format matrix, or name the ends with --ends"
            );
        return false;

        bool IsNo(int cell) => table.Pool.IsZero(cell) || Grid.IsNoEntry(table.Pool[cell]);
    }

    /// <summary>
    /// A square with labels on one side or none. No edge list is symmetric by chance, and beside labels an empty
    /// diagonal is sign enough.
    /// </summary>
    private Grid? AdjacencyMatrix()
    {
        bool hasRowLabels = !table.HasHeader && Width == table.RowCount && HasWordsForRows;
        int firstColumn = hasRowLabels ? 1 : 0;
        if (
            table.Cells.Length - firstColumn != table.RowCount
            || table.RowCount < 3
            || table.Cells[^1].Contains(CellPool.Missing)
        )
            return null;
        string[] labels = table.Header ?? (hasRowLabels ? table.Pool.Sample(table.Cells[0]) : []);
        if (
            !ColumnFacts.AreDistinct(labels)
            || !table.Cells.Skip(firstColumn).All(cells => table.Pool.AllTexts(cells, Grid.MayHold))
        )
            return null;

        bool isWide = table.RowCount >= WideFrame;
        bool hasNoLoops = HasEmptyDiagonal(firstColumn);
        if (!hasNoLoops && !isWide)
            return null;
        var grid = new Grid(table, hasRowLabels);
        bool fits = (hasNoLoops && (hasRowLabels || (table.HasHeader && isWide))) || grid.IsSymmetric();
        return fits ? InDoubt(grid) : null;
    }

    private Grid InDoubt(Grid grid)
    {
        table.Remarks.Add($"{table.Source}: this is read as a grid; for a list of edges, name the ends with --ends.");
        return grid;
    }

    private bool HasEmptyDiagonal(int firstColumn) =>
        Enumerable
            .Range(0, table.RowCount)
            .Select(row => table.Cells[firstColumn + row][row])
            .All(cell => table.Pool.IsZero(cell) || Marks.IsMissing(table.Pool[cell]));

    /// <summary>A slip in one cell leaves a grid a grid, but a column of words makes it a table.</summary>
    private bool HoldsMostlyValues() =>
        table
            .Cells.Skip(1)
            .All(cells => table.Pool.AllTexts(cells, Grid.MayHold) || IsMostlyValues(table.Pool.Sample(cells)));

    private static bool IsMostlyValues(string[] texts) => 2 * texts.Count(Grid.MayHold) > texts.Length;

    /// <summary>True if the cells only say which pairs there are: 1 or 0, yes or no, x or nothing.</summary>
    private bool HoldsOnlyYesAndNo() =>
        table
            .Cells.Skip(1)
            .All(cells =>
                Array.TrueForAll(cells, cell =>
                    CellPool.IsText(cell)
                        ? !table.Pool[cell].AsSpan().ContainsAnyInRange('2', '9')
                        : CellPool.IsBlank(cell) || table.Pool.IsZeroOrOne(cell)
                )
            );
}
