namespace Matroids.Collections;

/// <summary>Stable orders of indices by wide keys, in linear time where the keys are few or close together.</summary>
internal static class Sorting
{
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

    public static int[] Ascending(WholeNumbers values) => values.Bits < 120 ? Ascending(values.As<Int128>()) : [.. Enumerable.Range(0, values.Length).OrderBy(i => values[i])];
}
