using Matroids.Collections;

namespace Matroids;

/// <summary>
/// The paper's applications of intersection. Each is O(√r) near-linear phases, and mostly one or two after its warm
/// start.
/// </summary>
public static class Pairings
{
    /// <summary>
    /// A largest matching in which each edge's From and To lie on separate sides, numbered apart. The left ends of the
    /// witness and the right ends of the other edges are a smallest vertex cover.
    /// </summary>
    public static IntersectionResult MatchBipartite(this Graph graph, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(graph);
        var leftEnds = Matroid.Partition(graph.From.Freeze());
        var rightEnds = Matroid.Partition(graph.To.Freeze());
        return Matroid.Intersect(leftEnds, rightEnds, options);
    }

    /// <summary>A largest forest with no colour twice.</summary>
    public static IntersectionResult RainbowForest(
        this Graph graph,
        IEnumerable<int> colorOfEdge,
        SolveOptions? options = null
    ) => Matroid.Intersect(Matroid.Graphic(graph), Matroid.Partition(colorOfEdge), options);

    /// <summary>A largest set of edge numbers that is a forest in both graphs.</summary>
    public static IntersectionResult CommonForest(this Graph graph, Graph other, SolveOptions? options = null) =>
        Matroid.Intersect(Matroid.Graphic(graph), Matroid.Graphic(other), options);

    /// <summary>
    /// A largest forest that can be built at one edge a day, each inside its window, and the day of each.
    /// </summary>
    public static (IntersectionResult Forest, ImmutableArray<long> Days) ScheduleForest(
        this Graph graph,
        IEnumerable<(long First, long Last)> windows,
        SolveOptions? options = null
    )
    {
        var schedule = Matroid.IntervalOf(windows);
        var forest = Matroid.Intersect(Matroid.Graphic(graph), schedule, options);
        return (forest, Assignments.DaysOf(schedule, [.. forest.Elements]));
    }
}
