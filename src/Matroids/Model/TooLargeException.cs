namespace Matroids;

/// <summary>An answer would pass a limit on size that docs/limits.md states.</summary>
/// <param name="cause">Which limit, as a clause.</param>
public sealed class TooLargeException(string cause) : InvalidOperationException($"The problem is too large: {cause}.")
{
    internal string Cause { get; } = cause;
}
