using Matroids.Collections;

namespace Matroids.Oracles;

/// <summary>
/// A set handed to users: it checks the element, and a change that changes nothing returns the same set.
/// </summary>
internal sealed class GuardedSet(QuerySet inner, PersistentSet members, int size) : QuerySet
{
    public override int Rank => inner.Rank;

    public override QuerySet Insert(int element) =>
        Holds(element) ? this : new GuardedSet(inner.Insert(element), members.Toggle(element), size);

    public override QuerySet Delete(int element) =>
        Holds(element) ? new GuardedSet(inner.Delete(element), members.Toggle(element), size) : this;

    private bool Holds(int element)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(element);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(element, size);
        return members.Contains(element);
    }
}
