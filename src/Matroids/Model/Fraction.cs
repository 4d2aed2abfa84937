using System.Globalization;
using System.Numerics;

namespace Matroids;

/// <summary>A rational number, held exactly and in lowest terms. The default is 0.</summary>
public readonly record struct Fraction : IComparable<Fraction>
{
    /// <summary>The bits of a quotient that are worked out for a double, which keeps 53.</summary>
    private const int QuotientBits = 61;

    /// <summary>One less, so that the default has the denominator 1.</summary>
    private readonly BigInteger denominatorLessOne;

    /// <summary>The quotient of two integers.</summary>
    /// <exception cref="DivideByZeroException">The denominator is 0.</exception>
    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        var shared = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / shared;
        denominatorLessOne = denominator / shared - 1;
    }

    private Fraction(BigInteger whole) => Numerator = whole;

    /// <summary>It carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>At least 1.</summary>
    public BigInteger Denominator => denominatorLessOne + 1;

    internal bool IsZero => Numerator.IsZero;

    internal bool IsWhole => denominatorLessOne.IsZero;

    /// <summary>The whole part of a number that is not negative.</summary>
    internal BigInteger Floor => Numerator / Denominator;

    /// <summary>The nearest double, unless that is subnormal. It is infinite past the largest.</summary>
    public static explicit operator double(Fraction value)
    {
        var size = BigInteger.Abs(value.Numerator);
        int shift = QuotientBits - (int)(size.GetBitLength() - value.Denominator.GetBitLength());
        var (quotient, remainder) = BigInteger.DivRem(
            size << Math.Max(shift, 0),
            value.Denominator << Math.Max(-shift, 0)
        );

        // A long is rounded where a BigInteger is cut off. Its last bit stands for the remainder.
        long leading = (long)quotient | (remainder.IsZero ? 0L : 1L);
        return value.Numerator.Sign * Math.ScaleB(leading, -shift);
    }

    /// <summary>Compares values.</summary>
    public static bool operator <(Fraction left, Fraction right) => left.CompareTo(right) < 0;

    /// <summary>Compares values.</summary>
    public static bool operator <=(Fraction left, Fraction right) => left.CompareTo(right) <= 0;

    /// <summary>Compares values.</summary>
    public static bool operator >(Fraction left, Fraction right) => left.CompareTo(right) > 0;

    /// <summary>Compares values.</summary>
    public static bool operator >=(Fraction left, Fraction right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public int CompareTo(Fraction other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <summary>"7/2", or "3" for a whole number, in any culture.</summary>
    public override string ToString() =>
        IsWhole
            ? Numerator.ToString(CultureInfo.InvariantCulture)
            : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");

    internal static Fraction Whole(BigInteger whole) => new(whole);

    internal static Fraction Of(ExactNumber number) =>
        number.Exponent >= 0 ? Whole(number.DigitsAt(0)) : new(number.Digits, BigInteger.Pow(10, -number.Exponent));

    internal Fraction Plus(Fraction other) =>
        IsWhole && other.IsWhole
            ? Whole(Numerator + other.Numerator)
            : new(Numerator * other.Denominator + other.Numerator * Denominator, Denominator * other.Denominator);

    internal Fraction Minus(Fraction other) => Plus(other.Times(BigInteger.MinusOne));

    internal Fraction Times(Fraction other) => new(Numerator * other.Numerator, Denominator * other.Denominator);

    internal Fraction Times(BigInteger whole) => new(Numerator * whole, Denominator);

    internal Fraction Over(Fraction other) => new(Numerator * other.Denominator, Denominator * other.Numerator);
}
