namespace Matroids.Proofs.Plain;

/// <summary>
/// Connected components for the verifiers, kept apart from the solvers' union-find. Memory follows the vertices met.
/// </summary>
internal sealed class PlainComponents
{
    private readonly Dictionary<int, int> parent = [];

    public static PlainComponents Of(Graph graph, IEnumerable<int> edges)
    {
        var components = new PlainComponents();
        foreach (int edge in edges)
            components.Join(graph.From[edge], graph.To[edge]);
        return components;
    }

    public bool AreJoined(int a, int b) => Root(a) == Root(b);

    /// <summary>Connects two vertices; false if they were connected already.</summary>
    public bool Join(int a, int b)
    {
        int rootOfA = Root(a);
        int rootOfB = Root(b);
        if (rootOfA == rootOfB)
            return false;
        parent[Math.Max(rootOfA, rootOfB)] = Math.Min(rootOfA, rootOfB);
        return true;
    }

    private int Root(int vertex) => PlainLinks.Follow(parent, vertex);
}
