using System.Text;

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
    public void Say(string line) => Output.Write(Encoding.UTF8.GetBytes(line + Environment.NewLine));
}
