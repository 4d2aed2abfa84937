using System.Globalization;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO;

// Finding a column by what a user calls it: its name, or its position from 1.
public sealed partial class Table
{
    private const int MostColumnsListed = 40;

    /// <summary>Our own graph files put this before the name of an input's column.</summary>
    internal const string InputPrefix = "input_";

    internal static bool IsPosition(string column, out int position) =>
        int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out position);

    internal static bool SameName(string a, string b) =>
        a.AsSpan().Trim().Equals(b.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A column's index from 0. A position wins over a name, unless the question has a numeral that can only be a name.
    /// An exact name wins over one in another case. A table in memory has names alone.
    /// </summary>
    internal int IndexOf(string column)
    {
        bool isPosition = IsPosition(column, out int position) && position >= 1 && !IsInMemory;
        if (isPosition && position <= Cells.Length && !(NumeralsAreNames() && HasColumnNamed(column)))
            return position - 1;

        int[] matches = Aliases.TryGetValue(column, out int aliased) ? [aliased] : IndicesNamed(column);
        if (matches.Length == 0)
            matches = IndicesNamed(InputPrefix + column);
        if (matches.Length == 1)
            return matches[0];
        if (matches.Length == 0)
            throw isPosition ? NoColumnAt(position) : NoColumnNamed(column);

        int[] exactMatches = Array.FindAll(matches, index => ColumnNames[index] == column);
        if (exactMatches.Length == 1)
            return exactMatches[0];
        string both = $"columns {matches[0] + 1} and {matches[1] + 1}";
        throw Fault($"{both} are both named {Words.Quote(column)}; give the position instead");
    }

    /// <summary>What messages call a column.</summary>
    internal string Title(string column)
    {
        if (Cells.Length == 0)
            return column;
        int index = IndexOf(column);
        return Header?[index] is { Length: > 0 } name ? Words.Quote(name) : $"{index + 1}";
    }

    /// <summary>A column as a noun in a summary: its name, or else "column 2".</summary>
    internal string Heading(string column) => Cells.Length == 0 ? column : Heading(IndexOf(column));

    internal string Heading(int index)
    {
        string name = Header?[index] is { Length: > 0 } given ? given : $"{index + 1}";
        return IsPosition(name, out _) ? $"column {name}" : Words.Plain(name);
    }

    /// <summary>A column's cells, equal exactly when their names are.</summary>
    internal int[] Column(string column, bool mayBeEmpty = false) => nameColumns.Of(Values(column, mayBeEmpty), this);

    /// <summary>A column's cells, numerals included. An empty file has every position, but no name.</summary>
    /// <param name="column">Its name or position.</param>
    /// <param name="mayBeEmpty">True to let blank cells pass.</param>
    /// <param name="mayBeMissing">True to let a workbook's #N/A pass too.</param>
    internal int[] Values(string column, bool mayBeEmpty = false, bool mayBeMissing = false)
    {
        if (Cells.Length == 0)
            return Options.IsEarlyEdition || IsPosition(column, out _) ? [] : throw NoColumnNamed(column);
        int index = IndexOf(column);
        int[] cells = Cells[index];
        IsTaken[index] = true;
        RefuseFaultyCells(column, cells, mayBeMissing);
        if (mayBeEmpty)
            return cells;

        int blankRow = cells.AsSpan().IndexOfAny(CellPool.Empty, CellPool.Missing);
        if (blankRow < 0)
            return cells;
        bool isRowShort = cells[blankRow] == CellPool.Missing && Separator != 0;
        string title = Title(column);
        throw Fault(blankRow, isRowShort ? $"the row ends before column {title}" : $"column {title} is empty");
    }

    /// <summary>
    /// By row, whether it has anything in one of these columns. A line of text that ends before one counts, as it may
    /// have been cut short, and so is refused when the column is read.
    /// </summary>
    internal bool[] HasCellsIn(IEnumerable<string> columns)
    {
        int alsoBlank = Separator == 0 ? CellPool.Missing : CellPool.Empty;
        var hasCells = new bool[RowCount];
        foreach (string column in columns)
        {
            int[] cells = Values(column, mayBeEmpty: true);
            for (int row = 0; row < RowCount; row++)
                hasCells[row] |= cells[row] != CellPool.Empty && cells[row] != alsoBlank;
        }
        return hasCells;
    }

    /// <summary>False if a numeral is no column's position or name, or if that column starts with a word.</summary>
    internal bool MayHoldNumbersIn(string numeral)
    {
        bool isInRange = IsPosition(numeral, out int position) && position >= 1 && position <= Cells.Length;
        if (RowCount == 0)
            return true;
        return ((isInRange && !IsInMemory) || HasColumnNamed(numeral)) && !Pool.IsWord(Cells[IndexOf(numeral)][0]);
    }

    /// <summary>In one of our own graph files, "color" is for drawing. A question means the input's column.</summary>
    internal void PreferInputColor()
    {
        if (Vertices is not null && HasColumnNamed("witness") && IndicesNamed(InputPrefix + "color") is [int index])
            Aliases["color"] = index;
    }

    /// <summary>True if the header has this name.</summary>
    internal bool HasColumnNamed(string name) => HasHeader && IndicesNamed(name).Length > 0;

    /// <summary>How to ask for the column with this index, whatever the header's own numerals are.</summary>
    internal string ColumnAt(int index) =>
        index < Cells.Length && (IsInMemory || (NumeralsAreNames() && IndicesNamed(ColumnNames[index]).Length == 1))
            ? ColumnNames[index]
            : (index + 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>What a person calls the vertex in a cell of an end column: its label, or else its id.</summary>
    internal string NameOfVertex(int cell) => Vertices?.Labels.GetValueOrDefault(cell) ?? Pool[cell];

    /// <summary>Tells the user of a numeral in the question that is a position, but names another column too.</summary>
    private void NoteNumeralsInDoubt()
    {
        string[] numerals = [.. askedColumns.Where(column => IsPosition(column, out _))];
        if (IsInMemory || !HasHeader || !numerals.All(HasColumnNamed) || NumeralsAreNames())
            return;
        if (Array.Find(numerals, numeral => IndicesNamed(numeral)[0] != IndexOf(numeral)) is not { } doubtful)
            return;
        Remarks.Add(
            $"{Source}: {doubtful} is taken as a position, which is the column named {Title(doubtful)}; "
                + $"the one named '{doubtful}' is at position {IndicesNamed(doubtful)[0] + 1}."
        );
    }

    /// <summary>True if the question has a numeral that is in the header and is no position, such as 0.</summary>
    private bool NumeralsAreNames() =>
        !Options.IsEarlyEdition
        && askedColumns.Any(column =>
            IsPosition(column, out int position) && (position < 1 || position > Cells.Length) && HasColumnNamed(column)
        );

    private void RefuseFaultyCells(string column, int[] cells, bool mayBeMissing)
    {
        if (CellFaults.Count == 0)
            return;
        int row = Array.FindIndex(cells, cell =>
            CellFaults.ContainsKey(cell) && !(mayBeMissing && Marks.IsMissing(Pool[cell]))
        );
        if (row >= 0)
            throw Fault(row, $"column {Title(column)} {CellFaults[cells[row]]}");
    }

    private int[] IndicesNamed(string name) =>
        [.. Enumerable.Range(0, Cells.Length).Where(index => SameName(ColumnNames[index], name))];

    private InputException NoColumnAt(int position)
    {
        string cause = $"there is no column {position}: rows have {Words.Count(Cells.Length, "cell")}";
        return RowCount > 0 ? Fault(0, cause) : Fault(cause);
    }

    private InputException NoColumnNamed(string name)
    {
        if (Cells.Length == 0)
            return Fault($"there is no column {Words.Quote(name)}, as the file is empty");
        string hint = Vertices is null && SameName(name, "value") ? "; for a grid of values, add --format matrix" : "";
        string lead = HasHeader ? "the columns are" : "the first row holds";
        var texts = HasHeader ? ColumnNames : FirstRowTexts();
        string list = Words.List(texts.Select(text => Words.Plain(text)), texts.Length, MostColumnsListed);
        return Fault($"there is no column {Words.Quote(name)}{Spelling.Hint(name, texts)}; {lead} {list}{hint}");
    }

    private ImmutableArray<string> FirstRowTexts() => [.. Cells.Select(cells => RowCount > 0 ? Pool[cells[0]] : "")];
}
