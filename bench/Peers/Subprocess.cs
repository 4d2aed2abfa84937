using System.ComponentModel;
using System.Diagnostics;

namespace Matroids.Bench;

/// <summary>Runs other programs.</summary>
internal static class Subprocess
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>What a program prints, or null if it is absent, fails or takes over two minutes.</summary>
    public static string? OutputOf(string program, params string[] arguments)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true }
            )!;

            // Reads while it waits, as a full pipe would stall the program.
            var output = process.StandardOutput.ReadToEndAsync();
            bool hasExited = process.WaitForExit(Patience);
            if (!hasExited)
            {
                process.Kill(entireProcessTree: true);
                return null;
            }
            return process.ExitCode == 0 ? output.Result : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
