using System.Numerics;

namespace Matroids.IO.Tables;

/// <summary>
/// The number Digits · 10^Exponent / Divisor. The exponent is never positive, and Digits ends in no zero unless the
/// exponent is 0. The divisor shares no factor with 10 or with Digits, so it is 1 for all but fractions such as 1/3.
/// </summary>
internal readonly record struct Exact(BigInteger Digits, int Exponent, BigInteger Divisor)
{
    private const int SparePlaces = 40;

    public bool IsDecimal => Divisor.IsOne;

    public bool IsWhole => Exponent == 0 && IsDecimal;

    /// <summary>The number digits · 10^exponent.</summary>
    public static Exact Of(BigInteger digits, int exponent = 0)
    {
        if (exponent > 0)
            return new(digits * BigInteger.Pow(10, exponent), 0, Divisor: 1);
        while (exponent < 0 && digits % 10 == 0)
        {
            digits /= 10;
            exponent++;
        }

        return new(digits, exponent, Divisor: 1);
    }

    public static Exact Of(ExactNumber number) => Of(number.Digits, number.Exponent);

    /// <summary>Takes a positive whole number.</summary>
    public Exact Over(BigInteger denominator)
    {
        var shared = BigInteger.GreatestCommonDivisor(Digits, Divisor * denominator);
        var digits = Digits / shared;
        var divisor = Divisor * denominator / shared;
        int exponent = Exponent;
        foreach (int prime in (int[])[2, 5])
        {
            while (divisor % prime == 0)
            {
                divisor /= prime;
                digits *= 10 / prime;
                exponent--;
            }
        }

        return Of(digits, exponent) with
        {
            Divisor = divisor,
        };
    }

    /// <summary>The least common multiple of its divisor and another.</summary>
    public BigInteger CommonDivisorWith(BigInteger other) =>
        other / BigInteger.GreatestCommonDivisor(other, Divisor) * Divisor;

    /// <summary>The number times a multiple of its divisor.</summary>
    public ExactNumber Times(BigInteger multiple) => new(Digits * (multiple / Divisor), Exponent);

    /// <summary>
    /// The number itself if its decimals end, and else with far more of them than a decimal or a double holds.
    /// </summary>
    public ExactNumber Rounded()
    {
        int places = IsDecimal ? 0 : SparePlaces + (int)BigInteger.Log10(Divisor);
        var scaled = Digits * BigInteger.Pow(10, places);
        return new((scaled + scaled.Sign * (Divisor / 2)) / Divisor, Exponent - places);
    }

    /// <summary>In decimals if they end, and else as a fraction in lowest terms.</summary>
    public override string ToString()
    {
        if (IsDecimal)
            return Times(1).ToString();
        var denominator = Divisor * BigInteger.Pow(10, -Exponent);
        var shared = BigInteger.GreatestCommonDivisor(Digits, denominator);
        return FormattableString.Invariant($"{Digits / shared}/{denominator / shared}");
    }
}
