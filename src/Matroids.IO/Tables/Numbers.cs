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

    /// <summary>The first row that was read with a currency or a percent sign, or −1.</summary>
    private int firstRowWithUnit = -1;

    public Numbers(Table table, string column)
        : this(table, column, table.Values(column)) { }

    /// <summary>Reads these <paramref name="cells"/> in place of the column's own. None is blank.</summary>
    public Numbers(Table table, string column, int[] cells)
    {
        this.table = table;
        this.column = column;
        Cells = cells;
        bool areAllTyped =
            table.HasTypedNumerals && !cells.AsSpan().ContainsAnyInRange(CellPool.LeastText, CellPool.GreatestText);
        decimalMark = table.Options.DecimalMark ?? (areAllTyped ? '.' : MarkShownBy(Cells) ?? MarkByConvention());
    }

    public int[] Cells { get; }

    public Exact this[int row]
    {
        get
        {
            int cell = Cells[row];
            if (CellPool.IsPlainNumber(cell))
                return Exact.Of(cell);
            if (IsOwnValue(cell))
                return Exact.Of(table.Pool.Numerals[cell].SignedDigits, table.Pool.Numerals[cell].Exponent);
            if (valueOfCell.TryGetValue(cell, out var value))
                return value;

            value = ParseRow(row);
            CheckUnit(row);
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
        if (value.IsWhole && value.Digits >= least && value.Digits <= most)
            return (long)value.Digits;
        throw Fault(row, $"must be a whole number from {Words.Number(least)} to {Words.Number(most)}");
    }

    private static ReadOnlySpan<int> FromFirstUnplain(ReadOnlySpan<int> cells)
    {
        int first = cells.IndexOfAnyInRange(int.MinValue, -1);
        return first < 0 ? [] : cells[first..];
    }

    /// <summary>True for a numeral whose point, if it has one, is known to mark decimals.</summary>
    private bool IsOwnValue(int cell) =>
        CellPool.IsNumeral(cell)
        && (decimalMark == '.' || table.HasTypedNumerals || table.Pool.Numerals[cell].Places == 0);

    /// <summary>
    /// No program groups the thousands of a number that has a power of ten, so 1.797e308 is in no doubt.
    /// </summary>
    private char MarkOfCell(int cell)
    {
        char mark = MarkOfSpelling(cell);
        if (mark != EitherMark || table.Options.IsEarlyEdition)
            return mark;
        string number = Amount.Of(table.Pool[cell]).Number;
        if (!number.AsSpan().ContainsAny("eEdD"))
            return mark;
        return number.Contains(',', StringComparison.Ordinal) ? ',' : '.';
    }

    private char MarkOfSpelling(int cell)
    {
        if (!CellPool.IsNumeral(cell))
            return CellPool.IsPlainNumber(cell) ? NoMark : MarkOf(table.Pool[cell]);
        var numeral = table.Pool.Numerals[cell];
        if (numeral.Places == 0 || table.HasTypedNumerals)
            return NoMark;
        return numeral.MayBeGrouped ? EitherMark : '.';
    }

    private Exact ParseRow(int row)
    {
        string text = table.Pool[Cells[row]];
        char mark = decimalMark;
        if (mark == EitherMark)
        {
            if (MarkOfCell(Cells[row]) == EitherMark)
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

    /// <summary>Amounts in two currencies cannot be compared, and 5 beside 7% could mean either of two.</summary>
    private void CheckUnit(int row)
    {
        string unit = UnitAt(row);
        if (unit.Length == 0)
            return;
        if (firstRowWithUnit < 0)
        {
            firstRowWithUnit = row;
            int bare = unit == Amount.Percent ? Array.FindIndex(Cells, IsBareNumber) : -1;
            if (bare >= 0)
                throw Fault(bare, $"has no percent sign, but {table.PlaceOf(row)} has one");
        }

        string firstUnit = UnitAt(firstRowWithUnit);
        if (unit != firstUnit)
            throw Fault(row, $"is in {unit}, but {table.PlaceOf(firstRowWithUnit)} is in {firstUnit}");

        bool IsBareNumber(int cell) => cell != 0 && Amount.Of(table.Pool[cell]).Unit.Length == 0;
    }

    private string UnitAt(int row) => Amount.Of(table.Pool[Cells[row]]).Unit;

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
        || LooksNumeric(table.Pool[cell])
        || IsAmount(table.Pool[cell]);
}
