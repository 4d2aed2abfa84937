using System.Globalization;
using Matroids.Collections;
using Matroids.Families.Interval;

namespace Matroids.IO;

/// <summary>Each row's first and last day, from columns that hold either whole numbers or dates throughout.</summary>
internal sealed class Windows
{
    private readonly Table table;

    /// <summary>Without a column of first days, numbers start at 1 and dates at the start given in the table's options.</summary>
    public Windows(Table table, string? first, string last)
    {
        this.table = table;
        string[] columns = first is null ? [last] : [first, last];
        int[][] cells = Array.ConvertAll(columns, column => table.Column(column));
        string? start = table.Options.Start;
        var order = table.Options.DateOrder;
        bool compact = order != DateOrder.Numbers && table.RowCount > 0 && Array.TrueForAll(cells,
            column => Array.TrueForAll(column, cell => Dates.ParseCompact(cell) is not null));
        string sample = table.RowCount == 0 ? "0" : table.Pool[cells[^1][0]];
        AreDates = compact || (order != DateOrder.Numbers && (Dates.LooksLikeDate(sample) || !Numbers.LooksNumeric(sample)));
        if (compact && order is null)
            table.Notes.Add($"{table.Source}: days such as {cells[0][0]} are read as dates; --dates numbers reads them as plain numbers.");
        if (AreDates) order ??= Settle(columns, cells, start);

        long[][] days = [.. columns.Select((column, c) => AreDates ? ReadDates(column, cells[c], order!.Value) : ReadNumbers(column))];
        long? opening = start is null || table.RowCount == 0 ? null : Day(start, order ?? DateOrder.YearMonthDay)
            ?? throw new InputException($"--start must be a {(AreDates ? "date" : "whole number")}, as the days in {table.Source} are, not {Words.Quote(start)}");
        if (AreDates && first is null && opening is null) throw table.Fault(0, "the deadlines are dates, so the first day is needed: add --start DATE");
        Last = days[^1];
        First = first is null ? Arrays.Filled(Last.Length, opening ?? 1) : opening is { } floor
            ? Array.ConvertAll(days[0], day => Math.Max(day, floor)) : days[0];
    }

    public long[] First { get; }

    public long[] Last { get; }

    public bool AreDates { get; }

    public string Show(long day) => AreDates ? Dates.Show(day) : day.ToString(CultureInfo.InvariantCulture);

    public long? Day(string text, DateOrder order = DateOrder.YearMonthDay) =>
        !long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number) ? AreDates ? Dates.Parse(text, order) : null
        : AreDates ? Dates.ParseCompact((int)Math.Clamp(number, 0, int.MaxValue))
        : number is >= -IntervalMatroid.FarthestDay and <= IntervalMatroid.FarthestDay ? number : null;

    private long[] ReadNumbers(string column)
    {
        var numbers = new Numbers(table, column);
        var days = GC.AllocateUninitializedArray<long>(numbers.Cells.Length);
        for (int row = 0; row < days.Length; row++) days[row] = numbers.Whole(row, -IntervalMatroid.FarthestDay, IntervalMatroid.FarthestDay);
        return days;
    }

    private long[] ReadDates(string column, int[] cells, DateOrder order)
    {
        var known = new Dictionary<int, long>();
        return [.. cells.Select((cell, row) => known.TryGetValue(cell, out long day) ? day : known[cell] = Day(table.Pool[cell], order)
            ?? throw table.Fault(row,
            $"{Words.Quote(table.Pool[cell])} in column {table.Title(column)} is not a date{(row == 0 ? " or a whole number" : " like the others")}"))];
    }

    /// <summary>One date that can be read only one way settles the order for all. Dates with points put the day first.</summary>
    private DateOrder Settle(string[] columns, int[][] cells, string? start)
    {
        static (int? DayFirst, int? MonthFirst) Readings(string text) => (Dates.Parse(text, DateOrder.DayMonthYear), Dates.Parse(text, DateOrder.MonthDayYear));
        string? unsure = null;
        foreach (string text in cells.SelectMany(column => column).Distinct().Select(cell => table.Pool[cell]).Append(start ?? ""))
        {
            var (dayFirst, monthFirst) = Readings(text);
            if (dayFirst is null != monthFirst is null) return dayFirst is null ? DateOrder.MonthDayYear : DateOrder.DayMonthYear;
            if (dayFirst != monthFirst && text.Split(' ')[0].Count('.') < 2 && !text.Contains(". ", StringComparison.Ordinal)) unsure ??= text;
        }
        if (unsure is null) return DateOrder.DayMonthYear;
        int[] rows = Array.ConvertAll(cells, column => Array.FindIndex(column, cell => table.Pool[cell] == unsure));
        string place = rows.Max() < 0 ? "--start" : $"column {table.Title(columns[Array.FindIndex(rows, row => row >= 0)])}";
        throw table.Fault(rows.FirstOrDefault(row => row >= 0, -1),
            $"{Words.Quote(unsure)} in {place} could have its day or its month first; add --dates dmy or --dates mdy");
    }
}
