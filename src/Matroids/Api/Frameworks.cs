using Matroids.Applications;
using Matroids.Model;

namespace Matroids;

/// <summary>Body-and-bar frameworks: vertices are rigid bodies, and edges are bars between them.</summary>
public static class Frameworks
{
    /// <summary>
    /// The freedom, rigid clusters and redundant bars of a framework whose bodies have <paramref name="k"/> degrees of
    /// freedom, and whether it is k-irreducible. It costs one union of k forests and O(km log n) more at worst, mostly
    /// far less.
    /// </summary>
    public static RigidityResult Rigidity(this Graph graph, int k, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(k, 1);
        ArgumentNullException.ThrowIfNull(graph);
        Arguments.CheckPartCount(k);
        return RigiditySolver.Solve(graph, k, new(options));
    }
}
