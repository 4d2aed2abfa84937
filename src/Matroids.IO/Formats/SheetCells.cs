using System.Globalization;
using ExcelDataReader;
using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>
/// The cells of the sheet that a workbook is on. A formula counts as the value saved with it. A cell that is merged
/// down a column has its value in each of those rows. Only what is stored as a number becomes a numeral.
/// </summary>
/// <param name="workbook">It has not yet read a row of the sheet.</param>
/// <param name="name">What messages call the file.</param>
/// <param name="options">How to read it.</param>
/// <param name="faulty">The sheet's <see cref="FaultyCells"/>.</param>
internal sealed class SheetCells(
    IExcelDataReader workbook,
    string name,
    TableOptions options,
    Dictionary<(int Row, int Column), string> faulty
)
{
    /// <summary>A time of day alone is stored on a day before this year.</summary>
    private const int FirstYear = 1900;

    private readonly TableBuilder builder = new(name) { KeepsEmptyRows = options.NamesGrid };

    /// <summary>By cell, why it has no value.</summary>
    public Dictionary<int, string> Faults { get; } = [];

    public RawRows Read()
    {
        if ((long)workbook.RowCount * workbook.FieldCount > Limits.Cells)
            throw new InputException(name, 0, Limits.TooManyCells);
        CellRange[] merged = options.IsEarlyEdition ? [] : workbook.MergeCells ?? [];
        var mergesFromRow = merged
            .Where(range => range.FromColumn < workbook.FieldCount)
            .ToLookup(range => range.FromRow);

        // By column, the last row that takes its cell from the row above.
        var lastMergedRow = Arrays.Filled(workbook.FieldCount, -1);
        var cells = new int[workbook.FieldCount];
        for (int row = 0; workbook.Read(); row++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                if (row > lastMergedRow[column])
                    cells[column] = CellAt(row, column);
            }

            builder.AddRow(line: row + 1, cells);
            foreach (var range in mergesFromRow[row])
                lastMergedRow[range.FromColumn] = range.ToRow;
        }

        return builder.BuildRaw();
    }

    private int CellAt(int row, int column)
    {
        if (faulty.TryGetValue((row, column), out string? error))
            return Faulty(error);
        bool isNumber = workbook.GetValue(column) is double && !options.IsEarlyEdition;
        return isNumber ? builder.Pool.CodeValue(TextAt(column)) : builder.Pool.Code(TextAt(column));
    }

    private int Faulty(string error)
    {
        int cell = builder.Pool.Code(error);
        Faults[cell] =
            error == FaultyCells.Unsaved
                ? "has a formula that was saved without its value; open the workbook and save it again"
                : $"has the error {Words.Plain(error)}";
        return cell;
    }

    private string TextAt(int column)
    {
        object? value = workbook.GetValue(column);
        if (value is not DateTime date)
            return Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "";

        // A schedule in slots must tell midnight from a whole day.
        bool showsTime = date.TimeOfDay != TimeSpan.Zero || (options.Slot is not null && ShowsHours(column));
        string format = showsTime ? "yyyy-MM-dd HH:mm:ss" : "yyyy-MM-dd";
        if (date.Year < FirstYear && !options.IsEarlyEdition)
            format = "HH:mm:ss";
        return date.ToString(format, CultureInfo.InvariantCulture);
    }

    private bool ShowsHours(int column) => workbook.GetNumberFormatString(column).AsSpan().ContainsAny('h', 'H');
}
