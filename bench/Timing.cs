using System.Diagnostics;

namespace Matroids.Bench;

/// <summary>The answer of some work, and how long it took.</summary>
internal sealed record Timing(long Value, double Seconds)
{
    /// <summary>Times one run, after collecting the garbage of whatever ran before.</summary>
    public static Timing Of(Func<long> work)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        long value = work();
        return new Timing(value, clock.Elapsed.TotalSeconds);
    }

    public static Timing BestOf(int runs, Func<long> work) => Fastest(runs, () => Of(work));

    /// <summary>The same for work that times itself.</summary>
    public static Timing Fastest(int runs, Func<Timing> run) =>
        Enumerable.Range(0, runs).Select(_ => run()).MinBy(timing => timing.Seconds)!;
}
