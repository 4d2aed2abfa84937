using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>The elements of an assignment as the cells of a matrix, with their costs rounded to doubles.</summary>
internal sealed class CostMatrix
{
    /// <summary>By element.</summary>
    private readonly double[] roughCosts;

    /// <summary>Along the rows: the least cost of a cell's elements, which is infinite if it has none.</summary>
    private readonly double[] cells;

    /// <param name="rows">Each element enters at its row.</param>
    /// <param name="columns">The same for its column.</param>
    /// <param name="costs">By element.</param>
    public CostMatrix(Routing rows, Routing columns, WholeNumbers costs)
    {
        RowOf = rows.EntryOf;
        ColumnOf = columns.EntryOf;
        Height = rows.NodeCount;
        Width = columns.NodeCount;
        roughCosts = costs.Roughly();
        cells = ElementsAreInOrder() ? roughCosts : LayOut();
    }

    public int Height { get; }

    public int Width { get; }

    // By element.
    public int[] RowOf { get; }
    public int[] ColumnOf { get; }

    public ReadOnlySpan<double> Row(int row) => cells.AsSpan(row * Width, Width);

    /// <summary>True if no element of its cell is cheaper.</summary>
    public bool IsBestOfCell(int element) => roughCosts[element] == Row(RowOf[element])[ColumnOf[element]];

    /// <summary>The elements of the chosen cells, and those whose reduced cost is below a slack. Ascending.</summary>
    public int[] NearElements(int[] chosenInRow, double[] rowPrice, double[] columnPrice, double slack)
    {
        var isNear = Arrays.Uninitialized<bool>(roughCosts.Length);
        TwoCores.Halves(isNear.Length, isNear.Length, Mark);
        return isNear.IndicesOf();

        void Mark(int first, int end)
        {
            var (rowOf, columnOf, costOf, flags) = (RowOf, ColumnOf, roughCosts, isNear);
            var (chosen, earned, paid, bound) = (chosenInRow, rowPrice, columnPrice, slack);
            for (int element = first; element < end; element++)
            {
                int row = rowOf[element];
                int column = columnOf[element];
                flags[element] = (costOf[element] + paid[column] - earned[row] < bound) | (chosen[row] == column);
            }
        }
    }

    private bool ElementsAreInOrder()
    {
        int[] allColumns = Arrays.Range(Width);
        return roughCosts.Length == Height * Width && Enumerable.Range(0, Height).All(IsInOrder);

        bool IsInOrder(int row) =>
            !RowOf.AsSpan(row * Width, Width).ContainsAnyExcept(row)
            && ColumnOf.AsSpan(row * Width, Width).SequenceEqual(allColumns);
    }

    private double[] LayOut()
    {
        var least = Arrays.Filled(Height * Width, double.PositiveInfinity);
        for (int element = 0; element < roughCosts.Length; element++)
        {
            ref double cell = ref least[RowOf[element] * Width + ColumnOf[element]];
            cell = double.MinNative(cell, roughCosts[element]);
        }
        return least;
    }
}
