using Matroids.Collections;
using Matroids.Families.Interval;
using Matroids.Families.Slots;
using Matroids.Model;

namespace Matroids;

/// <summary>Schedules and assignments: which day or option each element of an independent set gets.</summary>
public static class Assignments
{
    /// <summary>
    /// A day of its own for each of <paramref name="jobs"/>, in their order and as early as can be. O(n log n).
    /// </summary>
    /// <exception cref="ArgumentException">They do not all fit.</exception>
    public static ImmutableArray<long> Days(IEnumerable<(long First, long Last)> windows, IEnumerable<int> jobs)
    {
        var schedule = Matroid.IntervalOf(windows);
        return DaysOf(schedule, Arguments.Elements(jobs, schedule.Size));
    }

    /// <summary>
    /// An option of its own for each of <paramref name="elements"/>, in their order. One bipartite matching.
    /// </summary>
    /// <exception cref="ArgumentException">They do not all fit.</exception>
    public static ImmutableArray<int> Options(IEnumerable<IEnumerable<int>> options, IEnumerable<int> elements)
    {
        var matroid = Matroid.TransversalOf(options, out int[]? optionOfSlot);
        int[] slots = SlotsOf(matroid, Arguments.Elements(elements, matroid.Size));
        return (optionOfSlot?.Pick(slots) ?? slots).Freeze();
    }

    /// <summary>
    /// The most jobs that can run on both of two machines, each in its window there, with their days on each. One
    /// intersection.
    /// </summary>
    public static (
        IntersectionResult Jobs,
        ImmutableArray<long> FirstDays,
        ImmutableArray<long> SecondDays
    ) OnTwoMachines(
        IEnumerable<(long First, long Last)> first,
        IEnumerable<(long First, long Last)> second,
        SolveOptions? options = null
    )
    {
        var firstMachine = Matroid.IntervalOf(first);
        var secondMachine = Matroid.IntervalOf(second);
        var jobs = Matroid.Intersect(firstMachine, secondMachine, options);
        return (jobs, DaysOf(firstMachine, [.. jobs.Elements]), DaysOf(secondMachine, [.. jobs.Elements]));
    }

    internal static ImmutableArray<long> DaysOf(IntervalMatroid schedule, int[] jobs) =>
        Array.ConvertAll(SlotsOf(schedule, jobs), slot => schedule.Calendar[slot]).Freeze();

    internal static int[] SlotsOf(SlotMatroid matroid, int[] elements)
    {
        int[] slots = matroid.Assign(elements);
        if (slots.Contains(SlotMatroid.NoSlot))
            throw new ArgumentException("The elements do not all fit.", nameof(elements));
        return slots;
    }
}
