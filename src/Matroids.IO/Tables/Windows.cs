using System.Globalization;
using Matroids.Collections;
using Matroids.Families.Interval;
using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// Each row's first and last day, from columns that hold either whole numbers or dates throughout. With a slot length,
/// they hold times, and a day here is one slot.
/// </summary>
internal sealed class Windows
{
    private const long FarthestDay = IntervalMatroid.FarthestDay;

    private readonly Table table;

    /// <summary>Null unless the schedule counts in slots.</summary>
    private readonly Clock? clock;

    /// <summary>
    /// Without a column of first days, numbers start at 1 and dates at the start given in the table's options.
    /// </summary>
    public Windows(Table table, string? first, string last)
    {
        this.table = table;
        string[] names = first is null ? [last] : [first, last];
        var columns = Array.ConvertAll(names, name => new DayColumn(name, table.Column(name)));

        var spelling = new DayColumns(table, columns);
        AreDates = spelling.AreDates();

        // Whole numbers need no order.
        var order = AreDates ? table.Options.DateOrder ?? spelling.DetectOrder() : DateOrder.Numbers;
        if (table.Options.Slot is { } slot && table.RowCount > 0)
        {
            if (!AreDates)
                throw table.Fault(0, $"--slot is for dates and times, and column {table.Title(last)} has numbers");
            clock = spelling.ClockFor(slot, order);
        }

        long[]? firstDays = first is null ? null : ReadDays(columns[0], order, isLast: false);
        Last = ReadDays(columns[^1], order, isLast: true);
        long? start = ReadStart(order);
        if (AreDates && first is null && start is null)
        {
            string cause = $"the deadlines are {Kind}s, so the first {Noun} is needed: give that {Kind} as --start";
            throw table.Fault(0, cause);
        }

        First = firstDays is null ? Arrays.Filled(Last.Length, start ?? 1) : NoEarlierThan(start, firstDays);
        if (clock is not null)
            spelling.NoteMissingTimes(firstDays ?? First, Last);
        else if (AreDates)
            spelling.NoteDroppedTimes(order);
    }

    /// <summary>By row, its first day.</summary>
    public long[] First { get; }

    /// <summary>By row, its last day.</summary>
    public long[] Last { get; }

    /// <summary>True if days stand for dates or times, and false if they are the table's own numbers.</summary>
    public bool AreDates { get; }

    /// <summary>What one day is called.</summary>
    public string Noun => clock is null ? "day" : "slot";

    /// <summary>What a cell that is no number is called.</summary>
    private string Kind => clock is null ? "date" : "time";

    public string Show(long day)
    {
        if (!AreDates)
            return day.ToString(CultureInfo.InvariantCulture);
        return clock?.Show(day) ?? Dates.Show(day);
    }

    /// <summary>The day that a text names, or null unless it is of the same kind as these days.</summary>
    public long? Day(string text, DateOrder order = DateOrder.YearMonthDay, bool isLast = false)
    {
        if (AreDates)
            return clock is null ? Dates.ParseAny(text, order) : clock.SlotOf(text, order, isLast);
        bool isWhole = long.TryParse(
            text,
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out long number
        );
        return isWhole && number is >= -FarthestDay and <= FarthestDay ? number : null;
    }

    private static long[] NoEarlierThan(long? start, long[] days) =>
        start is { } earliest ? Array.ConvertAll(days, day => Math.Max(day, earliest)) : days;

    private long[] ReadDays(DayColumn column, DateOrder order, bool isLast) =>
        AreDates ? ReadDates(column, order, isLast) : ReadNumbers(column);

    private long[] ReadNumbers(DayColumn column)
    {
        var numbers = new Numbers(table, column.Name);
        var days = Arrays.Uninitialized<long>(column.Cells.Length);
        for (int row = 0; row < days.Length; row++)
            days[row] = numbers.Whole(row, -FarthestDay, FarthestDay);
        return days;
    }

    private long[] ReadDates(DayColumn column, DateOrder order, bool isLast)
    {
        var dayOfCell = new Dictionary<int, long>();
        var days = new long[column.Cells.Length];
        for (int row = 0; row < days.Length; row++)
        {
            int cell = column.Cells[row];
            if (!dayOfCell.TryGetValue(cell, out long day))
            {
                day = Day(table.Pool[cell], order, isLast) ?? throw NoDate(column, row);
                dayOfCell[cell] = day;
            }
            days[row] = day;
        }
        return days;
    }

    private InputException NoDate(DayColumn column, int row)
    {
        string text = table.Pool[column.Cells[row]];
        string cause =
            row == 0 && clock is null ? "is not a date or a whole number" : $"is not a {Kind} like the others";
        if (clock is null && Times.IsBareTime(text))
            cause = "is a time of day; add --slot with the time that a row takes, such as --slot 1h";
        return table.Fault(row, $"{Words.Quote(text)} in column {table.Title(column.Name)} {cause}");
    }

    /// <summary>The first day of the schedule, if the options give one and there are rows for it.</summary>
    private long? ReadStart(DateOrder order)
    {
        string? start = table.Options.Start;
        if (start is null || table.RowCount == 0)
            return null;
        if (Day(start, order) is { } day)
            return day;

        string kind = AreDates ? Kind : "whole number";
        throw new InputException(
            $"--start must be a {kind}, as the days in {table.Source} are, not {Words.Quote(start)}"
        );
    }
}
