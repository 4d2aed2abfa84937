using Matroids.Solvers.Context;

namespace Matroids.Solvers.Independence;

/// <summary>
/// Intersection by independence queries alone (appendix:dynamic-matroid-intersection-ind), in three stages: augmenting
/// sets while paths are shorter than r^0.2, one shortest path at a time up to r^0.7, and then any path by reachability.
/// <para>
/// Blikstad (2021) ends each phase of the first stage with RefinePath, for Õ(n·r^0.75) in all. Here shortest paths end
/// it, as in Chakrabarty et al. (2019), so the bound is Õ(n·r^0.8) expected operations.
/// </para>
/// </summary>
internal static class IndependenceSolver
{
    /// <summary>
    /// Starts from a maximal set, whose size is at least half of r. Returns the witness, or null on reaching
    /// <paramref name="limit"/>.
    /// </summary>
    public static bool[]? Maximise(CommonSet set, int limit, SolveContext context)
    {
        double rankBound = 2.0 * set.Size + 2;
        return Maximise(set, limit, (int)Math.Pow(rankBound, 0.2), (int)Math.Pow(rankBound, 0.7), context);
    }

    /// <summary>The same, with the most members on a path of the first and of the second stage.</summary>
    public static bool[]? Maximise(CommonSet set, int limit, int firstStage, int secondStage, SolveContext context) =>
        FollowShortestPaths(set, limit, firstStage, secondStage, context) ?? FollowAnyPaths(set, limit, context);

    /// <summary>The first two stages. Returns the witness if no path is left at all.</summary>
    private static bool[]? FollowShortestPaths(
        CommonSet set,
        int limit,
        int firstStage,
        int secondStage,
        SolveContext context
    )
    {
        var distances = new DistanceLayers(set);
        int refinedLength = -1;
        while (set.Size < limit)
        {
            context.Report("following short paths", set.Size, set.ElementCount);
            var outcome = distances.Repair(maxDistance: 2 * secondStage + 1);
            if (outcome == DistanceLayers.Outcome.NoPath)
                return distances.Unreached();
            if (outcome == DistanceLayers.Outcome.TooLong)
                break;

            // Each length of the first stage gets one augmenting set. Single paths take what that leaves.
            int membersOnPath = distances.Layers.Count / 2;
            if (membersOnPath <= firstStage && membersOnPath > refinedLength)
            {
                refinedLength = membersOnPath;
                distances.Augment(new AugmentingSets(set, distances.Layers).Find(limit - set.Size));
            }
            else
            {
                distances.Augment(distances.ShortestPath());
            }
        }
        return null;
    }

    private static bool[]? FollowAnyPaths(CommonSet set, int limit, SolveContext context)
    {
        while (set.Size < limit)
        {
            context.Report("following long paths", set.Size, set.ElementCount);
            var search = new Reachability(set);
            var path = search.FindPath();
            if (path is null)
                return search.ReachesHeavy;
            set.Augment(path);
        }
        return null;
    }
}
