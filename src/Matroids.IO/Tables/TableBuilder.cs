using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>Collects a table row by row, within the limits. A cell that is never set is missing.</summary>
/// <param name="source">What messages call the file.</param>
/// <param name="rowsShareLines">True for formats that put many rows on a line.</param>
/// <param name="edition">The rules by which texts become cells.</param>
internal sealed class TableBuilder(string source, bool rowsShareLines = false, Edition edition = Edition.Current)
{
    /// <summary>By column, its cells as far as the last one set.</summary>
    private readonly List<IntList> columns = [];

    private readonly List<string> names = [];
    private readonly Dictionary<string, int> columnOfName = new(StringComparer.Ordinal);
    private int currentLine;
    private long cellsSet;

    /// <summary>What messages call the file.</summary>
    public string Source => source;

    public CellPool Pool { get; } = new(composesAccents: edition != Edition.First);

    public LineMap Lines { get; } = new() { RowsShareLines = rowsShareLines };

    public int RowCount { get; private set; }

    /// <summary>True to keep a row of empty cells, which has its place in a grid.</summary>
    public bool KeepsEmptyRows { get; init; }

    /// <summary>Starts a table of edges: its first two columns are source and target.</summary>
    public static TableBuilder ForEdges(string source, bool rowsShareLines = false)
    {
        var builder = new TableBuilder(source, rowsShareLines);
        builder.Column("source");
        builder.Column("target");
        return builder;
    }

    /// <summary>The column of this name, added if it is new.</summary>
    public int Column(string name)
    {
        if (columnOfName.TryGetValue(name, out int column))
            return column;

        column = names.Count;
        columnOfName.Add(name, column);
        names.Add(name);
        Widen(names.Count);
        return column;
    }

    /// <summary>True if a column has this name, in any letter case.</summary>
    public bool HasColumnLike(string name) => names.Exists(known => Table.SameName(known, name));

    /// <summary>Starts a row of a table of edges, from the cells of its two ends.</summary>
    public void AddEdge(int line, int from, int to)
    {
        BeginRow(line);
        cellsSet += 2;
        columns[0].Add(from);
        columns[1].Add(to);
    }

    /// <summary>Adds a row unless all its cells are empty.</summary>
    public void AddRow(int line, ReadOnlySpan<int> cells)
    {
        if (!cells.ContainsAnyExcept(CellPool.Empty) && !(KeepsEmptyRows && cells.Length > 1))
            return;
        BeginRow(line);
        for (int column = 0; column < cells.Length; column++)
            Set(column, cells[column]);
    }

    /// <summary>Sets a cell of the current row.</summary>
    public void Set(int column, int cell)
    {
        if (column >= columns.Count)
            Widen(column + 1);
        var cells = columns[column];
        PadToCurrentRow(cells);
        cells[RowCount - 1] = cell;
        cellsSet++;
    }

    /// <summary>The column of an attribute of edges. One that is named like an end gets a column of its own.</summary>
    public int AttributeColumn(string name)
    {
        bool isNamedLikeEnd = Table.SameName(name, "source") || Table.SameName(name, "target");
        return Column(isNamedLikeEnd ? $"edge_{name}" : name);
    }

    /// <summary>Sets an attribute of the current edge.</summary>
    public void SetAttribute(string name, string value) => SetAttribute(RowCount - 1, name, value);

    /// <summary>Sets an attribute of any edge so far.</summary>
    public void SetAttribute(int row, string name, string value)
    {
        var cells = columns[AttributeColumn(name)];
        PadToCurrentRow(cells);
        cells[row] = Pool.CodeValue(value.AsSpan().Trim());
        cellsSet++;
    }

    /// <summary>Ends a table whose columns were all named.</summary>
    public Table Build(Vertices? vertices)
    {
        long mostVertices = Limits.BareVertices + 2L * RowCount;
        if (vertices?.Numbered > mostVertices)
        {
            string cause =
                $"it declares {Words.Number(vertices.Numbered)} vertices or rows, "
                + $"and the limit for those that no entry names is {Words.Number(Limits.BareVertices)}";
            throw new InputException(source, 0, cause);
        }
        return new(source, [.. names], CopyColumns(), RowCount, Pool, Lines) { Vertices = vertices };
    }

    /// <summary>Ends a table whose header, if it has one, is still among its rows.</summary>
    public RawRows BuildRaw() => new(source, CopyColumns(), RowCount, Pool, Lines);

    /// <summary>Starts a row without cells.</summary>
    public void BeginRow(int line)
    {
        currentLine = line;
        if (RowCount == Limits.Elements)
            throw Fault($"there are more rows than the limit of {Words.Number(Limits.Elements)}");
        CheckSize(columns.Count);
        Lines.Add(RowCount, line);
        RowCount++;
    }

    private void Widen(int columnCount)
    {
        if (columnCount > Limits.Columns)
            throw Fault($"there are more columns than the limit of {Words.Number(Limits.Columns)}");
        CheckSize(columnCount);
        while (columns.Count < columnCount)
            columns.Add(new());
    }

    /// <summary>
    /// Each cell takes room whether or not the file has it, so a small file must not make a vast table.
    /// </summary>
    private void CheckSize(int columnCount)
    {
        long cells = RowCount * (long)columnCount;
        if (cells > Limits.Cells)
            throw Fault(Limits.TooManyCells);
        if (cells > Limits.Inflation * cellsSet + Limits.SpareCells)
            throw Fault($"rows times columns is past the limit of {Limits.Inflation} cells for each that the file has");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PadToCurrentRow(IntList cells)
    {
        while (cells.Count < RowCount)
            cells.Add(CellPool.Missing);
    }

    private int[][] CopyColumns()
    {
        foreach (var cells in columns)
            PadToCurrentRow(cells);
        return [.. columns.Select(cells => cells.ToArray())];
    }

    private InputException Fault(string cause) => new(source, currentLine, cause);
}
