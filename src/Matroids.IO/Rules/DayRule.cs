using Matroids.Families.Interval;
using Matroids.IO.Tables;
using Matroids.IO.Text;
using Matroids.Model;

namespace Matroids.IO;

/// <summary>Rows that each need a day of their own.</summary>
internal sealed class DayRule(Windows windows) : Rule(new IntervalMatroid(windows.First, windows.Last)), IAssignment
{
    public Windows Windows => windows;

    public override IAssignment Assignment => this;

    public string Name => "day";

    public bool IsNumeric => !windows.AreDates;

    public long[] Assign(int[] independent) => Arguments.Unwrap(Assignments.DaysOf((IntervalMatroid)Matroid, independent));

    public string Show(long given) => windows.Show(given);

    public long? Read(int element, string text) => windows.Day(text) is { } day && day >= windows.First[element] && day <= windows.Last[element] ? day : null;

    public override string Explain(int[] set)
    {
        var (crowded, lead) = Crowded(set);
        if (crowded.Length == 0) return "can each have a day";
        List<(long First, long Last)> stretches = [];
        foreach (int row in crowded.Where(row => windows.First[row] <= windows.Last[row]).OrderBy(row => windows.First[row]))
        {
            if (stretches.Count > 0 && windows.First[row] <= stretches[^1].Last + 1)
                stretches[^1] = (stretches[^1].First, Math.Max(stretches[^1].Last, windows.Last[row]));
            else stretches.Add((windows.First[row], windows.Last[row]));
        }
        return stretches.Count == 0 ? $"{lead}have empty windows"
            : $"{lead}compete for {Words.Count(stretches.Sum(days => days.Last - days.First + 1), "day")}: {Words.List(stretches.Select(days => days.First == days.Last ? Show(days.First) : $"{Show(days.First)} to {Show(days.Last)}"), stretches.Count)}";
    }
}
