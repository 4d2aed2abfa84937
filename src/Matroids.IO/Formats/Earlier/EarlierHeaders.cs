using Matroids.IO.Formats.Delimited;
using Matroids.IO.Tables;

namespace Matroids.IO.Formats.Earlier;

/// <summary>
/// The header as earlier editions find it: the lowest of the first few rows that has any sign of one, and only a title
/// above it. Rows that they refuse are read here, since no result rests on those.
/// </summary>
internal sealed class EarlierHeaders(RawRows rows, TableOptions options, TableLayout layout)
{
    public const int MostTitleRows = 5;

    private bool IsFirstEdition => options.Edition == Edition.First;

    public static bool NamesColumns(string[] texts, IReadOnlyList<string> expected)
    {
        return expected.Any(column => !IsPositionInRow(column) && texts.Any(text => Table.SameName(text, column)))
            || ColumnWords.FindEnds(texts) is not null;

        bool IsPositionInRow(string column) => Table.IsPosition(column, out int position) && position <= texts.Length;
    }

    public Table Split()
    {
        for (int row = Math.Min(MostTitleRows, rows.Count - 1); row >= 0 && options.HasHeader != false; row--)
        {
            if (Enumerable.Range(0, row).All(above => IsTitle(above, row)) && IsHeader(row))
                return Headers.Below(rows, row, layout, isIndexUnnamed: false);
        }

        return Headers.Whole(rows, names: null, layout);
    }

    private bool IsHeader(int row) =>
        NamesColumns(row)
        || HasWordAboveValues(row)
        || (!IsFirstEdition && HasGapAboveRowNumbers(row))
        || (options.HasHeader == true && (row == 0 || rows.Width(row - 1) == 1));

    private bool IsTitle(int row, int header)
    {
        int width = rows.Width(row);
        int headerWidth = rows.Width(header);
        if (width == 1)
            return headerWidth > 1 && !rows.Columns.Any(cells => CellPool.IsPlainNumber(cells[row]));
        if (CellPool.IsPlainNumber(rows.Columns[0][row]) || (!layout.IsCutAtSpaces && width >= headerWidth))
            return false;
        return NamesColumns(header) && (width != headerWidth || HasWordAboveValues(header));
    }

    private bool NamesColumns(int row) => NamesColumns(rows.Texts(row), options.ExpectedColumns);

    private bool HasGapAboveRowNumbers(int row) =>
        rows.Columns is [var first, _, ..]
        && first[row] == CellPool.Empty
        && ColumnFacts.CountUp(first.AsSpan(row + 1));

    private bool HasWordAboveValues(int row) =>
        rows.Columns.Any(cells =>
            CellPool.IsText(cells[row])
            && !IsValue(rows.Pool[cells[row]])
            && !ColumnFacts.AreBlank(cells.AsSpan(row + 1))
            && rows.Pool.AllTexts(cells.AsSpan(row + 1), IsValue)
        );

    private bool IsValue(string text)
    {
        if (Numbers.LooksNumeric(text))
            return true;
        bool isMark =
            text is "NA" or "N/A" or "n/a" or "#N/A" or "NaN" or "nan" or "NULL" or "null"
            || text.TrimStart('+', '-') is "inf" or "Inf" or "Infinity";
        return !IsFirstEdition && (isMark || Dates.LooksLikeDate(text));
    }
}
