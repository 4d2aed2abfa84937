namespace Matroids.Proofs.Plain;

/// <summary>
/// Connected components for the verifiers, kept apart from the solvers' union-find. Memory follows the edges met.
/// </summary>
/// <param name="vertices">A bound on the vertices.</param>
/// <param name="edges">About how many edges will be joined.</param>
internal sealed class PlainComponents(long vertices, int edges)
{
    /// <summary>By vertex, how far below it a vertex of the same component lies; 0 for the lowest.</summary>
    private readonly PlainTally stepDown = new(vertices, edges);

    public static PlainComponents Of(Graph graph, IEnumerable<int> edges)
    {
        int[] listed = [.. edges];
        var components = new PlainComponents(graph.VertexCount, listed.Length);
        foreach (int edge in listed)
            components.Join(graph.From[edge], graph.To[edge]);
        return components;
    }

    public bool AreJoined(int a, int b) => Lowest(a) == Lowest(b);

    /// <summary>Connects two vertices; false if they were connected already.</summary>
    public bool Join(int a, int b)
    {
        int lowestOfA = Lowest(a);
        int lowestOfB = Lowest(b);
        if (lowestOfA == lowestOfB)
            return false;
        stepDown[Math.Max(lowestOfA, lowestOfB)] = Math.Abs(lowestOfA - lowestOfB);
        return true;
    }

    /// <summary>The lowest vertex of a component. Each vertex on the way then steps straight to it.</summary>
    public int Lowest(int vertex)
    {
        int lowest = vertex;
        while (stepDown[lowest] > 0)
            lowest -= stepDown[lowest];

        while (vertex != lowest)
        {
            int next = vertex - stepDown[vertex];
            stepDown[vertex] = vertex - lowest;
            vertex = next;
        }
        return lowest;
    }
}
