namespace Matroids.Families.Interval;

/// <summary>
/// A query set of simple scheduling, where all windows open together: all jobs fit but as many as the greatest load.
/// O(log n) an operation.
/// </summary>
internal sealed class DeadlineSet(Calendar calendar, DeadlineTree deadlines) : QuerySet
{
    public override int Rank => deadlines.Count - Math.Max(deadlines.GreatestLoad, 0);

    public override QuerySet Insert(int element) => Change(element, 1);

    public override QuerySet Delete(int element) => Change(element, -1);

    private DeadlineSet Change(int job, int copies)
    {
        int deadline = calendar.Last[job];
        bool isLoop = deadline < 0;
        return isLoop ? this : new(calendar, deadlines.Add(deadline, copies));
    }
}
