using System.Numerics;
using System.Runtime.CompilerServices;

namespace Matroids.Collections;

/// <summary>A heap of items by key, with four children to a node. An item may stand in it more than once.</summary>
internal sealed class MinHeap<T>
    where T : struct, IBinaryInteger<T>
{
    private const int Children = 4;

    private Entry[] entries = new Entry[4];

    public int Count { get; private set; }

    public T LeastKey => entries[0].Key;

    public int LeastItem => entries[0].Item;

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T key, int item)
    {
        if (Count == entries.Length)
            Array.Resize(ref entries, 2 * Count);
        var heap = entries;
        int place = Count;
        Count++;
        while (place > 0 && key < heap[(place - 1) / Children].Key)
        {
            heap[place] = heap[(place - 1) / Children];
            place = (place - 1) / Children;
        }
        heap[place] = new(key, item);
    }

    /// <summary>Removes the item with the least key, and returns it.</summary>
    public int Pop()
    {
        var heap = entries;
        int item = heap[0].Item;
        Count--;
        var last = heap[Count];
        int place = 0;
        while (Children * place + 1 < Count)
        {
            int least = LeastChild(heap, Children * place + 1);
            if (heap[least].Key >= last.Key)
                break;
            heap[place] = heap[least];
            place = least;
        }
        heap[place] = last;
        return item;
    }

    /// <summary>A knockout by arithmetic, as no branch between children could be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LeastChild(Entry[] heap, int first)
    {
        int second = Branchless.Min(first + 1, Count - 1);
        int third = Branchless.Min(first + 2, Count - 1);
        int fourth = Branchless.Min(first + 3, Count - 1);
        int left = Branchless.Choose(-Branchless.OneIf(heap[second].Key < heap[first].Key), second, first);
        int right = Branchless.Choose(-Branchless.OneIf(heap[fourth].Key < heap[third].Key), fourth, third);
        return Branchless.Choose(-Branchless.OneIf(heap[right].Key < heap[left].Key), right, left);
    }

    private readonly record struct Entry(T Key, int Item);
}
