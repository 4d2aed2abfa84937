using System.Text;
using Matroids.IO;

namespace Matroids.Cli.Terminal;

/// <summary>Where a command talks. Tests give their own.</summary>
/// <param name="Input">A person's replies.</param>
/// <param name="Output">Summaries and JSON.</param>
/// <param name="Errors">Notes and messages.</param>
/// <param name="IsProcess">
/// True when these are the process's own, so that signals and the terminal are the command's to use.
/// </param>
internal sealed record Streams(Lazy<TextReader> Input, Stream Output, TextWriter Errors, bool IsProcess)
{
    /// <summary>False if the caller closed standard input.</summary>
    public bool HasInput { get; init; } = true;

    /// <summary>True if a person may be typing the input, at first hand or through a pipe.</summary>
    public static bool MayBeTyped(string? path) => IsStandardInput(path) || path is "/dev/tty" or "CON";

    /// <summary>Refuses the names of standard input among the paths to be read, if it is closed.</summary>
    public void CheckReadable(params string?[] paths)
    {
        if (!HasInput && paths.Any(IsStandardInput))
            throw new InputException("standard input is closed, so it cannot be read");
    }

    public void Say(string line) => Output.Write(Encoding.UTF8.GetBytes(line + Environment.NewLine));

    private static bool IsStandardInput(string? path) =>
        path is "-" or "/dev/stdin" or "/dev/fd/0" or "/proc/self/fd/0";
}
