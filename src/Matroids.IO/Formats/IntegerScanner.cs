using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>
/// Reads lines of plain whole numbers straight into columns, eight digits at a step and on two cores. It gives up at
/// anything else, a blank line or a leading zero included, and the general reader takes over.
/// </summary>
internal static class IntegerScanner
{
    private const int DigitsInWord = sizeof(ulong);

    /// <summary>Bytes that can be read from the start of a number: its nine digits and a line ending fit.</summary>
    private const int Lookahead = 16;

    /// <summary>Returns the columns with entry 0 left free for the row above, or null.</summary>
    public static int[][]? Scan(ArraySegment<byte> body, byte separator, int width)
    {
        var text = body[..body.AsSpan().TrimEnd(" \t\r\n"u8).Length];
        int middle = LineStartPastMiddle(text);
        var firstHalf = text[..middle];
        var secondHalf = text[middle..];
        int rowsInFirstHalf = firstHalf.AsSpan().Count((byte)'\n');
        int rows = rowsInFirstHalf + secondHalf.AsSpan().Count((byte)'\n') + 1;

        // A cell takes at least one byte.
        long mostCells = Math.Min(text.Count, Limits.Cells);
        if (text.Count == 0 || rows >= Limits.Elements || (long)rows * width > mostCells)
            return null;

        var columns = new int[width][];
        for (int column = 0; column < width; column++)
            columns[column] = Arrays.Uninitialized<int>(rows + 1);

        bool firstHalfFits = false;
        bool secondHalfFits = false;
        TwoCores.Both(
            rows,
            () => firstHalfFits = TryScanRows(firstHalf, separator, columns, 1, rowsInFirstHalf + 1),
            () => secondHalfFits = TryScanRows(secondHalf, separator, columns, rowsInFirstHalf + 1, rows + 1)
        );
        return firstHalfFits && secondHalfFits ? columns : null;
    }

    /// <summary>Where the first line past the middle starts; 0 if none does.</summary>
    private static int LineStartPastMiddle(ReadOnlySpan<byte> text)
    {
        int middle = text.Length / 2;
        int toLineFeed = text[middle..].IndexOf((byte)'\n');
        return toLineFeed < 0 ? 0 : middle + toLineFeed + 1;
    }

    /// <summary>
    /// The tuned loop: one pass over the text, with no branch for each digit and no search for line ends.
    /// </summary>
    private static bool TryScanRows(ReadOnlySpan<byte> text, byte separator, int[][] columns, int firstRow, int endRow)
    {
        byte otherSeparator = separator == Separators.Spaces ? Separators.Tab : separator;
        Span<byte> paddedEnd = stackalloc byte[Lookahead];
        int at = 0;
        for (int row = firstRow; row < endRow; row++)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                var ahead = at <= text.Length - Lookahead ? text.Slice(at, Lookahead) : PadEnd(text, at, paddedEnd);

                ulong word = BinaryPrimitives.ReadUInt64LittleEndian(ahead);
                int digits = CountLeadingDigits(word);
                if (digits == 0 || (digits > 1 && (byte)word == '0'))
                    return false;
                int value = ValueOfDigits(word, digits);
                if (digits == DigitsInWord && char.IsAsciiDigit((char)ahead[DigitsInWord]))
                {
                    value = value * 10 + ahead[DigitsInWord] - '0';
                    digits++;
                }
                columns[column][row] = value;

                byte after = ahead[digits];
                at += digits + 1;
                if (column + 1 < columns.Length)
                {
                    if (after != separator && after != otherSeparator)
                        return false;
                }
                else if (after != '\n')
                {
                    // One carriage return or space may come before the line feed.
                    if (after is not ((byte)'\r' or (byte)' ') || ahead[digits + 1] != '\n')
                        return false;
                    at++;
                }
            }
        }
        return true;
    }

    /// <summary>The last few bytes of the text, from <paramref name="at"/> on, with line feeds after them.</summary>
    private static ReadOnlySpan<byte> PadEnd(ReadOnlySpan<byte> text, int at, Span<byte> buffer)
    {
        buffer.Fill((byte)'\n');
        text[Math.Min(at, text.Length)..].CopyTo(buffer);
        return buffer;
    }

    /// <summary>How many of eight bytes, from the lowest, are digits before the first that is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountLeadingDigits(ulong word)
    {
        const ulong HighHalves = 0xF0F0F0F0F0F0F0F0;
        const ulong HighThrees = 0x3030303030303030;
        const ulong Sixes = 0x0606060606060606;

        // A digit's high half is 3 before and after adding 6.
        ulong nonDigits = ((word & HighHalves) ^ HighThrees) | (((word + Sixes) & HighHalves) ^ HighThrees);
        return BitOperations.TrailingZeroCount(nonDigits) >> 3;
    }

    /// <summary>
    /// The number that the lowest bytes spell. Each product joins neighbours into groups twice as long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ValueOfDigits(ulong word, int digits)
    {
        const ulong JoinDigits = (10UL << 8) + 1;
        const ulong JoinPairs = (100UL << 16) + 1;
        const ulong JoinFours = (10_000UL << 32) + 1;

        // The shift drops what follows the number, and gives it leading zeros.
        ulong singles = (word << (64 - 8 * digits)) & 0x0F0F0F0F0F0F0F0F;
        ulong pairs = ((singles * JoinDigits) >> 8) & 0x00FF00FF00FF00FF;
        ulong fours = ((pairs * JoinPairs) >> 16) & 0x0000FFFF0000FFFF;
        return (int)((fours * JoinFours) >> 32);
    }
}
