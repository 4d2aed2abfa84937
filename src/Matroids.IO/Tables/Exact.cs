using System.Numerics;

namespace Matroids.IO.Tables;

/// <summary>The number Digits · 10^Exponent, with no zero at the end of Digits unless Exponent is 0.</summary>
internal readonly record struct Exact(BigInteger Digits, int Exponent)
{
    /// <summary>Brings any such product to that form, in which the exponent is never positive.</summary>
    public static Exact Normalised(BigInteger digits, int exponent)
    {
        if (exponent > 0)
            return new(digits * BigInteger.Pow(10, exponent), 0);
        while (exponent < 0 && digits % 10 == 0)
        {
            digits /= 10;
            exponent++;
        }
        return new(digits, exponent);
    }
}
