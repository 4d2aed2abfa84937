using System.Globalization;
using System.Numerics;
using System.Text;
using Matroids.Collections;
using Matroids.Model;

namespace Matroids.IO.Writers;

/// <summary>Writes exact numbers as a JSON field that follows an earlier one, with no object for each.</summary>
internal static class ExactListWriter
{
    private const int Chunk = 1 << 16;

    public static void WriteField(Stream stream, string name, ExactList list)
    {
        int exponent = list.Unit.LastPlace;
        var digits = list.In(Unit.PowerOfTen(exponent));
        stream.Write(Encoding.UTF8.GetBytes($",\"{name}\":["));
        if (digits.Bits <= WholeNumbers.LongBits)
            WriteNumbers(stream, digits.As<long>(), digits.Bits, exponent);
        else if (digits.Bits <= WholeNumbers.Int128Bits)
            WriteNumbers(stream, digits.As<Int128>(), digits.Bits, exponent);
        else
            WriteNumbers(stream, digits.As<BigInteger>(), digits.Bits, exponent);
        stream.Write("]"u8);
    }

    private static void WriteNumbers<T>(Stream stream, T[] numbers, int bits, int exponent)
        where T : struct, IBinaryInteger<T>
    {
        // A digit is worth more than three bits. The rest is for rounding and the sign.
        var integer = new byte[bits / 3 + 2];
        var buffer = new byte[Chunk + integer.Length + DecimalText.MostExtraBytes + 1];
        int length = 0;
        foreach (var number in numbers)
        {
            if (length > Chunk)
            {
                stream.Write(buffer, 0, length);
                length = 0;
            }
            number.TryFormat(integer, out int written, default, CultureInfo.InvariantCulture);
            length += DecimalText.Write(integer.AsSpan(0, written), exponent, buffer.AsSpan(length));
            buffer[length] = (byte)',';
            length++;
        }

        // The last comma is left out.
        stream.Write(buffer, 0, Math.Max(length - 1, 0));
    }
}
