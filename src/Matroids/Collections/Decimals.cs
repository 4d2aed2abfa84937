namespace Matroids.Collections;

/// <summary>Exact conversions between decimals and scaled integers. A decimal holds 96 bits of digits.</summary>
internal static class Decimals
{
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

    /// <summary>
    /// <paramref name="digits"/> · 10^−<paramref name="places"/>, without trailing zeros. The digits must fit.
    /// </summary>
    public static decimal Of(Int128 digits, int places)
    {
        while (places > 0 && digits % 10 == 0)
        {
            digits /= 10;
            places--;
        }
        var magnitude = Int128.Abs(digits);
        uint high = checked((uint)(magnitude >> 64));
        return new((int)magnitude, (int)(magnitude >> 32), (int)high, isNegative: digits < 0, (byte)places);
    }

    /// <summary>The decimal places that a value needs: 1.50 needs one.</summary>
    public static int PlacesNeeded(decimal value) => Of(Digits(value), value.Scale).Scale;

    /// <summary>
    /// <paramref name="value"/> · 10^<paramref name="places"/>, or null if that is no whole number that fits.
    /// </summary>
    public static Int128? Scaled(decimal value, int places)
    {
        var digits = Digits(value);
        for (int scale = value.Scale; scale < places; scale++)
        {
            digits *= 10;
            if (Int128.Abs(digits) >> 96 != 0)
                return null;
        }
        for (int scale = value.Scale; scale > places; scale--)
        {
            if (digits % 10 != 0)
                return null;
            digits /= 10;
        }
        return digits;
    }
}
