using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Union;

namespace Matroids.Solvers.Packing;

/// <summary>
/// Packing disjoint bases (sec:packing). A set A allows at most |U∖A| / (R − r(A)) bases of size R.
/// <para>
/// The paper bisects on the number k. Here a union of k that falls short has a witness that allows fewer, which is the
/// next k to try. That is Newton's method on the ratio: O(log n) unions at worst, mostly one, and each starts from the
/// parts of the last.
/// </para>
/// </summary>
internal static class PackingSolver
{
    /// <summary>
    /// The entry point. It packs up to <paramref name="limit"/> independent sets of <paramref name="baseSize"/>
    /// elements; by default, bases.
    /// </summary>
    public static PackingResult Solve(Matroid matroid, int? baseSize, int limit, SolveContext context)
    {
        var view = context.ViewAsTerm(matroid);
        int size = baseSize ?? RankOf(view, Arrays.Range(view.Size));
        var packing = size == 0 ? PackEmptySets(limit) : Pack(view, size, limit, context);
        var result = WithQuestion(packing, matroid, baseSize, limit);
        context.CheckIfWanted(result.Verify);
        return result;
    }

    /// <summary>The packing, as an answer to this question.</summary>
    public static PackingResult WithQuestion(PackingResult packing, Matroid matroid, int? baseSize, int limit) =>
        packing with
        {
            Limit = limit,
            BaseSize = baseSize,
            Question = new(answer => MinMaxProofs.PackingFault(answer, matroid, limit, baseSize)),
        };

    /// <summary>
    /// The number of elements in <paramref name="limit"/> bases, or null if a quick bound shows that there are fewer.
    /// </summary>
    public static int? SizeAtLimit(Matroid matroid, int? baseSize, int limit, SolveContext context)
    {
        if (limit > matroid.Size)
            return null;
        var view = context.View(matroid);
        int size = baseSize ?? RankOf(view, Arrays.Range(view.Size));
        return size > 0 && FirstBound(view, size, limit).Bases == limit ? limit * size : null;
    }

    private static PackingResult PackEmptySets(int limit)
    {
        if (limit > Matroid.MaxParts)
            throw new ArgumentException(Arguments.RankZero);
        return new(Arrays.Filled(limit, ImmutableArray<int>.Empty).Freeze(), []);
    }

    private static PackingResult Pack(Matroid matroid, int baseSize, int limit, SolveContext context)
    {
        var bound = FirstBound(matroid, baseSize, limit);
        int[] partOf = Placement.Empty(matroid.Size);
        while (true)
        {
            int k = bound.Bases;
            var witness = UnionSolver.Maximise([new(matroid, k)], partOf, context);
            if (Placement.PlacedCount(partOf) == (long)k * baseSize)
                return new(Placement.ToParts(partOf, k), bound.Witness.Freeze());

            bound = Tighten(bound, witness.IndicesOf(), matroid, baseSize);
            if (bound.Bases == k)
                throw new MatroidAxiomException("a set that blocks a packing has too high a rank for that");
            EmptyPartsFrom(bound.Bases, partOf);
        }
    }

    /// <summary>The least of the limit, what the number of elements allows, and what a small cut does.</summary>
    private static UpperBound FirstBound(Matroid matroid, int baseSize, int limit)
    {
        var bound = Tighten(new(limit, Witness: []), candidate: [], matroid, baseSize);
        int[]? cut = (matroid as IPackingHints)?.SmallCut();
        if (cut is null || cut.Length >= bound.Bases)
            return bound;
        return Tighten(bound, Arrays.Complement(matroid.Size, cut), matroid, baseSize);
    }

    /// <summary>The candidate's own bound, if that is lower.</summary>
    private static UpperBound Tighten(UpperBound bound, int[] candidate, Matroid matroid, int baseSize)
    {
        int neededOutside = baseSize - RankOf(matroid, candidate);
        if (neededOutside <= 0)
            return bound;
        int allowed = (matroid.Size - candidate.Length) / neededOutside;
        return allowed < bound.Bases ? new(allowed, candidate) : bound;
    }

    private static void EmptyPartsFrom(int firstPart, int[] partOf)
    {
        foreach (ref int part in partOf.AsSpan())
        {
            if (part >= firstPart)
                part = Placement.Unplaced;
        }
    }

    private static int RankOf(Matroid matroid, int[] elements) => elements.Length == 0 ? 0 : matroid.RankOf(elements);

    /// <summary>
    /// The most bases that may exist, and the set that shows it. That is empty while the limit is the bound.
    /// </summary>
    private readonly record struct UpperBound(int Bases, int[] Witness);
}
