using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// The shares from which the general solver may start. Where both matroids relax to routings, those are the cheapest
/// flow's prices. Otherwise either matroid takes the whole cost, which is nearly right if the other seldom binds.
/// </summary>
/// <param name="Choices">At least one.</param>
/// <param name="ExactSize">The size that the answer must have, or null if the reward settles it.</param>
/// <param name="Witness">By element, for a largest set. It may be null unless the answer is one.</param>
internal sealed record Starts(WeightedStart[] Choices, int? ExactSize, bool[]? Witness)
{
    /// <summary>Takes a null size for a set of any size.</summary>
    public static Starts For(WeightedPair pair, int? size, RoutingPair? relaxed, SolveContext context)
    {
        // With this reward, a larger set is always cheaper.
        var fullReward = new BigInteger(pair.RankBound + 1L) << (pair.Costs.Bits + 1);
        var isInLargest = new bool[pair.Size];
        bool[]? witness = null;
        CheapestFlow? flow = null;
        TwoCores.Both(relaxed is null ? 0 : pair.Size, SolveRelaxation, FindLargest);

        int largest = isInLargest.CountTrue();
        WeightedStart[] choices = (flow, size) switch
        {
            ({ }, _) => [new(flow.IsChosen, flow.FirstShare, flow.Reward)],
            (_, null) => [new(isInLargest, pair.Costs, Reward: 0), new(isInLargest, NoShares(pair), Reward: 0)],
            _ when size >= largest => ForLargest(pair, isInLargest, witness!, fullReward),
            _ => ForSize(pair, isInLargest, size.Value),
        };
        bool rewardSettlesSize = size is null || (size >= largest && choices[0].Reward >= fullReward);
        return new(choices, rewardSettlesSize ? null : Math.Min(size!.Value, largest), witness);

        void SolveRelaxation()
        {
            if (relaxed is not null)
                flow = FlowSolver.Solve(relaxed, pair.Costs, size, fullReward, context);
        }

        void FindLargest()
        {
            if (size is not { } wanted)
                return;

            // One element more than is wanted shows that the size binds.
            int limit = (int)Math.Min(wanted + 1L, int.MaxValue);
            witness = IntersectionSolver.Maximise(pair.First, pair.Second, isInLargest, limit, context.ForStep());
        }
    }

    private static WholeNumbers NoShares(WeightedPair pair) => WholeNumbers.Of(new long[pair.Size]);

    /// <summary>
    /// Each element's cost and reward go to the matroid that a witness counts it in. If the largest set is a basis of
    /// one matroid, counting all elements there is a witness too.
    /// </summary>
    private static WeightedStart[] ForLargest(WeightedPair pair, bool[] isInLargest, bool[] witness, BigInteger reward)
    {
        var netCosts = pair.Costs.Minus(reward);
        List<WeightedStart> starts = [new(isInLargest, netCosts.OnlyAt(witness), reward)];
        if (witness.Contains(false) && IsBasisOf(pair.First))
            starts.Add(new(isInLargest, netCosts, reward));
        if (witness.Contains(true) && IsBasisOf(pair.Second))
            starts.Add(new(isInLargest, NoShares(pair), reward));
        return [.. starts];

        bool IsBasisOf(Matroid matroid) => matroid.AnyBasis(Arrays.Range(pair.Size)).Length == isInLargest.CountTrue();
    }

    /// <summary>The reward is the cost at which one matroid alone reaches the size.</summary>
    private static WeightedStart[] ForSize(WeightedPair pair, bool[] isInLargest, int size)
    {
        int[] order = Sorting.Ascending(pair.Costs);
        var ofFirst = CostBeyondSize(pair.First);
        var ofSecond = CostBeyondSize(pair.Second);
        return [new(isInLargest, pair.Costs.Minus(ofFirst), ofFirst), new(isInLargest, NoShares(pair), ofSecond)];

        BigInteger CostBeyondSize(Matroid matroid)
        {
            int[] basis = matroid.GreedyBasis(order);
            return size < basis.Length ? pair.Costs[basis[size]] : throw MatroidAxiomException.BasisTooSmall();
        }
    }
}
