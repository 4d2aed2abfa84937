using System.Runtime.InteropServices;

namespace Matroids.Collections;

/// <summary>Numbers distinct values from 0, in the order in which they are first seen.</summary>
internal sealed class FirstSeenNumbers<T>
    where T : notnull
{
    private readonly Dictionary<T, int> numbers = [];

    public int Count => numbers.Count;

    public int NumberOf(T value)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, value, out bool seen);
        if (!seen)
            number = numbers.Count - 1;
        return number;
    }

    /// <summary>The value of each number.</summary>
    public T[] Values() => [.. numbers.Keys];
}
