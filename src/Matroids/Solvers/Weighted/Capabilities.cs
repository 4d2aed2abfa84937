namespace Matroids.Solvers.Weighted;

// What the solvers in this folder ask of a family. It is optional: shortest paths need only the seam.

/// <summary>A matroid that can be split into layers by weight, in near-linear time.</summary>
internal interface ILayered
{
    /// <summary>False if this instance cannot, though others of its type can.</summary>
    bool HasLayers => true;

    /// <summary>Takes each element's weight, which is at least 0.</summary>
    Layers LayersBy(long[] weight);
}

/// <summary>A matroid split by weight.</summary>
/// <param name="Matroid">
/// The direct sum, over all weights, of the elements of that weight with the heavier ones contracted. Its bases are the
/// heaviest bases of the whole.
/// </param>
/// <param name="PositiveRank">The rank of the elements whose weight is above 0.</param>
internal readonly record struct Layers(Matroid Matroid, int PositiveRank);
