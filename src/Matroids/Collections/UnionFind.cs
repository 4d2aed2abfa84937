using System.Runtime.CompilerServices;

namespace Matroids.Collections;

/// <summary>Disjoint sets with union by size and path halving.</summary>
internal readonly struct UnionFind(int size)
{
    /// <summary>By item, its parent. A root holds minus its set's size.</summary>
    private readonly int[] parent = Arrays.Filled(size, -1);

    public void Reset() => Array.Fill(parent, -1);

    /// <summary>Prefetches an item that is found later, and the parent of one that is found soon.</summary>
    public void Prefetch(int soon, int later)
    {
        parent.Prefetch(later);
        parent.Prefetch(parent[soon]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int item)
    {
        int[] parentOf = parent;
        int above = parentOf[item];
        while (above >= 0)
        {
            int twoAbove = parentOf[above];
            if (twoAbove < 0)
                return above;
            parentOf[item] = twoAbove;
            item = twoAbove;
            above = parentOf[item];
        }
        return item;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreJoined(int a, int b) => Find(a) == Find(b);

    /// <summary>Merges the sets of two items; false if they were one already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Join(int a, int b)
    {
        int larger = Find(a);
        int smaller = Find(b);
        if (larger == smaller)
            return false;
        if (parent[larger] > parent[smaller])
            (larger, smaller) = (smaller, larger);
        parent[larger] += parent[smaller];
        parent[smaller] = larger;
        return true;
    }
}
