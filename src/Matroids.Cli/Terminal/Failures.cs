using Matroids.IO;
using Matroids.IO.Text;

namespace Matroids.Cli.Terminal;

/// <summary>
/// From whatever stopped the command to one message and an exit status. It never shows a stack trace.
/// </summary>
internal static class Failures
{
    public static int Report(Exception error, Streams streams)
    {
        while (error is TypeInitializationException or AggregateException && error.InnerException is { } inner)
            error = inner;
        string? cause = error switch
        {
            InputException refusal => refusal.MessageFor(Caller.Command),
            IOException => error.Message,
            OutOfMemoryException or TaskSchedulerException => "the input needs more memory than this machine has",
            _ => null,
        };
        streams.Errors.WriteLine($"matroid: {cause ?? InternalFault.Describe(error)}");
        return cause is null ? ExitStatus.InternalError : ExitStatus.BadInput;
    }
}
