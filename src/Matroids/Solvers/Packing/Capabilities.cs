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

    DenseSet FindDenseSet();
}

/// <summary>A set with many elements for its rank, which gives a first lower bound for covering.</summary>
/// <param name="Elements">The set.</param>
/// <param name="Matroid">The same matroid, keeping whatever the search built that the unions can use again.</param>
internal sealed record DenseSet(int[] Elements, Matroid Matroid);
