using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.IO.Tables;

/// <summary>
/// A table's numerals, one for each cell that holds one. They lie in blocks, so that threads add them without a copy.
/// Their cells count up from the least int, far below those of texts.
/// </summary>
internal sealed class NumeralStore
{
    public const int FirstCell = int.MinValue;
    public const int LastCell = int.MinValue / 2;

    private const int BlockBits = 13;
    private const int BlockMask = (1 << BlockBits) - 1;

    private readonly List<Numeral[]> blocks = [];

    public bool IsEmpty => blocks.Count == 0;

    public ref readonly Numeral this[int cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref blocks[(cell - FirstCell) >> BlockBits][cell & BlockMask];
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
            block = Arrays.Uninitialized<Numeral>(BlockMask + 1);
            lock (store.blocks)
            {
                nextCell = FirstCell + (store.blocks.Count << BlockBits);
                store.blocks.Add(block);
            }
        }
    }
}
