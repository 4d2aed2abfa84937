using Matroids.Collections;
using Matroids.Proofs;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Packing;
using Matroids.Solvers.Union;

namespace Matroids.Solvers.Weighted;

/// <summary>A cheapest union with its proof.</summary>
/// <param name="PartOf">By element.</param>
/// <param name="NestedWitness">In the order of <see cref="WeightedUnion.Witness"/>.</param>
internal sealed record CheapestUnion(int[] PartOf, int[] NestedWitness);

/// <summary>
/// Weighted unions, bases and packings. A union is a matroid, so greedy is exact, and only its tests need to be fast.
/// </summary>
internal static class WeightedUnionSolver
{
    /// <summary>
    /// The entry point. With <paramref name="anySize"/> only elements that earn something are placed, and otherwise as
    /// many as can be.
    /// </summary>
    public static WeightedUnion Solve(
        IReadOnlyList<Matroid> matroids,
        Weights weights,
        bool anySize,
        SolveContext context
    )
    {
        var result = Unverified(matroids, weights, anySize, context);
        context.VerifyIfUncertain(() => NestedWitnessProof.Fault(result, matroids, weights, anySize));
        return result;
    }

    /// <summary>
    /// The entry point for packings: it finds how many bases there are, and then the cheapest union of as many.
    /// </summary>
    public static WeightedPacking Pack(Matroid matroid, int? baseSize, Weights weights, int limit, SolveContext context)
    {
        var packing = PackingSolver.Solve(matroid, baseSize, limit, context);
        var cheapest = Unverified(Arrays.Filled(packing.Count, matroid), weights, anySize: false, context);
        var result = new WeightedPacking(packing with { Parts = cheapest.Parts }, cheapest.Total, cheapest.Witness);
        context.VerifyIfUncertain(() => NestedWitnessProof.PackingFault(result, matroid, weights, limit, baseSize));
        return result;
    }

    private static WeightedUnion Unverified(
        IReadOnlyList<Matroid> matroids,
        Weights weights,
        bool anySize,
        SolveContext context
    )
    {
        var terms = UnionTerm.Map(UnionTerm.Group(matroids), context.View);
        var costs = weights.Costs.As<Int128>();
        int[] ascending = Array.FindAll(Sorting.Ascending(costs), element => !anySize || costs[element] < 0);
        var cheapest = Minimise(terms, costs, ascending, context);
        var parts = Buckets.Of(cheapest.PartOf, matroids.Count);
        return new(parts.Freeze(), weights.Total(parts.Items), cheapest.NestedWitness.Freeze());
    }

    /// <summary>
    /// Chooses the method. It places only the elements in <paramref name="ascending"/>, which are sorted by cost.
    /// </summary>
    private static CheapestUnion Minimise(UnionTerm[] terms, Int128[] costs, int[] ascending, SolveContext context)
    {
        // For one matroid, the elements up to each cost are their own witness.
        if (terms is [{ Copies: 1 }])
            return new(Placement.OnePart(costs.Length, terms[0].Matroid.GreedyBasis(ascending)), ascending);

        if (terms is [{ Matroid: IMultiple family } term])
        {
            var multiple = family.Multiple(Math.Min(term.Copies, Math.Max(costs.Length, 2)));
            if (multiple?.CostOfCocircuits() <= CocircuitCost.Scan)
                return GreedyInMultiple(term, multiple, ascending, context);
        }
        return CostHalving.Solve(terms, costs, ascending, context);
    }

    /// <summary>
    /// Where the copies add up to a matroid with quick searches, greedy chooses, and the circuits of what it refuses
    /// are the witnesses.
    /// </summary>
    private static CheapestUnion GreedyInMultiple(
        UnionTerm term,
        Matroid multiple,
        int[] ascending,
        SolveContext context
    )
    {
        int[] basis = multiple.GreedyBasis(ascending);
        int[] partsOfBasis = Placement.Empty(basis.Length);
        UnionSolver.Maximise([term with { Matroid = Minor.Restriction(term.Matroid, basis) }], partsOfBasis, context);
        int[] partOf = Placement.Empty(multiple.Size);
        for (int i = 0; i < basis.Length; i++)
            partOf[basis[i]] = partsOfBasis[i];

        var circuits = multiple.NewCircuitSearch();
        circuits.Load(basis);
        var nested = new IntList();
        foreach (int refused in ascending.Where(element => partOf[element] == Placement.Unplaced))
        {
            nested.Add(refused);
            circuits.Label([refused], 1, nested);
        }
        return new(partOf, nested.ToArray());
    }
}
