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
        if (table.Options.IsEarlierEdition)
            return table is { Options.Edition: Edition.Second, Header: ["", _, _, ..] } ? (1, 2) : (0, 1);
        if (table.Cells.Length < 2)
            return (0, 1);

        EdgeListDoubts.Raise(table);
        var ends = ByRoles();
        if (ends is { } chosen && table.Cells.Length > 2 && (table.HasHeader || chosen != (0, 1)))
        {
            string titles = $"{Title(chosen.From)} and {Title(chosen.To)}";
            table.Notes.Add($"{table.Source}: the ends are taken from columns {titles}; --ends chooses others.");
        }

        return ends;
    }

    private (int From, int To)? ByRoles()
    {
        int[] asked = [.. table.RoleColumns.Select(table.IndexOf)];
        int[] free = [.. Enumerable.Range(0, table.Cells.Length).Except(asked).Where(index => !IsAttribute(index))];
        if (free.Length < 2)
            return asked.Any(index => index < 2) ? null : (0, 1);

        int indexWidth = IndexWidth(free);
        int[] others = Array.FindAll(free, index => index >= indexWidth);
        if (others.Length < 2)
            return table.Options.HasIndex == true ? null : (free[0], free[1]);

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

        // An index of two levels, as stack() and groupby() make one, holds the ends themselves.
        int numbering = table.Cells.Take(named).TakeWhile(cells => ColumnFacts.CountUp(cells)).Count();
        if (named - numbering >= 2 || (named == 2 && free.Length < 4 && !ShareNames(1, 2)))
            return named - 2;
        return named == 1 && free.Length > 2 && IndexHoldsVertices(free) ? 0 : named;
    }

    /// <summary>True for the table of a tree, which has each vertex's parent beside it.</summary>
    private bool IndexHoldsVertices(int[] free) =>
        table.RowCount > 0
        && table.Pool.IsWord(table.Cells[0][0])
        && ShareNames(0, free[1])
        && !ShareNames(free[1], free[2]);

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
        if (sign == IndexColumn.Sign.Strong)
        {
            throw table.Fault(
                "column 1 counts the rows from 0, so it may be an index or an end; add --index or --no-index"
            );
        }

        table.Notes.Add($"{table.Source}: column 1 is taken for an end; if it only numbers the rows, add --index.");
        return false;
    }

    private bool ShareNames(int first, int second) =>
        second < table.Cells.Length
        && ColumnFacts.ShareNames(table.Pool.Sample(table.Cells[first]), table.Pool.Sample(table.Cells[second]));

    /// <summary>In one of the first two columns, words are ends under any name.</summary>
    private bool IsAttribute(int index) =>
        table.Header is { } header
        && ColumnWords.IsAttribute(header[index])
        && (index >= 2 || (table.Pool.HasNoWord(table.Cells[index]) && !Table.SameName(header[index], "part")));

    private string Title(int index) => table.Title(table.ColumnAt(index));
}
