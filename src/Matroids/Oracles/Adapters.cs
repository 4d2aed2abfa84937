using Matroids.Collections;

namespace Matroids.Oracles;

/// <summary>
/// A plain rank function as a dynamic oracle: a change costs O(log n), and a query one call on the whole set.
/// </summary>
internal sealed class RankFunctionSet(PersistentSet members, Func<int[], int> rankOf) : QuerySet
{
    private int knownRank = -1;

    public override int Rank
    {
        get
        {
            if (knownRank < 0)
                knownRank = rankOf(members.ToArray());
            if (knownRank < 0 || knownRank > members.Count)
                throw new MatroidAxiomException($"a set of {members.Count} elements has rank {knownRank}");
            return knownRank;
        }
    }

    public override QuerySet Insert(int element) => new RankFunctionSet(members.Toggle(element), rankOf);

    public override QuerySet Delete(int element) => new RankFunctionSet(members.Toggle(element), rankOf);
}

/// <summary>
/// A plain independence test as a dynamic oracle: a change costs O(log n), and a query one call on the whole set.
/// </summary>
internal sealed class PredicateSet(PersistentSet members, Func<int[], bool> isIndependent) : IndependenceSet
{
    public override bool IsIndependent => isIndependent(members.ToArray());

    public override IndependenceSet Insert(int element) => new PredicateSet(members.Toggle(element), isIndependent);

    public override IndependenceSet Delete(int element) => new PredicateSet(members.Toggle(element), isIndependent);
}

/// <summary>
/// An independence oracle as a rank oracle. A rank query is a greedy pass: one independence query for each element.
/// </summary>
internal sealed class GreedyRankSet(IndependenceSet inner, IndependenceSet empty, PersistentSet members) : QuerySet
{
    public override int Rank
    {
        get
        {
            var basis = empty;
            int rank = 0;
            foreach (int element in members.ToArray())
            {
                var larger = basis.Insert(element);
                if (!larger.IsIndependent)
                    continue;
                basis = larger;
                rank++;
            }
            return rank;
        }
    }

    public override QuerySet Insert(int element) =>
        new GreedyRankSet(inner.Insert(element), empty, members.Toggle(element));

    public override QuerySet Delete(int element) =>
        new GreedyRankSet(inner.Delete(element), empty, members.Toggle(element));

    internal override bool IsIndependent(int count) => inner.IsIndependent;
}
