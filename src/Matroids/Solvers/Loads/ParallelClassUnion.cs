using Matroids.Collections;
using Matroids.Solvers.Context;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Solvers.Loads;

/// <summary>
/// A union of many copies of a matroid with few classes of parallel elements. One element stands for each class, with
/// the class's size as its capacity, so that parts which are alike are found once. The cost grows with the logarithm
/// of their number.
/// </summary>
internal static class ParallelClassUnion
{
    /// <summary>Fewer parts cost less than the phases of a <see cref="ScaledUnion"/>.</summary>
    private const int FewestCopies = 32;

    /// <summary>With more classes for each unit of rank, too few parts are alike.</summary>
    private const long MostClassesPerRank = 64;

    /// <summary>Solves the union into <paramref name="partOf"/>. Null if it is not of that kind.</summary>
    public static SolvedUnion? Solve(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        if (terms is not [{ Matroid: IParallelClasses family, Copies: >= FewestCopies } term])
            return null;
        int mostClasses = (int)Math.Min(MostClassesPerRank * term.Matroid.RankBound, partOf.Length - 1);
        if (family.ParallelClasses(mostClasses) is not { } classOf)
            return null;

        var classes = Buckets.Of(classOf, classOf.Max() + 1);
        int[] representatives = classes.Items.Pick(classes.Start.AsSpan(0, classes.Count));
        long[] sizes = [.. Enumerable.Range(0, classes.Count).Select(each => (long)classes[each].Length)];
        var simple = Minor.Restriction(term.Matroid, representatives);
        var fit = new ScaledUnion(simple, WholeNumbers.Of(sizes), term.Copies, context);

        ShareOut(fit, classes, partOf, context);
        return new(terms, partOf, fit.Witness.Pick(classOf));
    }

    /// <summary>Each time that a set occurs, it is a part with the next element of each of its classes.</summary>
    private static void ShareOut(LoadFit fit, Buckets classes, int[] partOf, SolveContext context)
    {
        Array.Fill(partOf, Placement.Unplaced);
        int[] nextOfClass = [.. classes.Start];
        int part = 0;
        foreach (var (members, count) in fit.Bases(context).Items)
        {
            for (int end = part + (int)count; part < end; part++)
            {
                foreach (int member in members)
                {
                    partOf[classes.Items[nextOfClass[member]]] = part;
                    nextOfClass[member]++;
                }
            }
        }
    }
}
