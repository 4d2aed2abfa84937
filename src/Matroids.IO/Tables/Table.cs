using System.Globalization;
using Matroids.Collections;

namespace Matroids.IO;

/// <summary>
/// The data rows of a file in any supported format, four bytes a cell. In a graph format each edge is a row, with the columns
/// source, target and its attributes. A column is asked for by its name, in any letter case, or by its position from 1.
/// </summary>
public sealed partial class Table
{
    private readonly bool isUnnamed;

    internal Table(string source, string[]? header, int[][] columns, int rowCount, CellPool pool, LineMap lines)
    {
        (Source, Cells, RowCount, Pool, Lines, HasHeader) = (source, columns, rowCount, pool, lines, header is not null);
        isUnnamed = header is ["", ..];
        ColumnNames = [.. columns.Select((_, i) => header?[i] is { Length: > 0 } name ? name : $"column{i + 1}")];
    }

    /// <summary>The number of data rows.</summary>
    public int RowCount { get; }

    /// <summary>The names in the header; column1, column2 and so on where there are none.</summary>
    public ImmutableArray<string> ColumnNames { get; }

    internal string Source { get; }

    internal bool HasHeader { get; }

    internal int[][] Cells { get; }

    internal CellPool Pool { get; }

    internal LineMap Lines { get; }

    internal Vertices? Vertices { get; init; }

    /// <summary>The byte between cells, or 0 when the format has none.</summary>
    internal byte Separator { get; set; }

    internal TableOptions Options { get; set; } = new();

    internal string Hash { get; set; } = "";

    /// <summary>Guesses made in reading that a user should hear of.</summary>
    internal List<string> Notes { get; } = [];

    /// <summary>The text of a cell. Rows are numbered from 0, as elements are.</summary>
    public string this[int row, string column] => Pool[Cells[IndexOf(column)][row]];

    internal static bool IsPosition(string column, out int position) => int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out position);

    internal static bool SameName(string a, string b) => a.AsSpan().Trim().Equals(b.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase);

    internal InputException Fault(int row, string cause) => new(Source, row < 0 ? 0 : Lines[row], cause);

    internal int IndexOf(string column)
    {
        bool numbered = IsPosition(column, out int position);
        if (numbered && position >= 1 && position <= Cells.Length) return position - 1;
        int[] found = [.. Enumerable.Range(0, Cells.Length).Where(i => SameName(ColumnNames[i], column))];
        if (found.Length > 1 && found.Count(i => ColumnNames[i] == column) == 1) return ColumnNames.IndexOf(column);
        if (found.Length > 1) throw Fault(-1, $"columns {found[0] + 1} and {found[1] + 1} are both named {Words.Quote(column)}; give the position instead");
        if (found.Length == 1) return found[0];
        if (numbered && position >= 1) throw Fault(RowCount > 0 ? 0 : -1, $"there is no column {position}: rows have {Words.Count(Cells.Length, "cell")}");
        var real = HasHeader ? ColumnNames : [.. Cells.Select(cells => RowCount > 0 ? Pool[cells[0]] : "")];
        throw Fault(-1,
            $"there is no column {Words.Quote(column)}; {(HasHeader ? "the columns are" : "the first row holds")} {Words.List(real.Select(name => Words.Plain(name)), real.Length, 40)}");
    }

    /// <summary>What messages call a column.</summary>
    internal string Title(string column) => Cells.Length == 0 ? column : HasHeader ? Words.Quote(ColumnNames[IndexOf(column)]) : $"{IndexOf(column) + 1}";

    /// <summary>A symmetric matrix with the entries that it implies, after those that it stores. Any other table as it is.</summary>
    internal Table WithMirrors()
    {
        if (Vertices is not { Mirror: not 0 }) return this;
        int[] twins = [.. Enumerable.Range(0, RowCount).Where(row => Cells[0][row] != Cells[1][row])];
        int Negate(int cell) => Pool.Code(Pool[cell] is ['-', .. var size] ? size : "-" + Pool[cell].TrimStart('+'));
        int[][] cells = [.. Cells.Select((own, c) =>
            (int[])[.. own, .. c < 2 ? Cells[1 - c].Pick(twins) : Vertices.Mirror < 0 ? Array.ConvertAll(own.Pick(twins), Negate) : own.Pick(twins)])];
        return new(Source, [.. ColumnNames], cells, RowCount + twins.Length, Pool,
            Lines)
        { Vertices = Vertices with { Mirror = 0 }, Options = Options, Hash = Hash };
    }

    /// <summary>A column's cells. An empty file has every column, with no rows.</summary>
    internal int[] Column(string column, bool mayBeEmpty = false)
    {
        if (Cells.Length == 0) return [];
        var cells = Cells[IndexOf(column)];
        int row = mayBeEmpty ? -1 : cells.AsSpan().IndexOfAny(CellPool.Empty, CellPool.Missing);
        if (row < 0) return cells;
        string name = Title(column);
        throw Fault(row, cells[row] == CellPool.Missing && Vertices is null ? $"the row ends before column {name}" : $"column {name} is empty");
    }

    /// <summary>The endpoint columns by position: those named source and target, or from and to, or else the first two.</summary>
    internal (string From, string To) DefaultEnds()
    {
        int Position(string name) => HasHeader ? ColumnNames.ToList().FindIndex(column => SameName(column, name)) + 1 : 0;
        foreach (var (from, to) in new[] { (Position("source"), Position("target")), (Position("from"), Position("to")) })
            if (from > 0 && to > 0) return ($"{from}", $"{to}");
        if (!HasHeader || Cells.Length <= 2) return ("1", "2");

        // A first column without a name holds row numbers.
        var ends = isUnnamed ? (From: "2", To: "3") : (From: "1", To: "2");
        Notes.Add($"{Source}: the ends are taken from columns {Title(ends.From)} and {Title(ends.To)}; --ends chooses others.");
        return ends;
    }
}
