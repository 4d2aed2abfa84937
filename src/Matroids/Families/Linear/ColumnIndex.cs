using Matroids.Collections;

namespace Matroids.Families.Linear;

/// <summary>
/// Finds the rows in which a column is not zero. While the matrix is sparse, each column has a list that holds them
/// all, and perhaps others and repeats, which go when it is read. Once the matrix has filled in, every row is looked
/// at.
/// </summary>
internal sealed class ColumnIndex
{
    /// <summary>With a larger share of the entries listed, keeping the lists costs more than looking.</summary>
    private const long EntriesPerListed = 16;

    private const long MostListed = 1 << 27;

    private readonly FieldVector[] rows;
    private readonly int columnCount;
    private readonly long budget;

    /// <summary>By row, the number of the last reading that kept it.</summary>
    private readonly long[] keptBy;

    /// <summary>By column. Null once the matrix has filled in.</summary>
    private IntList[]? lists;

    private long listedCount;
    private long readings;

    public ColumnIndex(FieldVector[] rows, int columnCount)
    {
        this.rows = rows;
        this.columnCount = columnCount;
        budget = Math.Min((long)rows.Length * columnCount / EntriesPerListed, MostListed);
        keptBy = new long[rows.Length];
        Rebuild();
    }

    public bool IsSparse => lists is not null;

    public int[] RowsOf(int column)
    {
        if (lists is null)
            return rows.IndicesWhere(row => !row.IsZeroAt(column));

        readings++;
        var list = lists[column];
        for (int i = list.Count - 1; i >= 0; i--)
        {
            int row = list[i];
            if (keptBy[row] == readings || rows[row].IsZeroAt(column))
            {
                list.RemoveUnordered(i);
                listedCount--;
            }
            keptBy[row] = readings;
        }
        return list.ToArray();
    }

    /// <summary>Follows the addition of multiples of one row to others.</summary>
    public void NoteElimination(int pivotRow, ReadOnlySpan<int> changedRows)
    {
        if (lists is null || changedRows.IsEmpty)
            return;
        foreach (int column in rows[pivotRow].Support())
        {
            lists[column].AddRange(changedRows);
            listedCount += changedRows.Length;
            if (listedCount > budget)
            {
                Rebuild();
                return;
            }
        }
    }

    /// <summary>It gives up at half the budget, so that many entries pay for each rebuilding.</summary>
    private void Rebuild()
    {
        lists = null;
        listedCount = 0;
        IntList[] exact = [.. Enumerable.Range(0, columnCount).Select(_ => new IntList())];
        for (int row = 0; row < rows.Length; row++)
        {
            foreach (int column in rows[row].Support())
            {
                exact[column].Add(row);
                listedCount++;
            }
            if (listedCount > budget / 2)
                return;
        }
        lists = exact;
    }
}
