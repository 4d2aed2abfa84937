using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// A table read as a grid: each filled cell is a row with the columns source, target and value, numbered along the
/// rows.
/// </summary>
internal sealed class Grid : IMatrix
{
    private readonly Table table;
    private readonly CellPool pool;

    /// <summary>By column and then by row, without the labels.</summary>
    private readonly int[][] values;

    private readonly GridNames names;

    /// <summary>By the complement of a text's cell.</summary>
    private readonly Entry[] entryOfText;

    // By row, how many of its cells are zeros, and how many are other entries.
    private readonly int[] zerosInRow;
    private readonly int[] othersInRow;

    /// <summary>By column, the row with the same name. Null unless the two sides have the same names.</summary>
    private readonly int[]? rowOfColumn;

    /// <summary>The first entry that is neither a value nor a yes, and where it stands.</summary>
    private string? firstOddWord;

    private bool? isSymmetric;

    public Grid(Table table, bool hasRowLabels)
    {
        this.table = table;
        pool = table.Pool;
        values = hasRowLabels ? table.Cells[1..] : table.Cells;
        names = GridNames.Of(table, hasRowLabels);
        rowOfColumn = names.AsGraph().MatchSides();

        entryOfText = Arrays.Filled(pool.Count, Entry.Unknown);
        zerosInRow = new int[table.RowCount];
        othersInRow = new int[table.RowCount];
        JudgeTexts();
        TwoCores.Halves((long)table.RowCount * values.Length, table.RowCount, CountEntries);
        ZeroCount = zerosInRow.Sum(count => (long)count);
    }

    private enum Entry : byte
    {
        /// <summary>The cell is blank, or says that there is no such pair.</summary>
        None,
        Zero,
        Other,

        /// <summary>A text that has not been looked at yet.</summary>
        Unknown,
    }

    public long ZeroCount { get; }

    public bool AreZerosListed => false;

    /// <summary>What a user should hear of, if this reading is taken.</summary>
    public IEnumerable<string> Notes()
    {
        if (firstOddWord is not null)
            yield return $"{table.Source}: {firstOddWord} counts as an entry; for none, write 0, - or no.";
        var lastLabels = names.Sources.TakeLast(1).Concat(names.Targets.TakeLast(1)).Select(cell => pool[cell]);
        if (lastLabels.FirstOrDefault(label => label.ToLowerInvariant() is "total" or "sum" or "all") is { } margin)
            yield return $"{table.Source}: {Words.Quote(margin)} counts as a vertex; if it holds sums, take it out.";
    }

    /// <summary>True for a text that may stand in a grid of numbers.</summary>
    public static bool MayHold(string text) => Marks.IsValue(text) || IsNo(text) || IsYes(text);

    /// <summary>True for a blank, and for a text that says that there is no such pair.</summary>
    public static bool IsNoEntry(string text) => Marks.IsMissing(text) || IsNo(text);

    public bool DiffersAs(MatrixUse use) =>
        use == MatrixUse.Sides ? names.LendsLabels : use == MatrixUse.Edges && IsSymmetric();

    public bool IsSymmetric() => isSymmetric ??= EqualsItsMirror();

    /// <summary>Of an entry and its mirror, the one in the earlier row stays.</summary>
    public Table ToTable(MatrixUse use, bool withZeros)
    {
        var shown = use == MatrixUse.Sides ? names : names.AsGraph();
        var choice = new Choice(shown, withZeros, use == MatrixUse.Edges && IsSymmetric() ? rowOfColumn : null);
        int[] startOfRow = StartsOfRows(choice);
        int count = startOfRow[^1];
        int[][] columns = [.. Enumerable.Range(0, 3).Select(_ => Arrays.Uninitialized<int>(count))];
        TwoCores.Halves(count, table.RowCount, (first, end) => Fill(columns, choice, startOfRow, first, end));

        var lines = new LineMap { RowsShareLines = true };
        for (int row = 0; row < table.RowCount; row++)
        {
            if (startOfRow[row] < startOfRow[row + 1])
                lines.Add(startOfRow[row], table.Lines[row]);
        }

        return new(table.Source, ["source", "target", "value"], columns, count, pool, lines)
        {
            Vertices = shown.ToVertices() with { Matrix = this },
            FormatName = $"a grid of {Words.Number(table.RowCount)} by {Words.Number(values.Length)}",
            Separator = table.Separator,
            CellFaults = table.CellFaults,
            HasTypedNumerals = table.HasTypedNumerals,
        };
    }

    private static bool IsNo(string text) => text.ToLowerInvariant() is "no" or "n" or "false";

    private static bool IsYes(string text) => text.ToLowerInvariant() is "yes" or "y" or "true" or "x";

