using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Context;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;
using Matroids.Solvers.Weighted;

namespace Matroids.Operations;

/// <summary>
/// Ranks in a union for the verifiers, at the cost of a solve. The solver only proposes: its parts and its witness are
/// checked by the terms' plain ranks. Each member returns null if there is no proposal that holds, and its caller then
/// uses the plain definition, which is far slower. So a fault in the solver costs time, and never makes a proof.
/// </summary>
internal static class CertifiedUnion
{
    /// <summary>The rank of distinct elements.</summary>
    public static int? PlainRank(UnionTerm[] terms, ReadOnlySpan<int> elements)
    {
        if (!CanPropose(terms))
            return null;
        int[] set = elements.ToArray();
        int[] partOf = Placement.Empty(set.Length);
        var restricted = UnionTerm.Map(terms, matroid => Minor.Restriction(matroid, set));
        int[] witness = set.Pick(UnionSolver.Maximise(restricted, partOf, new SolveContext()).IndicesOf());

        var matroidOfPart = UnionTerm.ByPart(terms);
        var parts = Buckets.Of(partOf, matroidOfPart.Length);
        for (int part = 0; part < parts.Count; part++)
        {
            if (!parts[part].IsEmpty && !matroidOfPart[part].IsPlainlyIndependent(set.Pick(parts[part])))
                return null;
        }
        long bound =
            set.Length - witness.Length + terms.Sum(term => (long)term.Copies * term.Matroid.PlainRank(witness));
        return bound == parts.Items.Length ? parts.Items.Length : null;
    }

    /// <summary>
    /// As <see cref="Matroid.PlainGreedy"/>. Greedy takes the cheapest union, where a place is a cost.
    /// </summary>
    public static bool[]? PlainGreedy(UnionTerm[] terms, ReadOnlySpan<int> order)
    {
        if (!CanPropose(terms))
            return null;
        int[] set = order.ToArray();
        var places = Weights.Cost(Arrays.Range(set.Length));
        var restricted = UnionTerm.Map(terms, matroid => Minor.Restriction(matroid, set));
        var proposal = WeightedUnionSolver.Solve(
            UnionTerm.ByPart(restricted),
            places,
            anySize: false,
            new SolveContext()
        );

        // A family's own restriction is the solvers' code, so the check only renumbers.
        var renumbered = UnionTerm.Map(terms, matroid => new Minor(matroid, set, contracted: []));
        if (NestedWitnessProof.Fault(proposal, UnionTerm.ByPart(renumbered), places, anySize: false) is not null)
            return null;
        return Arrays.Flags(set.Length, proposal.Parts.Concatenated());
    }

    /// <summary>A user's oracle may be no matroid, and could then make the solver throw.</summary>
    private static bool CanPropose(UnionTerm[] terms) => terms.All(term => term.Matroid.IsCertain());
}
