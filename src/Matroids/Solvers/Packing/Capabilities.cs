using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Packing;

// What the solvers in this folder ask of a family. Each is optional, and only saves unions.

/// <summary>A matroid that can guess how many disjoint bases it has.</summary>
internal interface IPackingHints
{
    /// <summary>A few elements that every base probably meets, or null. Their number is a first upper bound.</summary>
    int[]? SmallCut();
}

/// <summary>A matroid that can guess how many independent sets cover it.</summary>
internal interface ICoveringHints
{
    /// <summary>The first element that is dependent on its own, if there is one.</summary>
    int? FirstLoop();

    /// <summary>
    /// A first lower bound, and the same matroid, keeping whatever the search built that the unions can use again. No
    /// union may have fewer parts than that bound.
    /// </summary>
    (DenseSet Dense, Matroid Matroid) FindDenseSet(SolveContext context);
}

/// <summary>A set with many elements for its rank, which gives a lower bound for covering.</summary>
/// <param name="Elements">The set, which is not empty.</param>
/// <param name="MostRank">Its rank is no more than this.</param>
internal sealed record DenseSet(int[] Elements, int MostRank)
{
    public int PartsNeeded => (Elements.Length - 1) / Math.Max(MostRank, 1) + 1;

    public static DenseSet Of(Matroid matroid, int[] elements) => new(elements, matroid.RankOf(elements));
}
