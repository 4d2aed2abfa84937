using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.IO.Tables;

/// <summary>Numbers the distinct cells of some columns from 0. Memory follows the rows, never the largest id.</summary>
internal sealed class Numbering
{
    // An array with a slot for every possible cell is used while it is no larger than these two allow.
    private const int SlotsPerCell = 8;
    private const int SpareSlots = 1024;

    private readonly CellPool pool;

    /// <summary>
    /// By number, its cell; null when the cells are consecutive numbers from <see cref="firstCell"/>.
    /// </summary>
    private readonly int[]? cellOfNumber;

    private readonly int firstCell;

    /// <summary>For cells that are <paramref name="count"/> numbers from <paramref name="first"/> on.</summary>
    public Numbering(CellPool pool, int first, int count, params int[][] columns)
    {
        this.pool = pool;
        firstCell = first;
        Count = count;
        Columns = Array.ConvertAll(columns, cells => Array.ConvertAll(cells, cell => cell - first));
    }

    /// <summary>
    /// For any cells. Whole numbers keep their order, and with it any locality that the file has; texts follow in order
    /// of first mention. If the whole numbers lie far apart, all cells go by first mention.
    /// </summary>
    public Numbering(CellPool pool, params int[][] columns)
    {
        this.pool = pool;
        int largest = columns.Max(LargestPlainNumber);
        long cellCount = columns.Sum(cells => (long)cells.Length);
        long slotCount = largest + 1L + pool.Count;
        if (slotCount > SlotsPerCell * cellCount + SpareSlots)
        {
            Columns = NumberByFirstMention(columns, out cellOfNumber);
            Count = cellOfNumber.Length;
            return;
        }

        bool[] isSlotUsed = MarkSlots(columns, largest, slotCount);
        Count = isSlotUsed.CountTrue();
        bool areOwnNumbers = Count == largest + 1 && !isSlotUsed.AsSpan(0, Count).Contains(false);
        if (areOwnNumbers)
            Columns = columns;
        else
            Columns = NumberBySlot(columns, largest, isSlotUsed, cellCount, out cellOfNumber);
    }

    public int Count { get; }

    /// <summary>The columns given, with numbers for cells.</summary>
    public int[][] Columns { get; }

    public int Cell(int number) => cellOfNumber is null ? number + firstCell : cellOfNumber[number];

    public string Name(int number) => pool[Cell(number)];

    /// <summary>Tells the user of two names that differ only in case, width or a final point. They stay two.</summary>
    public void NoteLookalikes(Table table)
    {
        if (cellOfNumber is not null)
            Lookalikes.Note(table, cellOfNumber.Where(CellPool.IsText).Select(cell => pool[cell]), Count);
    }

    /// <summary>−1 if there is none.</summary>
    private static int LargestPlainNumber(int[] cells) => cells.Length == 0 ? -1 : Math.Max(cells.Max(), -1);

    /// <summary>The plain numbers have the slots up to <paramref name="largest"/>, and the texts follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(int cell, int largest) => CellPool.IsPlainNumber(cell) ? cell : largest - cell;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CellInSlot(int slot, int largest) => slot <= largest ? slot : largest - slot;

    private static bool[] MarkSlots(int[][] columns, int largest, long slotCount)
    {
        var isSlotUsed = new bool[slotCount];
        foreach (int[] cells in columns)
        {
            foreach (int cell in cells)
                isSlotUsed[SlotOf(cell, largest)] = true;
        }
        return isSlotUsed;
    }

    private static int[][] NumberBySlot(
        int[][] columns,
        int largest,
        bool[] isSlotUsed,
        long cellCount,
        out int[] cellOfNumber
    )
    {
        // Each entry starts as the number's slot, and becomes that slot's cell.
        cellOfNumber = isSlotUsed.IndicesOf();
        var numberOfSlot = Arrays.Uninitialized<int>(isSlotUsed.Length);
        for (int number = 0; number < cellOfNumber.Length; number++)
        {
            int slot = cellOfNumber[number];
            numberOfSlot[slot] = number;
            cellOfNumber[number] = CellInSlot(slot, largest);
        }

        var numbered = new int[columns.Length][];
        TwoCores.Halves(cellCount, columns.Length, (first, end) =>
        {
            for (int column = first; column < end; column++)
                numbered[column] = LookUp(columns[column], largest, numberOfSlot);
        });
        return numbered;
    }

    private static int[] LookUp(int[] cells, int largest, int[] numberOfSlot)
    {
        var numbers = Arrays.Uninitialized<int>(cells.Length);
        for (int row = 0; row < cells.Length; row++)
            numbers[row] = numberOfSlot[SlotOf(cells[row], largest)];
        return numbers;
    }

    private static int[][] NumberByFirstMention(int[][] columns, out int[] cellOfNumber)
    {
        var numbers = new FirstSeenNumbers<int>();
        int[][] numbered = Array.ConvertAll(columns, cells => Array.ConvertAll(cells, numbers.NumberOf));
        cellOfNumber = numbers.Values();
        return numbered;
    }
}
