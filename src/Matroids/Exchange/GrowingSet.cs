namespace Matroids.Exchange;

/// <summary>
/// An independent set that only grows: all that a greedy pass needs of a matroid. What it says of its own members means
/// nothing.
/// </summary>
internal abstract class GrowingSet
{
    /// <summary>A pass over fewer elements than this stays in the cache.</summary>
    private const int CachedElements = 1 << 18;

    private const int Ahead = 8;

    /// <summary>True if the set does not span <paramref name="element"/>.</summary>
    public abstract bool Accepts(int element);

    /// <summary>Adds <paramref name="element"/> if the set accepts it.</summary>
    public abstract bool TryAdd(int element);

    /// <summary>Adds what it can, in order, and returns how many.</summary>
    public virtual int AddAll(ReadOnlySpan<int> elements)
    {
        int added = 0;
        foreach (int element in elements)
        {
            if (TryAdd(element))
                added++;
        }
        return added;
    }

    /// <summary>Prefetches for a pass that is at <paramref name="index"/> of <paramref name="elements"/>.</summary>
    public void LookAhead(ReadOnlySpan<int> elements, int index)
    {
        if (index + 2 * Ahead < elements.Length && elements.Length > CachedElements)
            Prefetch(elements[index + Ahead], elements[index + 2 * Ahead]);
    }

    /// <summary>
    /// A hint that <paramref name="soon"/> will be offered soon, and <paramref name="later"/> after it.
    /// </summary>
    protected virtual void Prefetch(int soon, int later) { }
}
