namespace Matroids.Model;

/// <summary>
/// Classes of elements, each of which a set must use from so often to so often. Such sets are a generalised matroid
/// (Tardos 1985), and the upper bounds alone are a partition matroid.
/// </summary>
/// <param name="ClassOf">By element.</param>
/// <param name="Least">By class.</param>
/// <param name="Most">By class. None is below its least.</param>
internal sealed record LeastLoads(int[] ClassOf, int[] Least, int[] Most)
{
    /// <summary>By class, how many of these elements it has.</summary>
    public int[] LoadsOf(ReadOnlySpan<int> elements)
    {
        var loads = new int[Least.Length];
        foreach (int element in elements)
            loads[ClassOf[element]]++;
        return loads;
    }

    /// <summary>The classes that have fewer of these elements than their least, in ascending order.</summary>
    public int[] ShortIn(ReadOnlySpan<int> elements)
    {
        int[] loads = LoadsOf(elements);
        return [.. Enumerable.Range(0, Least.Length).Where(c => loads[c] < Least[c])];
    }

    public long Need(IEnumerable<int> classes) => classes.Sum(c => (long)Least[c]);
}

/// <summary>
/// One of the two matroids of an intersection, and its least loads if it is a partition that has them.
/// </summary>
internal sealed record LoadedMatroid(Matroid Matroid, LeastLoads? Loads);