    /// <summary>Looks at each text that the grid holds, so that later passes only read.</summary>
    private void JudgeTexts()
    {
        foreach (int[] column in values)
        {
            int first = column.AsSpan().IndexOfAnyInRange(CellPool.LeastText, CellPool.Empty);
            for (int row = first; first >= 0 && row < column.Length; row++)
            {
                int cell = column[row];
                if (cell is >= CellPool.LeastText and <= CellPool.Empty && entryOfText[~cell] == Entry.Unknown)
                    entryOfText[~cell] = JudgeText(cell, row);
            }
        }
    }

    /// <summary>It goes along the rows, as the numerals lie in that order.</summary>
    private void CountEntries(int firstRow, int endRow)
    {
        for (int row = firstRow; row < endRow; row++)
        {
            int zeros = 0;
            int others = 0;
            foreach (int[] column in values)
            {
                var entry = EntryOf(column[row]);
                zeros += entry == Entry.Zero ? 1 : 0;
                others += entry == Entry.Other ? 1 : 0;
            }

            zerosInRow[row] = zeros;
            othersInRow[row] = others;
        }
    }

    private Entry JudgeText(int cell, int row)
    {
        if (cell == CellPool.Missing && table.Separator == ' ')
            throw table.Fault(row, "the row is shorter than the others; between spaces, write - for an empty cell");
        string text = pool[cell];
        if (IsNoEntry(text))
            return Entry.None;
        if (table.CellFaults.TryGetValue(cell, out string? fault))
            throw table.Fault(row, $"the grid {fault}");
        if (firstOddWord is null && !MayHold(text))
            firstOddWord = $"{Words.Quote(text)} on line {table.Lines[row]}";
        return pool.IsZero(cell) ? Entry.Zero : Entry.Other;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Entry EntryOf(int cell)
    {
        if (CellPool.IsPlainNumber(cell))
            return cell == 0 ? Entry.Zero : Entry.Other;
        if (CellPool.IsNumeral(cell))
            return pool.Numerals[cell].Digits == 0 ? Entry.Zero : Entry.Other;
        return entryOfText[~cell];
    }

    private bool EqualsItsMirror()
    {
        if (rowOfColumn is null)
            return false;
        for (int column = 0; column < values.Length; column++)
        {
            for (int other = 0; other < column; other++)
            {
                if (!AreEqual(values[column][rowOfColumn[other]], values[other][rowOfColumn[column]]))
                    return false;
            }
        }

        return true;
    }

    private bool AreEqual(int cell, int mirror)
    {
        var entry = EntryOf(cell);
        if (cell == mirror || entry != Entry.Other)
            return entry == EntryOf(mirror);
        if (CellPool.IsNumeral(cell) && CellPool.IsNumeral(mirror) && pool.Numerals[cell] == pool.Numerals[mirror])
            return true;

        // A data frame writes each column in its own type, so 2 may face 2.0.
        return NameColumns.WithoutPointZero(pool[cell]) == NameColumns.WithoutPointZero(pool[mirror]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRow(Choice choice, int row, int column)
    {
        var entry = EntryOf(values[column][row]);
        bool isMirror = choice.RowOfColumn is { } rowOf && rowOf[column] < row;
        return !isMirror && (entry == Entry.Other || (entry == Entry.Zero && choice.WithZeros));
    }

    /// <summary>By row of the grid, the number of its first entry; and last, the number of all.</summary>
    private int[] StartsOfRows(Choice choice)
    {
        var startOfRow = new int[table.RowCount + 1];
        for (int row = 0; row < table.RowCount; row++)
        {
            int count = choice.RowOfColumn is null
                ? othersInRow[row] + (choice.WithZeros ? zerosInRow[row] : 0)
                : Enumerable.Range(0, values.Length).Count(column => IsRow(choice, row, column));
            startOfRow[row + 1] = startOfRow[row] + count;
            if (startOfRow[row + 1] > Limits.Elements)
                throw table.Fault(row, $"the grid has more entries than the limit of {Words.Number(Limits.Elements)}");
        }

        return startOfRow;
    }

    private void Fill(int[][] columns, Choice choice, int[] startOfRow, int firstRow, int endRow)
    {
        int[] targets = choice.Names.Targets;
        for (int row = firstRow; row < endRow; row++)
        {
            var entries = startOfRow[row]..startOfRow[row + 1];
            columns[0].AsSpan(entries).Fill(choice.Names.Sources[row]);
            var targetsOfRow = columns[1].AsSpan(entries);
            var valuesOfRow = columns[2].AsSpan(entries);
            bool isFull = valuesOfRow.Length == values.Length;
            int next = 0;
            for (int column = 0; next < valuesOfRow.Length; column++)
            {
                // A cell that is no row is overwritten by the next, which spares a branch that cannot be foreseen.
                targetsOfRow[next] = targets[column];
                valuesOfRow[next] = values[column][row];
                next += isFull || IsRow(choice, row, column) ? 1 : 0;
            }
        }
    }

    /// <summary>
    /// Which entries are rows, and under which names. With a <paramref name="RowOfColumn"/>, mirrors are not.
    /// </summary>
    private readonly record struct Choice(GridNames Names, bool WithZeros, int[]? RowOfColumn);
}
