using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Interval;

/// <summary>
/// A growing set of simple scheduling, where all windows open together. Each job takes its latest free day, and none
/// ever has to move.
/// </summary>
internal sealed class LatestDays(Calendar calendar) : GrowingSet
{
    /// <summary>Days count from 1 here, so that this can stand before them all.</summary>
    private const int NoDay = 0;

    /// <summary>By day, itself if it is free, and otherwise an earlier one that may be.</summary>
    private readonly int[] towardsFree = Arrays.Range(calendar.Count + 1);

    public override bool Accepts(int element) => LatestFreeDay(element) != NoDay;

    public override bool TryAdd(int element)
    {
        int day = LatestFreeDay(element);
        if (day == NoDay)
            return false;
        towardsFree[day] = day - 1;
        return true;
    }

    private int LatestFreeDay(int job) => Arrays.FollowLinks(towardsFree, calendar.Last[job] + 1);
}
