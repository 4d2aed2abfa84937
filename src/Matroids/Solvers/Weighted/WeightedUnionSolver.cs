using Matroids.Collections;
using Matroids.Proofs;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Packing;
using Matroids.Solvers.Union;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Weighted unions, bases and packings. A union is a matroid, so greedy is exact, and only its tests need to be fast.
/// </summary>
internal static class WeightedUnionSolver
{
    /// <summary>
    /// The entry point. With <paramref name="anySize"/> only elements that earn something are placed, and otherwise as
    /// many as can be.
    /// </summary>
    public static WeightedUnion Solve(Matroid[] matroids, Weights weights, bool anySize, SolveContext context)
    {
        var result = Unverified(matroids, weights, anySize, context) with
        {
            Question = new(answer => NestedWitnessProof.Fault(answer, matroids, weights, anySize)),
        };
        context.CheckIfWanted(result.Verify);
        return result;
    }

    /// <summary>
    /// The entry point for packings: it finds how many bases there are, and then the cheapest union of as many.
    /// </summary>
    public static WeightedPacking Pack(Matroid matroid, int? baseSize, Weights weights, int limit, SolveContext context)
    {
        var cheapest = PackToLimit(matroid, baseSize, weights, limit, context)
            ?? PackMost(matroid, baseSize, weights, limit, context);
        var result = cheapest with
        {
            Packing = PackingSolver.WithQuestion(cheapest.Packing, matroid, baseSize, limit),
            Question = new(answer => NestedWitnessProof.PackingFault(answer, matroid, weights, limit, baseSize)),
        };
        context.CheckIfWanted(result.Verify);
        return result;
    }

    /// <summary>The greedy basis of distinct elements in a union is the cheapest, where a place is a cost.</summary>
    public static int[] GreedyBasis(UnionTerm[] terms, ReadOnlySpan<int> elements)
    {
        int[] order = elements.ToArray();
        int[] places = Arrays.Range(order.Length);
        var restricted = UnionTerm.Map(terms, matroid => Minor.Restriction(matroid, order));
        var cheapest = Minimise(restricted, new(places, LevelOf: places), new SolveContext());
        return order.Pick(Placement.PlacedElements(cheapest.PartOf));
    }

    /// <summary>
    /// A limit that no quick bound rules out is mostly reached, and then the cheapest union shows that by itself.
    /// Otherwise null.
    /// </summary>
    private static WeightedPacking? PackToLimit(
        Matroid matroid,
        int? baseSize,
        Weights weights,
        int limit,
        SolveContext context
    )
    {
        if (PackingSolver.SizeAtLimit(matroid, baseSize, limit, context) is not { } size)
            return null;
        var cheapest = Unverified(Arrays.Filled(limit, matroid), weights, anySize: false, context);
        return cheapest.Count == size ? PackingOf(cheapest, witness: []) : null;
    }

    private static WeightedPacking PackMost(
        Matroid matroid,
        int? baseSize,
        Weights weights,
        int limit,
        SolveContext context
    )
    {
        var packing = PackingSolver.Solve(matroid, baseSize, limit, context);
        var cheapest = Unverified(Arrays.Filled(packing.Count, matroid), weights, anySize: false, context);
        return PackingOf(cheapest, packing.Witness);
    }

    private static WeightedPacking PackingOf(WeightedUnion cheapest, ImmutableArray<int> witness) =>
        WeightedPacking.Of(new PackingResult(cheapest.Parts, witness), cheapest.ExactTotal, cheapest.Witness);

    private static WeightedUnion Unverified(Matroid[] matroids, Weights weights, bool anySize, SolveContext context)
    {
        var terms = UnionTerm.Map(UnionTerm.Group(matroids), context.View);
        var cheapest = Minimise(terms, Order(weights, anySize), context);
        var parts = Buckets.Of(cheapest.PartOf, matroids.Length);
        return WeightedUnion.Of(parts.Freeze(), weights.Total(parts.Items), cheapest.NestedWitness.Freeze());
    }

    /// <summary>All that the methods know of the costs.</summary>
    private static CostOrder Order(Weights weights, bool anySize)
    {
        var costs = weights.Costs;
        int[] ascending = Sorting.Ascending(costs);
        if (anySize)
            ascending = ascending[..costs.CountNegative()];
        var levelOf = new int[costs.Length];
        for (int i = 1; i < ascending.Length; i++)
        {
            bool isDearer = costs.Compare(ascending[i], ascending[i - 1]) > 0;
            levelOf[ascending[i]] = levelOf[ascending[i - 1]] + (isDearer ? 1 : 0);
        }
        return new(ascending, levelOf);
    }

    /// <summary>Chooses the method.</summary>
    private static CheapestUnion Minimise(UnionTerm[] terms, CostOrder order, SolveContext context)
    {
        var (ascending, levelOf) = order;

        // For one matroid, the elements up to each cost are their own witness.
        if (terms is [{ Copies: 1 }])
            return new(Placement.OnePart(levelOf.Length, terms[0].Matroid.GreedyBasis(ascending)), ascending);
        if (terms is [{ Matroid: ITruncation truncation } term])
        {
            UnionTerm[] whole = [term with { Matroid = truncation.Inner }];
            var truncated = new TruncatedUnion(truncation, term.Copies, context);
            return truncated.Solve(ascending, prefix => Minimise(whole, order with { Ascending = prefix }, context));
        }
        if (FlatUnion.Of(terms) is { } flat)
        {
            var cheapest = Minimise(flat.Terms, order, context);
            return cheapest with { PartOf = flat.Lift(cheapest.PartOf) };
        }
        return GreedyUnion.Solve(terms, ascending, context) ?? CostHalving.Solve(terms, levelOf, ascending, context);
    }

    /// <param name="Ascending">The elements that may be placed, cheapest first.</param>
    /// <param name="LevelOf">By element, how many distinct costs lie below its own.</param>
    private sealed record CostOrder(int[] Ascending, int[] LevelOf);
}
