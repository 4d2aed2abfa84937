using Matroids.Model;
using Matroids.Oracles;
using Matroids.Solvers.Basis;

namespace Matroids;

/// <summary>
/// The minimum-weight basis of a set that loses elements (thm:decremental-basis). Building it takes Õ(n) oracle
/// operations and a deletion Õ(√r), at rank r. Ties go to the element given first. Not safe to share between threads.
/// </summary>
public sealed class DynamicBasis
{
    private readonly SparsificationTree tree;

    /// <summary>Starts from <paramref name="elements"/>, lightest first.</summary>
    /// <param name="matroid">The matroid, which is asked through its dynamic oracle.</param>
    /// <param name="elements">The set, in order of weight; by default every element, ascending.</param>
    /// <param name="counter">Counts the oracle operations, now and in later deletions.</param>
    public DynamicBasis(Matroid matroid, IEnumerable<int>? elements = null, OracleCounter? counter = null)
    {
        ArgumentNullException.ThrowIfNull(matroid);
        tree = new(CountedSet.Around(matroid.Oracle, counter), Arguments.ElementsOrAll(elements, matroid.Size));
    }

    /// <summary>The basis now, lightest first. O(r) time and no oracle operation.</summary>
    public ImmutableArray<int> Elements => [.. tree.Basis];

    /// <summary>
    /// Removes an element from the set, and returns the one that enters the basis in its place, if any does.
    /// </summary>
    /// <exception cref="ArgumentException">The set does not hold the element.</exception>
    public int? Delete(int element)
    {
        if (!tree.Contains(element))
            throw new ArgumentException($"The set does not hold element {element}.", nameof(element));
        return tree.Delete(element);
    }
}
