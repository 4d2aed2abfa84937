using System.Globalization;
using System.Numerics;
using System.Text;
using Matroids.Collections;

namespace Matroids;

/// <summary>
/// A number with finitely many decimal digits, held exactly. Every <see cref="decimal"/>, <see cref="long"/> and finite
/// <see cref="double"/> is one, and so is any sum of them. The default is 0.
/// </summary>
public readonly struct ExactNumber : IEquatable<ExactNumber>, IComparable<ExactNumber>
{
    /// <summary>The most digits, and the largest power of ten, that <see cref="Parse"/> reads.</summary>
    private const int MostDigits = 5000;

    private const int Billion = 1_000_000_000;
    private const int ZerosInBillion = 9;

    /// <summary><paramref name="digits"/> · 10^<paramref name="exponent"/>.</summary>
    internal ExactNumber(BigInteger digits, int exponent)
    {
        if (digits.IsZero)
            return;
        while (digits.IsEven && (digits % Billion).IsZero)
        {
            digits /= Billion;
            exponent += ZerosInBillion;
        }
        while (digits.IsEven && (digits % 10).IsZero)
        {
            digits /= 10;
            exponent++;
        }
        Digits = digits;
        Exponent = exponent;
    }

    /// <summary>The signed digits, with no zero at their end.</summary>
    internal BigInteger Digits { get; }

    /// <summary>The power of ten of the last digit; 0 for the number 0.</summary>
    internal int Exponent { get; }

    /// <summary>True if a decimal holds it without rounding.</summary>
    internal bool IsDecimal => IsWithin(Decimals.MostPlaces + 1) && Decimals.Holds(DigitsAt(-Places), Places);

    private int Places => Math.Max(-Exponent, 0);

    /// <summary>The same value.</summary>
    public static implicit operator ExactNumber(long value) => new(value, 0);

    /// <summary>The same value.</summary>
    public static implicit operator ExactNumber(decimal value) => new(Decimals.Digits(value), -value.Scale);

    /// <summary>The binary value: 0.1 gives 0.1000000000000000055511151231257827021181583404541015625.</summary>
    /// <exception cref="OverflowException">It is NaN or infinite.</exception>
    public static explicit operator ExactNumber(double value)
    {
        if (!double.IsFinite(value))
            throw new OverflowException("Only a finite double has an exact value.");
        var (significand, exponent) = BinaryParts.Of(value);
        return exponent >= 0
            ? new((BigInteger)significand << exponent, 0)
            : new(significand * BigInteger.Pow(5, -exponent), exponent);
    }

    /// <summary>The nearest double, which is infinite past the largest.</summary>
    public static explicit operator double(ExactNumber value) =>
        double.Parse(value.ToString(), CultureInfo.InvariantCulture);

    /// <summary>The nearest decimal.</summary>
    /// <exception cref="OverflowException">It is past the range of a decimal.</exception>
    public static explicit operator decimal(ExactNumber value) =>
        value.IsDecimal
            ? Decimals.Of((Int128)value.DigitsAt(-value.Places), value.Places)
            : decimal.Parse(value.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>Compares values.</summary>
    public static bool operator ==(ExactNumber left, ExactNumber right) => left.Equals(right);

    /// <summary>Compares values.</summary>
    public static bool operator !=(ExactNumber left, ExactNumber right) => !left.Equals(right);

    /// <summary>Compares values.</summary>
    public static bool operator <(ExactNumber left, ExactNumber right) => left.CompareTo(right) < 0;

    /// <summary>Compares values.</summary>
    public static bool operator <=(ExactNumber left, ExactNumber right) => left.CompareTo(right) <= 0;

    /// <summary>Compares values.</summary>
    public static bool operator >(ExactNumber left, ExactNumber right) => left.CompareTo(right) > 0;

    /// <summary>Compares values.</summary>
    public static bool operator >=(ExactNumber left, ExactNumber right) => left.CompareTo(right) >= 0;

    /// <summary>Reads digits with an optional sign, decimal point and exponent, as in -1.25e-300.</summary>
    /// <exception cref="FormatException">The text is no such number.</exception>
    /// <exception cref="OverflowException">It has over 5,000 digits, or an exponent beyond ±5,000.</exception>
    public static ExactNumber Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var rest = text.AsSpan().Trim();
        bool isNegative = rest is ['-', ..];
        if (rest is ['-' or '+', ..])
            rest = rest[1..];

        int power = 0;
        int powerMark = rest.IndexOfAny('e', 'E');
        if (powerMark >= 0)
        {
            power = int.Parse(rest[(powerMark + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
            rest = rest[..powerMark];
        }

        int point = rest.IndexOf('.');
        var fraction = point < 0 ? [] : rest[(point + 1)..];
        string digits = string.Concat(point < 0 ? rest : rest[..point], fraction);
        if (digits.Length == 0 || digits.AsSpan().ContainsAnyExceptInRange('0', '9'))
            throw new FormatException("The text is not a number such as -1.25e-300.");
        if (digits.Length > MostDigits || power is < -MostDigits or > MostDigits)
            throw new OverflowException($"A number has {MostDigits} digits at most, and an exponent no larger.");

        var magnitude = BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        return new(isNegative ? -magnitude : magnitude, power - fraction.Length);
    }

    /// <inheritdoc/>
    public bool Equals(ExactNumber other) => Exponent == other.Exponent && Digits == other.Digits;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ExactNumber other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Digits, Exponent);

    /// <inheritdoc/>
    public int CompareTo(ExactNumber other)
    {
        int finer = Math.Min(Exponent, other.Exponent);
        return DigitsAt(finer).CompareTo(other.DigitsAt(finer));
    }

    /// <summary>Every digit, in any culture as in JSON. An exponent stands for more than 28 zeros.</summary>
    public override string ToString()
    {
        byte[] integer = Encoding.ASCII.GetBytes(Digits.ToString(CultureInfo.InvariantCulture));
        var text = new byte[integer.Length + DecimalText.MostExtraBytes];
        int length = DecimalText.Write(integer, Exponent, text);
        return Encoding.ASCII.GetString(text, 0, length);
    }

    /// <summary>True if it has at most so many digits on each side of the point.</summary>
    internal bool IsWithin(int digits)
    {
        if (Exponent < -digits || Exponent >= digits)
            return false;

        // A digit is worth more than three bits, which settles most cases without a power.
        int room = digits - Exponent;
        return Digits.GetBitLength() < 3L * room || BigInteger.Abs(Digits) < BigInteger.Pow(10, room);
    }

    /// <summary>The number in units of 10^<paramref name="exponent"/>, which is no coarser than its own.</summary>
    internal BigInteger DigitsAt(int exponent) =>
        exponent == Exponent ? Digits : Digits * BigInteger.Pow(10, Exponent - exponent);
}
