using System.Numerics;

namespace Matroids.Collections;

/// <summary>An immutable set of small integers, one bit each. A test or a change costs O(log size).</summary>
internal readonly struct PersistentSet
{
    private const int WordBits = 64;

    private readonly PersistentArray<ulong> words;

    /// <summary>The empty set, for items below <paramref name="size"/>.</summary>
    public PersistentSet(int size) => words = new(size / WordBits + 1);

    private PersistentSet(PersistentArray<ulong> words, int count)
    {
        this.words = words;
        Count = count;
    }

    public int Count { get; }

    public bool Contains(int item) => (words[item / WordBits] & BitOf(item)) != 0;

    /// <summary>Adds an item that is absent, or removes one that is present.</summary>
    public PersistentSet Toggle(int item)
    {
        ulong word = words[item / WordBits];
        bool wasPresent = (word & BitOf(item)) != 0;
        return new(words.With(item / WordBits, word ^ BitOf(item)), wasPresent ? Count - 1 : Count + 1);
    }

    /// <summary>The items, ascending.</summary>
    public int[] ToArray()
    {
        var items = new int[Count];
        int next = 0;
        words.ForEach(
            (index, word) =>
            {
                for (ulong rest = word; rest != 0; rest &= rest - 1)
                {
                    items[next] = WordBits * index + BitOperations.TrailingZeroCount(rest);
                    next++;
                }
            }
        );
        return items;
    }

    private static ulong BitOf(int item) => 1UL << (item % WordBits);
}
