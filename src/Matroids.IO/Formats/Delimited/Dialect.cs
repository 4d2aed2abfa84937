using System.Text;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Delimited;

/// <summary>How the lines of a text table are cut into cells.</summary>
internal readonly record struct Dialect(byte Separator)
{
    /// <summary>True if a cell in brackets, such as the tuple (0, 1), may hold the separator.</summary>
    public bool GroupsBrackets { get; init; } = Separator == Separators.Spaces;

    /// <summary>True if each line is in brackets, as Python prints an edge.</summary>
    public bool IsWrapped { get; init; }

    /// <summary>True if a # after white space starts a comment. Between spaces, a lone one always does.</summary>
    public bool HasTrailingComments { get; init; }

    /// <summary>True for what RFC 4180 describes, with any separator.</summary>
    public bool IsStandard => this == new Dialect(Separator) && Separator != Separators.Spaces;

    /// <summary>A line's cells. Past the first <paramref name="most"/> they are counted, but left empty.</summary>
    public string[] Cut(ReadOnlySpan<byte> line, int most = int.MaxValue)
    {
        List<string> cells = [];
        var cutter = new CellCutter(line, this);
        while (cells.Count <= Limits.Columns && cutter.TryNext(out var cell))
            cells.Add(cells.Count < most ? Encoding.UTF8.GetString(cell) : "");
        return [.. cells];
    }
}
