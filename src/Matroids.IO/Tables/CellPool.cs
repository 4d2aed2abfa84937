using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// Turns every cell of a table into one int, equal exactly when the texts are. A plain whole number is itself, so a
/// file of numbers makes no strings; any other text is the complement of its index here, and so negative.
/// <para>A plain whole number has at most nine digits, no sign and no leading zero.</para>
/// <para>
/// A <see cref="Numeral"/> is the exception: each has a cell of its own, so that a column of prices needs no strings.
/// <see cref="NameColumns"/> makes such cells comparable.
/// </para>
/// </summary>
internal sealed class CellPool(bool composesAccents)
{
    /// <summary>A cell with nothing in it.</summary>
    public const int Empty = ~0;

    /// <summary>A cell past the end of a short row.</summary>
    public const int Missing = ~1;

    // The cells of the texts that are not blank lie between these two.
    public const int LeastText = NumeralStore.LastCell + 1;
    public const int GreatestText = Missing - 1;

    /// <summary>No numeral is longer.</summary>
    private const int LongestNumeral = 70;

    /// <summary>Every number of so many digits fits an int.</summary>
    private const int MostDigits = 9;

    /// <summary>By a cell's complement, its text. The first two are those of Empty and Missing.</summary>
    private readonly List<string> texts = ["", ""];

    private readonly Dictionary<string, int> cellOfText = new(StringComparer.Ordinal) { [""] = Empty };

    /// <summary>Scratch space for decoding one cell.</summary>
    private char[] decoded = new char[64];

    private NumeralStore.Writer? numeralWriter;

    public NumeralStore Numerals { get; } = new();

    /// <summary>The number of distinct texts.</summary>
    public int Count => texts.Count;

    public string this[int cell] =>
        cell switch
        {
            >= 0 => cell.ToString(CultureInfo.InvariantCulture),
            <= NumeralStore.LastCell => Numerals[cell].ToString(),
            _ => texts[~cell],
        };

    public static bool IsNumeral(int cell) => cell <= NumeralStore.LastCell;

    /// <summary>True if the cell is its own value; false for any other text, and for a blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlainNumber(int cell) => cell >= 0;

    public static bool IsBlank(int cell) => cell is Empty or Missing;

    /// <summary>True for a cell that is kept as a text, and is not blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsText(int cell) => cell is >= LeastText and <= GreatestText;

    /// <summary>The cell for a text that may be kept as a numeral.</summary>
    public int CodeValue(ReadOnlySpan<char> text)
    {
        Span<byte> ascii = stackalloc byte[LongestNumeral];
        bool mayBeNumeral = text is ['-' or (>= '0' and <= '9'), ..];
        if (mayBeNumeral && Ascii.FromUtf16(text, ascii, out int length) == OperationStatus.Done)
            return CodeValue(ascii[..length]);
        return Code(text);
    }

    /// <summary>The cell for a text in UTF-8 that may be kept as a numeral.</summary>
    public int CodeValue(ReadOnlySpan<byte> text)
    {
        if (TryParsePlainNumber(text, out int number))
            return number;
        int length = Numeral.Read(text, out var numeral);
        return length == 0 || length < text.Length ? Code(text) : CodeValue(numeral);
    }

    /// <summary>A new cell for a numeral that is no plain number.</summary>
    public int CodeValue(Numeral numeral)
    {
        numeralWriter ??= new(Numerals);
        return numeralWriter.Add(numeral);
    }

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
        if (composesAccents)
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
