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
        var question = new Question(routings.First, routings.Second, costs, size, leastReward, context);
        return BitsNeeded(question) switch
        {
            <= WholeNumbers.LongBits => Solve<long>(question),
            <= WholeNumbers.Int128Bits => Solve<Int128>(question),
            _ => Solve<BigInteger>(question),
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

    /// <summary>A price is a few costs for each node at most, and has as many bits of fraction as the nodes have.</summary>
    private static int BitsNeeded(Question question)
    {
        int nodeBits = WholeNumbers.BitsOf(question.First.NodeCount + question.Second.NodeCount + 2L);
        return Math.Max(question.Costs.Bits + 2 * nodeBits + 4, WholeNumbers.BitsOf(question.LeastReward) + 2);
    }

    private static CheapestFlow Solve<T>(Question question)
        where T : struct, IBinaryInteger<T>
    {
        var (first, second, costs, size, _, context) = question;
        Tuning.Say("start");
        bool wantsPerfectMatching = size >= first.NodeCount && Offers.CanList(first, second);
        if (wantsPerfectMatching && ByAuction<T>(question) is { } assignment)
            return assignment;

        var network = new Network(first, second);
        var graph = new ResidualGraph(network);
        var cut = size is null ? null : MinimumCut.Find(network, graph, context);
        Tuning.Say("cut");
        if (cut is null)
        {
            network.MergeSourceIntoRoot();
        }
        else if (size >= cut.Size)
        {
            cut.FixArcs();
        }
        else
        {
            network.Supply = size!.Value;
            cut = null;
        }

        var flow = new MinimumCostFlow<T>(network, costs, context);
        flow.Scale(graph);
        return Describe(question, network, flow, cut);
    }

    private static CheapestFlow? ByAuction<T>(Question question)
        where T : struct, IBinaryInteger<T>
    {
        var network = new Network(question.First, question.Second);
        var cut = MinimumCut.AtSource(network, question.First.NodeCount);
        cut.FixArcs();
        Tuning.Say("network");
        var flow = new MinimumCostFlow<T>(network, question.Costs, question.Context);
        if (!flow.TryAuction(question.First, question.Second))
            return null;
        if (flow.Prices is null)
            flow.Scale(new(network));
        return Describe(question, network, flow, cut);
    }

    /// <summary>An element's first share is the price of the node that it leaves, counted from the source's.</summary>
    private static CheapestFlow Describe<T>(Question question, Network network, MinimumCostFlow<T> flow, MinimumCut? cut)
        where T : struct, IBinaryInteger<T>
    {
        T[] price = flow.Prices!;
        if (cut is not null)
            cut.RaiseSourceSide(price, flow.Costs, T.CreateChecked(question.LeastReward));
        var sourcePrice = question.Size is null ? price[Network.Root] : price[network.Source];

        var firstShare = Arrays.Uninitialized<T>(network.ElementCount);
        for (int element = 0; element < firstShare.Length; element++)
            firstShare[element] = price[network.Tail[element]] - sourcePrice;
        var reward = BigInteger.CreateChecked(sourcePrice - price[Network.Root]);
        Tuning.Say("described");
        return new(network.ChosenElements(), WholeNumbers.Of(firstShare), reward, cut?.Witness());
    }

    private sealed record Question(
        Routing First,
        Routing Second,
        WholeNumbers Costs,
        int? Size,
        BigInteger LeastReward,
        SolveContext Context
    );
}
