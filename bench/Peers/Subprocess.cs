using System.ComponentModel;
using System.Diagnostics;

namespace Matroids.Bench;

/// <summary>Runs other programs.</summary>
internal static class Subprocess
{
    /// <summary>What a program prints, or null if it is absent or fails.</summary>
    public static string? OutputOf(string program, params string[] arguments) =>
        OutputOf(Timeout.InfiniteTimeSpan, program, arguments);

    /// <inheritdoc cref="OutputOf(string, string[])"/>
    /// <exception cref="TimeoutException">It took too long, and was stopped.</exception>
    public static string? OutputOf(TimeSpan patience, string program, params string[] arguments)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true }
            )!;

            // Reads while it waits, as a full pipe would stall the program.
            var output = process.StandardOutput.ReadToEndAsync();
            bool hasExited = process.WaitForExit(patience);
            if (!hasExited)
            {
                process.Kill(entireProcessTree: true);
                process.WaitForExit();
                throw new TimeoutException();
            }
            return process.ExitCode == 0 ? output.Result : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
