using System.Collections.Concurrent;

namespace Matroids.Native.Jobs;

/// <summary>
/// A thread that runs one job after another. There are as many as have ever been needed at once. The runtime's pool
/// would not do: it adds threads slowly when some are blocked, as a job is while its caller answers a question.
/// </summary>
#pragma warning disable CA1001 // A worker lasts as long as the process.
internal sealed class Worker
#pragma warning restore CA1001
{
    /// <summary>What the command's main thread usually has.</summary>
    private const int StackBytes = 8 << 20;

    private static readonly ConcurrentStack<Worker> Idle = new();

    private readonly SemaphoreSlim given = new(0);
    private Job? job;

    private Worker() => new Thread(Work, StackBytes) { IsBackground = true, Name = "matroids" }.Start();

    public static void Start(Job job)
    {
        var worker = Idle.TryPop(out var waiting) ? waiting : new();
        worker.job = job;
        worker.given.Release();
    }

    private void Work()
    {
        while (true)
        {
            given.Wait();
            RunGivenJob();
        }
    }

    /// <summary>It is idle before its caller hears the end, so that the next call finds it.</summary>
    private void RunGivenJob()
    {
        var own = job!;
        job = null;
        var last = own.Run();
        Idle.Push(this);
        own.Post(last);
    }
}
