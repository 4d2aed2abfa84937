using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json;
using Matroids.Model;

namespace Matroids.IO.Results;

/// <summary>A JSON list of numbers, read exactly. One of up to 37 digits and no exponent makes no object.</summary>
internal readonly struct JsonNumbers : IDecimalSource
{
    /// <summary>A total or a share may be larger than any weight, by a capacity and the square of the rows.</summary>
    private const int MostDigits = 2 * Weights.MostDigits + 100;

    /// <summary>
    /// A number in the proof of a strength is a product of two capacities, in the unit of the finest.
    /// </summary>
    private const int MostWholeDigits = 4 * Weights.MostDigits + 100;

    private const int MostNarrowBytes = 37;

    private readonly Int128[] digitsOf;
    private readonly byte[] placesOf;

    /// <summary>By index, each number that the arrays do not hold.</summary>
    private readonly Dictionary<int, ExactNumber> wide = [];

    public JsonNumbers(JsonElement list)
    {
        digitsOf = new Int128[list.GetArrayLength()];
        placesOf = new byte[digitsOf.Length];
        int index = 0;
        foreach (var number in list.EnumerateArray())
        {
            var text = JsonMarshal.GetRawUtf8Value(number);
            bool isNarrow = text.Length <= MostNarrowBytes && !text.ContainsAny((byte)'e', (byte)'E');
            if (number.ValueKind == JsonValueKind.Number && isNarrow)
                ReadNarrow(text, index);
            else
                wide[index] = One(number);
            index++;
        }
    }

    public int Count => digitsOf.Length;

    public static ExactNumber One(JsonElement number)
    {
        var value = ExactNumber.Parse(number.GetRawText());
        return value.IsWithin(MostDigits) ? value : throw new OverflowException();
    }

    /// <summary>A whole number that is written in full.</summary>
    public static BigInteger Whole(JsonElement number) =>
        number.TryGetInt64(out long small) ? small : Whole(number.GetRawText());

    /// <summary>A text as <see cref="Fraction.ToString"/> gives it, and in no other form.</summary>
    public static Fraction FractionOf(JsonElement text)
    {
        string given = text.GetString() ?? throw new FormatException();
        var value = Array.ConvertAll(given.Split('/'), Whole) switch
        {
            [var whole] => Fraction.Whole(whole),
            [var numerator, { IsZero: false } denominator] => new(numerator, denominator),
            _ => throw new FormatException(),
        };
        return value.ToString() == given ? value : throw new FormatException();
    }

    public bool TryGet(int index, out Int128 digits, out int exponent)
    {
        digits = digitsOf[index];
        exponent = -placesOf[index];
        return digits != 0 || !wide.ContainsKey(index);
    }

    public ExactNumber Wide(int index) => wide[index];

    private static BigInteger Whole(string digits) =>
        digits.Length <= MostWholeDigits
            ? BigInteger.Parse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture)
            : throw new OverflowException();

    private void ReadNarrow(ReadOnlySpan<byte> text, int index)
    {
        Int128 magnitude = 0;
        foreach (byte digit in text)
        {
            if (digit >= '0')
                magnitude = (magnitude << 3) + (magnitude << 1) + (digit - '0');
        }
        int point = text.IndexOf((byte)'.');
        digitsOf[index] = text[0] == '-' ? -magnitude : magnitude;
        placesOf[index] = (byte)(point < 0 ? 0 : text.Length - point - 1);
    }
}
