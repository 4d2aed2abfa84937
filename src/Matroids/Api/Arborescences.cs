using Matroids.Applications.Directed;
using Matroids.Model;

namespace Matroids;

/// <summary>
/// Spanning trees with a direction. Each edge of the graph is an arc from its first end to its second.
/// </summary>
public static class Arborescences
{
    /// <summary>
    /// As many spanning arborescences as fit, with the cut that allows no more. Without capacities it mostly costs a
    /// few passes over the arcs for each. With them, it is a few near-linear passes for each distinct one, and those
    /// are mostly a few for each binary digit. The cheapest one takes O(m log m) time, and the cheapest several take a
    /// near-linear round for each level at which cheap cycles nest. Without a root, that may be repeated for each
    /// vertex.
    /// </summary>
    /// <param name="digraph">The arcs.</param>
    /// <param name="wanted">The root, and whatever else is asked.</param>
    /// <param name="options">How the solver runs. It uses no oracle, whatever the engine.</param>
    /// <exception cref="ArgumentException">
    /// There are fewer than two vertices, both a root and every root are asked for, or a capacity is not whole.
    /// </exception>
    /// <exception cref="TooLargeException">The parts would list over 100 million arcs.</exception>
    public static ArborescencePacking PackArborescences(
        this Graph digraph,
        ArborescenceOptions? wanted = null,
        SolveOptions? options = null
    ) => ArborescenceSolver.Solve(QuestionOf(digraph, wanted ?? new()), new(options));

    internal static RootedQuestion QuestionOf(Graph digraph, ArborescenceOptions wanted)
    {
        ArgumentNullException.ThrowIfNull(digraph);
        if (digraph.VertexCount < 2)
            throw new ArgumentException("An arborescence on fewer than two vertices has no arcs.", nameof(digraph));
        if (wanted is { Root: not null, EveryRoot: true })
            throw new ArgumentException("Ask for one root or for every root, not both.", nameof(wanted));
        if (wanted.Root < 0 || wanted.Root >= digraph.VertexCount)
            throw new ArgumentOutOfRangeException(nameof(wanted), wanted.Root, "The root is no vertex.");
        Arguments.CheckLimitAndWeights(digraph.EdgeCount, wanted.Limit, wanted.Weights);

        var capacities = Arguments.WholeCapacities(
            digraph.EdgeCount,
            wanted.Capacities ?? Capacities.Ones(digraph.EdgeCount)
        );
        return new(wanted.Inward ? digraph.Reversed() : digraph, capacities)
        {
            Root = wanted.Root,
            EveryRoot = wanted.EveryRoot,
            Limit = wanted.Limit,
            Weights = wanted.Weights,
        };
    }
}
