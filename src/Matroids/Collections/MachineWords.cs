using System.Numerics;
using System.Runtime.CompilerServices;

namespace Matroids.Collections;

/// <summary>
/// Sizes and conversions of <see cref="long"/> and <see cref="Int128"/>, for loops over millions. The library's own
/// ways branch on the sign, and for the wide type are calls, which makes them five to ten times slower.
/// </summary>
internal static class MachineWords
{
    private const int WordBits = 64;
    private const double TwoTo63 = 9223372036854775808.0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BitsOf(long value) => BitsOf(SizeOf(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BitsOf(Int128 value)
    {
        var (upper, lower) = SizeOf(value);
        return upper == 0 ? BitsOf(lower) : WordBits + BitsOf(upper);
    }

    /// <summary>Of the greatest size among them.</summary>
    public static int BitsOf(long[] values)
    {
        ulong sizes = 0;
        foreach (long value in values)
            sizes |= SizeOf(value);
        return BitsOf(sizes);
    }

    /// <inheritdoc cref="BitsOf(long[])"/>
    public static int BitsOf(Int128[] values)
    {
        ulong uppers = 0;
        ulong lowers = 0;
        foreach (var value in values)
        {
            var (upper, lower) = SizeOf(value);
            uppers |= upper;
            lowers |= lower;
        }
        return uppers == 0 ? BitsOf(lowers) : WordBits + BitsOf(uppers);
    }

    /// <summary>Within 2^−51 of the value. Its size is taken in two pieces that each fit a long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Roughly(Int128 value)
    {
        var (upper, lower) = SizeOf(value);
        double above = 2.0 * (long)upper + (long)(lower >> 63);
        double size = above * TwoTo63 + (long)(lower & long.MaxValue);
        return BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(size) | (UpperOf(value) & long.MinValue));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BitsOf(ulong size) => WordBits - BitOperations.LeadingZeroCount(size);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong SizeOf(long value) => (ulong)((value ^ (value >> 63)) - (value >> 63));

    /// <summary>A negative number's bits are inverted, and 1 is added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Upper, ulong Lower) SizeOf(Int128 value)
    {
        ulong sign = (ulong)(UpperOf(value) >> 63);
        ulong lower = ((ulong)value ^ sign) - sign;
        ulong carry = sign & (lower == 0 ? 1UL : 0UL);
        return (((ulong)UpperOf(value) ^ sign) + carry, lower);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long UpperOf(Int128 value) => (long)(value >> WordBits);
}
