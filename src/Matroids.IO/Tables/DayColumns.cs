using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>A column of days as the user named it, and its cells.</summary>
internal sealed record DayColumn(string Name, int[] Cells);

/// <summary>
/// How the columns of a schedule spell their days: as numbers or as dates, in which order, and with what times.
/// </summary>
internal sealed class DayColumns(Table table, DayColumn[] columns)
{
    private bool MayBeDates => table.Options.DateOrder != DateOrder.Numbers && table.RowCount > 0;

    private string FirstDeadline => table.Pool[columns[^1].Cells[0]];

    /// <summary>The distinct texts of the columns.</summary>
    private IEnumerable<string> CellTexts =>
        columns.SelectMany(column => column.Cells).Distinct().Select(cell => table.Pool[cell]);

    /// <summary>The same, and the start if there is one.</summary>
    private IEnumerable<string> Texts => table.Options.Start is { } start ? CellTexts.Append(start) : CellTexts;

    /// <summary>A first cell that is no number is taken for a date, even if it proves not to be one.</summary>
    public bool AreDates()
    {
        if (!MayBeDates)
            return false;
        if (!columns.All(column => Array.TrueForAll(column.Cells, cell => Dates.ParseCompact(cell) is not null)))
            return Dates.LooksLikeDate(FirstDeadline) || !Numbers.LooksNumeric(FirstDeadline);
        if (table.Options.DateOrder is null)
            Note($"days such as {columns[0].Cells[0]} are read as dates; --dates numbers reads them as plain numbers");
        return true;
    }

    /// <summary>One date that can be read only one way settles the order for all.</summary>
    public DateOrder DetectOrder()
    {
        string? firstAmbiguous = null;
        foreach (string text in Texts)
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
            throw AmbiguousDate(firstAmbiguous);
        return DateOrder.DayMonthYear;
    }

    /// <summary>Slots run from midnight of the start, or else of the earliest date, in the first zone named.</summary>
    public Clock ClockFor(TimeSpan slot, DateOrder order)
    {
        int? firstDay = Times.IsBareTime(FirstDeadline)
            ? null
            : Dates.ParseAny(table.Options.Start ?? "", order) ?? Texts.Min(text => Dates.ParseAny(text, order));
        int zone = Texts.Select(text => Times.Parse(text)?.Offset).FirstOrDefault(offset => offset is not null) ?? 0;
        return new((long)slot.TotalSeconds, firstDay, zone);
    }

    /// <summary>For a schedule in days. A time matters if one day has two, or if those of a column differ.</summary>
    public void NoteDroppedTimes(DateOrder order)
    {
        var timed = Texts.Where(Times.HasTime).ToList();
        if (timed.Count == 0)
            return;
        var timesOfColumns = columns.Select(column =>
            column.Cells.Distinct().Select(cell => SecondsOf(table.Pool[cell]))
        );
        var timesOfDays = timed.GroupBy(text => Dates.Parse(text, order), SecondsOf);
        if (timesOfColumns.Concat(timesOfDays).Any(times => times.Distinct().Skip(1).Any()))
            Note("times of day are passed over, as the schedule counts in days; --slot 1h counts in hours");

        static int SecondsOf(string text) => Times.Parse(text)?.Seconds ?? 0;
    }

    /// <summary>For a schedule in slots. It takes each row's first and last.</summary>
    public void NoteMissingTimes(long[] first, long[] last)
    {
        bool hasBareWindows = columns.Length > 1 && Times.IsBareTime(FirstDeadline);
        int overnight = hasBareWindows
            ? Enumerable.Range(0, last.Length).FirstOrDefault(row => first[row] > last[row], -1)
            : -1;
        if (overnight >= 0)
            Note($"the window on {table.PlaceOf(overnight)} is empty; one that runs past midnight needs dates");
        if (
            table.Options.Slot < TimeSpan.FromDays(1)
            && CellTexts.FirstOrDefault(text => !Times.HasTime(text)) is { } date
        )
            Note($"{Words.Quote(date)} has no time of day, so it stands for its whole day");
    }

    /// <summary>Dates with points, as in 3.4.2027 or 3. 4. 2027, put the day first.</summary>
    private static bool HasPoints(string date) =>
        date.Split(' ')[0].Count('.') >= 2 || date.Contains(". ", StringComparison.Ordinal);

    private void Note(string text) => table.Remarks.Add($"{table.Source}: {text}.");

    private InputException AmbiguousDate(string date)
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
}
