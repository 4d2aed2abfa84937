namespace Matroids.Collections;

/// <summary>Items grouped by a small key, each group in its first order: one counting sort.</summary>
internal readonly struct Buckets(int[] start, int[] items)
{
    /// <summary>Up to this many groups, their cursors stay in the cache.</summary>
    private const int CachedGroups = 4096;

    private const int Ahead = 16;

    /// <summary>Group g is Items[Start[g]..Start[g + 1]].</summary>
    public int[] Start { get; } = start;

    public int[] Items { get; } = items;

    /// <summary>The number of groups.</summary>
    public int Count => Start.Length - 1;

    public Span<int> this[int group] => Items.AsSpan(Start[group], Start[group + 1] - Start[group]);

    /// <summary>Groups the indices of <paramref name="keys"/>. Negative keys are left out.</summary>
    public static Buckets Of(ReadOnlySpan<int> keys, int groups) => OfValues(keys, values: null, groups);

    /// <summary>The same with values[i] in place of each index i, if there are values.</summary>
    public static Buckets OfValues(ReadOnlySpan<int> keys, int[]? values, int groups)
    {
        int[] cursor = Ends(keys, groups);
        var sorted = Arrays.Uninitialized<int>(cursor[^1]);
        for (int i = keys.Length - 1; i >= 0; i--)
        {
            if (groups > CachedGroups && i >= 2 * Ahead)
            {
                cursor.Prefetch(keys[i - 2 * Ahead]);
                sorted.Prefetch(cursor[Math.Max(keys[i - Ahead], 0)] - 1);
            }
            int key = keys[i];
            if (key < 0)
                continue;
            int place = cursor[key] - 1;
            cursor[key] = place;
            sorted[place] = values is null ? i : values[i];
        }
        return new(cursor, sorted);
    }

    /// <summary>
    /// Groups <paramref name="members"/> by their entry in <paramref name="keys"/>. Negative keys are left out.
    /// </summary>
    public static Buckets Of(ReadOnlySpan<int> members, int[] keys, int groups)
    {
        var buckets = Of(keys.Pick(members), groups);
        foreach (ref int item in buckets.Items.AsSpan())
            item = members[item];
        return buckets;
    }

    /// <summary>
    /// Where each group ends, and then the total. Filling each group backwards turns its end into its start.
    /// </summary>
    public static int[] Ends(ReadOnlySpan<int> keys, int groups)
    {
        var ends = new int[groups + 1];
        foreach (int key in keys)
        {
            if (key >= 0)
                ends[key]++;
        }

        int total = 0;
        foreach (ref int end in ends.AsSpan())
        {
            total += end;
            end = total;
        }
        return ends;
    }

    public ImmutableArray<ImmutableArray<int>> Freeze()
    {
        var groups = new ImmutableArray<int>[Count];
        for (int group = 0; group < groups.Length; group++)
            groups[group] = [.. this[group]];
        return groups.Freeze();
    }
}
