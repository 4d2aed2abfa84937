using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// Reads one column's numbers exactly. Whether a point or a comma marks decimals is settled for the whole column: by
/// the option, by any cell that can be read only one way, or by the kind of file.
/// </summary>
internal sealed partial class Numbers
{
    private readonly Table table;
    private readonly string column;
    private readonly Dictionary<int, Exact> valueOfCell = [];

    /// <summary>A point, a comma, or <see cref="EitherMark"/> when nothing settles it.</summary>
    private readonly char decimalMark;

    public Numbers(Table table, string column)
    {
        this.table = table;
        this.column = column;
        Cells = table.Values(column);
        decimalMark = table.Options.DecimalMark ?? MarkShownBy(Cells) ?? MarkByConvention();
    }

    public int[] Cells { get; }

    public Exact this[int row]
    {
        get
        {
            int cell = Cells[row];
            if (CellPool.IsPlainNumber(cell))
                return new(cell, 0);
            if (IsOwnValue(cell))
                return Exact.Normalised(table.Pool.Numerals[cell].SignedDigits, table.Pool.Numerals[cell].Exponent);
            if (valueOfCell.TryGetValue(cell, out var value))
                return value;

            value = ParseRow(row);
            valueOfCell[cell] = value;
            return value;
        }
    }

    /// <summary>A fault that quotes the row's cell and names the column, and then gives the cause.</summary>
    public InputException Fault(int row, string cause) =>
        table.Fault(row, $"{Words.Quote(table.Pool[Cells[row]])} in column {table.Title(column)} {cause}");

    public long Whole(int row, long least, long most)
    {
        int cell = Cells[row];
        if (CellPool.IsPlainNumber(cell) && cell >= least && cell <= most)
            return cell;

        var value = this[row];
        if (value.Exponent == 0 && value.Digits >= least && value.Digits <= most)
            return (long)value.Digits;
        throw Fault(row, $"must be a whole number from {Words.Number(least)} to {Words.Number(most)}");
    }

    private static ReadOnlySpan<int> FromFirstUnplain(ReadOnlySpan<int> cells)
    {
        int first = cells.IndexOfAnyInRange(int.MinValue, -1);
        return first < 0 ? [] : cells[first..];
    }

    /// <summary>True for a numeral whose point, if it has one, is this column's decimal mark.</summary>
    private bool IsOwnValue(int cell) =>
        CellPool.IsNumeral(cell) && (decimalMark == '.' || table.Pool.Numerals[cell].Places == 0);

    private char MarkOfCell(int cell)
    {
        if (!CellPool.IsNumeral(cell))
            return CellPool.IsPlainNumber(cell) ? NoMark : MarkOf(table.Pool[cell]);
        var numeral = table.Pool.Numerals[cell];
        if (numeral.Places == 0)
            return NoMark;
        return numeral.MayBeGrouped ? EitherMark : '.';
    }

    private Exact ParseRow(int row)
    {
        string text = table.Pool[Cells[row]];
        char mark = decimalMark;
        if (mark == EitherMark)
        {
            if (MarkOf(text) == EitherMark)
                throw Fault(
                    row,
                    "could have a decimal mark or a thousands separator; add --decimal comma or --decimal point"
                );
            mark = '.';
        }
        if (Parse(text, mark) is { } value)
            return value;

        char otherMark = mark == ',' ? '.' : ',';
        if (Parse(text, otherMark) is null)
            throw Fault(row, IsPastLimit(text) ? $"has more than {MostDigits:N0} digits" : "is not a number");
        string markName = mark == ',' ? "comma" : "point";
        throw Fault(row, $"does not have the decimal {markName} of the other numbers");
    }

    /// <summary>The mark of the first cell that can be read only one way, if there is such a cell.</summary>
    private char? MarkShownBy(int[] cells)
    {
        foreach (int cell in FromFirstUnplain(cells))
        {
            char mark = MarkOfCell(cell);
            if (mark is '.' or ',')
                return mark;
        }
        return null;
    }

    /// <summary>1.234 is a decimal, except between semicolons. 1,234 could be either, anywhere.</summary>
    private char MarkByConvention()
    {
        foreach (int cell in FromFirstUnplain(Cells))
        {
            if (MarkOfCell(cell) != EitherMark)
                continue;
            bool hasComma = !CellPool.IsNumeral(cell) && table.Pool[cell].Contains(',', StringComparison.Ordinal);
            if (hasComma || table.Separator == ';')
                return MarkOfNumericColumns();
        }
        return '.';
    }

    /// <summary>The mark that the table's columns of numbers show, if they show just one.</summary>
    private char MarkOfNumericColumns()
    {
        var marks = table
            .Cells.Where(cells => cells.All(IsNumberOrBlank))
            .Select(MarkShownBy)
            .OfType<char>()
            .Distinct()
            .ToList();
        return marks.Count == 1 ? marks[0] : EitherMark;
    }

    private bool IsNumberOrBlank(int cell) =>
        CellPool.IsPlainNumber(cell)
        || CellPool.IsNumeral(cell)
        || CellPool.IsBlank(cell)
        || LooksNumeric(table.Pool[cell]);
}
