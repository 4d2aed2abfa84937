using Matroids.Collections;
using Matroids.Proofs;
using Matroids.Solvers.Context;
using Matroids.Solvers.Union;

namespace Matroids.Solvers.Packing;

/// <summary>
/// Covering by independent sets (sec:packing). A set A needs at least |A| / r(A) of them.
/// <para>
/// As in <see cref="PackingSolver"/>, a union of k that leaves an element out has a witness that needs more, which is
/// the next k to try: O(log n) unions at worst, mostly one, and each starts from the parts of the last.
/// </para>
/// </summary>
internal static class CoveringSolver
{
    /// <summary>The entry point.</summary>
    /// <exception cref="LoopException">An element is dependent on its own.</exception>
    public static CoveringResult Solve(Matroid matroid, SolveContext context)
    {
        var result = Cover(context.ViewAsTerm(matroid), context) with
        {
            Question = new(answer => MinMaxProofs.CoveringFault(answer, matroid)),
        };
        context.CheckIfWanted(result.Verify);
        return result;
    }

    private static CoveringResult Cover(Matroid given, SolveContext context)
    {
        if (given.Size == 0)
            return new([], []);
        if (FirstLoop(given) is { } loop)
            throw new LoopException(loop);

        var (dense, matroid) = (given as ICoveringHints)?.FindDenseSet(context)
            ?? (DenseSet.Of(given, Arrays.Range(given.Size)), given);
        int[] partOf = Placement.Empty(matroid.Size);
        int k = 0;
        while (true)
        {
            if (dense.PartsNeeded <= k)
                throw new MatroidAxiomException(
                    "a set that does not split into independent parts has too high a rank for that"
                );
            k = dense.PartsNeeded;

            var witness = UnionSolver.Maximise([new(matroid, k)], partOf, context);
            if (!partOf.Contains(Placement.Unplaced))
                return new(Placement.ToParts(partOf, k), dense.Elements.Freeze());
            dense = DenseSet.Of(matroid, witness.IndicesOf());
        }
    }

    private static int? FirstLoop(Matroid matroid)
    {
        if (matroid is ICoveringHints family)
            return family.FirstLoop();

        // A loop of a union is one in every term, and a term's test is much the cheaper.
        var emptySets = Array.ConvertAll(FlatUnion.TermsOf(matroid), term => term.Matroid.NewGrowingSet());
        for (int element = 0; element < matroid.Size; element++)
        {
            if (!emptySets.Any(empty => empty.Accepts(element)))
                return element;
        }
        return null;
    }
}
