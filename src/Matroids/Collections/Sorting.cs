namespace Matroids.Collections;

/// <summary>Stable orders of indices by wide keys, in linear time where the keys are few or close together.</summary>
internal static class Sorting
{
    private const int RecentValues = 4096;

    /// <summary>The indices from the least value to the greatest.</summary>
    public static int[] Ascending(Int128[] values)
    {
        if (values.Length == 0)
            return [];
        var least = values.Min();
        var range = values.Max() - least;
        if (range >= 4L * values.Length)
            return [.. Enumerable.Range(0, values.Length).OrderBy(index => values[index])];

        int[] keys = Array.ConvertAll(values, value => (int)(value - least));
        return Buckets.Of(keys, (int)range + 1).Items;
    }

    /// <summary>Groups the indices of equal values, from the greatest value down.</summary>
    public static Buckets DescendingGroups(long[] values)
    {
        var distinct = new FirstSeenNumbers<long>();
        int[] numbers = NumberEach(values, distinct);

        int[] ascending = Arrays.Range(distinct.Count);
        Array.Sort(distinct.Values(), ascending);
        var groupOfNumber = new int[distinct.Count];
        for (int i = 0; i < ascending.Length; i++)
            groupOfNumber[ascending[i]] = ascending.Length - 1 - i;
        return Buckets.Of(groupOfNumber.Pick(numbers), distinct.Count);
    }

    /// <summary>A small cache of recent values spares most dictionary lookups.</summary>
    private static int[] NumberEach(long[] values, FirstSeenNumbers<long> distinct)
    {
        var cache = Arrays.Filled(RecentValues, (Value: 0L, Number: -1));
        var numbers = Arrays.Uninitialized<int>(values.Length);
        for (int i = 0; i < numbers.Length; i++)
        {
            int hash = (int)((ulong)values[i] * Hashes.GoldenRatio >> 32);
            ref var cached = ref cache[hash & (RecentValues - 1)];
            if (cached.Value != values[i] || cached.Number < 0)
                cached = (values[i], distinct.NumberOf(values[i]));
            numbers[i] = cached.Number;
        }
        return numbers;
    }
}
