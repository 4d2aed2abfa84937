using System.Runtime.InteropServices;
using System.Text.Json;
using Matroids.Model;

namespace Matroids.IO.Results;

/// <summary>A JSON list of numbers, read exactly. One of up to 37 digits and no exponent makes no object.</summary>
internal readonly struct JsonNumbers : IDecimalSource
{
    /// <summary>A total or a share may be larger than any weight, by the square of the rows.</summary>
    private const int MostDigits = Weights.MostDigits + 100;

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

    public bool TryGet(int index, out Int128 digits, out int exponent)
    {
        digits = digitsOf[index];
        exponent = -placesOf[index];
        return digits != 0 || !wide.ContainsKey(index);
    }

    public ExactNumber Wide(int index) => wide[index];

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
