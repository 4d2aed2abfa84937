namespace Matroids.IO.Tables;

/// <summary>
/// The endpoint columns of a table for which none were named: those called source and target, or from and to, or else
/// the first two that have no other role. An index has one, and so has a column that the question names for its
/// weights, days or colours, or whose name is an attribute's.
/// </summary>
internal sealed class DefaultEnds(Table table)
{
    /// <summary>The columns, in the shape that the public API takes them.</summary>
    public static (string From, string To) Of(Table table) =>
        OrNull(table)
        ?? throw table.Fault("no two columns are left for the ends, as the others have roles; --ends names them");

    /// <summary>The same, or null if the question leaves no two columns for them.</summary>
    public static (string From, string To)? OrNull(Table table)
    {
        if (new DefaultEnds(table).Choose() is not { } ends)
            return null;
        return (table.ColumnAt(ends.From), table.ColumnAt(ends.To));
    }

    private (int From, int To)? Choose()
    {
        if (table.HasHeader && ColumnWords.FindEnds(table.ColumnNames) is { } named)
            return named;
        if (table.Options.IsEarlyEdition)
            return table is { Options.Edition: Edition.Second, Header: ["", _, _, ..] } ? (1, 2) : (0, 1);
        if (table.Cells.Length < 2)
            return (0, 1);

        EdgeListDoubts.Raise(table);
        var ends = ByRoles();
        if (ends is { } chosen && IsWorthANote(chosen))
        {
            string titles = $"{Title(chosen.From)} and {Title(chosen.To)}";
            table.Remarks.Add($"{table.Source}: the ends are taken from columns {titles}; --ends chooses others.");
        }

        return ends;
    }

    /// <summary>A program that gave just two columns beside its index and its weights has left no choice.</summary>
    private bool IsWorthANote((int From, int To) ends)
    {
        if (table.IsInMemory && !table.IsPositional)
            return table.Cells.Length - IndexColumn.CountNamed(table) - table.RoleColumns.Length > 2;
        return table.Cells.Length > 2 && ((table.HasHeader && !table.IsPositional) || ends != (0, 1));
    }

    private (int From, int To)? ByRoles()
    {
        int[] asked = [.. table.RoleColumns.Select(table.IndexOf)];

        // By their names, the neutral columns could be ends. The free ones have no role in the question either.
        int[] neutral = [.. Enumerable.Range(0, table.Cells.Length).Where(index => !IsAttribute(index))];
        int[] free = [.. neutral.Except(asked)];
        if (free.Length < 2)
            return asked.Length > 0 ? null : (0, 1);

        int indexWidth = IndexWidth(free);
        int[] others = Array.FindAll(free, index => index >= indexWidth);
        if (others.Length < 2)
            return table.Options.HasIndex == true ? null : (free[0], free[1]);
        if (indexWidth > 0)
            RefuseMiscount([.. neutral.Where(index => index >= indexWidth).Take(2)]);
        if (others is [0, 1, 2, ..] && IsConnector(1))
            return (0, 2);

        // Half of a pair of names is no end beside some other column.
        if (table.HasHeader && ColumnWords.FindUsualEnds(table.ColumnNames) is { } usual)
        {
            int[] pair = [usual.From, usual.To];
            bool isSplit = pair.Intersect(others[..2]).Count() == 1 && pair.All(others.Contains);
            if (isSplit && !ShareNames(others[0], others[1]))
                return usual;
        }

        return (others[0], others[1]);
    }

    /// <summary>How many columns at the start only label the rows.</summary>
    private int IndexWidth(int[] free)
    {
        int named = IndexColumn.CountNamed(table);
        if (table.Options.HasIndex is not null)
            return named;
        if (named == 0)
            return free is [0, 1, 2, ..] && CellsShowIndex() ? 1 : 0;

        // The last columns of an index are ends if too few others are left for that.
        int[] others = Array.FindAll(free, index => index >= named);
        bool hasTwoLevels =
            table.Header![..named] is [.., var outer, var inner]
            && ColumnWords.StemOf(outer) == ColumnWords.StemOf(inner);
        if (hasTwoLevels && (others.Length < 2 || LevelsAreEnds(named - 2, others)))
            return named - 2;
        if (others.Length < 2)
            return Math.Max(named - (2 - others.Length), 0);
        return named == 1 && IndexHoldsVertices(free) ? 0 : named;
    }

