using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Flow;

/// <summary>
/// Assigns r rows to c columns by shortest augmenting paths (Kuhn 1955, in the form of Jonker and Volgenant 1987), in
/// O(r²c) at worst. Invariant, up to rounding: a cell's cost plus its column's price is at least its row's price, and
/// equal if it is chosen. Prices of columns only rise, and a free column keeps its first one.
/// <para>
/// It works in doubles, so its answer is a start, which <see cref="DenseAssignment{T}"/> makes exact. It keeps no tree
/// of predecessors, which would double the cost of a scan.
/// </para>
/// </summary>
internal sealed class HungarianMethod
{
    private const int None = -1;

    // Random costs and distances take about √c scans for each row. So many times that, and a few more, are a sign of
    // the worst case.
    private const int Patience = 3;
    private const int SpareScans = 20;

    private readonly CostMatrix matrix;
    private readonly bool mayLeaveRowsOut;
    private readonly ColumnDistances distances;

    /// <summary>By column, its row.</summary>
    private readonly int[] rowOf;

    private readonly List<int> freeColumns;

    /// <summary>The rows that the current search has scanned, in order.</summary>
    private readonly List<Step> steps = [];

    private HungarianMethod(CostMatrix matrix, double[] columnPrice, bool mayLeaveRowsOut)
    {
        this.matrix = matrix;
        this.mayLeaveRowsOut = mayLeaveRowsOut;
        distances = new(matrix);
        rowOf = Arrays.Filled(matrix.Width, None);
        freeColumns = [.. Arrays.Range(matrix.Width)];
        ColumnOf = Arrays.Filled(matrix.Height, None);
        RowPrice = new double[matrix.Height];
        ColumnPrice = columnPrice;
    }

    private enum Outcome
    {
        Assigned,
        Impossible,
        GaveUp,
    }

    /// <summary>By row. It is negative for one that is left out.</summary>
    public int[] ColumnOf { get; }

    public double[] RowPrice { get; }

    public double[] ColumnPrice { get; }

    /// <summary>For a square matrix whose rows must all be assigned. Null if they cannot be.</summary>
    public static HungarianMethod? AssignPerfectly(CostMatrix matrix, SolveContext context)
    {
        if (StartingPrices.ByReduction(matrix) is not { } reduced)
            return null;
        var method = new HungarianMethod(matrix, reduced, mayLeaveRowsOut: false);
        var outcome = method.Run(mayGiveUp: true, context);
        if (outcome == Outcome.GaveUp)
        {
            method = new(matrix, StartingPrices.ByAuction(matrix, method.ColumnPrice, context), mayLeaveRowsOut: false);
            outcome = method.Run(mayGiveUp: false, context);
        }
        return outcome == Outcome.Assigned ? method : null;
    }

    /// <summary>For any other. A free column has the price 0. Null if some row can have no column.</summary>
    /// <param name="matrix">It has no more rows than columns.</param>
    /// <param name="mayLeaveRowsOut">True if a row may go without, at no cost. No row's price is then positive.</param>
    /// <param name="context">The solver's settings.</param>
    public static HungarianMethod? Assign(CostMatrix matrix, bool mayLeaveRowsOut, SolveContext context)
    {
        var method = new HungarianMethod(matrix, new double[matrix.Width], mayLeaveRowsOut);
        return method.Run(mayGiveUp: false, context) == Outcome.Assigned ? method : null;
    }

    private Outcome Run(bool mayGiveUp, SolveContext context)
    {
        double mostScansPerRow = Patience * Math.Sqrt(matrix.Width) + SpareScans;
        long scans = 0;
        for (int row = 0; row < matrix.Height; row++)
        {
            context.ThrowIfCancelled();
            if (mayGiveUp && scans > mostScansPerRow * row)
                return Outcome.GaveUp;
            if (FindPath(row) is not { } end)
                return Outcome.Impossible;
            Augment(end);
            MovePrices(end.Distance);
            scans += steps.Count;
        }
        return Outcome.Assigned;
    }

    /// <summary>Dijkstra's search from a new row to a free column, or to a row that is cheaper to leave out.</summary>
    private PathEnd? FindPath(int newRow)
    {
        distances.Reset(ColumnPrice);
        steps.Clear();
        var step = new Step(newRow, Column: None, Distance: 0, Offset: 0);
        var exit = new PathEnd(Column: None, Step: None, double.PositiveInfinity);
        int stepsOnPlateau = 0;
        while (true)
        {
            if (mayLeaveRowsOut && step.Offset < exit.Distance)
                exit = new(Column: None, steps.Count, step.Offset);
            steps.Add(step);

            int column = distances.Scan(step.Row, step.Offset);
            double least = distances[column];
            if (exit.Distance <= least)
                return exit.Step == None ? null : exit;
            stepsOnPlateau = least == step.Distance ? stepsOnPlateau + 1 : 0;
            if (int.IsPow2(stepsOnPlateau) && rowOf[column] != None)
                column = FreeColumnAt(least) ?? column;
            if (rowOf[column] == None)
                return new(column, steps.Count, least);

            distances.Settle(column);
            step = new(rowOf[column], column, least, Offset: least - RowPrice[rowOf[column]]);
        }
    }

    /// <summary>
    /// Among equal distances a free column ends the search, which else could cross all of a plateau. Looking costs more
    /// than a scan, so it is done each time that the steps on the plateau have doubled.
    /// </summary>
    private int? FreeColumnAt(double least)
    {
        foreach (int column in freeColumns)
        {
            if (distances[column] == least)
                return column;
        }
        return null;
    }

    /// <summary>
    /// Follows the path back. A column was reached from the last step before it that gives its very distance, so each
    /// step is read once at most.
    /// </summary>
    private void Augment(PathEnd end)
    {
        int column = end.Column;
        double reached = end.Distance;
        if (column == None)
        {
            ColumnOf[steps[end.Step].Row] = None;
            column = steps[end.Step].Column;
            reached = steps[end.Step].Distance;
        }
        else
        {
            freeColumns.Remove(column);
        }

        for (int index = end.Step - 1; column != None; index--)
        {
            var step = steps[index];
            if (matrix.Row(step.Row)[column] + ColumnPrice[column] + step.Offset != reached)
                continue;
            ColumnOf[step.Row] = column;
            rowOf[column] = step.Row;
            column = step.Column;
            reached = step.Distance;
        }
    }

    /// <summary>Makes the path tight: what was reached sooner than its end rises by the difference.</summary>
    private void MovePrices(double pathLength)
    {
        foreach (var step in steps)
        {
            RowPrice[step.Row] = pathLength - step.Offset;
            if (step.Column != None)
                ColumnPrice[step.Column] += pathLength - step.Distance;
        }
    }

    /// <summary>A row that a search has reached through its column.</summary>
    /// <param name="Row">That row.</param>
    /// <param name="Column">None for the new row.</param>
    /// <param name="Distance">Of that column.</param>
    /// <param name="Offset">That distance, less the row's price.</param>
    private readonly record struct Step(int Row, int Column, double Distance, double Offset);

    /// <summary>A free column after so many steps; or no column, and the step whose row is left out.</summary>
    private readonly record struct PathEnd(int Column, int Step, double Distance);
}
