namespace Matroids.Bench;

/// <summary>
/// Looks for cliffs. It asks every question of every shape at growing sizes, through the native command with its
/// check, and reports those whose time grows with an exponent above 1.5.
/// </summary>
internal sealed class Sweep : IDisposable
{
    private const double SteepestExponent = 1.5;

    /// <summary>Shorter times are mostly noise, and a longer one is enough to tell the exponent.</summary>
    private const double TellingSeconds = 0.2;

    private static readonly int[] Sizes = [250, 1000, 4000, 16_000, 64_000];
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly NativeCommand matroid = new();
    private readonly double startSeconds;

    private Sweep()
    {
        foreach (var shape in SweepShapes.All)
        {
            foreach (int size in Sizes)
                File.WriteAllLines(FileOf(shape, size), shape.Lines(size));
        }
        string smallest = FileOf(SweepShapes.All[0], Sizes[0]);
        startSeconds = Timing.BestOf(9, () => matroid.Run("basis -m uniform:1", smallest).Length).Seconds;
    }

    /// <summary>Runs the cases whose "shape: question" holds the filter. A question shows its worst shape.</summary>
    public static Table Run(string filter)
    {
        using var sweep = new Sweep();
        var table = new Table("Question", "Steep on", "Exponent");
        foreach (string question in SweepQuestions.All())
        {
            List<(string Shape, Growth Growth)> steep = [];
            foreach (var shape in SweepShapes.All)
            {
                bool isAsked = $"{shape.Name}: {question}".Contains(filter, StringComparison.Ordinal);
                if (isAsked && sweep.SteepGrowth(question, shape) is { } growth)
                    steep.Add((shape.Name, growth));
            }
            if (steep.Count > 0)
            {
                var slowestFirst = steep.OrderBy(each => each.Growth.RowsInAMinute).ToList();
                string shapes = string.Join(", ", slowestFirst.Select(each => each.Shape));
                table.Add($"`{question}`", shapes, $"{slowestFirst[0].Growth.Exponent:0.0}");
            }
        }
        return table;
    }

    public void Dispose() => matroid.Dispose();

    /// <summary>Null if the time stays short or grows gently, or if the question has no answer on this shape.</summary>
    private Growth? SteepGrowth(string question, SweepShape shape)
    {
        Sample? smaller = null;
        foreach (int size in Sizes)
        {
            if (Measure(question, shape, size) is not { } sample)
                return null;
            if (smaller is not null && sample.Seconds >= TellingSeconds)
            {
                var growth = new Growth(smaller, sample);
                if (growth.Exponent > SteepestExponent && sample.Seconds < 1)
                    growth = growth with { Larger = Faster(sample, Measure(question, shape, size)) };
                if (growth.Exponent > SteepestExponent || sample.Seconds >= Patience.TotalSeconds - startSeconds)
                    return growth;
            }
            smaller = sample;
        }
        return null;
    }

    private static Sample Faster(Sample first, Sample? second) => second?.Seconds < first.Seconds ? second : first;

    /// <summary>A run that is stopped counts with the time that it had, which understates its exponent.</summary>
    private Sample? Measure(string question, SweepShape shape, int size)
    {
        const double ShortestSeconds = 0.002;
        try
        {
            var timing = Timing.Of(() => matroid.TryRun(question, FileOf(shape, size), Patience) ? 1 : 0);
            return timing.Value == 0 ? null : new(size, Math.Max(timing.Seconds - startSeconds, ShortestSeconds));
        }
        catch (TimeoutException)
        {
            return new(size, Patience.TotalSeconds);
        }
    }

    private string FileOf(SweepShape shape, int size) => matroid.PathOf($"{shape.Name}-{size}.csv");
}
