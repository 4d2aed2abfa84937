using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// A Lagrangian search for a cheapest set of a given size. The best set of any size grows with a reward for each
/// element, and is the cheapest of its own size. So the reward is found by doubling, and then by interpolation.
/// </summary>
internal static class RewardSearch
{
    /// <summary>About this many shortest paths cost as much as one scaling.</summary>
    private const int NearEnough = 24;

    /// <summary>
    /// A cheapest set of some size a little below <paramref name="limit"/>, for shortest paths to finish. With
    /// <paramref name="anySize"/> no reward is above 0.
    /// </summary>
    public static bool[] CheapestNear(
        int limit,
        Matroid first,
        Matroid second,
        Int128[] costs,
        bool anySize,
        SolveContext context
    )
    {
        var cheapest = costs.Min();
        var range = costs.Max() - cheapest + 1;
        var maxReward = anySize ? 0 : Int128.MaxValue;
        var largestFitting = new Trial(cheapest, Size: 0, new bool[costs.Length]);
        Trial? smallestTooLarge = null;
        for (int tries = 0; limit - largestFitting.Size > NearEnough && largestFitting.Reward != maxReward; tries++)
        {
            if (smallestTooLarge?.Reward - largestFitting.Reward <= 1)
                break;
            var reward = smallestTooLarge is null
                ? Int128.Min(cheapest + (range << tries), maxReward)
                : Between(largestFitting, smallestTooLarge, limit, bisect: tries % 3 == 2);
            if (reward < largestFitting.Reward)
                break;

            var trial = SolveWithReward(reward);
            if (trial.Size <= limit)
                largestFitting = trial;
            else
                smallestTooLarge = trial;
        }
        return largestFitting.IsChosen;

        Trial SolveWithReward(Int128 reward)
        {
            var isChosen = BitScaling
                .BestOfAnySize(first, second, Array.ConvertAll(costs, cost => cost - reward), context)
                .IsChosen;
            return new(reward, isChosen.CountTrue(), isChosen);
        }
    }

    /// <summary>Interpolates. Bisecting now and then keeps a skewed curve from stalling that.</summary>
    private static Int128 Between(Trial low, Trial high, int limit, bool bisect)
    {
        var gap = high.Reward - low.Reward;
        var step = bisect ? gap / 2 : gap * (limit - low.Size) / (high.Size - low.Size);
        return low.Reward + Int128.Max(1, step);
    }

    private sealed record Trial(Int128 Reward, int Size, bool[] IsChosen);
}
