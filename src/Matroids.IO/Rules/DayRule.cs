using Matroids.Families.Interval;
using Matroids.IO.Tables;
using Matroids.IO.Text;
using Matroids.Model;

namespace Matroids.IO.Rules;

/// <summary>Rows that each need a day of their own.</summary>
internal sealed class DayRule(Windows windows) : Rule(new IntervalMatroid(windows.First, windows.Last)), IAssignment
{
    public override IAssignment Assignment => this;

    public override bool HasQuickRank => true;

    public string Name => "day";

    public bool IsNumeric => !windows.AreDates;

    public long[] Assign(int[] independent) =>
        Arguments.Unwrap(Assignments.DaysOf((IntervalMatroid)Matroid, independent));

    public string Show(long given) => windows.Show(given);

    public long? Read(int element, string text) => windows.Day(text);

    public bool Allows(int element, long given) => given >= windows.First[element] && given <= windows.Last[element];

    public Stretch? WindowOf(int element) => new Stretch(windows.First[element], windows.Last[element]);

    public override string Explain(int[] set) => CrowdIn(set).Within(set);

    public override Crowd CrowdIn(int[] set)
    {
        int[] competing = OnCircuits(set);
        if (competing.Length == 0)
            return new(competing, $"can each have a {windows.Noun}");

        var stretches = UnionOfWindows(competing);
        if (stretches.Count == 0)
            return new(competing, "have empty windows");
        long days = stretches.Sum(stretch => stretch.Last - stretch.First + 1);
        string list = Words.List(stretches.Select(Show), stretches.Count);
        return new(competing, $"compete for {Words.Count(days, windows.Noun)}: {list}");
    }

    public override string Obstacle(int[] chosen, int element) =>
        WindowOf(element) is { } window && window.First <= window.Last
            ? $"no {windows.Noun} can be freed in the window {Show(window)}"
            : "the window is empty";

    private List<Stretch> UnionOfWindows(int[] rows)
    {
        var nonEmpty = rows.Select(row => new Stretch(windows.First[row], windows.Last[row]))
            .Where(window => window.First <= window.Last);
        List<Stretch> stretches = [];
        foreach (var window in nonEmpty.OrderBy(window => window.First))
        {
            if (stretches.Count > 0 && window.First <= stretches[^1].Last + 1)
                stretches[^1] = stretches[^1] with { Last = Math.Max(stretches[^1].Last, window.Last) };
            else
                stretches.Add(window);
        }
        return stretches;
    }

    private string Show(Stretch days) =>
        days.First == days.Last ? Show(days.First) : $"{Show(days.First)} to {Show(days.Last)}";
}
