using System.Globalization;

namespace Matroids.Collections;

/// <summary>
/// Spells digits times a power of ten exactly, as a JSON number. It has no exponent unless that saves more zeros than
/// any decimal has.
/// </summary>
internal static class DecimalText
{
    /// <summary>The most bytes that a spelling has beyond its digits.</summary>
    public const int MostExtraBytes = 48;

    private const int MostPaddingZeros = 28;

    /// <summary>Writes an integer's text times 10^<paramref name="exponent"/>, and returns the length.</summary>
    public static int Write(ReadOnlySpan<byte> integer, int exponent, Span<byte> into)
    {
        if (integer[0] == '-')
        {
            into[0] = (byte)'-';
            return 1 + Write(integer[1..], exponent, into[1..]);
        }

        var digits = integer.TrimEnd((byte)'0');
        if (digits.IsEmpty)
            return Copy("0"u8, into);
        int digitsBeforePoint = integer.Length + exponent;
        int zerosAfter = digitsBeforePoint - digits.Length;
        if (zerosAfter > MostPaddingZeros || -digitsBeforePoint > MostPaddingZeros)
            return WriteScientific(digits, digitsBeforePoint - 1, into);
        if (digitsBeforePoint <= 0)
            return WriteBelowOne(digits, -digitsBeforePoint, into);
        if (zerosAfter < 0)
            return WriteWithPoint(digits, digitsBeforePoint, into);

        digits.CopyTo(into);
        into.Slice(digits.Length, zerosAfter).Fill((byte)'0');
        return digitsBeforePoint;
    }

    private static int WriteScientific(ReadOnlySpan<byte> digits, int power, Span<byte> into)
    {
        int length = digits.Length == 1 ? Copy(digits, into) : WriteWithPoint(digits, 1, into);
        length += Copy(power < 0 ? "e-"u8 : "e+"u8, into[length..]);
        Math.Abs(power).TryFormat(into[length..], out int written, default, CultureInfo.InvariantCulture);
        return length + written;
    }

    private static int WriteBelowOne(ReadOnlySpan<byte> digits, int zerosAfterPoint, Span<byte> into)
    {
        int start = "0.".Length + zerosAfterPoint;
        into[..start].Fill((byte)'0');
        into[1] = (byte)'.';
        return start + Copy(digits, into[start..]);
    }

    private static int WriteWithPoint(ReadOnlySpan<byte> digits, int digitsBeforePoint, Span<byte> into)
    {
        digits[..digitsBeforePoint].CopyTo(into);
        into[digitsBeforePoint] = (byte)'.';
        digits[digitsBeforePoint..].CopyTo(into[(digitsBeforePoint + 1)..]);
        return digits.Length + 1;
    }

    private static int Copy(ReadOnlySpan<byte> text, Span<byte> into)
    {
        text.CopyTo(into);
        return text.Length;
    }
}
