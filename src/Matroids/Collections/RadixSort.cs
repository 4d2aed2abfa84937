using System.Numerics;

namespace Matroids.Collections;

/// <summary>
/// A stable sort of indices by integers of any width. It sorts on the leading 33 bits of their range, least significant
/// digit first, and then does the same within each run that those bits leave tied. That is linear for each 33 bits that
/// are needed to tell the values apart, and O(n log n) comparisons at worst.
/// </summary>
/// <param name="values">By index. The difference of any two must fit their type.</param>
internal sealed class RadixSort<T>(T[] values)
    where T : struct, IBinaryInteger<T>
{
    // An entry is one word: the key above the index.
    private const int IndexBits = 31;
    private const int KeyBits = 33;

    private const int DigitBits = 11;
    private const int DigitMask = (1 << DigitBits) - 1;

    /// <summary>Up to this length, insertion costs less than clearing the counts.</summary>
    private const int ShortRun = 48;

    /// <summary>So many rounds settle 128 bits. Values that are spread over more are compared.</summary>
    private const int MostRounds = 4;

    private readonly ulong[] entries = Arrays.Uninitialized<ulong>(values.Length);
    private readonly ulong[] spare = Arrays.Uninitialized<ulong>(values.Length);
    private readonly int[] order = Arrays.Range(values.Length);
    private readonly int[] cursorOfDigit = new int[DigitMask + 1];

    public int[] Ascending()
    {
        Sort(0, order.Length, round: 0);
        return order;
    }

    /// <summary>Sorts a stretch of the order whose indices ascend. It touches no entry outside that stretch.</summary>
    private void Sort(int start, int length, int round)
    {
        var indices = order.AsSpan(start, length);
        if (length <= ShortRun)
            SortByInsertion(indices);
        else if (round == MostRounds)
            indices.Sort(CompareStably);
        else
            SortByLeadingBits(start, length, round);
    }

    private void SortByLeadingBits(int start, int length, int round)
    {
        var indices = order.AsSpan(start, length);
        var least = values[indices[0]];
        var greatest = least;
        foreach (int index in indices)
        {
            if (values[index] < least)
                least = values[index];
            if (values[index] > greatest)
                greatest = values[index];
        }
        int rangeBits = WholeNumbers.BitsOf(greatest - least);
        int droppedBits = Math.Max(rangeBits - KeyBits, 0);

        var keyed = entries.AsSpan(start, length);
        for (int i = 0; i < keyed.Length; i++)
        {
            ulong key = ulong.CreateTruncating((values[indices[i]] - least) >> droppedBits);
            keyed[i] = key << IndexBits | (uint)indices[i];
        }
        var sorted = SortEntries(keyed, spare.AsSpan(start, length), rangeBits - droppedBits);
        for (int i = 0; i < sorted.Length; i++)
            indices[i] = (int)sorted[i] & int.MaxValue;
        if (droppedBits > 0)
            SortTiedRuns(sorted, start, round + 1);
    }

    /// <summary>One counting sort for each digit. Returns whichever of the two buffers holds the result.</summary>
    private Span<ulong> SortEntries(Span<ulong> from, Span<ulong> to, int keyBits)
    {
        for (int shift = IndexBits; shift < IndexBits + keyBits; shift += DigitBits)
        {
            Distribute(from, to, shift);
            var filled = to;
            to = from;
            from = filled;
        }
        return from;
    }

    private void Distribute(ReadOnlySpan<ulong> from, Span<ulong> to, int shift)
    {
        Span<int> cursors = cursorOfDigit;
        cursors.Clear();
        foreach (ulong entry in from)
            cursors[(int)(entry >> shift) & DigitMask]++;

        int before = 0;
        foreach (ref int cursor in cursors)
        {
            int count = cursor;
            cursor = before;
            before += count;
        }
        foreach (ulong entry in from)
        {
            ref int cursor = ref cursors[(int)(entry >> shift) & DigitMask];
            to[cursor] = entry;
            cursor++;
        }
    }

    private void SortTiedRuns(ReadOnlySpan<ulong> sorted, int start, int round)
    {
        int runStart = 0;
        while (runStart < sorted.Length)
        {
            ulong key = sorted[runStart] >> IndexBits;
            int runEnd = runStart + 1;
            while (runEnd < sorted.Length && sorted[runEnd] >> IndexBits == key)
                runEnd++;
            if (runEnd - runStart > 1)
                Sort(start + runStart, runEnd - runStart, round);
            runStart = runEnd;
        }
    }

    private void SortByInsertion(Span<int> indices)
    {
        for (int next = 1; next < indices.Length; next++)
        {
            int index = indices[next];
            int place = next;
            while (place > 0 && values[indices[place - 1]] > values[index])
            {
                indices[place] = indices[place - 1];
                place--;
            }
            indices[place] = index;
        }
    }

    private int CompareStably(int a, int b)
    {
        int byValue = values[a].CompareTo(values[b]);
        return byValue != 0 ? byValue : a.CompareTo(b);
    }
}
