using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Flow;

/// <summary>
/// An assignment whose elements fill most of a matrix. <see cref="HungarianMethod"/> solves it in doubles, and
/// <see cref="ExactPrices"/> then mends the rounding on the few elements that are nearly tight. Where those are many,
/// as for points on a line, a square matrix gets another <b>stage</b>, on the exact reduced costs of the last.
/// <para>
/// At 1,000 by 1,000 distances in the plane, that takes two thirds of the time of a <see cref="Shortlist{T}"/>, whose
/// first lists miss the long pairs. On a line, whose ties start a price war in an auction, it takes a sixtieth.
/// </para>
/// </summary>
/// <typeparam name="T">Holds a few costs for each node.</typeparam>
internal sealed class DenseAssignment<T>
    where T : struct, IBinaryInteger<T>
{
    /// <summary>The matrix may have so many cells for each element.</summary>
    private const int CellsPerElement = 2;

    private const int MostStages = 4;

    /// <summary>Another stage is quicker than mending, once more than one element in so many is near.</summary>
    private const int ElementsPerNear = 8;

    // Mending may take as long as so many passes over the elements. After the last stage comes cost scaling, which
    // takes some thousands on such input.
    private const int PassesBeforeNextStage = 16;
    private const int PassesInLastStage = 1000;

    /// <summary>
    /// 2^−32. An element is near if its reduced cost is below this share of the stage's greatest price. Rounding moves
    /// a reduced cost by far less than half of that, and mending may use up the other half. Where the share is below 1,
    /// nothing that is near was rounded.
    /// </summary>
    private const double NearShare = 1.0 / (1L << 32);

    private readonly RoutingPair routings;
    private readonly WholeNumbers costs;
    private readonly bool isAnySize;
    private readonly T leastReward;

    /// <summary>The smaller side gives the rows.</summary>
    private readonly bool areRowsFirst;

    private readonly Routing rows;
    private readonly Routing columns;

    // The sums of the stages' prices.
    private readonly T[] rowPrice;
    private readonly T[] columnPrice;

    private DenseAssignment(RoutingPair routings, WholeNumbers costs, bool isAnySize, T leastReward)
    {
        this.routings = routings;
        this.costs = costs;
        this.isAnySize = isAnySize;
        this.leastReward = leastReward;
        areRowsFirst = routings.First.NodeCount <= routings.Second.NodeCount;
        rows = areRowsFirst ? routings.First : routings.Second;
        columns = areRowsFirst ? routings.Second : routings.First;
        rowPrice = new T[rows.NodeCount];
        columnPrice = new T[columns.NodeCount];
    }

    /// <summary>True if every row and column is taken, so that reduced costs have the same best answer.</summary>
    private bool IsPerfect => !isAnySize && rows.NodeCount == columns.NodeCount;

    /// <summary>What the type has room for. Only an auction along a chain of forced cells could go past it.</summary>
    private double HighestPrice => Math.ScaleB(rows.NodeCount + columns.NodeCount, costs.Bits + 4);

    /// <summary>True for an assignment that is dense, if any size will do or its smaller side is all wanted.</summary>
    public static bool Suits(RoutingPair routings, WholeNumbers costs, int? size)
    {
        var (first, second) = (routings.First, routings.Second);
        long cells = (long)first.NodeCount * second.NodeCount;
        bool isDense = cells > 0 && cells <= Math.Min((long)CellsPerElement * costs.Length, Array.MaxLength);
        bool isCutShort = size < Math.Min(first.NodeCount, second.NodeCount);
        bool fitsDoubles = costs.Bits <= WholeNumbers.Int128Bits;
        return isDense && !isCutShort && fitsDoubles && first.HasOnlySlots && second.HasOnlySlots;
    }

    /// <summary>
    /// Takes input that it <see cref="Suits"/>. Null if not all of the smaller side can be assigned, or if the rounding
    /// cannot be mended.
    /// </summary>
    public static CheapestFlow? Solve(
        RoutingPair routings,
        WholeNumbers costs,
        bool isAnySize,
        BigInteger leastReward,
        SolveContext context
    ) => new DenseAssignment<T>(routings, costs, isAnySize, T.CreateChecked(leastReward)).Run(context);

    private CheapestFlow? Run(SolveContext context)
    {
        int stageCount = IsPerfect ? MostStages : 1;
        for (int stage = 1; stage <= stageCount; stage++)
        {
            var matrix = new CostMatrix(rows, columns, stage == 1 ? costs : ReducedCosts());
            var start = IsPerfect
                ? HungarianMethod.AssignPerfectly(matrix, context)
                : HungarianMethod.Assign(matrix, mayLeaveRowsOut: isAnySize, context);
            if (start is null)
                return null;
            double greatestPrice = start.RowPrice.Concat(start.ColumnPrice).Max(Math.Abs);
            if (greatestPrice > HighestPrice)
                return null;
            AddPrices(start);

            double slack = Math.Floor(NearShare * greatestPrice);
            int[] near = matrix.NearElements(start.ColumnOf, start.RowPrice, start.ColumnPrice, slack);
            bool areFew = near.Length - matrix.Height <= costs.Length / ElementsPerNear;
            if (!areFew && slack > 0 && stage < stageCount)
                continue;

            var network = new Network(routings.First.For(near), routings.Second.For(near));
            LoadFlow(network, near, element => IsChosen(element, matrix, start));
            int passes = stage < stageCount ? PassesBeforeNextStage : PassesInLastStage;
            if (Mend(network, near, mostRise: T.CreateChecked(slack / 2), passes) is { } flow)
                return flow.DescribeAmong(routings, near);
        }
        return null;
    }

    private static bool IsChosen(int element, CostMatrix matrix, HungarianMethod start) =>
        start.ColumnOf[matrix.RowOf[element]] == matrix.ColumnOf[element] && matrix.IsBestOfCell(element);

    /// <summary>Of several chosen elements in one cell, the first is taken.</summary>
    private static void LoadFlow(Network network, int[] elementOfArc, Predicate<int> isChosen)
    {
        var isUsed = new bool[network.NodeCount];
        foreach (var (arc, element) in elementOfArc.Index())
        {
            if (isUsed[network.Tail[arc]] || !isChosen(element))
                continue;
            network.Flow[arc] = 1;
            isUsed[network.Tail[arc]] = true;
            isUsed[network.Head[arc]] = true;
        }

        // Each other arc joins one slot to the source or the root.
        for (int arc = network.ElementCount; arc < network.ArcCount; arc++)
            network.Flow[arc] = Branchless.OneIf(isUsed[network.Tail[arc]] || isUsed[network.Head[arc]]);
    }

    /// <summary>The doubles are whole, as sums of whole ones.</summary>
    private void AddPrices(HungarianMethod start)
    {
        for (int row = 0; row < rowPrice.Length; row++)
            rowPrice[row] += T.CreateChecked(start.RowPrice[row]);
        for (int column = 0; column < columnPrice.Length; column++)
            columnPrice[column] += T.CreateChecked(start.ColumnPrice[column]);
    }

    private WholeNumbers ReducedCosts()
    {
        T[] given = costs.As<T>();
        var reduced = Arrays.Uninitialized<T>(given.Length);
        TwoCores.Halves(reduced.Length, reduced.Length, (first, end) =>
        {
            for (int element = first; element < end; element++)
                reduced[element] =
                    given[element] + columnPrice[columns.EntryOf[element]] - rowPrice[rows.EntryOf[element]];
        });
        return WholeNumbers.Of(reduced);
    }

    /// <summary>Null if a price would rise so far that it might not cover the elements that are not near.</summary>
    private PricedFlow<T>? Mend(Network network, int[] near, T mostRise, int passes)
    {
        var cut = MergeSourceIntoRoot(network);
        T[] nearCosts = costs.Pick(near).As<T>();
        T[] price = PricesOfNodes(network);
        long budget = passes * (network.NodeCount + (long)costs.Length);
        if (!ExactPrices.TryFindWithin(network, nearCosts, price, mostRise, budget))
            return null;
        price[network.Source] = price[Network.Root];
        cut?.RaiseSourceSide(price, nearCosts, leastReward);
        return new(network, price, cut);
    }

    /// <summary>Unless any size would do, the rows' own arcs are a least cut, and are fixed first.</summary>
    private MinimumCut? MergeSourceIntoRoot(Network network)
    {
        if (isAnySize)
        {
            network.MergeSourceIntoRoot();
            return null;
        }
        int size = rows.NodeCount;
        var cut = areRowsFirst ? MinimumCut.AtSource(network, size) : MinimumCut.AtSink(network, size);
        cut.FixArcs();
        return cut;
    }

    /// <summary>Signs turn with the direction of the arcs. No column may be cheaper than the root.</summary>
    private T[] PricesOfNodes(Network network)
    {
        var (ofFirst, ofSecond) = areRowsFirst ? (rowPrice, columnPrice) : (columnPrice, rowPrice);
        var sign = areRowsFirst ? T.One : -T.One;
        var price = new T[network.NodeCount];
        for (int node = 0; node < ofFirst.Length; node++)
            price[network.NodeOfFirst(node)] = sign * ofFirst[node];
        for (int node = 0; node < ofSecond.Length; node++)
            price[Network.NodeOfSecond(node)] = sign * ofSecond[node];
        if (IsPerfect)
            price[Network.Root] = columnPrice.Min();
        return price;
    }
}
