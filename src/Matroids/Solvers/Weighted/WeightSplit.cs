using System.Numerics;
using Matroids.Collections;

namespace Matroids.Solvers.Weighted;

/// <summary>Two matroids without their truncations, and a whole cost for each element.</summary>
internal sealed record WeightedPair(Matroid First, Matroid Second, WholeNumbers Costs)
{
    public int Size => Costs.Length;

    public int RankBound => Math.Min(Size, Math.Min(First.RankBound, Second.RankBound));
}

/// <summary>A cheapest common independent set with its proof. Every list is by element.</summary>
/// <param name="IsChosen">The set.</param>
/// <param name="FirstShare">The first matroid's share of each cost. The second has the rest.</param>
/// <param name="Witness">If the set is smaller than was asked for, the witness that it is a largest one.</param>
internal sealed record WeightSplit(bool[] IsChosen, WholeNumbers FirstShare, bool[]? Witness);

/// <summary>A guess at a split. A poor one costs time only.</summary>
/// <param name="IsPreferred">By element: a set that may be near the best.</param>
/// <param name="FirstShare">By element. The second matroid has the rest of the cost, less the reward.</param>
/// <param name="Reward">What each chosen element earns besides, which steers the size of a cheapest set.</param>
internal sealed record WeightedStart(bool[] IsPreferred, WholeNumbers FirstShare, BigInteger Reward);
