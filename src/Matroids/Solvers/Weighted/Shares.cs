using Matroids.Collections;
using Matroids.Solvers.Basis;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// One side of a weight splitting: a share of each element's profit, and the matroid layered by them.
/// </summary>
internal sealed class Shares(Matroid matroid)
{
    /// <summary>
    /// More than the steps of any one bit, so that a wider distance between two shares never closes and may as well be
    /// this wide.
    /// </summary>
    public const long WidestSpacing = 1L << 31;

    private readonly long[] workingAtBegin = new long[matroid.Size];
    private Layers layers = new(matroid, 0);

    /// <summary>By element, its true share as of the last <see cref="Commit"/>.</summary>
    public Int128[] Exact { get; } = new Int128[matroid.Size];

    /// <summary>By element, the share that one bit's steps work on.</summary>
    public long[] Working { get; } = new long[matroid.Size];

    public Matroid Layered => layers.Matroid;

    /// <summary>
    /// Brings the true shares into 64 bits, narrowing the wide distances between them if they do not fit.
    /// </summary>
    public void Begin()
    {
        if (Exact.Max() < 1L << 60)
        {
            for (int element = 0; element < Working.Length; element++)
                Working[element] = (long)Exact[element];
        }
        else
        {
            NarrowSpacing();
        }
        Working.CopyTo(workingAtBegin, 0);
        Relayer();
    }

    public void Commit()
    {
        for (int element = 0; element < Working.Length; element++)
            Exact[element] += Working[element] - workingAtBegin[element];
    }

    /// <summary>True if an independent set of <see cref="Layered"/> does not span every positive layer.</summary>
    public bool HasGap(ReadOnlySpan<int> set)
    {
        int positive = 0;
        foreach (int element in set)
            positive += Branchless.OneIf(Working[element] > 0);
        return positive < layers.PositiveRank;
    }

    /// <summary>Raises by one what an independent set spans in its layers.</summary>
    public void Raise(ReadOnlySpan<int> set) => Move(Layered.SpannedBy(set), 1);

    /// <summary>Lowers by one every positive share that it does not span.</summary>
    public void LowerAllBut(ReadOnlySpan<int> set)
    {
        var moves = Layered.SpannedBy(set);
        for (int element = 0; element < moves.Length; element++)
            moves[element] = !moves[element] & (Working[element] > 0);
        Move(moves, -1);
    }

    private void NarrowSpacing()
    {
        Int128 exactBelow = 0;
        long narrowed = 0;
        foreach (int element in Sorting.Ascending(Exact))
        {
            narrowed += (long)Int128.Min(Exact[element] - exactBelow, WidestSpacing);
            Working[element] = narrowed;
            exactBelow = Exact[element];
        }
    }

    private void Move(bool[] moves, long by)
    {
        long[] shares = Working;
        for (int element = 0; element < shares.Length; element++)
            shares[element] += by * Branchless.OneIf(moves[element]);
        Relayer();
    }

    private void Relayer() => layers = ((ILayered)matroid).LayersBy(Working);
}
