namespace Matroids.Collections;

/// <summary>
/// An array that finds its first entry of at least some value in O(log n). Level 0 holds the entries, and each entry of
/// a higher level is the maximum of a block of eight below it.
/// </summary>
internal sealed class MaxTree
{
    /// <summary>An entry that no search finds.</summary>
    public const int None = -1;

    private const int BlockBits = 3;
    private const int Block = 1 << BlockBits;

    private readonly int[][] levels;

    public MaxTree(int length)
    {
        List<int[]> built = [];
        do
        {
            length = length / Block + 1;
            built.Add(new int[Block * length]);
        } while (length > 1);
        levels = [.. built];
    }

    /// <summary>Sets the first <paramref name="count"/> entries, and the rest to <see cref="None"/>.</summary>
    public void Fill(int count, Func<int, int> valueAt)
    {
        int[] entries = levels[0];
        for (int i = 0; i < entries.Length; i++)
            entries[i] = i < count ? valueAt(i) : None;

        for (int level = 1; level < levels.Length; level++)
        {
            int[] below = levels[level - 1];
            for (int i = 0; i < levels[level].Length; i++)
                levels[level][i] = Block * i < below.Length ? MaxOfBlock(below, i) : None;
        }
    }

    /// <summary>Sets an entry, and returns what it held.</summary>
    public int Set(int index, int value)
    {
        int old = levels[0][index];
        for (int level = 0; level < levels.Length && levels[level][index] != value; level++)
        {
            levels[level][index] = value;
            index /= Block;
            value = MaxOfBlock(levels[level], index);
        }
        return old;
    }

    /// <summary>
    /// The first index from <paramref name="first"/> whose entry is at least <paramref name="least"/> ≥ 0. If there is
    /// none before <paramref name="end"/>, the result is that or more.
    /// </summary>
    public int FirstAtLeast(int least, int first, int end)
    {
        // Move right, climbing at the end of each block.
        int level = 0;
        int index = first;
        while (FirstEntryUnder(index, level) < end && levels[level][index] < least)
        {
            index++;
            if (index % Block == 0 && level + 1 < levels.Length)
            {
                index /= Block;
                level++;
            }
        }
        if (FirstEntryUnder(index, level) >= end)
            return end;

        // Descend into the first child that is large enough.
        while (level > 0)
        {
            level--;
            index *= Block;
            while (levels[level][index] < least)
                index++;
        }
        return index;
    }

    /// <summary>
    /// The first index of the greatest entry in a range, or <see cref="None"/> if all its entries are that.
    /// </summary>
    public int IndexOfMax(int first, int end)
    {
        // At each level, the entries at both ends that make no whole block.
        int max = None;
        int low = first;
        int high = end;
        for (int level = 0; low < high; level++)
        {
            for (; low < high && low % Block != 0; low++)
                max = Math.Max(max, levels[level][low]);
            for (; low < high && high % Block != 0; high--)
                max = Math.Max(max, levels[level][high - 1]);
            low /= Block;
            high /= Block;
        }
        return max == None ? None : FirstAtLeast(max, first, end);
    }

    private static long FirstEntryUnder(int index, int level) => (long)index << (BlockBits * level);

    private static int MaxOfBlock(int[] level, int block)
    {
        var eight = level.AsSpan(Block * block, Block);
        int left = Math.Max(Math.Max(eight[0], eight[1]), Math.Max(eight[2], eight[3]));
        int right = Math.Max(Math.Max(eight[4], eight[5]), Math.Max(eight[6], eight[7]));
        return Math.Max(left, right);
    }
}
