namespace Matroids.IO.Tables;

/// <summary>
/// Numbers the slots of a schedule that counts in some other length than days. They run from a midnight, so that
/// those of 15m or 2h start at the usual times. All times are brought to one zone.
/// </summary>
/// <param name="slotSeconds">The length of a slot.</param>
/// <param name="firstDay">The day number of that midnight; null if times come without dates.</param>
/// <param name="zone">In seconds ahead of UTC. A time that names no zone is in this one.</param>
internal sealed class Clock(long slotSeconds, int? firstDay, int zone)
{
    /// <summary>
    /// The slot that a time falls in, or null if the text is none. A date alone is its whole day, and so gives its
    /// first slot or its last.
    /// </summary>
    public long? SlotOf(string text, DateOrder order, bool isLast)
    {
        int? day = firstDay is null && Times.IsBareTime(text) ? 0 : Dates.ParseAny(text, order) - firstDay;
        var time = Times.HasTime(text) ? Times.Parse(text) : new(isLast ? Times.SecondsInDay - 1 : 0, Offset: null);
        if (day is null || time is null)
            return null;
        long seconds = (long)day * Times.SecondsInDay + time.Value.Seconds + zone - (time.Value.Offset ?? zone);
        return FloorOf(seconds, slotSeconds);
    }

    /// <summary>When a slot starts.</summary>
    public string Show(long slot)
    {
        long seconds = slot * slotSeconds;
        bool withSeconds = slotSeconds % Times.SecondsInMinute != 0;
        if (firstDay is not { } origin)
            return Times.Show(Math.Max(seconds, 0), withSeconds);
        long day = FloorOf(seconds, Times.SecondsInDay);
        string date = Dates.Show(Math.Clamp(origin + day, 0, DateOnly.MaxValue.DayNumber));
        bool isWholeDays = slotSeconds % Times.SecondsInDay == 0;
        return isWholeDays ? date : $"{date} {Times.Show(seconds - day * Times.SecondsInDay, withSeconds)}";
    }

    private static long FloorOf(long seconds, long length) => (seconds < 0 ? seconds - length + 1 : seconds) / length;
}
