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
            var (status, output) = Run(new(program, arguments), patience);
            return status == 0 ? output : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    /// <summary>A program's exit status. All that it prints is dropped.</summary>
    /// <exception cref="TimeoutException">It took too long, and was stopped.</exception>
    public static int StatusOf(TimeSpan patience, string program, params string[] arguments) =>
        Run(new(program, arguments) { RedirectStandardError = true }, patience).Status;

    private static Ending Run(ProcessStartInfo start, TimeSpan patience)
    {
        start.RedirectStandardOutput = true;
        using var process = Process.Start(start)!;

        // Reads while it waits, as a full pipe would stall the program.
        var output = process.StandardOutput.ReadToEndAsync();
        if (start.RedirectStandardError)
            process.BeginErrorReadLine();
        if (process.WaitForExit(patience))
            return new(process.ExitCode, output.Result);

        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        throw new TimeoutException();
    }

    private sealed record Ending(int Status, string Output);
}
