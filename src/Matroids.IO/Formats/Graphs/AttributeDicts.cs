using System.Text;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// The dict that NetworkX writes at the end of an edge's line, such as {'weight': 7, 'color': 'red'}.
/// </summary>
internal sealed class AttributeDicts(TableBuilder builder)
{
    /// <summary>
    /// The keys of the last dict as written, with their columns. Most dicts have the keys of the one before.
    /// </summary>
    private readonly List<(byte[] Key, int Column)> lastKeys = [];

    /// <summary>Where the dict that ends a line starts, or −1. A comment may follow it.</summary>
    public static int IndexIn(ReadOnlySpan<byte> line)
    {
        int start = line.IndexOf((byte)'{');
        if (start < 1 || !" \t,;|"u8.Contains(line[start - 1]))
            return -1;
        if (line[(start + 1)..].TrimStart((byte)' ') is not [(byte)'}' or (byte)'\'' or (byte)'"', ..])
            return -1;
        int closing = Brackets.IndexOfClosing(line[start..]);
        return closing > 0 && line[(start + closing + 1)..].TrimStart(" \t"u8) is [] or [(byte)'#', ..] ? start : -1;
    }

    /// <summary>
    /// Sets the current edge's attributes from the text that starts with its dict. False if it is no dict.
    /// </summary>
    public bool TryRead(ReadOnlySpan<byte> text)
    {
        var rest = text[1..Brackets.IndexOfClosing(text)].Trim((byte)' ');
        for (int place = 0; !rest.IsEmpty; place++)
        {
            int end = Brackets.IndexOutside(rest, (byte)',');
            int colon = Brackets.IndexOutside(rest[..end], (byte)':');
            if (colon == end)
                return false;
            builder.Set(ColumnOf(rest[..colon], place), CellOf(rest[(colon + 1)..end].Trim((byte)' ')));
            rest = rest[Math.Min(end + 1, rest.Length)..].TrimStart((byte)' ');
        }

        return true;
    }

    private static string TextOf(ReadOnlySpan<byte> value) => PythonText.ToCell(Encoding.UTF8.GetString(value)).Trim();

    private int ColumnOf(ReadOnlySpan<byte> key, int place)
    {
        if (place < lastKeys.Count && key.SequenceEqual(lastKeys[place].Key))
            return lastKeys[place].Column;
        lastKeys.RemoveRange(place, lastKeys.Count - place);
        lastKeys.Add((key.ToArray(), builder.AttributeColumn(TextOf(key.Trim((byte)' ')))));
        return lastKeys[place].Column;
    }

    private int CellOf(ReadOnlySpan<byte> value) =>
        value is [>= (byte)'0' and <= (byte)'9', ..]
            ? builder.Pool.CodeValue(value)
            : builder.Pool.CodeValue(TextOf(value));
}
