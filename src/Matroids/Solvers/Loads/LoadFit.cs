using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Loads;

/// <summary>
/// A union with capacities: the greatest load that K independent sets can carry, when element e may be in c(e) of them.
/// It is the least c(U∖A) + K · r(A) over all sets A (Edmonds 1970). Every problem with capacities is a few of these.
/// </summary>
internal abstract class LoadFit
{
    /// <summary>The load of all elements together.</summary>
    public abstract BigInteger Total { get; }

    /// <summary>By element, a closed set A that proves the total.</summary>
    public abstract bool[] Witness { get; }

    /// <summary>
    /// For a graph that takes all its capacity: by edge, how much of that enters its second end. At most K enters a
    /// vertex. Null for any other matroid.
    /// </summary>
    public virtual WholeNumbers? Orientation => null;

    /// <summary>Fits whole capacities into <paramref name="count"/> ≥ 1 independent sets.</summary>
    /// <remarks>If the greatest total is less than is wanted, it may stop at any witness that shows as much.</remarks>
    public static LoadFit Of(
        Matroid matroid,
        WholeNumbers capacities,
        BigInteger count,
        SolveContext context,
        BigInteger wanted = default
    )
    {
        context.ThrowIfCancelled();
        if (matroid is ILoadFitting family)
            return family.FitLoads(capacities, count, context);
        return RoutedLoads.TryFit(matroid, capacities, count)
            ?? new ScaledUnion(matroid, capacities, count, context, wanted);
    }

    /// <summary>The K sets, when all are bases and not empty. Any number of them may be distinct.</summary>
    public abstract CountedParts Bases(SolveContext context);

    /// <summary>
    /// The same, with at most 2 · (elements + rank + 1) distinct ones. Where there are more, <see cref="Caratheodory"/>
    /// leaves one for each element. Their fractions add up to fewer bases than that, which are packed anew.
    /// </summary>
    public CountedParts FewBases(Matroid matroid, SolveContext context)
    {
        var bases = Bases(context);
        if (bases.Items.Count <= 2L * (matroid.Size + bases.Items[0].Members.Length + 1))
            return bases;
        var few = new CountedParts();
        foreach (var (members, amount) in Caratheodory.Reduce(bases.Items, context))
            few.Add(members, amount.Floor);
        var left = WholeNumbers.Of(bases.Loads(matroid.Size)).Minus(WholeNumbers.Of(few.Loads(matroid.Size)));
        if (few.Total < bases.Total)
            few.AddAll(Of(matroid, left, bases.Total - few.Total, context).Bases(context).Items);
        return few;
    }
}
