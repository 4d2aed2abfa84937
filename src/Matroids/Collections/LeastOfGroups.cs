using System.Runtime.CompilerServices;

namespace Matroids.Collections;

/// <summary>
/// Keeps the few least items of each group from a stream, in one comparison for most of them. A group collects twice
/// its quota, and then drops the greater half. Ties between whole keys are broken by a hash, so that groups which see
/// the same keys keep different items.
/// </summary>
internal sealed class LeastOfGroups
{
    // By group.
    private readonly int[] quota;
    private readonly int[] start;
    private readonly int[] count;

    /// <summary>By group. A key of this or more would be dropped again.</summary>
    private readonly double[] bound;

    // The groups' places, end to end.
    private readonly double[] keys;
    private readonly int[] items;

    /// <summary>Takes how many items each group keeps, which is at least one.</summary>
    public LeastOfGroups(int[] quota)
    {
        this.quota = quota;
        start = new int[quota.Length + 1];
        for (int group = 0; group < quota.Length; group++)
            start[group + 1] = start[group] + 2 * quota[group];
        count = new int[quota.Length];
        bound = Arrays.Filled(quota.Length, double.PositiveInfinity);
        keys = Arrays.Uninitialized<double>(start[^1]);
        items = Arrays.Uninitialized<int>(start[^1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(int group, double key, int item)
    {
        if (key < bound[group])
            Collect(group, key, item);
    }

    /// <summary>What all groups have kept.</summary>
    public int[] Items()
    {
        var kept = new IntList(items.Length / 2);
        for (int group = 0; group < quota.Length; group++)
        {
            if (count[group] > quota[group])
                DropGreater(group);
            kept.AddRange(items.AsSpan(start[group], count[group]));
        }
        return kept.Release();
    }

    private void Collect(int group, double key, int item)
    {
        double untied = key + (uint)Hashes.Mix(group, item) / (uint.MaxValue + 1.0);
        if (untied >= bound[group])
            return;
        keys[start[group] + count[group]] = untied;
        items[start[group] + count[group]] = item;
        count[group]++;
        if (count[group] == 2 * quota[group])
            DropGreater(group);
    }

    private void DropGreater(int group)
    {
        var ownKeys = keys.AsSpan(start[group], count[group]);
        ownKeys.Sort(items.AsSpan(start[group], count[group]));
        count[group] = quota[group];
        bound[group] = ownKeys[quota[group] - 1];
    }
}
