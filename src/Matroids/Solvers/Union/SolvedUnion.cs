using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Union;

/// <summary>A reduction that leaves the solver nothing to do.</summary>
internal sealed class SolvedUnion : UnionReduction
{
    /// <summary>Takes the problem's own terms and parts, which are a largest union already.</summary>
    public SolvedUnion(UnionTerm[] terms, int[] partOf, bool[] witness)
    {
        Terms = terms;
        PartOf = partOf;
        Witness = witness;
    }

    public override UnionTerm[] Terms { get; }

    public override int[] PartOf { get; }

    /// <summary>
    /// Writes a largest union into <paramref name="partOf"/>, if <see cref="GreedyUnion"/> finds one.
    /// </summary>
    public static SolvedUnion? ByGreedy(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        if (GreedyUnion.Solve(terms, Arrays.Range(partOf.Length), context) is not { } union)
            return null;
        union.PartOf.CopyTo(partOf, 0);
        return new(terms, partOf, Arrays.Flags(partOf.Length, union.NestedWitness));
    }

    public override bool[] Lift(bool[] witness) => witness;
}
