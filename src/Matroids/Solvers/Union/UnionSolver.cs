using Matroids.Collections;
using Matroids.Proofs;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;

namespace Matroids.Solvers.Union;

/// <summary>
/// Matroid union (sec:matroid-union): a start, then phases until no path is left. A witness is a set A, as flags by
/// element, with |U∖A| + Σ rᵢ(A) equal to the size of the answer.
/// </summary>
internal static class UnionSolver
{
    /// <summary>The stage that a union reports.</summary>
    public const string Stage = "placing elements";

    /// <summary>The entry point. It takes one matroid for each part, and the number of elements.</summary>
    public static UnionResult Solve(Matroid[] matroids, int size, SolveContext context)
    {
        var terms = UnionTerm.Map(UnionTerm.Group(matroids), context.ViewAsTerm);
        int[] partOf = Placement.Empty(size);
        var witness = Maximise(terms, partOf, context);

        var result = new UnionResult(Placement.ToParts(partOf, matroids.Length), witness.IndicesOf().Freeze())
        {
            Question = new(answer => MinMaxProofs.UnionFault(answer, matroids, size)),
        };
        context.CheckIfWanted(result.Verify);
        return result;
    }

    /// <summary>
    /// Chooses the method. It writes a largest union into <paramref name="partOf"/>, and returns the witness. The
    /// independent parts that it finds there are only a hint: <see cref="BatchedUnion.Finish"/> keeps what is placed.
    /// </summary>
    public static bool[] Maximise(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        context.ThrowIfCancelled();
        terms = Array.FindAll(terms, term => term.Copies > 0);
        if (terms.Length == 0)
            return Arrays.Filled(partOf.Length, true);
        if (terms is [{ Copies: 1 }])
            return PlaceOneBasis(terms[0].Matroid, partOf);
        if (terms is [{ Matroid: ITruncation truncation, Copies: var copies }])
            return new TruncatedUnion(truncation, copies, context).Maximise(partOf);
        if (FlatUnion.Of(terms) is { } flat)
            return MaximiseFlat(flat, partOf, context);

        var reduction = Reduce(terms, partOf, context);
        if (reduction is not null)
        {
            var witness = reduction.Witness
                ?? SpareParts.Finish(reduction.Terms, reduction.PartOf, BatchedUnion.Finish, context);
            return reduction.Lift(witness);
        }

        FirstFit.FillEmptyParts(terms, partOf, context);
        bool hasRankOracle = terms.Any(term => BasisSources.Suit(term.Matroid));
        return SpareParts.Finish(terms, partOf, hasRankOracle ? BasisUnion.Finish : BatchedUnion.Finish, context);
    }

    private static bool[] MaximiseFlat(FlatUnion flat, int[] partOf, SolveContext context)
    {
        int[] flatPartOf = Placement.Empty(partOf.Length);
        var witness = Maximise(flat.Terms, flatPartOf, context);
        flat.Lift(flatPartOf).CopyTo(partOf, 0);
        return witness;
    }

    private static UnionReduction? Reduce(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        var reduction = terms switch
        {
            [{ Matroid: IUnionReduction family }, ..] => family.ReduceUnion(terms, partOf, context),
            [{ Matroid: IOptionLists }] => SolvedUnion.ByGreedy(terms, partOf, context),
            _ => null,
        };
        foreach (var family in terms.Select(term => term.Matroid).OfType<IUnionByCocircuits>())
            reduction ??= family.SolveUnion(terms, partOf, context);
        return reduction;
    }

    /// <summary>The witness is all elements, whose rank is the answer; or the empty set, if all are placed.</summary>
    private static bool[] PlaceOneBasis(Matroid matroid, int[] partOf)
    {
        int[] basis = matroid.AnyBasis(Arrays.Range(partOf.Length));
        Array.Fill(partOf, Placement.Unplaced);
        foreach (int element in basis)
            partOf[element] = 0;
        return Arrays.Filled(partOf.Length, basis.Length < partOf.Length);
    }
}
