using System.Numerics;
using System.Runtime.CompilerServices;

namespace Matroids.Collections;

/// <summary>A finite double as Significand · 2^Exponent. The significand is odd, or else both are 0.</summary>
internal readonly record struct BinaryParts(long Significand, int Exponent)
{
    private const int FractionBits = 52;
    private const int ExponentMask = 0x7FF;

    /// <summary>The exponent of the last bit of a subnormal double.</summary>
    private const int LeastExponent = -1074;

    /// <summary>The sign takes no branch, as it could not be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BinaryParts Of(double value)
    {
        if (value == 0)
            return default;
        long bits = BitConverter.DoubleToInt64Bits(value);
        int biasedExponent = (int)(bits >> FractionBits) & ExponentMask;
        long magnitude = bits & ((1L << FractionBits) - 1);
        if (biasedExponent > 0)
            magnitude |= 1L << FractionBits;

        int zeros = BitOperations.TrailingZeroCount(magnitude);
        long sign = bits >> 63;
        return new(((magnitude >> zeros) ^ sign) - sign, LeastExponent + Math.Max(biasedExponent - 1, 0) + zeros);
    }
}
