using Matroids.IO.Text;
using Spectre.Console;

namespace Matroids.Cli;

/// <summary>Shows long work on standard error, if that is a terminal. Short work shows nothing.</summary>
internal sealed class ProgressBar : IProgress<SolveProgress>
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500), Frame = TimeSpan.FromMilliseconds(100);

    private readonly Lock gate = new();
    private SolveProgress latest;

    /// <summary>True while the bar has the cursor hidden.</summary>
    public static bool IsShowing { get; private set; }

    public static T While<T>(Streams streams, string stage, Func<IProgress<SolveProgress>?, T> work)
    {
        if (!streams.IsProcess || Console.IsErrorRedirected) return work(null);
        var bar = new ProgressBar { latest = new(stage, 0, 0) };
        var job = Task.Run(() => work(bar));
        if (Task.WaitAny([job], Patience) < 0) bar.Show(job);
        return job.GetAwaiter().GetResult();
    }

    public void Report(SolveProgress value)
    {
        lock (gate) latest = value;
    }

    private void Show(Task job)
    {
        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes, Ansi = AnsiSupport.Yes });
        IsShowing = true;
        console.Progress().AutoClear(true).Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new ElapsedTimeColumn()).Start(context =>
        {
            var task = context.AddTask("working");
            do
            {
                SolveProgress now;
                lock (gate) now = latest;
                task.Description = now.Total == 0 ? now.Stage : $"{now.Stage}: {Words.Number(now.Done)} of at most {Words.Number(now.Total)}";
                (task.IsIndeterminate, task.MaxValue, task.Value) = (now.Total == 0, now.Total + 1, now.Done);
            }
            while (Task.WaitAny([job], Frame) < 0);
        });
        IsShowing = false;
    }
}
