namespace Matroids;

/// <summary>No covering exists, because one element is dependent on its own.</summary>
/// <param name="element">The loop.</param>
public sealed class LoopException(int element)
    : ArgumentException($"Element {element} is a loop: no independent set can hold it.")
{
    /// <summary>The loop.</summary>
    public int Element { get; } = element;
}
