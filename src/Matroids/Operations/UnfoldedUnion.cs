using Matroids.Collections;
using Matroids.Families.Partition;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Operations;

/// <summary>
/// A union as the direct sum of its parts' matroids, in which each element has a copy for each part (Edmonds 1970). A
/// set splits into parts when one copy of each of its elements is independent there. Searches of the sum are the
/// terms' own, at the price of one array over all elements for each part.
/// </summary>
internal static class UnfoldedUnion
{
    private const int MostParts = 32;
    private const long MostCopies = 1 << 27;

    /// <summary>For the intersection of a union with another matroid. Null if that would be no faster.</summary>
    public static Unfolding? Against(UnionTerm[] terms, Matroid other)
    {
        if (!Suits(terms) || other.CostOfCocircuits() == CocircuitCost.LessThanCircuits)
            return null;
        return new(DirectSum.Of(UnionTerm.ByPart(terms)), new ParallelCopies(other, Originals(terms)));
    }

    /// <summary>
    /// Solves a union by its terms' cocircuit searches, where the phases of a union would need their circuit searches:
    /// as the intersection of the sum with one copy of each element. Null if the terms do not suit.
    /// </summary>
    public static SolvedUnion? Solve(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        if (!Suits(terms))
            return null;
        int size = partOf.Length;
        int[] originalOf = Originals(terms);
        FirstFit.FillEmptyParts(terms, partOf, context);
        int[] start = Array.ConvertAll(Placement.PlacedElements(partOf), element => partOf[element] * size + element);

        var isChosen = Arrays.Flags(originalOf.Length, start);
        var oneCopyEach = new PartitionMatroid(originalOf, Arrays.Filled(size, 1));
        var witness = IntersectionSolver.Maximise(
            DirectSum.Of(UnionTerm.ByPart(terms)),
            oneCopyEach,
            isChosen,
            context
        );
        foreach (int copy in isChosen.IndicesOf())
            partOf[originalOf[copy]] = copy / size;
        return new(terms, partOf, Unfolding.InEveryCopy(witness, size));
    }

    private static bool Suits(UnionTerm[] terms) =>
        UnionTerm.PartCount(terms) is > 0 and <= MostParts
        && UnionTerm.ElementCount(terms) > 0
        && (long)UnionTerm.PartCount(terms) * UnionTerm.ElementCount(terms) <= MostCopies
        && terms.All(term => term.Matroid.CostOfCocircuits() < CocircuitCost.ExchangeTrees);

    /// <summary>By copy, its element.</summary>
    private static int[] Originals(UnionTerm[] terms)
    {
        int size = UnionTerm.ElementCount(terms);
        return Array.ConvertAll(Arrays.Range(UnionTerm.PartCount(terms) * size), copy => copy % size);
    }
}
