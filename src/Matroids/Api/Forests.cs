using System.Numerics;
using Matroids.Applications;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Loads;

namespace Matroids;

/// <summary>
/// Forests, pseudoforests and spanning trees of a graph: unions of its graphic and bicircular matroids.
/// </summary>
public static class Forests
{
    /// <summary>
    /// The most edges that <paramref name="k"/> disjoint forests can hold. O(√(k|V|)) near-linear phases, and mostly a
    /// few.
    /// </summary>
    public static UnionResult PackForests(this Graph graph, int k, SolveOptions? options = null) =>
        Matroid.Graphic(graph).Union(k, options);

    /// <summary>
    /// The best edges for <paramref name="k"/> disjoint forests. It mostly costs a few unweighted runs, and O(log n) at
    /// worst.
    /// </summary>
    public static WeightedUnion PackForests(this Graph graph, int k, Weights weights, SolveOptions? options = null) =>
        Matroid.Graphic(graph).Union(k, weights, options);

    /// <summary>
    /// The most edges that disjoint forests and pseudoforests can hold, the forests first. A pseudoforest has at most
    /// one cycle in each component. It costs what as many forests would.
    /// </summary>
    public static UnionResult PackMixedForests(
        this Graph graph,
        int forests,
        int pseudoforests,
        SolveOptions? options = null
    )
    {
        Arguments.CheckPartCount(forests);
        Arguments.CheckPartCount(pseudoforests);
        if (pseudoforests == 0)
            return graph.PackForests(forests, options);

        var graphicParts = Enumerable.Repeat(Matroid.Graphic(graph), forests);
        var bicircularParts = Enumerable.Repeat(Matroid.Bicircular(graph), pseudoforests);
        return Matroid.Union([.. graphicParts, .. bicircularParts], options);
    }

    /// <summary>
    /// As many edge-disjoint spanning trees as exist, <paramref name="limit"/> at most. The components of the witness
    /// are groups of vertices with too few edges between them for one more tree. A disconnected graph has none.
    /// </summary>
    /// <exception cref="ArgumentException">The graph has fewer than two vertices and there is no limit.</exception>
    public static PackingResult PackSpanningTrees(
        this Graph graph,
        int limit = int.MaxValue,
        SolveOptions? options = null
    ) => Matroid.Graphic(graph).PackSets(graph.SpanningTreeSize, limit, options);

    /// <summary>
    /// The best among the largest packings of at most <paramref name="limit"/> spanning trees. It mostly costs a few
    /// unweighted runs, and O(log n) at worst.
    /// </summary>
    /// <exception cref="ArgumentException">The graph has fewer than two vertices and there is no limit.</exception>
    public static WeightedPacking PackSpanningTrees(
        this Graph graph,
        Weights weights,
        int limit = int.MaxValue,
        SolveOptions? options = null
    ) => Matroid.Graphic(graph).PackSets(graph.SpanningTreeSize, weights, limit, options);

    /// <summary>
    /// As many spanning trees as fit when each edge may be used as often as its capacity says, as few distinct ones
    /// with counts. Each distinct one takes a few near-linear passes, and they are mostly a few for each binary digit.
    /// </summary>
    /// <param name="graph">The edges.</param>
    /// <param name="capacities">Whole numbers.</param>
    /// <param name="weights">
    /// Among the largest packings, the best is found. An edge counts each time it is used.
    /// </param>
    /// <param name="limit">The most trees that are wanted.</param>
    /// <param name="options">How the solver runs.</param>
    /// <exception cref="ArgumentException">
    /// A capacity is not whole, or the graph has fewer than two vertices and there is no limit.
    /// </exception>
    /// <exception cref="TooLargeException">The parts would list over 100 million edges.</exception>
    public static CountedPacking PackSpanningTreesWithin(
        this Graph graph,
        Capacities capacities,
        Weights? weights = null,
        BigInteger? limit = null,
        SolveOptions? options = null
    )
    {
        var question = Matroid.Graphic(graph).PackingQuestion(graph.SpanningTreeSize, capacities, weights, limit);
        return CountedPackingSolver.Solve(question, new(options));
    }

    /// <summary>
    /// The most spanning trees when fractions of one count, the fractional arboricity, and every layer between. A graph
    /// in pieces has the strength 0. It takes one flow for each vertex, mostly a local one, at each of about
    /// log(layers) depths.
    /// </summary>
    /// <param name="graph">The edges.</param>
    /// <param name="capacities">Any numbers from 0 up; by default 1.</param>
    /// <param name="withPacking">Also find trees whose amounts add up to the strength.</param>
    /// <param name="options">How the solver runs.</param>
    /// <exception cref="ArgumentException">The graph has fewer than two vertices.</exception>
    /// <exception cref="TooLargeException">The packing would list over 100 million edges.</exception>
    public static StrengthResult Strength(
        this Graph graph,
        Capacities? capacities = null,
        bool withPacking = false,
        SolveOptions? options = null
    )
    {
        var question = Matroid.Graphic(graph).StrengthQuestion(graph.SpanningTreeSize, capacities, withPacking);
        return StrengthSolver.Solve(question, new(options));
    }

    /// <summary>
    /// The fewest forests that hold every edge. The witness is a subgraph too dense for one forest fewer.
    /// </summary>
    /// <exception cref="LoopException">An edge joins a vertex to itself.</exception>
    public static CoveringResult Arboricity(this Graph graph, SolveOptions? options = null) =>
        Matroid.Graphic(graph).Cover(options);

    /// <summary>
    /// The fewest pseudoforests that hold every edge, which is also the least possible greatest out-degree. The witness
    /// is a densest part.
    /// </summary>
    public static CoveringResult Pseudoarboricity(this Graph graph, SolveOptions? options = null) =>
        Matroid.Bicircular(graph).Cover(options);

    /// <summary>
    /// Directs the edges of disjoint pseudoforests so that at most one of each leaves any vertex. Returns the vertex
    /// that each edge leaves, or −1 for an edge in none. Linear time.
    /// </summary>
    /// <exception cref="ArgumentException">A part is no pseudoforest.</exception>
    public static ImmutableArray<int> Orient(this Graph graph, IEnumerable<ImmutableArray<int>> pseudoforests)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return PseudoforestOrientation.Tails(graph, Arguments.Snapshot(pseudoforests)).Freeze();
    }
}
