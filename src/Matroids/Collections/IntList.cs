using System.Runtime.CompilerServices;

namespace Matroids.Collections;

/// <summary>A growing list of integers that doubles as a stack and hands out spans.</summary>
internal sealed class IntList(int capacity = 4)
{
    private int[] items = Arrays.Uninitialized<int>(Math.Max(capacity, 4));

    public int Count { get; private set; }

    /// <summary>The items now. Later additions do not disturb a span already taken.</summary>
    public Span<int> Items => items.AsSpan(0, Count);

    public int Last => items[Count - 1];

    public ref int this[int index] => ref items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int item)
    {
        int end = Count;
        if (end == items.Length)
            Reserve(end + 1);
        items[end] = item;
        Count = end + 1;
    }

    /// <summary>Has no branch on the condition, so it does not wait for a value that is still being fetched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddIf(int item, bool condition)
    {
        Add(item);
        Count -= Branchless.OneIf(!condition);
    }

    public void AddRange(ReadOnlySpan<int> more)
    {
        if (Count + more.Length > items.Length)
            Reserve(Count + more.Length);
        more.CopyTo(items.AsSpan(Count));
        Count += more.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pop()
    {
        Count--;
        return items[Count];
    }

    /// <summary>Removes an item in constant time, by moving the last one into its place.</summary>
    public void RemoveUnordered(int index) => items[index] = Pop();

    /// <summary>Keeps the first <paramref name="count"/> items.</summary>
    public void Shorten(int count) => Count = count;

    public void Clear() => Count = 0;

    public int[] ToArray() => Items.ToArray();

    /// <summary>The items, without a copy if they fill the list's capacity. The list is not used again.</summary>
    public int[] Release() => Count == items.Length ? items : ToArray();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Reserve(int needed)
    {
        long doubled = Math.Max(needed, 2L * items.Length);
        var larger = Arrays.Uninitialized<int>((int)Math.Min(Array.MaxLength, doubled));
        Items.CopyTo(larger);
        items = larger;
    }
}
