using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Loads;

/// <summary>
/// A start for a union with capacities: the greedy set of the elements with most left, as often as it can be had, again
/// and again. Each set empties an element, or leaves one that every later set should hold. So there are about as many
/// sets as elements at most, whatever the capacities.
/// </summary>
internal sealed class GreedyLoads
{
    private readonly Matroid matroid;
    private readonly BigInteger[] free;

    /// <summary>The elements that are no loops and have some capacity left, from the most down.</summary>
    private readonly SortedSet<int> inUse;

    private GreedyLoads(Matroid matroid, BigInteger[] free)
    {
        this.matroid = matroid;
        this.free = free;
        var mostFirst = Comparer<int>.Create((first, second) => (free[second], first).CompareTo((free[first], second)));
        inUse = new(matroid.SpannedBy([]).IndicesOf(false).Where(element => !free[element].IsZero), mostFirst);
    }

    /// <summary>So many independent sets, whose loads it takes out of <paramref name="free"/>.</summary>
    public static List<CountedPart> Take(Matroid matroid, BigInteger[] free, BigInteger count, SolveContext context)
    {
        var greedy = new GreedyLoads(matroid, free);
        List<CountedPart> sets = [];
        int rank = matroid.RankOf([.. greedy.inUse]);
        while (!count.IsZero)
        {
            context.ThrowIfCancelled();
            sets.Add(greedy.TakeOne(count, rank));
            count -= sets[^1].Count;
            rank = sets[^1].Members.Length;
        }
        return sets;
    }

    /// <summary>Takes a bound on the rank of what is left.</summary>
    private CountedPart TakeOne(BigInteger remaining, int rank)
    {
        int[] members = [.. inUse.Where(matroid.NewGrowingSet().TryAdd).Take(rank)];
        var mostLeftOut = inUse.Except(members).Select(element => free[element]).FirstOrDefault();
        var copies = mostLeftOut < remaining ? remaining - mostLeftOut : remaining;
        copies = members.Select(element => free[element]).Append(copies).Min();
        foreach (int element in members)
        {
            inUse.Remove(element);
            free[element] -= copies;
            if (!free[element].IsZero)
                inUse.Add(element);
        }
        return new(members, copies);
    }
}
