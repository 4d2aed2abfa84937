using Matroids.Applications;
using Matroids.Collections;
using Matroids.Model;

namespace Matroids;

/// <summary>The instances behind the paper's Ω(n log n) lower bound (sec:lowerbound).</summary>
public static class HardInstances
{
    /// <summary>
    /// Two strict gammoids and a common independent set that is largest exactly when no path joins <paramref name="s"/>
    /// and <paramref name="t"/> in the two graphs together. The first matroid depends on <paramref name="alice"/> alone
    /// and the second on <paramref name="bob"/> alone. There are two elements for each vertex, and it is built in
    /// linear time.
    /// </summary>
    public static (Matroid First, Matroid Second, ImmutableArray<int> Candidate) FromConnectivity(
        Graph alice,
        Graph bob,
        int s,
        int t
    )
    {
        ArgumentNullException.ThrowIfNull(alice);
        ArgumentNullException.ThrowIfNull(bob);
        int n = Math.Max(alice.VertexCount, bob.VertexCount);
        Arguments.CheckElement(s, n);
        Arguments.CheckElement(t, n);
        return (Gammoids.OfConnectivity(alice, n, s), Gammoids.OfConnectivity(bob, n, t), Arrays.Range(n).Freeze());
    }
}
