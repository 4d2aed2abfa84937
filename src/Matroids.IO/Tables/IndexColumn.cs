namespace Matroids.IO.Tables;

/// <summary>Whether a table's first column only labels its rows, as the index of a data frame does.</summary>
internal static class IndexColumn
{
    /// <summary>How strongly the cells say that the first column numbers edges, whose ends are the next two.</summary>
    public enum Sign
    {
        None,

        /// <summary>
        /// It counts the rows, and the next two columns would make a graph. So might many another table.
        /// </summary>
        Slight,

        /// <summary>The same, and that graph is listed in order. The first two columns still make one too.</summary>
        Strong,

        /// <summary>It counts the rows from 0, and the next two columns hold words.</summary>
        Likely,

        /// <summary>The next two columns hold the same names, and it holds none of them.</summary>
        Certain,
    }

    /// <summary>How many columns at the start are an index by the option, or else by their names.</summary>
    public static int CountNamed(Table table)
    {
        int byName = table.Header?.TakeWhile(ColumnWords.IsIndex).Count() ?? 0;
        return table.Options.HasIndex switch
        {
            true => Math.Clamp(byName, 1, Math.Max(table.Cells.Length, 1)),
            false => 0,
            null => byName,
        };
    }

    /// <summary>Takes the first three columns, without their header.</summary>
    public static Sign SignIn(CellPool pool, ReadOnlySpan<int> first, ReadOnlySpan<int> second, ReadOnlySpan<int> third)
    {
        bool countsRows = ColumnFacts.CountUp(first);
        bool areNames = !second.IsEmpty && pool.IsWord(second[0]) && pool.IsWord(third[0]);
        if (first.Length < 2 || !(countsRows || areNames))
            return Sign.None;

        string[] labels = pool.Sample(first);
        string[] from = pool.Sample(second);
        string[] to = pool.Sample(third);
        bool shareNames = ColumnFacts.ShareNames(from, to);
        if (areNames && shareNames && ColumnFacts.AreDistinct(labels) && !ColumnFacts.ShareNames(labels, from))
            return Sign.Certain;
        if (areNames)
            return countsRows && first[0] == 0 ? Sign.Likely : Sign.None;

        // A weighted path or cycle also counts its rows, but so does its second column.
        if (second[0] == first[0] + 1 && second[..^1].SequenceEqual(first[1..]))
            return Sign.None;

        var edges = from.Zip(to).ToList();
        if (edges.Exists(edge => edge.First == edge.Second) || edges.Distinct().Count() < edges.Count)
            return Sign.None;
        bool hasCycle = shareNames && edges.Count >= from.Union(to).Count();
        bool firstTwoHaveLoop = labels.Zip(from).Any(edge => edge.First == edge.Second);
        bool isStar = from.Distinct().Count() == 1 && ColumnFacts.AreDistinct(to);
        if (IsAscending(second) && (hasCycle || (firstTwoHaveLoop && (shareNames || isStar))))
            return Sign.Strong;
        return hasCycle ? Sign.Slight : Sign.None;
    }

    private static bool IsAscending(ReadOnlySpan<int> cells)
    {
        for (int row = 1; row < cells.Length; row++)
        {
            if (cells[row] < cells[row - 1])
                return false;
        }

        return true;
    }
}
