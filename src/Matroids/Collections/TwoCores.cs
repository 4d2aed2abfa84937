using System.Runtime.ExceptionServices;

namespace Matroids.Collections;

/// <summary>
/// Runs two jobs that share no writes, on two cores when that pays. Results never depend on which way it went.
/// </summary>
internal static class TwoCores
{
    /// <summary>Below this many steps, waking a thread costs more than it saves.</summary>
    public const int WorthwhileSteps = 40_000;

    /// <summary>
    /// Runs both jobs, which take about <paramref name="steps"/> steps. With 0 they run in turn on this thread.
    /// </summary>
    public static void Both(long steps, Action first, Action second)
    {
        if (steps < WorthwhileSteps || Environment.ProcessorCount == 1)
        {
            first();
            second();
            return;
        }

        var job = new Job(second);
        ThreadPool.UnsafeQueueUserWorkItem(job, preferLocal: false);
        try
        {
            first();
        }
        finally
        {
            job.Execute();
        }
        job.Failure?.Throw();
    }

    /// <summary>
    /// Calls <paramref name="job"/> with the start and end of each half of 0..<paramref name="count"/>.
    /// </summary>
    public static void Halves(long steps, int count, Action<int, int> job) =>
        Both(count < 2 ? 0 : steps, () => job(0, count / 2), () => job(count / 2, count));

    /// <summary>The same for a job that gives a result. Those of the lower and the upper half are merged.</summary>
    public static T Halves<T>(long steps, int count, Func<int, int, T> job, Func<T, T, T> merge)
    {
        T lower = default!;
        T upper = default!;
        Both(count < 2 ? 0 : steps, () => lower = job(0, count / 2), () => upper = job(count / 2, count));
        return merge(lower, upper);
    }

    /// <summary>
    /// Whichever thread comes first does the work, so a busy pool delays nothing. The other waits for it.
    /// </summary>
    private sealed class Job(Action work) : IThreadPoolWorkItem
    {
        private readonly Lock gate = new();
        private Action? pending = work;

        public ExceptionDispatchInfo? Failure { get; private set; }

        public void Execute()
        {
            lock (gate)
            {
                var claimed = pending;
                pending = null;
                try
                {
                    claimed?.Invoke();
                }
                catch (Exception error)
                {
                    Failure = ExceptionDispatchInfo.Capture(error);
                }
            }
        }
    }
}
