using System.Runtime.InteropServices;

namespace Matroids.Cli.Terminal;

/// <summary>
/// Ends the process at Ctrl-C or a kill, whatever it is doing, after <paramref name="cleanUp"/> has run.
/// </summary>
internal sealed class Interrupts(Action cleanUp) : IDisposable
{
    private const string ShowCursor = "\e[?25h";

    private readonly PosixSignalRegistration[] registrations =
    [
        ExitOn(PosixSignal.SIGINT, ExitStatus.Interrupted, cleanUp),
        ExitOn(PosixSignal.SIGTERM, ExitStatus.Terminated, cleanUp),
        ExitOn(PosixSignal.SIGHUP, ExitStatus.HungUp, cleanUp),
    ];

    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
    }

    private static PosixSignalRegistration ExitOn(PosixSignal signal, int status, Action cleanUp) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            cleanUp();
            if (ProgressBar.IsShowing)
                Console.Error.WriteLine(ShowCursor);
            Environment.Exit(status);
        });
}
