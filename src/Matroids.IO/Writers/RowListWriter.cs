using System.Buffers;
using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Matroids.IO.Writers;

/// <summary>
/// Writes sets of elements as JSON fields that list row numbers from 1. They are nearly all of a result, and eight
/// digits at a step is several times faster than the general JSON writer. Each field follows an earlier one, and is in
/// the stream when the call returns.
/// </summary>
/// <param name="stream">Where the result goes.</param>
/// <param name="rowOf">By element. Null when each element is its row.</param>
/// <param name="isReverse">
/// Tells the reverse of a row's arc, which is written with a minus. Null if there is none.
/// </param>
internal sealed class RowListWriter(Stream stream, int[]? rowOf, Func<int, bool>? isReverse = null)
{
    /// <summary>The buffer is emptied once it holds this much, and has as much again to spare.</summary>
    private const int Chunk = 1 << 16;

    /// <summary>So many rows of any length fit in the spare half.</summary>
    private const int RowsInBatch = 1 << 10;

    private const int TailBytes = 3;

    private static readonly uint[] Tails = [.. Enumerable.Range(0, 100).Select(TailOf)];

    private byte[] buffer = [];
    private int length;

    public void WriteField(string name, ImmutableArray<int> elements)
    {
        BeginField(name);
        AppendList(elements.AsSpan());
        EndField();
    }

    public void WriteField(string name, ImmutableArray<ImmutableArray<int>> lists)
    {
        BeginField(name);
        Append("["u8);
        for (int i = 0; i < lists.Length; i++)
        {
            if (i > 0)
                Append(","u8);
            AppendList(lists[i].AsSpan());
        }
        Append("]"u8);
        EndField();
    }

    /// <summary>
    /// The text of a number from 1 to below 10⁸, from the lowest byte of a word up. It splits the number into halves,
    /// pairs and digits inside the word, dividing by 100 and 10 with multiplications, and shifts off the leading zeros.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Digits DigitsOf(uint value)
    {
        ulong halves = value / 10_000 | (ulong)(value % 10_000) << 32;
        ulong hundreds = (halves * 10486 >> 20) & 0x0000007F0000007F;
        ulong pairs = hundreds | (halves - 100 * hundreds) << 16;
        ulong tens = (pairs * 103 >> 10) & 0x000F000F000F000F;
        ulong digits = tens | (pairs - 10 * tens) << 8;
        int leadingZeros = BitOperations.TrailingZeroCount(digits) >> 3;
        ulong ascii = digits | 0x3030303030303030;
        return new(ascii >> 8 * leadingZeros, 8 - leadingZeros);
    }

    /// <summary>The last two digits of a number and a comma, in the same way.</summary>
    private static uint TailOf(int belowHundred) =>
        (uint)(('0' + belowHundred / 10) | ('0' + belowHundred % 10) << 8 | ',' << 16);

    private void BeginField(string name)
    {
        buffer = ArrayPool<byte>.Shared.Rent(2 * Chunk);
        Append(Encoding.UTF8.GetBytes($",\"{name}\":"));
    }

    private void EndField()
    {
        Flush();
        ArrayPool<byte>.Shared.Return(buffer);
        buffer = [];
    }

    private void AppendList(ReadOnlySpan<int> elements)
    {
        Append("["u8);
        for (int start = 0; start < elements.Length; start += RowsInBatch)
        {
            if (length > Chunk)
                Flush();
            var batch = elements[start..Math.Min(start + RowsInBatch, elements.Length)];
            if (isReverse is not null)
                AppendWithSigns(batch);
            else
                AppendBatch(batch);
        }

        // The last comma is taken back.
        if (!elements.IsEmpty)
            length--;
        Append("]"u8);
    }

    private void AppendWithSigns(ReadOnlySpan<int> arcs)
    {
        for (int i = 0; i < arcs.Length; i++)
        {
            if (isReverse!(arcs[i]))
                Append("-"u8);
            AppendBatch(arcs.Slice(i, 1));
        }
    }

    /// <summary>
    /// The inner loop. Each row is followed by a comma. Most lists ascend in small steps, so the text of a row's
    /// hundreds is kept for the next.
    /// </summary>
    private void AppendBatch(ReadOnlySpan<int> elements)
    {
        int[]? rows = rowOf;
        uint[] tails = Tails;
        Span<byte> bytes = buffer;
        int end = length;
        uint lastHundreds = 0;
        Digits head = default;
        foreach (int element in elements)
        {
            uint number = (uint)(rows is null ? element : rows[element]) + 1;
            uint hundreds = number / 100;
            if (hundreds != lastHundreds)
                head = hundreds == 0 ? default : DigitsOf(hundreds);
            lastHundreds = hundreds;
            BinaryPrimitives.WriteUInt64LittleEndian(bytes[end..], head.Text);
            end += head.Count;

            int leadingZero = number < 10 ? 1 : 0;
            BinaryPrimitives.WriteUInt32LittleEndian(bytes[end..], tails[number - 100 * hundreds] >> 8 * leadingZero);
            end += TailBytes - leadingZero;
        }
        length = end;
    }

    private void Append(ReadOnlySpan<byte> text)
    {
        if (length > Chunk)
            Flush();
        text.CopyTo(buffer.AsSpan(length));
        length += text.Length;
    }

    private void Flush()
    {
        stream.Write(buffer, 0, length);
        length = 0;
    }

    private readonly record struct Digits(ulong Text, int Count);
}
