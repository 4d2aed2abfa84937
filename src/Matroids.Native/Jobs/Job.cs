namespace Matroids.Native.Jobs;

/// <summary>
/// Work on a thread of its own, which takes turns with its caller. The caller waits for a message in short spells, and
/// so stays free to take a signal. A question to the caller's own code is such a message too. So that code runs on the
/// caller's thread, this library never calls back, and no exception crosses the boundary in either direction.
/// </summary>
#pragma warning disable CA1001 // These hold nothing to dispose of unless a wait handle or a timer is asked for.
internal sealed class Job(Func<CancellationToken, Message> work)
#pragma warning restore CA1001
{
    [ThreadStatic]
    private static Job? current;

    private readonly SemaphoreSlim posted = new(0);
    private readonly SemaphoreSlim replied = new(0);
    private readonly CancellationTokenSource cancellation = new();
    private Message? message;
    private long reply;

    /// <summary>From within a job: puts a question to its caller, and waits for the reply.</summary>
    /// <exception cref="OperationCanceledException">The caller has given up.</exception>
    public static long Ask(ReadOnlySpan<int> query)
    {
        var job = current ?? throw new InvalidOperationException("A user's matroid was asked from a second thread.");
        job.Post(Message.OfNumbers(query, MessageKind.Query));
        job.replied.Wait(job.cancellation.Token);
        return job.reply;
    }

    /// <summary>Does the work. Its last message is for the worker to <see cref="Post"/>.</summary>
    public Message Run()
    {
        current = this;
        try
        {
            return work(cancellation.Token);
        }
        catch (Exception error)
        {
            return Message.OfFailure(error);
        }
        finally
        {
            current = null;
        }
    }

    public void Post(Message next)
    {
        message = next;
        posted.Release();
    }

    /// <summary>Null if there is none within that time.</summary>
    public Message? Wait(int milliseconds) => posted.Wait(milliseconds) ? message : null;

    public void Reply(long value)
    {
        reply = value;
        replied.Release();
    }

    /// <summary>The work stops at its next check, and nobody reads its last message.</summary>
    public void Cancel() => cancellation.Cancel();
}
