using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// A number as programs print one, such as -12.50 or 2.2e-16, with up to 19 significant digits. Twelve bytes hold its
/// value and its exact spelling.
/// </summary>
/// <param name="Digits">Without the sign and the point.</param>
/// <param name="Power">The size of the written exponent.</param>
/// <param name="Places">The number of digits after the point.</param>
/// <param name="Style">The flags below, and in the lowest bits the number of the exponent's digits.</param>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Numeral(ulong Digits, short Power, byte Places, byte Style)
{
    private const int MostDigits = 19;
    private const int MostPlaces = 40;
    private const int MostPowerDigits = 3;

    private const int PowerDigitsMask = 3;
    private const int Minus = 4;
    private const int CapitalE = 8;
    private const int PowerPlus = 16;
    private const int PowerMinus = 32;

    private static readonly ulong[] PowersOfTen = [.. Enumerable.Range(0, MostDigits + 1).Select(PowerOfTen)];

    public Int128 SignedDigits => Has(Minus) ? -(Int128)Digits : Digits;

    /// <summary>The power of ten of the last digit.</summary>
    public int Exponent => (Has(PowerMinus) ? -Power : Power) - Places;

    /// <summary>True if the point could also stand between thousands, as in 1.234.</summary>
    public bool MayBeGrouped => Places == 3 && Digits is >= 1000 and < 1_000_000;

    public bool IsFraction => Exponent < 0 && AsWhole() is null;

    /// <summary>Its value, if it is written with a point and is a whole number all the same.</summary>
    public long? AsWhole()
    {
        if (Places == 0 || Exponent is > 0 or < -MostDigits)
            return null;
        var (whole, fraction) = Math.DivRem(Digits, PowersOfTen[-Exponent]);
        if (fraction != 0 || whole > long.MaxValue)
            return null;
        return Has(Minus) ? -(long)whole : (long)whole;
    }

    public static Numeral Of(long whole) =>
        new((ulong)Int128.Abs(whole), Power: 0, Places: 0, Style: whole < 0 ? (byte)Minus : (byte)0);

    /// <summary>Reads the numeral that starts a text, and returns its length; or 0 if there is none.</summary>
    public static int Read(ReadOnlySpan<byte> text, out Numeral numeral)
    {
        numeral = default;
        int style = text is [(byte)'-', ..] ? Minus : 0;
        int start = style == Minus ? 1 : 0;
        ulong digits = 0;
        int end = AppendDigits(text, start, ref digits);
        if (end <= start || (text[start] == '0' && end > start + 1))
            return 0;

        int places = 0;
        if (text[end..] is [(byte)'.', ..])
        {
            start = end + 1;
            end = AppendDigits(text, start, ref digits);
            places = end - start;
            if (places is <= 0 or > MostPlaces)
                return 0;
        }

        ulong power = 0;
        if (text[end..] is [(byte)'e' or (byte)'E', byte sign, ..])
        {
            style |= text[end] == 'E' ? CapitalE : 0;
            style |= sign == '+' ? PowerPlus : 0;
            style |= sign == '-' ? PowerMinus : 0;
            start = end + (sign is (byte)'+' or (byte)'-' ? 2 : 1);
            end = AppendDigits(text, start, ref power);
            if (end - start is <= 0 or > MostPowerDigits)
                return 0;
            style |= end - start;
        }
        numeral = new(digits, (short)power, (byte)places, (byte)style);
        return end;
    }

    /// <summary>A long's own hash folds its halves together, and so is the same for many packed pairs of ids.</summary>
    public override int GetHashCode() => HashCode.Combine((uint)Digits, (uint)(Digits >> 32), Power, Places, Style);

    /// <summary>The text that it was read from.</summary>
    public override string ToString()
    {
        string digits = Digits.ToString(CultureInfo.InvariantCulture).PadLeft(Places + 1, '0');
        string unsigned = Places == 0 ? digits : digits.Insert(digits.Length - Places, ".");
        string signed = Has(Minus) ? "-" + unsigned : unsigned;
        if (!Has(PowerDigitsMask))
            return signed;
        string power = Power.ToString(CultureInfo.InvariantCulture).PadLeft(Style & PowerDigitsMask, '0');
        char mark = Has(CapitalE) ? 'E' : 'e';
        string sign = (Has(PowerPlus) ? "+" : "") + (Has(PowerMinus) ? "-" : "");
        return $"{signed}{mark}{sign}{power}";
    }

    private static ulong PowerOfTen(int exponent) => exponent == 0 ? 1 : 10 * PowerOfTen(exponent - 1);

    /// <summary>Appends a run of digits to a value, and returns the run's end; or −1 if they are too many.</summary>
    private static int AppendDigits(ReadOnlySpan<byte> text, int at, ref ulong value)
    {
        var powers = PowersOfTen;
        while (text.Length - at >= sizeof(ulong))
        {
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text[at..]);
            int count = DigitWords.CountLeadingDigits(word);
            if (count == 0)
                return at;
            if (value >= powers[MostDigits - count])
                return -1;
            value = value * powers[count] + (ulong)DigitWords.ValueOfDigits(word, count);
            at += count;
            if (count < sizeof(ulong))
                return at;
        }
        for (; at < text.Length && char.IsAsciiDigit((char)text[at]); at++)
        {
            if (value >= powers[MostDigits - 1])
                return -1;
            value = value * 10 + text[at] - '0';
        }
        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Has(int flags) => (Style & flags) != 0;
}
