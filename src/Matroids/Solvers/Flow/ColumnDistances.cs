using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Matroids.Solvers.Flow;

/// <summary>
/// The distances of a search over the columns of a matrix. A <b>scan</b> lowers them through one row: to a cell's cost,
/// plus its column's price, plus an offset. That takes two sums and two minima for each vector of cells.
/// </summary>
internal sealed class ColumnDistances(CostMatrix matrix)
{
    /// <summary>A scan notes which block has the least distance, and only that block is searched for it.</summary>
    private const int BlockLength = 64;

    // By column. Both are infinite once the column is settled, so that no scan lowers it again.
    private readonly double[] distance = new double[matrix.Width];
    private readonly double[] openPrice = new double[matrix.Width];

    public double this[int column] => distance[column];

    /// <summary>Of the columns that are not settled.</summary>
    public double Least => LeastOf(distance);

    public static double LeastOf(ReadOnlySpan<double> values)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        var leastOfLanes = new Vector<double>(double.PositiveInfinity);
        foreach (var vector in vectors)
            leastOfLanes = Vector.MinNative(leastOfLanes, vector);
        double least = LeastOf(leastOfLanes);
        foreach (double value in values[(vectors.Length * Vector<double>.Count)..])
            least = double.MinNative(least, value);
        return least;
    }

    /// <summary>Starts a search at these prices, with no column reached.</summary>
    public void Reset(double[] columnPrice)
    {
        Array.Fill(distance, double.PositiveInfinity);
        columnPrice.CopyTo(openPrice, 0);
    }

    public void Settle(int column)
    {
        distance[column] = double.PositiveInfinity;
        openPrice[column] = double.PositiveInfinity;
    }

    /// <summary>Returns the first of the nearest columns. Its distance is infinite if none is left.</summary>
    public int Scan(int row, double offset)
    {
        var cells = matrix.Row(row);
        if (cells.Length < BlockLength)
            return FirstAt(LowerAll(cells, offset), start: 0);

        double least = double.PositiveInfinity;
        int nearestBlock = 0;
        for (int next = 0; next < cells.Length; next += BlockLength)
        {
            // A last block that overlaps the one before it does no harm.
            int start = Math.Min(next, cells.Length - BlockLength);
            double leastInBlock = LowerBlock(cells, offset, start);
            nearestBlock = leastInBlock < least ? start : nearestBlock;
            least = double.MinNative(least, leastInBlock);
        }
        return FirstAt(least, nearestBlock);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LeastOf(Vector<double> lanes)
    {
        double least = lanes[0];
        for (int lane = 1; lane < Vector<double>.Count; lane++)
            least = double.MinNative(least, lanes[lane]);
        return least;
    }

    private int FirstAt(double least, int start)
    {
        int column = start;
        while (distance[column] != least)
            column++;
        return column;
    }

    /// <summary>Returns the least distance.</summary>
    private double LowerAll(ReadOnlySpan<double> cells, double offset)
    {
        for (int column = 0; column < cells.Length; column++)
            distance[column] = double.MinNative(distance[column], cells[column] + openPrice[column] + offset);
        return Least;
    }

    /// <summary>
    /// The same for a block. Nearly all the time goes here, so the bounds are checked only by its slices. Two minima
    /// are kept, so that neither waits for the last.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LowerBlock(ReadOnlySpan<double> cells, double offset, int start)
    {
        ref readonly double cost = ref cells.Slice(start, BlockLength)[0];
        ref double price = ref openPrice.AsSpan(start, BlockLength)[0];
        ref double reached = ref distance.AsSpan(start, BlockLength)[0];
        var offsets = new Vector<double>(offset);
        var leastOfEven = new Vector<double>(double.PositiveInfinity);
        var leastOfOdd = leastOfEven;
        nuint lanes = (nuint)Vector<double>.Count;
        for (nuint at = 0; at < BlockLength; at += 2 * lanes)
        {
            var even = Vector.LoadUnsafe(in cost, at) + Vector.LoadUnsafe(in price, at) + offsets;
            var odd = Vector.LoadUnsafe(in cost, at + lanes) + Vector.LoadUnsafe(in price, at + lanes) + offsets;
            even = Vector.MinNative(even, Vector.LoadUnsafe(in reached, at));
            odd = Vector.MinNative(odd, Vector.LoadUnsafe(in reached, at + lanes));
            even.StoreUnsafe(ref reached, at);
            odd.StoreUnsafe(ref reached, at + lanes);
            leastOfEven = Vector.MinNative(leastOfEven, even);
            leastOfOdd = Vector.MinNative(leastOfOdd, odd);
        }
        return LeastOf(Vector.MinNative(leastOfEven, leastOfOdd));
    }
}
