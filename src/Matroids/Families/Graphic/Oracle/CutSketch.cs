using System.Numerics;
using Matroids.Collections;

namespace Matroids.Families.Graphic.Oracle;

/// <summary>
/// An immutable summary of the spare edges at some vertices, in which an edge with both ends among them cancels
/// (Kapron, King and Mountjoy 2013). Null is the sketch of none.
/// <para>
/// The fingerprint tells whether any edge leaves, and errs with probability 2⁻⁶⁴. To name one, each row sends every
/// edge to its cell on level i with probability 2⁻⁽ⁱ⁺¹⁾. At least about two times in three, some cell of a row holds
/// exactly one.
/// </para>
/// </summary>
internal sealed class CutSketch
{
    /// <summary>The hash stream of the fingerprints. Row r has stream r + 1, and the treaps have 0.</summary>
    private const int FingerprintStream = -1;

    /// <summary>The XOR of the edges' hashes.</summary>
    private readonly ulong fingerprint;

    /// <summary>The number of edge ends summed, cancelled or not.</summary>
    private readonly int endCount;

    /// <summary>
    /// Every row's cell on level 0, then on level 1, and so on to the last in use, so few edges make a short array. A
    /// cell is the XOR of edge + 1 over its edges.
    /// </summary>
    private readonly int[] cells;

    private CutSketch(ulong fingerprint, int endCount, int[] cells)
    {
        this.fingerprint = fingerprint;
        this.endCount = endCount;
        this.cells = cells;
    }

    public bool HasLeavingEdge => fingerprint != 0;

    /// <summary>One end of an edge, which comes if <paramref name="change"/> is 1 and goes if it is −1.</summary>
    public static CutSketch OfEnd(int edge, int change, int edgeCount)
    {
        var shape = Shape.For(edgeCount);
        int lastLevel = 0;
        for (int row = 0; row < shape.Rows; row++)
            lastLevel = Math.Max(lastLevel, shape.LevelOf(edge, row));

        var cells = new int[shape.Rows * (lastLevel + 1)];
        for (int row = 0; row < shape.Rows; row++)
            cells[shape.CellAt(shape.LevelOf(edge, row), row)] = edge + 1;
        return new(Hashes.Mix(edge, FingerprintStream), change, cells);
    }

    /// <summary>Sums up to three sketches with one allocation at most.</summary>
    public static CutSketch? Sum(CutSketch? a, CutSketch? b, CutSketch? c = null)
    {
        // Any that are null go last.
        if (a is null)
            (a, c) = (c, a);
        if (b is null)
            (b, c) = (c, b);
        if (a is null || b is null)
            return a ?? b;

        int endCount = a.endCount + b.endCount + (c?.endCount ?? 0);
        if (endCount == 0)
            return null;

        int length = Math.Max(Math.Max(a.cells.Length, b.cells.Length), c?.cells.Length ?? 0);
        var cells = new int[length];
        a.cells.CopyTo(cells, 0);
        XorInto(cells, b.cells);
        if (c is not null)
            XorInto(cells, c.cells);
        return new(a.fingerprint ^ b.fingerprint ^ (c?.fingerprint ?? 0), endCount, cells);
    }

    /// <summary>Edges that may leave, likeliest first. The caller tests each.</summary>
    public IEnumerable<int> Candidates(int edgeCount)
    {
        var shape = Shape.For(edgeCount);
        for (int level = cells.Length / shape.Rows - 1; level >= 0; level--)
        {
            for (int row = 0; row < shape.Rows; row++)
            {
                int edge = cells[shape.CellAt(level, row)] - 1;
                if (edge >= 0 && edge < edgeCount && shape.LevelOf(edge, row) == level)
                    yield return edge;
            }
        }
    }

    private static void XorInto(int[] sum, int[] term)
    {
        int i = 0;
        for (; i + Vector<int>.Count <= term.Length; i += Vector<int>.Count)
        {
            var combined = new Vector<int>(sum, i) ^ new Vector<int>(term, i);
            combined.CopyTo(sum, i);
        }
        for (; i < term.Length; i++)
            sum[i] ^= term[i];
    }

    /// <summary>The table of cells that all sketches of one graph share.</summary>
    private readonly record struct Shape(int Rows, int Levels)
    {
        private const int FewestRows = 7;

        /// <summary>Enough rows that all fail with probability O(1/m), which pays for a scan of the m edges.</summary>
        public static Shape For(int edgeCount)
        {
            int bits = int.Log2(edgeCount);
            return new(Rows: Math.Max(FewestRows, bits * 2 / 3 - 3), Levels: bits + 2);
        }

        public int LevelOf(int edge, int row) =>
            Math.Min(BitOperations.TrailingZeroCount(Hashes.Mix(edge, stream: row + 1)), Levels - 1);

        public int CellAt(int level, int row) => level * Rows + row;
    }
}