    /// <summary>
    /// stack() and groupby() put the ends into two levels of the index. concat() puts keys and numbers.
    /// </summary>
    private bool LevelsAreEnds(int first, int[] others)
    {
        bool othersAreWords = StartsWithWord(others[0]) && StartsWithWord(others[1]);
        bool areOthersEnds =
            ColumnWords.FindUsualEnds(table.ColumnNames) is not null || ShareNames(others[0], others[1]);
        if (ColumnFacts.CountUp(table.Cells[first]) || (othersAreWords && areOthersEnds))
            return false;
        if (StartsWithWord(first) != StartsWithWord(first + 1))
            return false;
        return ShareNames(first, first + 1) || StartsWithWord(first) || !areOthersEnds;
    }

    /// <summary>A position that falls on an end was most likely counted without the index.</summary>
    private void RefuseMiscount(int[] firstTwo)
    {
        string? position = Array.Find(table.RoleColumns, column =>
            Table.IsPosition(column, out int place)
            && firstTwo.Contains(place - 1)
            && table.IndexOf(column) == place - 1
        );
        if (position is null)
            return;
        throw table.Fault(
            $"positions count the index, so column {position} is {table.Title(position)}, which would be an end; "
                + "give another position, or name the ends with --ends"
        );
    }

    /// <summary>
    /// True for a column that only joins its neighbours, as in a -> b, or in the a pp b of Cytoscape.
    /// </summary>
    private bool IsConnector(int index)
    {
        int[] cells = table.Cells[index];
        if (table.HasHeader || !CellPool.IsText(cells[0]) || cells.AsSpan().ContainsAnyExcept(cells[0]))
            return false;
        return !table.Pool[cells[0]].Any(char.IsLetterOrDigit) || ShareNames(index - 1, index + 1);
    }

    /// <summary>True for the table of a tree, which has each vertex's parent beside it.</summary>
    private bool IndexHoldsVertices(int[] free) =>
        StartsWithWord(0) && ShareNames(0, free[1]) && !ShareNames(free[1], free[2]);

    /// <summary>Judges a first column that is not named as an index. One that is truly in doubt is refused.</summary>
    private bool CellsShowIndex()
    {
        int[][] cells = table.Cells;
        var sign = IndexColumn.SignIn(table.Pool, cells[0], cells[1], cells[2]);
        if (sign == IndexColumn.Sign.Certain)
            return table.Pool.HasNoWord(cells[0]);
        if (table.Header is [var name, ..])
            return sign != IndexColumn.Sign.None && ColumnWords.MayBeIndex(name);

        // R, which counts from 1, always writes a header.
        if (sign == IndexColumn.Sign.None || cells[0][0] != 0)
            return false;
        if (sign == IndexColumn.Sign.Likely)
            return true;
        if (sign == IndexColumn.Sign.Strong)
        {
            throw table.Fault(
                "column 1 counts the rows from 0, so it may be an index or an end; add --index or --no-index"
            );
        }

        table.Remarks.Add($"{table.Source}: column 1 is taken for an end; if it only numbers the rows, add --index.");
        return false;
    }

    private bool StartsWithWord(int index) => table.RowCount > 0 && table.Pool.IsWord(table.Cells[index][0]);

    private bool ShareNames(int first, int second) =>
        ColumnFacts.ShareNames(table.Pool.Sample(table.Cells[first]), table.Pool.Sample(table.Cells[second]));

    /// <summary>In one of the first two columns, words are ends under any name.</summary>
    private bool IsAttribute(int index) =>
        table.Header is { } header
        && ColumnWords.IsAttribute(header[index])
        && (index >= 2 || (table.Pool.HasNoWord(table.Cells[index]) && !Table.SameName(header[index], "part")));

    private string Title(int index) => table.Title(table.ColumnAt(index));
}
