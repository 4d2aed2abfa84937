using Matroids.Collections;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Minors;

namespace Matroids.Solvers.Union;

/// <summary>
/// Unions that one greedy pass solves, because the terms add up to a matroid with quick tests. The circuits of what the
/// pass refuses, in that order, are the nested witness.
/// </summary>
internal static class GreedyUnion
{
    /// <summary>Places what it can of distinct elements, in order. Null if the terms allow no such pass.</summary>
    public static CheapestUnion? Solve(UnionTerm[] terms, int[] order, SolveContext context)
    {
        if (OptionUnion.Greedy(terms, order, context) is { } assigned)
            return assigned;
        if (terms is not [{ Matroid: IMultiple family, Copies: > 1 } term])
            return null;

        var multiple = family.Multiple(Math.Min(term.Copies, Math.Max(term.Matroid.Size, 2)));
        bool isSearchedDirectly = multiple?.CostOfCocircuits() < CocircuitCost.ExchangeTrees;
        return isSearchedDirectly ? InMultiple(term, multiple!, order, context) : null;
    }

    private static CheapestUnion InMultiple(UnionTerm term, Matroid multiple, int[] order, SolveContext context)
    {
        int[] basis = multiple.GreedyBasis(order);
        int[] partsOfBasis = Placement.Empty(basis.Length);
        UnionSolver.Maximise([term with { Matroid = Minor.Restriction(term.Matroid, basis) }], partsOfBasis, context);
        int[] partOf = Placement.Empty(multiple.Size);
        for (int i = 0; i < basis.Length; i++)
            partOf[basis[i]] = partsOfBasis[i];

        var circuits = multiple.NewCircuitSearch();
        circuits.Load(basis);
        var nested = new IntList();
        foreach (int element in order)
        {
            if (partOf[element] != Placement.Unplaced)
                continue;
            nested.Add(element);
            circuits.Label([element], 1, nested);
        }
        return new(partOf, nested.ToArray());
    }
}
