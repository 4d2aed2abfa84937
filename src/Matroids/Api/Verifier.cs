using Matroids.Model;
using Matroids.Proofs;
using Matroids.Solvers.Context;

namespace Matroids;

/// <summary>
/// Checks a result against its proof without solving anything. Each check costs a few plain rank computations, and
/// shares no code with the solvers. With weights it is one sort and one greedy pass for each matroid.
/// </summary>
public static class Verifier
{
    /// <summary>Checks an intersection of two matroids.</summary>
    public static Verdict Check(IntersectionResult result, Matroid first, Matroid second)
    {
        ArgumentNullException.ThrowIfNull(result);
        Arguments.CheckSameElements(first, second);
        return new(MinMaxProofs.IntersectionFault(result, first, second));
    }

    /// <summary>Checks a union of <paramref name="matroids"/>, one for each part.</summary>
    public static Verdict Check(UnionResult result, IReadOnlyList<Matroid> matroids)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(matroids);
        return new(MinMaxProofs.UnionFault(result, matroids));
    }

    /// <summary>Checks a packing of bases.</summary>
    /// <param name="result">The packing.</param>
    /// <param name="matroid">The matroid that it packs.</param>
    /// <param name="limit">The most bases that were asked for.</param>
    /// <param name="baseSize">
    /// The size that each must have; by default the rank. Spanning trees have one edge fewer than the vertices.
    /// </param>
    public static Verdict Check(PackingResult result, Matroid matroid, int limit = int.MaxValue, int? baseSize = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(matroid);
        return new(MinMaxProofs.PackingFault(result, matroid, limit, baseSize));
    }

    /// <summary>Checks a covering by independent sets.</summary>
    public static Verdict Check(CoveringResult result, Matroid matroid)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(matroid);
        return new(MinMaxProofs.CoveringFault(result, matroid));
    }

    /// <summary>Checks a weighted intersection, for the weights and the size that were asked for.</summary>
    public static Verdict Check(
        WeightedIntersection result,
        Matroid first,
        Matroid second,
        Weights weights,
        int? size = null
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        Arguments.CheckSameElements(first, second);
        Arguments.CheckWeights(first.Size, weights);

        // A user's code is never called from two threads.
        bool onTwoCores = first.IsCertain() && second.IsCertain();
        return new(WeightSplitProof.Fault(result, first, second, weights, size, onTwoCores));
    }

    /// <summary>Checks a weighted union of <paramref name="matroids"/>, one for each part.</summary>
    public static Verdict Check(WeightedUnion result, IReadOnlyList<Matroid> matroids, Weights weights)
    {
        ArgumentNullException.ThrowIfNull(weights);
        ArgumentNullException.ThrowIfNull(result);
        Arguments.CheckWeights(matroids, weights);
        return new(NestedWitnessProof.Fault(result, matroids, weights, anySize: weights.IsProfit));
    }

    /// <summary>Checks a best basis.</summary>
    public static Verdict Check(WeightedUnion result, Matroid matroid, Weights weights)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(matroid);
        Arguments.CheckWeights(matroid.Size, weights);
        return new(NestedWitnessProof.Fault(result, [matroid], weights, anySize: false));
    }

    /// <summary>Checks a weighted packing. The limit and the size of a base are as for an unweighted one.</summary>
    public static Verdict Check(
        WeightedPacking result,
        Matroid matroid,
        Weights weights,
        int limit = int.MaxValue,
        int? baseSize = null
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(result.Packing, nameof(result));
        ArgumentNullException.ThrowIfNull(matroid);
        Arguments.CheckWeights(matroid.Size, weights);
        return new(NestedWitnessProof.PackingFault(result, matroid, weights, limit, baseSize));
    }

    /// <summary>Checks a switching game, to span the graph or between <paramref name="terminals"/>.</summary>
    public static Verdict Check(GameResult result, Graph graph, (int From, int To)? terminals = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(result.Forests, nameof(result));
        return new(GameProof.Fault(result, graph, Matroid.Graphic(graph), Terminals.Of(terminals)));
    }

    /// <summary>
    /// Checks a framework's freedom, clusters and irreducibility. It does not check that every bar of the witness is
    /// redundant.
    /// </summary>
    public static Verdict Check(RigidityResult result, Graph graph, int k)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(result.Forests, nameof(result));
        return new(RigidityProof.Fault(result, graph, Matroid.Graphic(graph), k));
    }
}
