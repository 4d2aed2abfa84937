namespace Matroids.IO.Tables;

/// <summary>What the cells of a column show of its role. Each test that needs texts reads a bounded sample.</summary>
internal static class ColumnFacts
{
    private const int MostRowsSampled = 5000;

    /// <summary>True for numbers that count up from 0 or 1, as the row numbers of pandas and R do.</summary>
    public static bool CountUp(ReadOnlySpan<int> cells)
    {
        if (cells is not [0 or 1, ..])
            return false;
        for (int row = 1; row < cells.Length; row++)
        {
            if (cells[row] != cells[0] + row)
                return false;
        }

        return true;
    }

    /// <summary>The texts of the first few thousand cells.</summary>
    public static string[] Sample(this CellPool pool, ReadOnlySpan<int> cells) =>
        Array.ConvertAll(cells[..Math.Min(cells.Length, MostRowsSampled)].ToArray(), cell => pool[cell]);

    /// <summary>True if no text is empty or stands twice.</summary>
    public static bool AreDistinct(IReadOnlyCollection<string> texts) =>
        !texts.Contains("") && texts.Distinct().Count() == texts.Count;

    /// <summary>True if some name stands in both columns, as it does in the two ends of most graphs.</summary>
    public static bool ShareNames(IEnumerable<string> first, IEnumerable<string> second) =>
        first.Intersect(second).Any(name => name.Length > 0);

    /// <summary>True for a cell that is neither blank nor a <see cref="Marks.IsValue">value</see>.</summary>
    public static bool IsWord(this CellPool pool, int cell) => CellPool.IsText(cell) && !Marks.IsValue(pool[cell]);

    /// <summary>True if no cell is a word. It reads the whole column, and each distinct text once.</summary>
    public static bool HasNoWord(this CellPool pool, ReadOnlySpan<int> cells) => pool.AllTexts(cells, Marks.IsValue);

    /// <summary>True if each cell that is a text passes a test, which sees each distinct one once.</summary>
    public static bool AllTexts(this CellPool pool, ReadOnlySpan<int> cells, Func<string, bool> test)
    {
        int first = cells.IndexOfAnyInRange(CellPool.LeastText, CellPool.GreatestText);
        if (first < 0)
            return true;
        var passed = new HashSet<int>();
        int last = CellPool.Empty;
        foreach (int cell in cells[first..])
        {
            if (!CellPool.IsText(cell) || cell == last)
                continue;
            if (passed.Add(cell) && !test(pool[cell]))
                return false;
            last = cell;
        }

        return true;
    }

    /// <summary>True for 0 in any spelling.</summary>
    public static bool IsZero(this CellPool pool, int cell)
    {
        if (CellPool.IsNumeral(cell))
            return pool.Numerals[cell].Digits == 0;
        if (!CellPool.IsText(cell))
            return cell == 0;
        return !pool[cell].AsSpan().ContainsAnyInRange('1', '9') && Numbers.IsAmount(pool[cell]);
    }

    public static bool IsZeroOrOne(this CellPool pool, int cell) =>
        cell is 0 or 1 || (CellPool.IsNumeral(cell) && pool.Numerals[cell].AsWhole() is 0 or 1);

    public static bool AreBlank(ReadOnlySpan<int> cells) => !cells.ContainsAnyExcept(CellPool.Empty, CellPool.Missing);
}
