using System.Text;
using Matroids.IO.Tables;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// Reads the cells that are no plain numbers, for one of the <see cref="NumberScanner"/>'s threads. It adds no text to
/// the pool while they run, so that cells do not depend on which thread is quicker.
/// </summary>
internal sealed class OtherCells
{
    private static readonly byte[][] MarkBytes = Array.ConvertAll(Marks.Common, Encoding.ASCII.GetBytes);

    private readonly CellPool pool;
    private readonly ArraySegment<byte> half;
    private readonly byte separator;
    private readonly bool mayHaveLabels;
    private readonly NumeralStore.Writer numerals;
    private readonly int[] cellOfMark;
    private readonly List<(int Row, Range Text)> labels = [];

    public OtherCells(CellPool pool, ArraySegment<byte> half, byte separator, bool mayHaveLabels)
    {
        this.pool = pool;
        this.half = half;
        this.separator = separator;
        this.mayHaveLabels = mayHaveLabels;
        numerals = new(pool.Numerals);
        cellOfMark = Array.ConvertAll(Marks.Common, mark => pool.Code(mark));
    }

    /// <summary>Reads the cell at an offset of this half's text. Returns its length, or −1 to give up.</summary>
    public int Read(ReadOnlySpan<byte> text, int at, int row, int column, out int cell)
    {
        var rest = text[at..];
        int length = Numeral.Read(rest, out var numeral);
        if (length > 0 && (column > 0 || EndsCell(rest, length)))
        {
            cell = numerals.Add(numeral);
            return length;
        }

        // An empty first cell is left to the general reader, which drops a row that has no other.
        cell = CellPool.Empty;
        if (EndsCell(rest, 0))
            return column > 0 && separator != Separators.Spaces ? 0 : -1;
        for (int mark = 0; mark < MarkBytes.Length; mark++)
        {
            cell = cellOfMark[mark];
            if (rest.StartsWith(MarkBytes[mark]) && EndsCell(rest, MarkBytes[mark].Length))
                return MarkBytes[mark].Length;
        }

        return column == 0 && mayHaveLabels ? ReadLabel(rest, at, row) : -1;
    }

    public void FillInLabels(int[] firstColumn)
    {
        foreach (var (row, text) in labels)
            firstColumn[row] = pool.CodeValue(CellCutter.Trim(half.AsSpan(text)));
    }

    /// <summary>
    /// A label may be in quotes, but holds none. It starts like a name, and so is no comment or tuple.
    /// </summary>
    private int ReadLabel(ReadOnlySpan<byte> rest, int at, int row)
    {
        int length = rest.IndexOfAny(separator, Separators.Tab, (byte)'\n');
        if (length < 0)
            return -1;
        int margin = rest[..length] is [(byte)'"', _, .., (byte)'"'] ? 1 : 0;
        var label = rest[margin..(length - margin)];
        bool startsLikeName = label is [var first, ..] && (first > 0x7F || char.IsAsciiLetterOrDigit((char)first));
        if (!startsLikeName || label.Contains((byte)'"') || label.Contains((byte)'\r'))
            return -1;
        labels.Add((row, (at + margin)..(at + length - margin)));
        return length;
    }

    private bool EndsCell(ReadOnlySpan<byte> rest, int at) =>
        at == rest.Length
        || rest[at] == separator
        || rest[at] is (byte)'\r' or (byte)'\n'
        || (separator == Separators.Spaces && rest[at] == Separators.Tab);
}
