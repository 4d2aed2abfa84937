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

        bool areCompactDates = AreCompactDates(columns);
        if (areCompactDates && table.Options.DateOrder is null)
            NoteCompactDates(columns[0].Cells[0]);
        AreDates = areCompactDates || StartsWithDate(columns[^1]);

        // Whole numbers need no order.
        var order = AreDates ? table.Options.DateOrder ?? DetectOrder(columns) : DateOrder.Numbers;
        if (table.Options.Slot is { } slot && table.RowCount > 0)
            clock = ClockFor(slot, columns, order);
        long[][] days =
        [
            .. columns.Select((column, index) => ReadDays(column, order, isLast: index == names.Length - 1)),
        ];

        long? start = ReadStart(order);
        if (AreDates && first is null && start is null)
            throw table.Fault(
                0,
                $"the deadlines are {Kind}s, so the first {Noun} is needed: add --start {Kind.ToUpperInvariant()}"
            );
        Last = days[^1];
        First = first is null ? Arrays.Filled(Last.Length, start ?? 1) : NoEarlierThan(start, days[0]);
        if (AreDates)
            NoteTimes(columns, order);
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
        string? firstAmbiguous = null;
        foreach (string text in TextsIn(columns))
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

    /// <summary>The distinct texts of the columns, and the start if there is one.</summary>
    private IEnumerable<string> TextsIn(DayColumn[] columns)
    {
        var texts = columns.SelectMany(column => column.Cells).Distinct().Select(cell => table.Pool[cell]);
        return table.Options.Start is { } start ? texts.Append(start) : texts;
    }

    /// <summary>Slots run from midnight of the start, or else of the earliest date, in the first zone named.</summary>
    private Clock ClockFor(TimeSpan slot, DayColumn[] columns, DateOrder order)
    {
        if (!AreDates)
            throw table.Fault(
                0,
                $"--slot is for dates and times, and column {table.Title(columns[^1].Name)} has numbers"
            );
        var texts = TextsIn(columns).ToList();
        int? firstDay = null;
        if (!Times.IsBareTime(table.Pool[columns[^1].Cells[0]]))
            firstDay = Dates.ParseAny(table.Options.Start ?? "", order)
                ?? texts.Min(text => Dates.ParseAny(text, order));
        int zone = texts.Select(text => Times.Parse(text)?.Offset).FirstOrDefault(offset => offset is not null) ?? 0;
        return new((long)slot.TotalSeconds, firstDay, zone);
    }

    /// <summary>
    /// In days, a time matters if one day has two, or if a column's times differ. In slots, a date without one does.
    /// </summary>
    private void NoteTimes(DayColumn[] columns, DateOrder order)
    {
        if (clock is not null)
        {
            int backwards = Enumerable.Range(0, Last.Length).FirstOrDefault(IsOvernight, -1);
            if (backwards >= 0)
                table.Notes.Add(
                    $"{table.Source}: the window on line {table.Lines[backwards]} is empty; "
                        + "one past midnight needs dates."
                );
            var cells = columns.SelectMany(column => column.Cells).Distinct().Select(cell => table.Pool[cell]);
            if (
                table.Options.Slot < TimeSpan.FromDays(1)
                && cells.FirstOrDefault(text => !Times.HasTime(text)) is { } date
            )
                table.Notes.Add(
                    $"{table.Source}: {Words.Quote(date)} has no time of day, so it stands for its whole day."
                );
            return;
        }

        var timed = TextsIn(columns).Where(Times.HasTime).ToList();
        bool hasTwoInOneDay = timed
            .GroupBy(text => Day(text, order), SecondsOf)
            .Any(day => day.Distinct().Skip(1).Any());
        if (hasTwoInOneDay || (timed.Count > 0 && columns.Any(HasTwoTimes)))
            table.Notes.Add(
                $"{table.Source}: times of day are passed over, as the schedule counts in days; "
                    + "--slot 1h counts in hours."
            );

        bool IsOvernight(int row) =>
            First[row] > Last[row] && columns.Length > 1 && Times.IsBareTime(table.Pool[columns[0].Cells[row]]);

        bool HasTwoTimes(DayColumn column) =>
            column.Cells.Distinct().Select(cell => SecondsOf(table.Pool[cell])).Distinct().Skip(1).Any();

        static int SecondsOf(string text) => Times.Parse(text)?.Seconds ?? 0;
    }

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

    /// <summary>A column as the user named it, and its cells.</summary>
    private sealed record DayColumn(string Name, int[] Cells);
}
