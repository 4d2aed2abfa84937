using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// Turns every cell of a table into one int, equal exactly when the texts are. A plain whole number is itself, so a
/// file of numbers makes no strings; any other text is the complement of its index here, and so negative.
/// <para>A plain whole number has at most nine digits, no sign and no leading zero.</para>
/// </summary>
internal sealed class CellPool
{
    /// <summary>A cell with nothing in it.</summary>
    public const int Empty = ~0;

    /// <summary>A cell past the end of a short row.</summary>
    public const int Missing = ~1;

    /// <summary>Every number of so many digits fits an int.</summary>
    private const int MostDigits = 9;

    /// <summary>By a cell's complement, its text. The first two are those of Empty and Missing.</summary>
    private readonly List<string> texts = ["", ""];

    private readonly Dictionary<string, int> cellOfText = new(StringComparer.Ordinal) { [""] = Empty };

    /// <summary>Scratch space for decoding one cell.</summary>
    private char[] decoded = new char[64];

    /// <summary>The number of distinct texts.</summary>
    public int Count => texts.Count;

    public string this[int cell] => IsPlainNumber(cell) ? cell.ToString(CultureInfo.InvariantCulture) : texts[~cell];

    /// <summary>True if the cell is its own value; false for any other text, and for a blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlainNumber(int cell) => cell >= 0;

    public static bool IsBlank(int cell) => cell is Empty or Missing;

    /// <summary>The cell for a text in UTF-8.</summary>
    public int Code(ReadOnlySpan<byte> text)
    {
        if (TryParsePlainNumber(text, out int number))
            return number;
        if (decoded.Length < text.Length)
            decoded = new char[2 * text.Length];
        int length = Encoding.UTF8.GetChars(text, decoded);
        return Intern(decoded.AsSpan(0, length));
    }

    /// <summary>The cell for a text.</summary>
    public int Code(ReadOnlySpan<char> text)
    {
        bool isPlainNumber =
            text.Length is > 0 and <= MostDigits
            && (text[0] != '0' || text.Length == 1)
            && !text.ContainsAnyExceptInRange('0', '9');
        return isPlainNumber ? int.Parse(text, CultureInfo.InvariantCulture) : Intern(text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryParsePlainNumber(ReadOnlySpan<byte> text, out int number)
    {
        number = 0;
        if (text.Length is 0 or > MostDigits || (text[0] == '0' && text.Length > 1))
            return false;
        foreach (byte digit in text)
        {
            if (!char.IsAsciiDigit((char)digit))
                return false;
            number = number * 10 + digit - '0';
        }
        return true;
    }

    private int Intern(ReadOnlySpan<char> text)
    {
        text = Accents.Compose(text);
        if (cellOfText.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out int known))
            return known;

        int cell = ~texts.Count;
        string copy = text.ToString();
        texts.Add(copy);
        cellOfText[copy] = cell;
        return cell;
    }
}
