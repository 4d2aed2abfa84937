using System.Text;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO;

// What differs for a table that no file holds: how a row is named, and what identifies its content.
public sealed partial class Table
{
    /// <summary>True for a program's own values. See <see cref="MemoryTables"/>.</summary>
    internal bool IsInMemory { get; init; }

    /// <summary>True for an array or for tuples, whose columns are named by their places.</summary>
    internal bool IsPositional => IsInMemory && Header is ["0", ..];

    /// <summary>True for a dictionary of lists, whose keys may be vertices and no headings.</summary>
    internal bool MayBeNeighbours { get; set; }

    /// <summary>The matroids that a program gave beside its rows. The SPEC own:1 is the first.</summary>
    internal OwnMatroid[] OwnMatroids { get; set; } = [];

    /// <summary>The number that a person gives a row.</summary>
    internal int NumberOf(int row) => IsInMemory ? row : row + 1;

    /// <summary>Where a row is: "line 3", "row 2" or "edge (a, b)".</summary>
    internal string PlaceOf(int row)
    {
        if (!IsInMemory)
            return $"line {Lines[row]}";
        if (Vertices is null)
            return Options.HasIndex == true ? $"row {Words.Quote(Pool[Cells[0][row]])}" : $"row {Lines[row]}";
        string ends = $"({Words.Plain(Pool[Cells[0][row]])}, {Words.Plain(Pool[Cells[1][row]])})";
        return $"{(Vertices.Matrix is null ? "edge" : "entry")} {ends}";
    }

    /// <summary>Ends the making of such a table. Its hash, of all its texts, waits until it is read.</summary>
    internal Table AsGiven()
    {
        hash = new(() => InputFile.Hash(AllTexts()));
        MarkAsRead();
        return this;
    }

    private byte[] AllTexts()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        foreach (string name in ColumnNames)
            writer.Write(name);
        foreach (int cell in Cells.Append(Vertices?.Declared ?? []).SelectMany(cells => cells))
            writer.Write(Pool[cell]);
        writer.Flush();
        return bytes.ToArray();
    }
}
