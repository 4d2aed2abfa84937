using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Interval;

/// <summary>
/// A growing set of simple scheduling, where all windows open together. Each job takes its latest free day, and none
/// ever has to move.
/// </summary>
internal sealed class LatestDays(Calendar calendar) : GrowingSet
{
    /// <summary>From the last day back to the first.</summary>
    private readonly FreePlaces days = new(calendar.Count);

    public override bool Accepts(int element) => LatestFreePlace(element) < calendar.Count;

    public override bool TryAdd(int element)
    {
        int place = LatestFreePlace(element);
        if (place == calendar.Count)
            return false;
        days.Take(place);
        return true;
    }

    protected override void Prefetch(int soon, int later) => calendar.Last.Prefetch(later);

    private int LatestFreePlace(int job) => days.FirstFrom(calendar.Count - 1 - calendar.Last[job]);
}
