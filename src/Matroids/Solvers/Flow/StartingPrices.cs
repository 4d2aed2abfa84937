using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Flow;

/// <summary>
/// Prices of columns for <see cref="HungarianMethod"/> to start from. Where every column must be taken, any prices
/// will do, and better ones make its searches shorter. They are whole if the costs are.
/// </summary>
internal static class StartingPrices
{
    private const int Nobody = -1;

    private const int Scales = 5;

    /// <summary>Each scale divides ε by this.</summary>
    private const int ScaleFactor = 5;

    /// <summary>A scale ends after so many bids for each row, as there may be no assignment at all.</summary>
    private const int MostBidsPerRow = 30;

    /// <summary>No bid is higher than so many times the spread of the prices.</summary>
    private const int LongestBid = 4;

    /// <summary>
    /// Makes each column the best for some row, which takes out any part of the costs that is a row's own plus a
    /// column's own. Null if a row or a column has no cell.
    /// </summary>
    public static double[]? ByReduction(CostMatrix matrix)
    {
        var distances = new ColumnDistances(matrix);
        distances.Reset(new double[matrix.Width]);
        for (int row = 0; row < matrix.Height; row++)
        {
            double least = ColumnDistances.LeastOf(matrix.Row(row));
            if (double.IsInfinity(least))
                return null;
            distances.Scan(row, offset: -least);
        }
        double[] price = Array.ConvertAll(Arrays.Range(matrix.Width), column => -distances[column]);
        return Array.TrueForAll(price, double.IsFinite) ? price : null;
    }

    /// <summary>
    /// A few coarse scales of Bertsekas's auction, from the prices of a search that gave up. They move all prices
    /// together, where augmenting paths would each move most of them a little.
    /// </summary>
    public static double[] ByAuction(CostMatrix matrix, double[] earlier, SolveContext context)
    {
        double[] price = [.. earlier];
        double spread = price.Max() - price.Min();
        double epsilon = spread;
        for (int scale = 0; scale < Scales; scale++)
        {
            epsilon = Math.Ceiling(epsilon / ScaleFactor);
            RunScale(matrix, price, epsilon, longestLead: LongestBid * spread, context);
        }
        return price;
    }

    private static void RunScale(
        CostMatrix matrix,
        double[] price,
        double epsilon,
        double longestLead,
        SolveContext context
    )
    {
        var distances = new ColumnDistances(matrix);
        int[] holderOf = Arrays.Filled(matrix.Width, Nobody);
        var bidding = new Queue<int>(Arrays.Range(matrix.Height));
        for (int bid = 0; bid < MostBidsPerRow * matrix.Height && bidding.Count > 0; bid++)
        {
            context.ThrowIfCancelled();
            int row = bidding.Dequeue();
            distances.Reset(price);
            int column = distances.Scan(row, offset: 0);
            double best = distances[column];
            distances.Settle(column);
            price[column] += Math.Min(distances.Least - best, longestLead) + epsilon;

            if (holderOf[column] != Nobody)
                bidding.Enqueue(holderOf[column]);
            holderOf[column] = row;
        }
    }
}
