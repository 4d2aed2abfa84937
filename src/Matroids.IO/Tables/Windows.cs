using System.Globalization;
using Matroids.Collections;
using Matroids.Families.Interval;
using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>Each row's first and last day, from columns that hold either whole numbers or dates throughout.</summary>
internal sealed class Windows
{
    private const long FarthestDay = IntervalMatroid.FarthestDay;

    private readonly Table table;

    /// <summary>
    /// Without a column of first days, numbers start at 1 and dates at the start given in the table's options.
    /// </summary>
    public Windows(Table table, string? first, string last)
    {
        this.table = table;
        string[] names = first is null ? [last] : [first, last];
        var columns = Array.ConvertAll(names, name => new DayColumn(name, table.Column(name)));

        bool areCompactDates = AreCompactDates(columns);
        if (areCompactDates && table.Options.DateOrder is null)
            NoteCompactDates(columns[0].Cells[0]);
        AreDates = areCompactDates || StartsWithDate(columns[^1]);

        // Whole numbers need no order.
        var order = AreDates ? table.Options.DateOrder ?? DetectOrder(columns) : DateOrder.Numbers;
        long[][] days = Array.ConvertAll(columns, column => AreDates ? ReadDates(column, order) : ReadNumbers(column));
        long? start = ReadStart(order);
        if (AreDates && first is null && start is null)
            throw table.Fault(0, "the deadlines are dates, so the first day is needed: add --start DATE");

        Last = days[^1];
        First = first is null ? Arrays.Filled(Last.Length, start ?? 1) : NoEarlierThan(start, days[0]);
    }

    /// <summary>By row, its first day.</summary>
    public long[] First { get; }

    /// <summary>By row, its last day.</summary>
    public long[] Last { get; }

    /// <summary>True if days are the day numbers of dates, and false if they are the table's own numbers.</summary>
    public bool AreDates { get; }

    public string Show(long day) => AreDates ? Dates.Show(day) : day.ToString(CultureInfo.InvariantCulture);

    /// <summary>The day that a text names, or null unless it is of the same kind as these days.</summary>
    public long? Day(string text, DateOrder order = DateOrder.YearMonthDay)
    {
        bool isWhole = long.TryParse(
            text,
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out long number
        );
        if (!AreDates)
            return isWhole && number is >= -FarthestDay and <= FarthestDay ? number : null;
        return isWhole ? Dates.ParseCompact((int)Math.Clamp(number, 0, int.MaxValue)) : Dates.Parse(text, order);
    }

    private static long[] NoEarlierThan(long? start, long[] days) =>
        start is { } earliest ? Array.ConvertAll(days, day => Math.Max(day, earliest)) : days;

    /// <summary>Dates with points, as in 3.4.2027 or 3. 4. 2027, put the day first.</summary>
    private static bool HasPoints(string date) =>
        date.Split(' ')[0].Count('.') >= 2 || date.Contains(". ", StringComparison.Ordinal);

    private bool MayBeDates() => table.Options.DateOrder != DateOrder.Numbers && table.RowCount > 0;

    /// <summary>True if every cell is a date of eight digits.</summary>
    private bool AreCompactDates(DayColumn[] columns) =>
        MayBeDates()
        && columns.All(column => Array.TrueForAll(column.Cells, cell => Dates.ParseCompact(cell) is not null));

    private void NoteCompactDates(int example) =>
        table.Notes.Add(
            $"{table.Source}: days such as {example} are read as dates; --dates numbers reads them as plain numbers."
        );

    /// <summary>A first cell that is no number is taken for a date, even if it proves not to be one.</summary>
    private bool StartsWithDate(DayColumn column)
    {
        if (!MayBeDates())
            return false;
        string text = table.Pool[column.Cells[0]];
        return Dates.LooksLikeDate(text) || !Numbers.LooksNumeric(text);
    }

    /// <summary>One date that can be read only one way settles the order for all.</summary>
    private DateOrder DetectOrder(DayColumn[] columns)
    {
        var distinctCells = columns.SelectMany(column => column.Cells).Distinct();
        var texts = distinctCells.Select(cell => table.Pool[cell]).Append(table.Options.Start ?? "");
        string? firstAmbiguous = null;
        foreach (string text in texts)
        {
            int? dayFirst = Dates.Parse(text, DateOrder.DayMonthYear);
            int? monthFirst = Dates.Parse(text, DateOrder.MonthDayYear);
            if (dayFirst == monthFirst)
                continue;
            if (dayFirst is null)
                return DateOrder.MonthDayYear;
            if (monthFirst is null)
                return DateOrder.DayMonthYear;
            if (!HasPoints(text))
                firstAmbiguous ??= text;
        }
        if (firstAmbiguous is not null)
            throw AmbiguousDate(firstAmbiguous, columns);
        return DateOrder.DayMonthYear;
    }

    private InputException AmbiguousDate(string date, DayColumn[] columns)
    {
        const string Cause = "could have its day or its month first; add --dates dmy or --dates mdy";
        foreach (var column in columns)
        {
            int row = Array.FindIndex(column.Cells, cell => table.Pool[cell] == date);
            if (row >= 0)
                return table.Fault(row, $"{Words.Quote(date)} in column {table.Title(column.Name)} {Cause}");
        }
        return table.Fault($"{Words.Quote(date)} in --start {Cause}");
    }

    private long[] ReadNumbers(DayColumn column)
    {
        var numbers = new Numbers(table, column.Name);
        var days = Arrays.Uninitialized<long>(column.Cells.Length);
        for (int row = 0; row < days.Length; row++)
            days[row] = numbers.Whole(row, -FarthestDay, FarthestDay);
        return days;
    }

    private long[] ReadDates(DayColumn column, DateOrder order)
    {
        var dayOfCell = new Dictionary<int, long>();
        var days = new long[column.Cells.Length];
        for (int row = 0; row < days.Length; row++)
        {
            int cell = column.Cells[row];
            if (!dayOfCell.TryGetValue(cell, out long day))
            {
                day = Day(table.Pool[cell], order) ?? throw NoDate(column, row);
                dayOfCell[cell] = day;
            }
            days[row] = day;
        }
        return days;
    }

    private InputException NoDate(DayColumn column, int row)
    {
        string text = Words.Quote(table.Pool[column.Cells[row]]);
        string wanted = row == 0 ? "a date or a whole number" : "a date like the others";
        return table.Fault(row, $"{text} in column {table.Title(column.Name)} is not {wanted}");
    }

    /// <summary>The first day of the schedule, if the options give one and there are rows for it.</summary>
    private long? ReadStart(DateOrder order)
    {
        string? start = table.Options.Start;
        if (start is null || table.RowCount == 0)
            return null;
        if (Day(start, order) is { } day)
            return day;

        string kind = AreDates ? "date" : "whole number";
        throw new InputException(
            $"--start must be a {kind}, as the days in {table.Source} are, not {Words.Quote(start)}"
        );
    }

    /// <summary>A column as the user named it, and its cells.</summary>
    private sealed record DayColumn(string Name, int[] Cells);
}
