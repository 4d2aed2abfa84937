using System.Globalization;
using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.IO.Tables;

/// <summary>
/// A table's numerals, one for each cell that holds one. They lie in blocks, so that threads add them without a copy.
/// Their cells count up from the least int, far below those of texts.
/// <para>
/// A program's doubles are kept as they are, since finding their digits takes longer than most solves. A block of them
/// is spelled when one of its numerals is first read.
/// </para>
/// </summary>
internal sealed class NumeralStore
{
    public const int FirstCell = int.MinValue;
    public const int LastCell = int.MinValue / 2;

    private const int BlockBits = 13;
    private const int BlockLength = 1 << BlockBits;
    private const int BlockMask = BlockLength - 1;

    private const int LongestDouble = 32;

    /// <summary>Null for a block of doubles that is not spelled yet.</summary>
    private readonly List<Numeral[]?> blocks = [];

    private readonly List<DoubleColumn> doubleColumns = [];

    public bool IsEmpty => blocks.Count == 0;

    public ref readonly Numeral this[int cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref (blocks[(cell - FirstCell) >> BlockBits] ?? SpellBlockOf(cell))[cell & BlockMask];
    }

    /// <summary>Keeps the array, and returns the first of its run of cells. Only finite ones may be used.</summary>
    public int AddDoubles(double[] values)
    {
        int first = FirstCell + (blocks.Count << BlockBits);
        blocks.AddRange(new Numeral[]?[(values.Length + BlockMask) >> BlockBits]);
        doubleColumns.Add(new(first, values));
        return first;
    }

    /// <summary>The column that a cell is a double of, or null.</summary>
    public DoubleColumn? DoublesAround(int cell)
    {
        foreach (var column in doubleColumns)
        {
            if (column.Holds(cell))
                return column;
        }
        return null;
    }

    /// <summary>Takes the cells of two numerals of one column.</summary>
    public bool AreEqual(int first, int second) =>
        DoublesAround(first) is { } doubles ? doubles[first] == doubles[second] : this[first] == this[second];

    /// <summary>Two threads that meet here spell the same, so either's block may stay.</summary>
    private Numeral[] SpellBlockOf(int cell)
    {
        var column = DoublesAround(cell)!;
        int start = (cell - column.FirstCell) & ~BlockMask;
        var block = new Numeral[Math.Min(BlockLength, column.Values.Length - start)];
        Span<byte> text = stackalloc byte[LongestDouble];
        for (int index = 0; index < block.Length; index++)
        {
            column.Values[start + index].TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
            Numeral.Read(text[..length], out block[index]);
        }
        blocks[(cell - FirstCell) >> BlockBits] = block;
        return block;
    }

    /// <summary>Adds numerals for one thread.</summary>
    internal sealed class Writer(NumeralStore store)
    {
        private Numeral[] block = [];
        private int nextCell;

        /// <summary>Returns the numeral's cell.</summary>
        public int Add(Numeral numeral)
        {
            if ((nextCell & BlockMask) == 0)
                ClaimBlock();
            int cell = nextCell;
            block[cell & BlockMask] = numeral;
            nextCell++;
            return cell;
        }

        private void ClaimBlock()
        {
            block = Arrays.Uninitialized<Numeral>(BlockLength);
            lock (store.blocks)
            {
                nextCell = FirstCell + (store.blocks.Count << BlockBits);
                store.blocks.Add(block);
            }
        }
    }
}
