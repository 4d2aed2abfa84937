using Matroids.Collections;

namespace Matroids.Solvers.Union;

/// <summary>
/// A union in which each term that is itself a union gives way to its own terms. A witness of the flat union is one of
/// the first too, as no rank in a union exceeds the sum of its terms' ranks.
/// </summary>
/// <param name="Terms">The flat terms.</param>
/// <param name="OuterPartOf">By flat part, the part that it belongs to.</param>
internal sealed record FlatUnion(UnionTerm[] Terms, int[] OuterPartOf)
{
    /// <summary>Null if no term is a union, or if there would be too many parts.</summary>
    public static FlatUnion? Of(UnionTerm[] terms)
    {
        if (!terms.Any(term => term.Matroid is IUnionOfTerms { Terms: not null }))
            return null;
        if (terms.Sum(term => (long)term.Copies * UnionTerm.PartCount(TermsOf(term.Matroid))) > Matroid.MaxParts)
            return null;

        List<UnionTerm> flatTerms = [];
        var outerPartOf = new IntList();
        int firstPart = 0;
        foreach (var (matroid, copies) in terms)
        {
            foreach (var inner in TermsOf(matroid))
            {
                flatTerms.Add(inner with { Copies = inner.Copies * copies });
                for (int copy = 0; copy < inner.Copies * copies; copy++)
                    outerPartOf.Add(firstPart + copy % copies);
            }
            firstPart += copies;
        }
        return new([.. flatTerms], outerPartOf.ToArray());
    }

    /// <summary>Turns each element's flat part into its own.</summary>
    public int[] Lift(int[] flatPartOf) =>
        Array.ConvertAll(flatPartOf, part => part == Placement.Unplaced ? part : OuterPartOf[part]);

    /// <summary>Those of a union that have copies, or else the matroid alone.</summary>
    public static UnionTerm[] TermsOf(Matroid matroid) =>
        matroid is IUnionOfTerms { Terms: { } terms }
            ? Array.FindAll(terms, term => term.Copies > 0)
            : [new(matroid, 1)];
}
