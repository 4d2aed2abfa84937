using System.Runtime.CompilerServices;

namespace Matroids.Collections;

/// <summary>
/// Keeps the few least items of each group from a stream, in one comparison for most of them. A group is a heap with
/// its greatest key on top. Ties between whole keys are broken by a hash, so that groups which see the same keys keep
/// different items.
/// </summary>
internal sealed class LeastOfGroups
{
    private const int None = -1;

    /// <summary>By group, where its heap begins.</summary>
    private readonly int[] start;

    /// <summary>By group, the key on top of its heap.</summary>
    private readonly double[] bound;

    // The heaps, end to end. An empty place has an infinite key.
    private readonly double[] keys;
    private readonly int[] items;

    /// <summary>Takes how many items each group keeps, which is at least one.</summary>
    public LeastOfGroups(int[] quota)
    {
        start = new int[quota.Length + 1];
        for (int group = 0; group < quota.Length; group++)
            start[group + 1] = start[group] + quota[group];
        bound = Arrays.Filled(quota.Length, double.PositiveInfinity);
        keys = Arrays.Filled(start[^1], double.PositiveInfinity);
        items = Arrays.Filled(start[^1], None);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(int group, double key, int item)
    {
        if (key < bound[group])
            ReplaceGreatest(group, key, item);
    }

    /// <summary>Offers the items from 0 up, with the group and the key of each.</summary>
    public void OfferAll(int[] groupOf, double[] keyOf)
    {
        for (int item = 0; item < keyOf.Length; item++)
            Offer(groupOf[item], keyOf[item], item);
    }

    /// <summary>What all groups have kept.</summary>
    public int[] Items() => Array.FindAll(items, item => item != None);

    private void ReplaceGreatest(int group, double key, int item)
    {
        double untied = key + (uint)Hashes.Mix(group, item) / (uint.MaxValue + 1.0);
        if (untied >= bound[group])
            return;
        var ownKeys = keys.AsSpan(start[group]..start[group + 1]);
        var ownItems = items.AsSpan(start[group]..start[group + 1]);
        int hole = 0;
        for (int child = 1; child < ownKeys.Length; child = 2 * hole + 1)
        {
            if (child + 1 < ownKeys.Length)
                child += Branchless.OneIf(ownKeys[child + 1] > ownKeys[child]);
            if (ownKeys[child] <= untied)
                break;
            ownKeys[hole] = ownKeys[child];
            ownItems[hole] = ownItems[child];
            hole = child;
        }
        ownKeys[hole] = untied;
        ownItems[hole] = item;
        bound[group] = ownKeys[0];
    }
}
