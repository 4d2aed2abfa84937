using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Loads;

/// <summary>
/// Packs the same loads in fewer distinct bases: at most twice as many as the elements in use. Scaling needs a few
/// bases for each digit and for each rank's worth of elements, which is more than that only at a low rank.
/// <para>
/// Greedy comes first: the base of the heaviest elements, as often as it can be had, for as long as the rest stays
/// feasible. If too many remain, <see cref="Caratheodory"/> leaves one for each element, and fewer than as many in
/// fractions, which are packed anew.
/// </para>
/// </summary>
internal sealed class FewerBases(Matroid matroid, FewerBases.Fit fit, SolveContext context)
{
    /// <summary>By element, how many of the sets that have stopped greedy hold it. Greedy spans those first.</summary>
    private readonly int[] priorityOf = new int[matroid.Size];

    /// <summary>Fits loads into so many independent sets.</summary>
    public delegate LoadFit Fit(BigInteger[] loads, BigInteger count);

    public static CountedParts Of(CountedParts bases, Matroid matroid, Fit fit, SolveContext context) =>
        new FewerBases(matroid, fit, context).Shorten(bases);

    private CountedParts Shorten(CountedParts given)
    {
        int rank = given.Items[0].Members.Length;
        var taken = new CountedParts();
        var rest = given;
        for (int round = 0; round < 2 * rank && rest.Items.Count > ElementsInUse(rest); round++)
            rest = TakeGreedily(rest, rank, taken);

        int most = 2 * ElementsInUse(given);
        if (taken.Items.Count + rest.Items.Count > most)
            rest = InGeneralPosition(rest);
        taken.AddAll(rest.Items);
        var fewer = taken.Items.Count <= given.Items.Count ? taken : given;
        return fewer.Items.Count <= most ? fewer : InGeneralPosition(fewer);
    }

    /// <summary>
    /// Adds the longest run of greedy bases that leaves a feasible rest, and returns a packing of that.
    /// </summary>
    private CountedParts TakeGreedily(CountedParts bases, int rank, CountedParts taken)
    {
        var loads = bases.Loads(matroid.Size);
        var run = GreedyRun([.. loads], bases.Total, rank);
        var rest = bases;
        bool[] obstacle = [];
        int fitting = 0;
        int tooLong = run.Count + 1;

        // The whole run is tried first, as it often fits.
        for (int length = run.Count; length > fitting; length = (fitting + tooLong) / 2)
        {
            var attempt = Remainder(loads, bases.Total, run[..length]);
            if (attempt.Count.IsZero || attempt.Fit!.Total == attempt.Count * rank)
            {
                fitting = length;
                rest = attempt.Fit?.Bases(context) ?? new();
                continue;
            }
            tooLong = length;
            obstacle = attempt.Fit.Witness;
        }
        foreach (int element in obstacle.IndicesOf())
            priorityOf[element]++;
        taken.AddAll(run[..fitting]);
        return rest;
    }

    /// <summary>
    /// Each base empties an element, or leaves one that every later base must hold. It uses up the loads.
    /// </summary>
    private List<CountedPart> GreedyRun(BigInteger[] loads, BigInteger count, int rank)
    {
        var heaviestFirst = Comparer<int>.Create(
            (first, second) =>
                (priorityOf[second], loads[second], first).CompareTo((priorityOf[first], loads[first], second))
        );
        SortedSet<int> inUse = new(loads.IndicesWhere(load => !load.IsZero), heaviestFirst);
        List<CountedPart> run = [];
        while (!count.IsZero)
        {
            context.ThrowIfCancelled();
            int[] basis = GreedyBase(inUse, rank);
            var heaviestLeftOut = inUse.Except(basis).Take(1).Select(element => loads[element]).FirstOrDefault();
            var copies = basis.Select(element => loads[element]).Append(count - heaviestLeftOut).Min();
            if (basis.Length < rank || copies <= 0)
                break;
            foreach (int element in basis)
            {
                inUse.Remove(element);
                loads[element] -= copies;
                if (!loads[element].IsZero)
                    inUse.Add(element);
            }
            count -= copies;
            run.Add(new(basis, copies));
        }
        return run;
    }

    private int[] GreedyBase(IEnumerable<int> order, int rank) =>
        [.. order.Where(matroid.NewGrowingSet().TryAdd).Take(rank)];

    private CountedParts InGeneralPosition(CountedParts bases)
    {
        var whole = new CountedParts();
        foreach (var (members, amount) in Caratheodory.Reduce(bases.Items, context))
            whole.Add(members, amount.Floor);
        var remainder = Remainder(bases.Loads(matroid.Size), bases.Total, whole.Items);
        whole.AddAll(remainder.Fit?.Bases(context).Items ?? []);
        return whole;
    }

    /// <summary>What is left after some bases, and its fit unless that is nothing.</summary>
    private (BigInteger Count, LoadFit? Fit) Remainder(
        BigInteger[] loads,
        BigInteger count,
        IEnumerable<CountedPart> taken
    )
    {
        BigInteger[] left = [.. loads];
        foreach (var (members, copies) in taken)
        {
            count -= copies;
            foreach (int element in members)
                left[element] -= copies;
        }
        return (count, count.IsZero ? null : fit(left, count));
    }

    private static int ElementsInUse(CountedParts bases) =>
        bases.Items.SelectMany(part => part.Members).Distinct().Count();
}
