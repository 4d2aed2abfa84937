using Matroids.IO.Text;
using Spectre.Console;

namespace Matroids.Cli.Terminal;

/// <summary>Shows long work on standard error. Short work shows nothing.</summary>
/// <param name="mayAwaitTyping">
/// True if reading may wait for a person. Nothing is then shown until a solver has reported.
/// </param>
internal sealed class ProgressBar(bool mayAwaitTyping) : IProgress<SolveProgress>
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(100);
    private static readonly SolveProgress NothingReported = new("working", Done: 0, Total: 0);

    private readonly Lock gate = new();
    private SolveProgress latest;

    /// <summary>True while the bar has the cursor hidden.</summary>
    public static bool IsShowing { get; private set; }

    private SolveProgress Latest
    {
        get
        {
            lock (gate)
                return latest;
        }
    }

    /// <summary>Null unless standard error is the process's own, and a terminal.</summary>
    public static ProgressBar? For(Streams streams, bool mayAwaitTyping) =>
        streams.IsProcess && !Console.IsErrorRedirected ? new(mayAwaitTyping) : null;

    /// <summary>Runs the work on another thread, and draws what it reports until it ends.</summary>
    public T ShowDuring<T>(Func<T> work)
    {
        Report(NothingReported);
        var job = Task.Run(work);
        ShowIfLong(job);
        return job.GetAwaiter().GetResult();
    }

    /// <summary>Waits for a job that reports nothing.</summary>
    public void ShowUntilEnd(Task job, string stage)
    {
        Report(NothingReported with { Stage = stage });
        ShowIfLong(job);
    }

    public void Report(SolveProgress value)
    {
        lock (gate)
            latest = value;
    }

    /// <summary>Unlike the task's own Wait, this does not throw when the job has failed.</summary>
    private static bool EndsWithin(Task job, TimeSpan time) => Task.WaitAny([job], time) >= 0;

    private void ShowIfLong(Task job)
    {
        while (mayAwaitTyping && Latest == NothingReported)
        {
            if (EndsWithin(job, Frame))
                return;
        }
        if (EndsWithin(job, Patience))
            return;
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
            Ansi = AnsiSupport.Yes,
        };
        var display = AnsiConsole.Create(settings).Progress().AutoClear(true);
        display.Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new ElapsedTimeColumn());

        IsShowing = true;
        display.Start(context =>
        {
            var bar = context.AddTask(NothingReported.Stage);
            do
            {
                Update(bar);
            } while (!EndsWithin(job, Frame));
        });
        IsShowing = false;
    }

    private void Update(ProgressTask bar)
    {
        var now = Latest;
        bar.Description =
            now.Total == 0 ? now.Stage : $"{now.Stage}: {Words.Number(now.Done)} of at most {Words.Number(now.Total)}";
        bar.IsIndeterminate = now.Total == 0;

        // A bar that reaches its end stops for good, and the next stage may still need it.
        bar.MaxValue = now.Total + 1;
        bar.Value = now.Done;
    }
}
