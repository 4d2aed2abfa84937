using Matroids.Collections;
using Matroids.Model;
using Matroids.Oracles;
using Matroids.Proofs;
using Matroids.Solvers.Basis;

namespace Matroids;

// The questions that one matroid answers alone.
public abstract partial class Matroid
{
    /// <summary>
    /// A largest independent subset of <paramref name="elements"/>, by default of all. At most one test for each.
    /// </summary>
    public ImmutableArray<int> Basis(IEnumerable<int>? elements = null, SolveOptions? options = null) =>
        BasisSolver.Solve(this, Arguments.ElementsOrAll(elements, Size), new(options)).Freeze();

    /// <summary>
    /// The size of a largest independent subset of <paramref name="elements"/>, by default of all. At most one test for
    /// each.
    /// </summary>
    public int Rank(IEnumerable<int>? elements = null) => this.RankOf(Arguments.ElementsOrAll(elements, Size));

    /// <summary>True if the set of <paramref name="elements"/> is independent. One rank.</summary>
    public bool IsIndependent(IEnumerable<int> elements)
    {
        int[] set = Arguments.Elements(elements, Size);
        return this.RankOf(set) == set.Length;
    }

    /// <summary>
    /// Every element that would not raise the rank of <paramref name="elements"/>, ascending. One test for each element
    /// of the matroid.
    /// </summary>
    public ImmutableArray<int> Closure(IEnumerable<int> elements)
    {
        int[] basis = this.GreedyBasis(Arguments.Elements(elements, Size));
        return this.SpannedBy(basis).IndicesOf().Freeze();
    }

    /// <summary>
    /// The one circuit that <paramref name="element"/> closes in an independent set, itself included; empty if it
    /// closes none. One phase.
    /// </summary>
    public ImmutableArray<int> FundamentalCircuit(IEnumerable<int> independent, int element)
    {
        int[] members = CheckedIndependent(independent);
        Arguments.CheckElement(element, Size);
        return BasisSolver.FundamentalCircuit(this, members, element).Freeze();
    }

    /// <summary>
    /// The elements that can stand in for <paramref name="element"/> in a basis, itself included. One phase.
    /// </summary>
    public ImmutableArray<int> FundamentalCocircuit(IEnumerable<int> basis, int element) =>
        BasisSolver.FundamentalCocircuit(this, CheckedIndependent(basis), element)?.Freeze()
        ?? throw new ArgumentException($"The set is not a basis that holds element {element}.", nameof(basis));

    /// <summary>
    /// The empty set of this matroid's dynamic oracle. docs/library.md gives each family's cost for an operation.
    /// </summary>
    /// <param name="counter">Counts the operations on it and on every set made from it.</param>
    public QuerySet EmptySet(OracleCounter? counter = null) =>
        new GuardedSet(CountedSet.Around(Oracle, counter), new(Size), Size);

    /// <summary>
    /// Tests the oracle against the matroid axioms on random sets. The fault, if one is found, is a counter-example.
    /// </summary>
    /// <param name="trials">How many sets to try. Each costs about as many operations as it has elements.</param>
    /// <param name="seed">Chooses the sets.</param>
    public Verdict CheckAxioms(int trials = 2000, int seed = 0) =>
        new(new AxiomCheck(Oracle, Size, seed).Fault(trials));

    private int[] CheckedIndependent(IEnumerable<int> elements)
    {
        int[] set = Arguments.Elements(elements, Size);
        if (this.RankOf(set) != set.Length)
            throw new ArgumentException("The set is not independent.", nameof(elements));
        return set;
    }
}
