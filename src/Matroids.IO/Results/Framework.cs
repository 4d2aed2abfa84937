using Matroids.Applications;
using Matroids.Collections;

namespace Matroids.IO.Results;

/// <summary>What a basis of the (2, 3) count tells of bars and joints in general position in the plane.</summary>
internal sealed class Framework
{
    // A summary waits for so many steps, which take from half a second on a mesh to a few on a random graph.
    private const long LeastPatience = 20_000_000;
    private const long PatiencePerBar = 10;

    private readonly Graph graph;
    private readonly Lazy<ImmutableArray<ImmutableArray<int>>?> ifQuick;
    private readonly Lazy<ImmutableArray<ImmutableArray<int>>> components;

    public Framework(Graph graph, ImmutableArray<int> basis)
    {
        this.graph = graph;
        Freedom = RigidComponents.Freedom(graph, basis.Length);
        ifQuick = new(() => RigidComponents.Of(graph, basis, LeastPatience + PatiencePerBar * graph.EdgeCount));
        components = new(() => ComponentsIfQuick ?? RigidComponents.Of(graph, basis, long.MaxValue)!.Value);
    }

    /// <summary>It is 0 if the framework is rigid.</summary>
    public int Freedom { get; }

    /// <summary>Each rigid component's bars, the largest first.</summary>
    public ImmutableArray<ImmutableArray<int>> Components => components.Value;

    /// <summary>The same, or null if they take much longer than linear time.</summary>
    public ImmutableArray<ImmutableArray<int>>? ComponentsIfQuick => ifQuick.Value;

    /// <summary>The ends of some bars, ascending.</summary>
    public int[] JointsOf(ImmutableArray<int> bars) =>
        [.. graph.From.Pick(bars.AsSpan()).Union(graph.To.Pick(bars.AsSpan())).Order()];
}
