namespace Matroids;

/// <summary>
/// A set of elements in a dynamic rank oracle, as an immutable value: a change returns a new set, and every older set
/// stays valid. Derive from it and pass the empty set to <c>Matroid.FromOracle</c> to define a matroid. The solvers'
/// bounds count these three operations.
/// </summary>
public abstract class QuerySet
{
    /// <summary>The size of a largest independent subset.</summary>
    public abstract int Rank { get; }

    /// <summary>This set with one more element. Solvers pass only elements that it lacks.</summary>
    public abstract QuerySet Insert(int element);

    /// <summary>This set without one element. Solvers pass only elements that it holds.</summary>
    public abstract QuerySet Delete(int element);

    /// <summary>One independence query of a set known to hold <paramref name="count"/> elements.</summary>
    internal virtual bool IsIndependent(int count) => Rank == count;

    internal QuerySet InsertAll(ReadOnlySpan<int> elements)
    {
        var set = this;
        foreach (int element in elements)
            set = set.Insert(element);
        return set;
    }

    internal QuerySet DeleteAll(ReadOnlySpan<int> elements)
    {
        var set = this;
        foreach (int element in elements)
            set = set.Delete(element);
        return set;
    }
}
