using System.Numerics;

namespace Matroids.Collections;

/// <summary>Exact conversions between decimals and scaled integers.</summary>
internal static class Decimals
{
    public const int MostPlaces = 28;

    private const int MostBits = 96;

    /// <summary>The value without its decimal point: 1.50 gives 150.</summary>
    public static Int128 Digits(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        ulong lower = (ulong)(uint)bits[1] << 32 | (uint)bits[0];
        var magnitude = new Int128(upper: (uint)bits[2], lower);
        bool isNegative = bits[3] < 0;
        return isNegative ? -magnitude : magnitude;
    }

    /// <summary>True if a decimal can have these digits and places.</summary>
    public static bool Holds(BigInteger digits, int places) =>
        places <= MostPlaces && BigInteger.Abs(digits).GetBitLength() <= MostBits;

    /// <summary><paramref name="digits"/> · 10^−<paramref name="places"/>, which a decimal must hold.</summary>
    public static decimal Of(Int128 digits, int places)
    {
        var magnitude = Int128.Abs(digits);
        uint high = checked((uint)(magnitude >> 64));
        return new((int)magnitude, (int)(magnitude >> 32), (int)high, isNegative: digits < 0, (byte)places);
    }
}
