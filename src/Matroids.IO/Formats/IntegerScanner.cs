using System.Buffers.Binary;
using System.Numerics;
using Matroids.Collections;

namespace Matroids.IO;

/// <summary>
/// Reads lines of plain whole numbers straight into columns, eight digits at a step and on two cores. It gives up at anything
/// else, a blank line or a leading zero included, and the general reader takes over.
/// </summary>
internal static class IntegerScanner
{
    /// <summary>Returns the columns with entry 0 left free for the row above, or null.</summary>
    public static int[][]? Scan(ArraySegment<byte> text, byte separator, int width)
    {
        text = text[..text.AsSpan().TrimEnd(" \t\r\n"u8).Length];
        int middle = text.Count / 2;
        middle += text.AsSpan(middle).IndexOf((byte)'\n') is >= 0 and var feed ? feed + 1 : -middle;
        int early = text.AsSpan(0, middle).Count((byte)'\n'), rows = early + text.AsSpan(middle).Count((byte)'\n') + 1;
        if (text.Count == 0 || rows >= Limits.Elements || (long)rows * width > Math.Min(text.Count, Limits.Cells)) return null;

        var columns = new int[width][];
        for (int c = 0; c < width; c++) columns[c] = GC.AllocateUninitializedArray<int>(rows + 1);
        bool first = false, second = false;
        TwoCores.Both(rows,
            () => first = Scan(text[..middle], separator, columns, 1, early + 1),
            () => second = Scan(text[middle..], separator, columns, early + 1, rows + 1));
        return first && second ? columns : null;
    }

    private static bool Scan(ReadOnlySpan<byte> text, byte separator, int[][] columns, int row, int end)
    {
        byte other = separator == Separators.Spaces ? (byte)'\t' : separator;
        Span<byte> tail = stackalloc byte[16];
        for (int at = 0; row < end; row++)
        {
            for (int c = 0; c < columns.Length; c++)
            {
                scoped ReadOnlySpan<byte> next = text[Math.Min(at, text.Length)..];
                if (next.Length < tail.Length)
                {
                    tail.Fill((byte)'\n');
                    next.CopyTo(tail);
                    next = tail;
                }

                // A digit's high half is 3 before and after adding 6. The first byte that is no digit ends the number.
                ulong word = BinaryPrimitives.ReadUInt64LittleEndian(next);
                ulong strangers = ((word & 0xF0F0F0F0F0F0F0F0) ^ 0x3030303030303030) | (((word
                    + 0x0606060606060606) & 0xF0F0F0F0F0F0F0F0) ^ 0x3030303030303030);
                int digits = BitOperations.TrailingZeroCount(strangers) >> 3;
                if (digits == 0 || (digits > 1 && (byte)word == '0')) return false;
                word = (word << (64 - 8 * digits)) & 0x0F0F0F0F0F0F0F0F;
                word = ((word * 2561) >> 8) & 0x00FF00FF00FF00FF;
                word = ((word * 6553601) >> 16) & 0x0000FFFF0000FFFF;
                int value = (int)((word * 42949672960001) >> 32);
                if (digits == 8 && (uint)(next[8] - '0') < 10) value = value * 10 + next[digits++] - '0';
                columns[c][row] = value;

                byte after = next[digits];
                at += digits + 1;
                if (c + 1 < columns.Length)
                {
                    if (after != separator && after != other) return false;
                }
                else if (after != '\n')
                {
                    if (after is not ((byte)'\r' or (byte)' ') || next[digits + 1] != '\n') return false;
                    at++;
                }
            }
        }
        return true;
    }
}
