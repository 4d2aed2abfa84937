using Matroids.Collections;

namespace Matroids.IO;

/// <summary>Collects a table row by row, within the limits.</summary>
internal sealed class TableBuilder(string source, bool rowsShareLines = false)
{
    private readonly List<IntList> columns = [];
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> named = new(StringComparer.Ordinal);
    private int line;

    public CellPool Pool { get; } = new();

    public LineMap Lines { get; } = new() { RowsShareLines = rowsShareLines };

    public int RowCount { get; private set; }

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
        if (named.TryAdd(name, names.Count))
        {
            names.Add(name);
            Widen(names.Count);
        }
        return named[name];
    }

    /// <summary>Sets an attribute of the current edge. One that is named like an end gets a column of its own.</summary>
    public void SetAttribute(string name, string value) =>
        Set(Column(Table.SameName(name, "source") || Table.SameName(name, "target") ? $"edge_{name}" : name), Pool.Code(value.Trim()));

    public void BeginRow(int line)
    {
        this.line = line;
        if (RowCount == Limits.Elements) throw new InputException(source, line, $"there are more rows than the limit of {Words.Number(Limits.Elements)}");
        if (RowCount * (long)columns.Count > Limits.Cells) throw TooManyCells();
        Lines.Add(RowCount++, line);
    }

    public void AddEdge(int line, int from, int to)
    {
        BeginRow(line);
        columns[0].Add(from);
        columns[1].Add(to);
    }

    /// <summary>Sets a cell of the current row.</summary>
    public void Set(int column, int cell)
    {
        if (column >= columns.Count) Widen(column + 1);
        var cells = columns[column];
        while (cells.Count < RowCount) cells.Add(CellPool.Missing);
        cells[RowCount - 1] = cell;
    }

    /// <summary>Adds a row unless all its cells are empty.</summary>
    public void AddRow(int line, ReadOnlySpan<int> cells)
    {
        if (!cells.ContainsAnyExcept(CellPool.Empty)) return;
        BeginRow(line);
        for (int column = 0; column < cells.Length; column++) Set(column, cells[column]);
    }

    public int[][] TakeColumns() => [.. columns.Select(cells =>
    {
        while (cells.Count < RowCount) cells.Add(CellPool.Missing);
        return cells.ToArray();
    })];

    /// <summary>Ends a table whose columns were all named.</summary>
    public Table Build(Vertices vertices) => vertices.Numbered > Limits.BareVertices + 2L * RowCount
        ? throw new InputException(source, 0,
        $"it declares {Words.Number(vertices.Numbered)} vertices or rows, and the limit for those that no entry names is {Words.Number(Limits.BareVertices)}")
        : new(source, [.. names], TakeColumns(), RowCount, Pool, Lines) { Vertices = vertices };

    private void Widen(int count)
    {
        if (count > Limits.Columns) throw new InputException(source, line, $"there are more columns than the limit of {Words.Number(Limits.Columns)}");
        if (RowCount * (long)count > Limits.Cells) throw TooManyCells();
        while (columns.Count < count) columns.Add(new());
    }

    private InputException TooManyCells() => new(source, line, $"rows times columns is past the limit of {Words.Number(Limits.Cells)} cells");
}
