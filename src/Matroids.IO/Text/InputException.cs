using Matroids.IO.Text;

namespace Matroids.IO;

/// <summary>
/// The input, or an option that describes it, cannot be used. The message names the file, the line and the cause.
/// </summary>
public sealed class InputException : Exception
{
    /// <summary>The file and the line with a colon after them, or nothing.</summary>
    private readonly string place;

    /// <summary>It names options by the command's flags.</summary>
    private readonly string cause;

    internal InputException(string cause)
    {
        place = "";
        this.cause = cause;
    }

    /// <summary>A fault in a file: on one line, or in the whole when <paramref name="line"/> is 0.</summary>
    internal InputException(string file, long line, string cause)
    {
        place = line > 0 ? $"{file}, line {line}: " : $"{file}: ";
        this.cause = cause;
        Line = line;
    }

    /// <summary>The line at fault, from 1; or 0 when no single line is.</summary>
    public long Line { get; }

    /// <summary>The file, the line and the cause. An option is named by its property.</summary>
    public override string Message => MessageFor(Caller.Library);

    internal string MessageFor(Caller caller) => place + OptionNames.For(caller, cause);
}
