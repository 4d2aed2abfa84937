using Matroids.Collections;

namespace Matroids.Exchange;

/// <summary>
/// A growing set over an oracle: one insertion and one independence query a test. Copying it is free.
/// </summary>
internal sealed class OracleGrowingSet(QuerySet set, PersistentSet members) : GrowingSet
{
    /// <summary>Starts from the empty query set of a matroid on <paramref name="size"/> elements.</summary>
    public OracleGrowingSet(QuerySet empty, int size)
        : this(empty, new PersistentSet(size)) { }

    public override bool Accepts(int element) => IndependentWith(element) is not null;

    public override bool TryAdd(int element)
    {
        var larger = IndependentWith(element);
        if (larger is null)
            return false;
        set = larger;
        members = members.Toggle(element);
        return true;
    }

    public OracleGrowingSet Copy() => new(set, members);

    private QuerySet? IndependentWith(int element)
    {
        if (members.Contains(element))
            return null;
        var larger = set.Insert(element);
        return larger.IsIndependent(members.Count + 1) ? larger : null;
    }
}
