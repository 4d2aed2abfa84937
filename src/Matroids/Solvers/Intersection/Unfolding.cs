using Matroids.Collections;

namespace Matroids.Solvers.Intersection;

/// <summary>
/// An intersection with a union of n elements, as one on copies of them: element e has the copies e, n + e, 2n + e and
/// so on, one for each part.
/// </summary>
/// <param name="Sum">The direct sum of the parts' matroids.</param>
/// <param name="Other">The other matroid, in which the copies of an element are parallel.</param>
internal sealed record Unfolding(Matroid Sum, Matroid Other)
{
    /// <summary>
    /// From the copies that count on the side of the sum, to the elements that count on the side of the union.
    /// </summary>
    public static bool[] InEveryCopy(bool[] isInWitness, int size)
    {
        var isInEvery = Arrays.Filled(size, true);
        foreach (int copy in isInWitness.IndicesOf(false))
            isInEvery[copy % size] = false;
        return isInEvery;
    }
}
