using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO;

/// <summary>
/// The data rows of a file in any supported format, four bytes a cell. In a graph format each edge is a row, with the
/// columns source, target and its attributes. A column is asked for by its name, in any letter case, or by its position
/// from 1.
/// </summary>
public sealed partial class Table
{
    /// <summary>The <see cref="FormatName"/> of a table that is sure to hold a graph.</summary>
    internal const string NetworkXEdgeList = "a NetworkX edge list";

    private readonly NameColumns nameColumns;

    /// <summary>The columns that the question names.</summary>
    private string[] askedColumns = [];

    /// <summary>How many of the notes its reader made.</summary>
    private int readerNoteCount;

    private Lazy<string> hash = new("");

    internal Table(string source, string[]? header, int[][] columns, int rowCount, CellPool pool, LineMap lines)
    {
        Source = source;
        Cells = columns;
        RowCount = rowCount;
        Pool = pool;
        Lines = lines;
        Header = header;
        nameColumns = new(pool);
        IsTaken = new bool[columns.Length];
        ColumnNames = NamesOrDefaults();
    }

    /// <summary>The number of data rows.</summary>
    public int RowCount { get; private set; }

    /// <summary>The names in the header; column1, column2 and so on where there are none.</summary>
    public ImmutableArray<string> ColumnNames { get; private set; }

    /// <summary>
    /// What was guessed in reading, and what the graphs and matroids made from it so far have guessed, merged or
    /// dropped. The command prints the same as notes.
    /// </summary>
    public ImmutableArray<string> Notes =>
        [.. Remarks.Distinct().Select(note => OptionNames.For(Caller.Library, note))];

    /// <summary>What messages call the file.</summary>
    internal string Source { get; }

    /// <summary>Where the file is. Null for a stream.</summary>
    internal string? FullPath { get; set; }

    /// <summary>Its place among the graphs of its file, from 1. Null when it is known to be the only one.</summary>
    internal int? GraphNumber { get; set; }

    /// <summary>False for a table that was made from another, which no file holds.</summary>
    internal bool IsAsRead { get; private set; }

    /// <summary>The names as the file has them, empty ones too. Null if it has no header.</summary>
    internal string[]? Header { get; private set; }

    internal bool HasHeader => Header is not null;

    /// <summary>What a person calls the format that it was read in.</summary>
    internal string? FormatName { get; set; }

    /// <summary>By column and then by row, a cell of <see cref="Pool"/>.</summary>
    internal int[][] Cells { get; private set; }

    internal CellPool Pool { get; }

    internal LineMap Lines { get; private set; }

    /// <summary>Null unless the file is in a graph or matrix format.</summary>
    internal Vertices? Vertices { get; set; }

    /// <summary>Other names that columns answer to, with the index of each.</summary>
    internal Dictionary<string, int> Aliases { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>By cell, why it has no value, as a clause. It is refused in any column that is read.</summary>
    internal Dictionary<int, string> CellFaults { get; set; } = [];

    /// <summary>True if the numerals were stored as numbers, so that no decimal mark is in doubt for them.</summary>
    internal bool HasTypedNumerals { get; set; }

    /// <summary>The byte between cells, or 0 when the format has none.</summary>
    internal byte Separator { get; set; }

    internal TableOptions Options { get; set; } = new();

    /// <summary>The <see cref="InputFile.Hash"/> of the bytes that it was read from.</summary>
    internal string Hash
    {
        get => hash.Value;
        set => hash = new(value);
    }

    /// <summary>Guesses made in reading that a user should hear of, in the words of the command.</summary>
    internal List<string> Remarks { get; private set; } = [];

    /// <summary>The columns that the question gives a role other than an end's, such as a weight or a day.</summary>
    internal string[] RoleColumns { get; private set; } = [];

    /// <summary>By column, whether it has been read for the question.</summary>
    internal bool[] IsTaken { get; private set; }

    /// <summary>The text of a cell. Rows are numbered from 0, as elements are.</summary>
    public string this[int row, string column] => Pool[Cells[IndexOf(column)][row]];

    /// <summary>Its source, its size and its columns.</summary>
    public override string ToString() =>
        $"{Source}: {Words.Count(RowCount, "row")} of {Words.List(ColumnNames, ColumnNames.Length, MostColumnsListed)}";

    /// <summary>A fault on a row's line, or in the whole file if <paramref name="row"/> is negative.</summary>
    internal InputException Fault(int row, string cause)
    {
        if (row < 0)
            return Fault(cause);
        return IsInMemory ? new($"{Source}, {PlaceOf(row)}", 0, cause) : new(Source, Lines[row], cause);
    }

    /// <summary>A fault in the whole file.</summary>
    internal InputException Fault(string cause) => new(Source, 0, cause);

    internal void MarkAsRead()
    {
        IsAsRead = true;
        readerNoteCount = Remarks.Count;
    }

    /// <summary>The same cells and the reader's notes, in a table that keeps what one question adds to them.</summary>
    internal Table ForQuestion(string[] asked, string[] roleColumns)
    {
        var copy = (Table)MemberwiseClone();
        copy.Remarks = Remarks[..readerNoteCount];
        copy.askedColumns = asked;
        copy.RoleColumns = roleColumns;
        copy.IsTaken = new bool[Cells.Length];
        copy.NoteNumeralsInDoubt();
        return copy;
    }

    /// <summary>
    /// Only some rows, numbered anew. Each keeps its line, and a note on them is a note on this table.
    /// </summary>
    internal Table WithOnly(int[] rows)
    {
        var copy = (Table)MemberwiseClone();
        copy.Cells = Array.ConvertAll(Cells, cells => cells.Pick(rows));
        copy.RowCount = rows.Length;
        copy.IsAsRead = false;
        copy.Lines = new();
        for (int row = 0; row < rows.Length; row++)
            copy.Lines.Add(row, Lines[rows[row]]);
        return copy;
    }

    /// <summary>The same table with other cells in its columns.</summary>
    internal Table WithCells(int[][] columns)
    {
        var copy = (Table)MemberwiseClone();
        copy.Cells = columns;
        copy.RowCount = columns[0].Length;
        copy.IsAsRead = false;
        return copy;
    }

    /// <summary>Makes this table stand in for another reading of the same file, with that one's notes.</summary>
    internal Table InPlaceOf(Table read)
    {
        Options = read.Options;
        hash = read.hash;
        Remarks = read.Remarks;
        RoleColumns = read.RoleColumns;
        return this;
    }

    private ImmutableArray<string> NamesOrDefaults() =>
        [.. Cells.Select((_, index) => Header?[index] is { Length: > 0 } name ? name : $"column{index + 1}")];
}
