using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Flow;

/// <summary>
/// A cheapest set that two routings carry. Were each chosen element paid the reward, it would be the cheapest of any
/// size in each routing alone: in the first for its shares, and in the second for the rest of the costs.
/// </summary>
/// <param name="IsChosen">By element.</param>
/// <param name="FirstShare">By element.</param>
/// <param name="Reward">It is 0 if any size would do.</param>
/// <param name="Witness">By element, if the set is a largest one.</param>
internal sealed record CheapestFlow(bool[] IsChosen, WholeNumbers FirstShare, BigInteger Reward, bool[]? Witness);

/// <summary>
/// Weighted intersection of two routings, as a minimum-cost flow. It stands beside the general solver because it moves
/// one price in a few nanoseconds where that one makes a pass, and is some tens of times faster for it.
/// </summary>
internal static class FlowSolver
{
    /// <summary>Covers the few costs of a price, the longest bid, and the sums in a reduced cost.</summary>
    private const int SpareBits = 10;

    /// <summary>With more rows, a shortlist is several times quicker on random costs, and level on distances.</summary>
    private const int MostRowsForMatrixFirst = 1400;

    /// <summary>A cheapest set of any size, or else of <paramref name="size"/> elements or as many as fit.</summary>
    /// <param name="routings">What the elements must fit.</param>
    /// <param name="costs">By element.</param>
    /// <param name="size">Null for any size.</param>
    /// <param name="leastReward">The reward is at least this if the set is a largest one.</param>
    /// <param name="context">The solver's settings.</param>
    public static CheapestFlow Solve(
        RoutingPair routings,
        WholeNumbers costs,
        int? size,
        BigInteger leastReward,
        SolveContext context
    )
    {
        var question = new Question(size, leastReward, context);
        return BitsNeeded(routings, costs, leastReward) switch
        {
            <= WholeNumbers.LongBits => Solve<long>(routings, costs, question),
            <= WholeNumbers.Int128Bits => Solve<Int128>(routings, costs, question),
            _ => Solve<BigInteger>(routings, costs, question),
        };
    }

    /// <summary>The cost of each further element, ascending, up to a size.</summary>
    public static WholeNumbers MarginalCosts(RoutingPair routings, WholeNumbers costs, int limit, SolveContext context)
    {
        var network = new Network(routings.First, routings.Second);
        return (costs.Bits + WholeNumbers.BitsOf(network.NodeCount) + 3) switch
        {
            <= WholeNumbers.LongBits => ByPaths<long>(),
            <= WholeNumbers.Int128Bits => ByPaths<Int128>(),
            _ => ByPaths<BigInteger>(),
        };

        WholeNumbers ByPaths<T>()
            where T : struct, IBinaryInteger<T> =>
            WholeNumbers.Of(new SuccessivePaths<T>(network, costs.As<T>()).MarginalCosts(limit, context));
    }

    /// <summary>A price is a few costs for each node at most.</summary>
    private static int BitsNeeded(RoutingPair routings, WholeNumbers costs, BigInteger leastReward)
    {
        int nodeBits = WholeNumbers.BitsOf(routings.First.NodeCount + routings.Second.NodeCount + 2L);
        return Math.Max(costs.Bits + nodeBits + SpareBits, WholeNumbers.BitsOf(leastReward) + 2);
    }

    private static CheapestFlow Solve<T>(RoutingPair routings, WholeNumbers costs, Question question)
        where T : struct, IBinaryInteger<T>
    {
        var (size, leastReward, context) = question;
        bool isMatrix = DenseAssignment<T>.Suits(routings, costs, size);
        bool isSmall = Math.Min(routings.First.NodeCount, routings.Second.NodeCount) <= MostRowsForMatrixFirst;
        return isSmall
            ? ByMatrix() ?? ByShortlist() ?? ByAllElements()
            : ByShortlist() ?? ByMatrix() ?? ByAllElements();

        CheapestFlow? ByMatrix() =>
            isMatrix ? DenseAssignment<T>.Solve(routings, costs, isAnySize: size is null, leastReward, context) : null;

        CheapestFlow? ByShortlist() =>
            Shortlist<T>.Solve(
                routings,
                costs,
                (few, theirCosts) => Price(few, theirCosts, question),
                isWholeQuick: () => (isMatrix && !isSmall) || SuitsAuction(routings, question)
            );

        CheapestFlow ByAllElements()
        {
            var flow = Price(routings, costs.As<T>(), question);
            return flow.Describe(routings);
        }
    }

    private static PricedFlow<T> Price<T>(RoutingPair routings, T[] costs, Question question)
        where T : struct, IBinaryInteger<T>
    {
        var byAuction = SuitsAuction(routings, question) ? ByAuction(routings, costs, question) : null;
        return byAuction ?? ByCostScaling(routings, costs, question);
    }

    /// <summary>True if a perfect matching is wanted.</summary>
    private static bool SuitsAuction(RoutingPair routings, Question question) =>
        question.Size >= routings.First.NodeCount && Offers.CanList(routings);

    private static PricedFlow<T>? ByAuction<T>(RoutingPair routings, T[] costs, Question question)
        where T : struct, IBinaryInteger<T>
    {
        var network = new Network(routings.First, routings.Second);
        var cut = MinimumCut.AtSource(network, routings.First.NodeCount);
        cut.FixArcs();
        var flow = new MinimumCostFlow<T>(network, costs, question.Context);
        if (!flow.TryAuction(routings))
            return null;
        T[] price = flow.Prices ?? flow.Scale(new(network));
        cut.RaiseSourceSide(price, costs, T.CreateChecked(question.LeastReward));
        return new(network, price, cut);
    }

    private static PricedFlow<T> ByCostScaling<T>(RoutingPair routings, T[] costs, Question question)
        where T : struct, IBinaryInteger<T>
    {
        var network = new Network(routings.First, routings.Second);
        var graph = new ResidualGraph(network);
        var flow = new MinimumCostFlow<T>(network, costs, question.Context);
        if (question.Size is not { } size)
        {
            network.MergeSourceIntoRoot();
            T[] freePrice = flow.Scale(graph);
            freePrice[network.Source] = freePrice[Network.Root];
            return new(network, freePrice, cut: null);
        }

        var cut = MinimumCut.Find(network, graph, question.Context);
        if (size < cut.Size)
        {
            network.Supply = size;
            return new(network, flow.Scale(graph), cut: null);
        }

        cut.FixArcs();
        T[] price = flow.Scale(graph);
        cut.RaiseSourceSide(price, costs, T.CreateChecked(question.LeastReward));
        return new(network, price, cut);
    }

    private sealed record Question(int? Size, BigInteger LeastReward, SolveContext Context);
}
