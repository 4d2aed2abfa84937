using System.Runtime.CompilerServices;

namespace Matroids.Collections;

/// <summary>
/// An immutable array, all default at first, as a 16-way trie. A read or a write costs O(log length), and old versions
/// stay valid.
/// </summary>
internal readonly struct PersistentArray<T>
{
    private const int Bits = 4;
    private const int Width = 1 << Bits;
    private const int Mask = Width - 1;

    /// <summary>
    /// A <see cref="Branch"/>, a <see cref="Leaf"/> where the shift is 0, or null where nothing was written.
    /// </summary>
    private readonly object? root;

    /// <summary>How far an index is shifted to give the child that it lies under.</summary>
    private readonly int rootShift;

    public PersistentArray(long length)
    {
        while ((long)Width << rootShift < length)
            rootShift += Bits;
    }

    private PersistentArray(object? root, int rootShift)
    {
        this.root = root;
        this.rootShift = rootShift;
    }

    public T? this[int index]
    {
        get
        {
            object? node = root;
            for (int shift = rootShift; shift > 0 && node is not null; shift -= Bits)
                node = ((Branch)node).Children[index >> shift & Mask];
            return node is null ? default : ((Leaf)node).Values[index & Mask];
        }
    }

    public PersistentArray<T> With(int index, T value) => With([index], [value]);

    /// <summary>Many writes, at ascending indices, that copy each trie node once.</summary>
    public PersistentArray<T> With(ReadOnlySpan<int> indices, ReadOnlySpan<T> values) =>
        new(Write(root, rootShift, indices, values), rootShift);

    /// <summary>Visits every entry that was ever written, and some of their neighbours, ascending.</summary>
    public void ForEach(Action<int, T> visit) => Walk(root, rootShift, 0, visit);

    private static object Write(object? node, int shift, ReadOnlySpan<int> indices, ReadOnlySpan<T> values)
    {
        if (shift == 0)
        {
            var leaf = new Leaf { Values = ((Leaf?)node)?.Values ?? default };
            for (int i = 0; i < indices.Length; i++)
                leaf.Values[indices[i] & Mask] = values[i];
            return leaf;
        }

        // Each run of indices under one child is written together.
        var branch = new Branch { Children = ((Branch?)node)?.Children ?? default };
        int end = 0;
        while (end < indices.Length)
        {
            int first = end;
            int prefix = indices[first] >> shift;
            while (end < indices.Length && indices[end] >> shift == prefix)
                end++;
            ref object? child = ref branch.Children[prefix & Mask];
            child = Write(child, shift - Bits, indices[first..end], values[first..end]);
        }
        return branch;
    }

    private static void Walk(object? node, int shift, int firstIndex, Action<int, T> visit)
    {
        if (node is null)
            return;
        for (int i = 0; i < Width; i++)
        {
            if (shift == 0)
                visit(firstIndex + i, ((Leaf)node).Values[i]);
            else
                Walk(((Branch)node).Children[i], shift - Bits, firstIndex + (i << shift), visit);
        }
    }

    [InlineArray(Width)]
    private struct Row<TItem>
    {
        private TItem first;
    }

    private sealed class Branch
    {
        public Row<object?> Children;
    }

    private sealed class Leaf
    {
        public Row<T> Values;
    }
}
