namespace Matroids.IO;

/// <summary>
/// The input, or an option that describes it, cannot be used. The message names the file, the line and the cause.
/// </summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(message) { }

    /// <summary>A fault in a file: on one line, or in the whole when <paramref name="line"/> is 0.</summary>
    internal InputException(string file, long line, string cause)
        : base(line > 0 ? $"{file}, line {line}: {cause}" : $"{file}: {cause}")
    {
        Line = line;
    }

    /// <summary>The line at fault, from 1; or 0 when no single line is.</summary>
    public long Line { get; }
}
