using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Branching;

/// <summary>
/// A pair of matroids whose common independent sets are the branchings of a digraph: its forests with at most one arc
/// into each vertex. One contraction answers any weighted question about them, in O(m log m) time.
/// </summary>
internal sealed class Branchings
{
    private readonly Digraph digraph;
    private readonly bool isGraphFirst;

    private Branchings(Digraph digraph, bool isGraphFirst)
    {
        this.digraph = digraph;
        this.isGraphFirst = isGraphFirst;
    }

    /// <summary>The pair's branchings, or null if it is no such pair. Linear time at most.</summary>
    public static Branchings? Recognise(Matroid first, Matroid second)
    {
        var digraph = (first, second) switch
        {
            (IForests forests, IClasses classes) => ClassHeads.Orient(forests.Graph, classes.AsClasses()),
            (IClasses classes, IForests forests) => ClassHeads.Orient(forests.Graph, classes.AsClasses()),
            _ => null,
        };
        return digraph is null ? null : new(digraph.Value, isGraphFirst: first is IForests);
    }

    /// <summary>The cheapest of a digraph's largest branchings. The first share is the graph's.</summary>
    public static CheapestBranching CheapestLargest(Digraph digraph, WholeNumbers costs, SolveContext context) =>
        new Branchings(digraph, isGraphFirst: true).Cheapest(costs, int.MaxValue, anySize: false, context);

    /// <summary>
    /// The cheapest branching of <paramref name="limit"/> arcs, or of as many as there can be. With
    /// <paramref name="anySize"/> it is the cheapest of all if that keeps to the limit, and otherwise the cheapest of
    /// that size, with a split for that size alone.
    /// </summary>
    public CheapestBranching Cheapest(WholeNumbers costs, int limit, bool anySize, SolveContext context) =>
        BitsNeeded(costs) switch
        {
            <= WholeNumbers.LongBits => Cheapest<long>(costs, limit, anySize, context),
            <= WholeNumbers.Int128Bits => Cheapest<Int128>(costs, limit, anySize, context),
            _ => Cheapest<BigInteger>(costs, limit, anySize, context),
        };

    /// <summary>What each further arc adds to the cost of the cheapest branching, up to a size.</summary>
    public WholeNumbers MarginalCosts(WholeNumbers costs, int limit, SolveContext context) =>
        BitsNeeded(costs) switch
        {
            <= WholeNumbers.LongBits => MarginalCosts<long>(costs, limit, context),
            <= WholeNumbers.Int128Bits => MarginalCosts<Int128>(costs, limit, context),
            _ => MarginalCosts<BigInteger>(costs, limit, context),
        };

    private CheapestBranching Cheapest<T>(WholeNumbers costs, int limit, bool anySize, SolveContext context)
        where T : struct, IBinaryInteger<T>
    {
        var costOf = costs.As<T>();
        var horizon = anySize ? T.Zero : BeyondAllTimes<T>(costs);
        var forest = CycleContraction<T>.Run(digraph, costOf, horizon, context);
        bool isCutShort = forest.BranchingSize() > limit;
        var moment = isCutShort ? forest.MomentOfSize(limit) : forest.LastMoment();
        context.ThrowIfCancelled();

        var expansion = new Expansion<T>(digraph, forest);
        return new(
            expansion.BranchingAt(moment),
            WholeNumbers.Of(expansion.SharesAt(moment.Time, costOf, ofGraph: isGraphFirst)),
            anySize || isCutShort ? null : expansion.Witness(ofGraph: isGraphFirst)
        );
    }

    private WholeNumbers MarginalCosts<T>(WholeNumbers costs, int limit, SolveContext context)
        where T : struct, IBinaryInteger<T>
    {
        var forest = CycleContraction<T>.Run(digraph, costs.As<T>(), BeyondAllTimes<T>(costs), context);
        T[] marginalCosts = forest.MarginalCosts();
        return WholeNumbers.Of(marginalCosts[..Math.Min(limit, marginalCosts.Length)]);
    }

    /// <summary>
    /// A time, a key or a dual is the difference of two forests' costs, and a share has one cost more. With n vertices,
    /// all are smaller than 2n times the largest cost.
    /// </summary>
    private int BitsNeeded(WholeNumbers costs) => costs.Bits + WholeNumbers.BitsOf(2L * digraph.VertexCount);

    private T BeyondAllTimes<T>(WholeNumbers costs)
        where T : struct, IBinaryInteger<T> => T.One << BitsNeeded(costs);
}

/// <summary>A cheapest branching with its proof. Everything is by element.</summary>
/// <param name="IsChosen">The branching.</param>
/// <param name="FirstShare">The first matroid's share of each cost. The second has the rest.</param>
/// <param name="Witness">
/// The first matroid's side of the witness that no branching is larger. It is null if one is, or if any size would do.
/// </param>
internal sealed record CheapestBranching(bool[] IsChosen, WholeNumbers FirstShare, bool[]? Witness);
