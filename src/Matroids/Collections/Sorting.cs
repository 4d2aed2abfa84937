using System.Numerics;

namespace Matroids.Collections;

/// <summary>Stable orders of indices by wide keys, in about linear time.</summary>
internal static class Sorting
{
    /// <summary>Up to this many bits, a count for each possible value stays in the cache.</summary>
    private const int CountedBits = 12;

    /// <summary>The indices from the least value to the greatest.</summary>
    public static int[] Ascending(WholeNumbers values) =>
        values.Bits switch
        {
            <= CountedBits when values.Length >> values.Bits > 0 => ByCounting(values.As<long>(), 1 << values.Bits),
            <= WholeNumbers.LongBits => new RadixSort<long>(values.As<long>()).Ascending(),
            <= WholeNumbers.Int128Bits => new RadixSort<Int128>(values.As<Int128>()).Ascending(),
            _ => new RadixSort<BigInteger>(values.As<BigInteger>()).Ascending(),
        };

    /// <summary>For values whose size is below <paramref name="bound"/>.</summary>
    private static int[] ByCounting(long[] values, int bound)
    {
        var keys = Arrays.Uninitialized<int>(values.Length);
        for (int i = 0; i < keys.Length; i++)
            keys[i] = (int)values[i] + bound;
        return Buckets.Of(keys, 2 * bound).Items;
    }
}
