using System.Buffers.Binary;
using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// Reads lines of numbers straight into columns, eight digits at a step and on two cores. Beside numbers it
/// knows empty cells, the <see cref="Marks.Common"/> marks, and the labels that start the rows of a wide grid. It gives
/// up at anything else, a blank line or a leading zero included, and the general reader takes over.
/// </summary>
internal static class NumberScanner
{
    private const int DigitsInWord = sizeof(ulong);

    /// <summary>Bytes that can be read from the start of a number: its nine digits and a line ending fit.</summary>
    private const int Lookahead = 16;

    /// <summary>From this width on, a label in each row costs little beside its numbers.</summary>
    private const int WideGrid = 8;

    /// <summary>Returns the columns with entry 0 left free for the row above, or null.</summary>
    public static int[][]? Scan(ArraySegment<byte> body, byte separator, int width, CellPool pool)
    {
        var text = body[..body.AsSpan().TrimEnd(" \t\r\n"u8).Length];
        int middle = LineStartPastMiddle(text);
        var firstHalf = text[..middle];
        var secondHalf = text[middle..];
        int rowsInFirstHalf = 0;
        int rowsInSecondHalf = 0;
        TwoCores.Both(
            text.Count / Lookahead,
            () => rowsInFirstHalf = firstHalf.AsSpan().Count((byte)'\n'),
            () => rowsInSecondHalf = secondHalf.AsSpan().Count((byte)'\n') + 1
        );
        int rows = rowsInFirstHalf + rowsInSecondHalf;

        // A cell takes at least one byte.
        long mostCells = Math.Min(text.Count, Limits.Cells);
        if (text.Count == 0 || rows >= Limits.Elements || (long)rows * width > mostCells)
            return null;

        var columns = new int[width][];
        for (int column = 0; column < width; column++)
            columns[column] = Arrays.Uninitialized<int>(rows + 1);

        var lower = new OtherCells(pool, firstHalf, separator, mayHaveLabels: width >= WideGrid);
        var upper = new OtherCells(pool, secondHalf, separator, mayHaveLabels: width >= WideGrid);
        bool firstHalfFits = false;
        bool secondHalfFits = false;
        TwoCores.Both(
            (long)rows * width,
            () => firstHalfFits = TryScanRows(firstHalf, separator, lower, columns, 1, rowsInFirstHalf + 1),
            () => secondHalfFits = TryScanRows(secondHalf, separator, upper, columns, rowsInFirstHalf + 1, rows + 1)
        );
        if (!firstHalfFits || !secondHalfFits)
            return null;
        lower.FillInLabels(columns[0]);
        upper.FillInLabels(columns[0]);
        return columns;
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
    private static bool TryScanRows(
        ReadOnlySpan<byte> text,
        byte separator,
        OtherCells others,
        int[][] columns,
        int firstRow,
        int endRow
    )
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
                int digits = DigitWords.CountLeadingDigits(word);
                bool startsPlainly = digits == 1 || (digits > 1 && (byte)word != '0');
                int value = DigitWords.ValueOfDigits(word, digits);
                if (digits == DigitsInWord && char.IsAsciiDigit((char)ahead[DigitsInWord]))
                {
                    value = value * 10 + ahead[DigitsInWord] - '0';
                    digits++;
                }
                if (!startsPlainly || (ahead[digits] > ' ' && ahead[digits] != separator))
                {
                    // A variable of its own, so that the value can stay in a register.
                    int length = others.Read(text, Math.Min(at, text.Length), row, column, out int other);
                    if (length < 0)
                        return false;
                    value = other;
                    at += length;
                    digits = 0;
                    ahead = at <= text.Length - Lookahead ? text.Slice(at, Lookahead) : PadEnd(text, at, paddedEnd);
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
}
