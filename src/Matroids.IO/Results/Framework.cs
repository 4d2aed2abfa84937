using Matroids.Applications;

namespace Matroids.IO.Results;

/// <summary>What a basis of the (2, 3) count tells of bars and joints in general position in the plane.</summary>
internal sealed class Framework(Graph graph, ImmutableArray<int> basis)
{
    private readonly Lazy<ImmutableArray<ImmutableArray<int>>> components = new(() => RigidComponents.Of(graph, basis));

    /// <summary>It is 0 if the framework is rigid.</summary>
    public int Freedom => RigidComponents.Freedom(graph, basis.Length);

    /// <inheritdoc cref="RigidComponents.Of"/>
    public ImmutableArray<ImmutableArray<int>> Components => components.Value;
}
