using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Minors;

namespace Matroids.Solvers.Union;

/// <summary>
/// The greedy start of a union. Among copies of one matroid, first fit keeps each part inside the span of the one
/// before, so a binary search finds the first that accepts: O(log k) tests an element.
/// </summary>
internal static class FirstFit
{
    /// <summary>
    /// The parts that grow at one time have about this much rank in all, as each may take that space.
    /// </summary>
    private const int MostRankAtOnce = 1 << 22;

    private const int FewestPartsAtOnce = 16;

    /// <summary>Gives unplaced elements to the parts that are still empty.</summary>
    public static void FillEmptyParts(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        bool[] isUsed = Placement.UsedParts(partOf, UnionTerm.PartCount(terms));
        int firstPart = 0;
        foreach (var (matroid, copies) in terms)
        {
            int[] emptyParts = [.. Enumerable.Range(firstPart, copies).Where(part => !isUsed[part])];
            firstPart += copies;
            if (emptyParts.Length == 0)
                continue;
            if (matroid is IWarmStart and IOptionLists and IUnionReduction)
                FillByMatching(matroid, emptyParts, partOf, context);
            else if (matroid is IClosure)
                FillByBases(matroid, emptyParts, partOf, context);
            else
                FillInBlocks(matroid, emptyParts, partOf, context);
        }
    }

    /// <summary>One matching fills the parts as far as can be, where quick tests would refuse much that fits.</summary>
    private static void FillByMatching(Matroid matroid, int[] parts, int[] partOf, SolveContext context)
    {
        int[] unplaced = Placement.UnplacedFlags(partOf).IndicesOf();
        int[] placeOf = Placement.Empty(unplaced.Length);
        UnionSolver.Maximise([new(Minor.Restriction(matroid, unplaced), parts.Length)], placeOf, context.ForStep());
        for (int i = 0; i < unplaced.Length; i++)
        {
            if (placeOf[i] != Placement.Unplaced)
                partOf[unplaced[i]] = parts[placeOf[i]];
        }
    }

    /// <summary>The same parts as first fit gives, for a matroid that is quick only in whole passes.</summary>
    private static void FillByBases(Matroid matroid, int[] parts, int[] partOf, SolveContext context)
    {
        foreach (int part in parts)
        {
            context.ThrowIfCancelled();
            int[] basis = matroid.AnyBasis(Placement.UnplacedFlags(partOf).IndicesOf());
            if (basis.Length == 0)
                return;
            foreach (int element in basis)
                partOf[element] = part;
        }
    }

    private static void FillInBlocks(Matroid matroid, int[] parts, int[] partOf, SolveContext context)
    {
        int blockSize = Math.Max(MostRankAtOnce / Math.Max(matroid.RankBound, 1), FewestPartsAtOnce);
        foreach (int[] block in parts.Chunk(blockSize))
        {
            Fill(matroid, block, partOf, context);
            bool hasSparePart = !partOf.Contains(block[^1]);
            if (hasSparePart)
                return;
        }
    }

    private static void Fill(Matroid matroid, int[] parts, int[] partOf, SolveContext context)
    {
        // The parts begun so far, and one empty part while there is another.
        List<GrowingSet> sets = [matroid.NewWarmStartSet()];
        long room = (long)parts.Length * matroid.RankBound;
        for (int element = 0; element < partOf.Length && room > 0; element++)
        {
            if (partOf[element] != Placement.Unplaced)
                continue;
            if (element % 256 == 0)
                context.ThrowIfCancelled();
            int index = FirstAcceptingOrLast(sets, element);
            if (!sets[index].TryAdd(element))
                continue;

            partOf[element] = parts[index];
            room--;
            if (index == sets.Count - 1 && sets.Count < parts.Length)
                sets.Add(matroid.NewWarmStartSet());
        }
    }

    private static int FirstAcceptingOrLast(List<GrowingSet> sets, int element)
    {
        int low = 0;
        int high = sets.Count - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (sets[middle].Accepts(element))
                high = middle;
            else
                low = middle + 1;
        }
        return low;
    }
}
