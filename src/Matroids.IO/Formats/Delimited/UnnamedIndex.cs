using Matroids.IO.Tables;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// R, and pandas between spaces, write no cell above the index, so the header is one short. So it is if the last column
/// has no name, or if each row has slipped at a separator. This tells the first from the others.
/// </summary>
/// <param name="rows">Each has one cell more than the header.</param>
/// <param name="header">Its row.</param>
/// <param name="layout">What the reader saw.</param>
internal sealed class UnnamedIndex(RawRows rows, int header, TableLayout layout)
{
    private readonly int[][] columns = rows.ColumnsFrom(header);

    private ReadOnlySpan<int> First => columns[0].AsSpan(header + 1);

    /// <exception cref="InputException">The cells leave it in doubt.</exception>
    public bool IsThere(TableOptions options)
    {
        if (options.HasIndex is { } hasIndex)
            return hasIndex;
        if (layout.SuggestsIndex || StandsBesideEdges() || StandsBesideGrid(options.ExpectedColumns))
            return true;
        if (!ColumnFacts.CountUp(First))
            return false;
        string otherwise = layout.IsCutAtSpaces ? ", or --no-index if it has none for the last column" : "";
        throw new InputException(
            rows.Source,
            rows.Lines[header + 1],
            "the rows have more cells than the header, and start with their own numbers; "
                + $"add --index if the header has no name for those{otherwise}"
        );
    }

    /// <summary>Under a name such as id, the numbers have their header, and something else has slipped.</summary>
    private bool StandsBesideEdges()
    {
        if (columns is not [var first, var second, var third, ..] || ColumnWords.MayBeIndex(rows.Pool[first[header]]))
            return false;
        var sign = IndexColumn.SignIn(rows.Pool, First, second.AsSpan(header + 1), third.AsSpan(header + 1));
        return sign is IndexColumn.Sign.Certain or IndexColumn.Sign.Likely;
    }

    /// <summary>If the question names a column, a comma inside a number is the likelier cause.</summary>
    private bool StandsBesideGrid(IReadOnlyList<string> expected)
    {
        string[] names = rows.Texts(header);
        if (layout.IsCutAtSpaces || HeaderDetection.NamesColumns(names, expected) || names.Any(ColumnWords.IsAttribute))
            return false;
        return rows.Pool.IsWord(First[0])
            && ColumnFacts.AreDistinct(rows.Pool.Sample(First))
            && columns.Skip(1).All(cells => rows.Pool.HasNoWord(cells.AsSpan(header + 1)));
    }
}
