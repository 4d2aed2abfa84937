namespace Matroids.Bench;

/// <summary>
/// Finds the size at which each slow case takes a minute, through the native command with its check. The rows double
/// until a run is long, and the last two doublings give the rest of the way.
/// </summary>
internal static class Minutes
{
    private const int FewestRows = 125;
    private const double LongSeconds = 20;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>Runs the cases whose problem holds the filter.</summary>
    public static Table Run(string filter)
    {
        using var matroid = new NativeCommand();
        var table = new Table("Problem", "Why", "Timed on", "Rows in a minute") { Page = "limits.md" };
        foreach (var slow in SlowCases.All.Where(slow => slow.Problem.Contains(filter, StringComparison.Ordinal)))
            table.Add(slow.Problem, slow.Cause, slow.Input.Name, RowsInAMinute(matroid, slow));
        return table;
    }

    private static string RowsInAMinute(NativeCommand matroid, SlowCase slow)
    {
        string file = matroid.PathOf("rows.txt");
        List<Sample> samples = [];
        for (int rows = FewestRows; samples.Count < 3 || samples[^1].Seconds < LongSeconds; rows *= 2)
        {
            File.WriteAllLines(file, slow.Input.Lines(rows));
            try
            {
                var timing = Timing.Of(() => matroid.TryRun(slow.Words, file, Patience) ? 1 : 0);
                if (timing.Value == 0)
                    return $"Refused sooner, at {rows:N0}";
                samples.Add(new(rows, timing.Seconds));
            }
            catch (TimeoutException)
            {
                return $"Under {rows:N0}";
            }
        }
        return TwoDigits(new Growth(samples[^3], samples[^1]).RowsInAMinute);
    }

    private static string TwoDigits(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return $"{Math.Round(value / unit) * unit:N0}";
    }
}
