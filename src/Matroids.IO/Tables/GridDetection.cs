namespace Matroids.IO.Tables;

/// <summary>
/// Tells a grid from a table of rows. The same cells may be either, so it depends on the question too: one that names a
/// column of the table wants the table.
/// </summary>
internal static class GridDetection
{
    /// <summary>With fewer columns of numbers, a data frame is more often an edge list than a grid.</summary>
    private const int WideFrame = 4;

    private static readonly string[] GridColumns = ["source", "target", "value"];

    /// <summary>The grid that a table is, or null.</summary>
    /// <param name="table">The table, as it was read.</param>
    /// <param name="asked">The columns that the question names.</param>
    /// <param name="needsEnds">True if the question takes the default ends.</param>
    public static Grid? Find(Table table, string[] asked, bool needsEnds)
    {
        if (table.Vertices is not null || table.RowCount == 0 || table.Cells.Length < 2)
            return null;
        if (table.Options.IsEarlierEdition || table.Options.IsFormat("edges") || asked.Any(table.HasColumnNamed))
            return null;
        bool asksForGrid = asked.Any(column => GridColumns.Contains(column, StringComparer.OrdinalIgnoreCase));
        if (!needsEnds && !asksForGrid)
            return null;

        if (table.Header is { } header && NamesTableColumns(header))
            return null;
        if (table.HasHeader && HasLabelsOnBothSides(table, asksForGrid) && HoldValues(table, firstColumn: 1))
            return new(table, hasRowLabels: true);
        return SymmetricSquare(table);
    }

    private static bool NamesTableColumns(string[] header) =>
        ColumnWords.FindEnds(header) is not null || header.Skip(1).Any(ColumnWords.IsAttribute);

    private static bool HasLabelsOnBothSides(Table table, bool asksForGrid)
    {
        string[] header = table.Header!;
        int width = header.Length - 1;
        bool hasIndex = IndexColumn.CountNamed(table) > 0;
        bool hasWordsForRows = table.Pool.IsWord(table.Cells[0][0]);
        if (table.Options.HasIndex == false || !(hasIndex || hasWordsForRows || width == table.RowCount))
            return false;

        string[] columnLabels = header[1..];
        string[] rowLabels = table.Pool.Sample(table.Cells[0]);
        if (!ColumnFacts.AreDistinct(columnLabels) || !ColumnFacts.AreDistinct(rowLabels))
            return false;
        bool hasSameLabels = width == table.RowCount && !rowLabels.Except(columnLabels).Any();
        if (hasWordsForRows && hasSameLabels)
            return true;
        if (asksForGrid && (hasIndex || hasWordsForRows))
            return true;
        if (width < 2)
            return false;

        // Two or three numbered columns beside row numbers are also what a data frame of edges looks like.
        bool isNumberedFrame = columnLabels.All(Marks.IsValue) && (hasIndex || hasSameLabels);
        if (isNumberedFrame && (width >= WideFrame || hasWordsForRows || AreZerosAndOnes(table)))
            return true;
        if (isNumberedFrame && hasSameLabels && HoldValues(table, firstColumn: 1))
            return new Grid(table, hasRowLabels: true).ListsMirrors();
        bool hasEnds = ColumnWords.FindUsualEnds(columnLabels) is not null && !AreZerosAndOnes(table);
        return hasWordsForRows && !hasEnds && (hasIndex || (width > 2 && AreZerosAndOnes(table)));
    }

    /// <summary>
    /// An adjacency or distance matrix needs no labels to be known: no edge list is symmetric by chance.
    /// </summary>
    private static Grid? SymmetricSquare(Table table)
    {
        bool hasRowLabels =
            !table.HasHeader && table.Cells.Length == table.RowCount + 1 && table.Pool.IsWord(table.Cells[0][0]);
        int firstColumn = hasRowLabels ? 1 : 0;
        if (table.Cells.Length - firstColumn != table.RowCount || table.RowCount < 3 || !HoldValues(table, firstColumn))
            return null;
        var diagonal = Enumerable.Range(0, table.RowCount).Select(row => table.Cells[firstColumn + row][row]);
        bool hasNoLoops = diagonal.All(cell => table.Pool.IsZero(cell) || Marks.IsMissing(table.Pool[cell]));
        bool hasLabelsFit = table.Header is null || ColumnFacts.AreDistinct(table.Header);
        if (!hasLabelsFit || (hasRowLabels && !ColumnFacts.AreDistinct(table.Pool.Sample(table.Cells[0]))))
            return null;

        // Above a header or beside labels, the empty diagonal is sign enough.
        var grid = new Grid(table, hasRowLabels);
        bool isLabelled = hasRowLabels || (table.HasHeader && table.RowCount >= WideFrame);
        bool isWide = table.RowCount >= WideFrame;
        return (hasNoLoops && isLabelled) || ((hasNoLoops || isWide) && grid.ListsMirrors()) ? grid : null;
    }

    private static bool HoldValues(Table table, int firstColumn) =>
        table.Cells.Skip(firstColumn).All(cells => table.Pool.AllTexts(cells, Grid.MayHold));

    private static bool AreZerosAndOnes(Table table) => table.Cells.Skip(1).All(table.Pool.AreZerosAndOnes);
}
