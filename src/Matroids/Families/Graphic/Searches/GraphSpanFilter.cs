using Matroids.Collections;
using Matroids.Solvers.Union;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// The span filter of a graph. Each layer gets its own copy of the components that the earlier layers leave, made only
/// for those it touches, so all layers' dead ends fit in one union-find.
/// <para>
/// With <paramref name="countsCycles"/> it serves pseudoforests: a component that closes a cycle is joined to one extra
/// vertex, the ground.
/// </para>
/// </summary>
internal sealed class GraphSpanFilter(Graph graph, bool countsCycles) : SpanFilter
{
    /// <summary>The copy of the ground's component, in every layer.</summary>
    private const int GroundCopy = 0;

    private readonly int[] from = graph.From;
    private readonly int[] to = graph.To;
    private readonly int ground = graph.VertexCount;

    /// <summary>The components that the edges explored so far make.</summary>
    private readonly UnionFind explored = new(graph.VertexCount + 1);

    /// <summary>By a component's representative, its latest copy, or −1.</summary>
    private readonly int[] copyOfComponent = new int[graph.VertexCount + 1];

    /// <summary>By explored edge, the copies at its ends.</summary>
    private readonly (int From, int To)[] endsOf = Arrays.Uninitialized<(int, int)>(graph.EdgeCount);

    /// <summary>By copy, its parent in the union-find that the dead ends join. A root is its own parent.</summary>
    private readonly IntList parentOfCopy = new();

    public override void Reset()
    {
        explored.Reset();
        Array.Fill(copyOfComponent, -1);
        parentOfCopy.Clear();
        parentOfCopy.Add(GroundCopy);
    }

    public override void Explore(ReadOnlySpan<int> elements, IntList kept)
    {
        int firstCopy = parentOfCopy.Count;
        int grounded = explored.Find(ground);
        foreach (int edge in elements)
        {
            int fromCopy = CopyAt(from[edge], firstCopy, grounded);
            int toCopy = CopyAt(to[edge], firstCopy, grounded);
            endsOf[edge] = (fromCopy, toCopy);
        }

        foreach (int edge in elements)
        {
            bool raisesRank = explored.Join(from[edge], to[edge]);
            if (!raisesRank && countsCycles)
                raisesRank = explored.Join(from[edge], ground);
            if (raisesRank)
                kept.Add(edge);
        }
    }

    public override bool IsDeadEnd(int element, int layer)
    {
        int root = RootOf(endsOf[element].From);
        bool closesCycle = root == RootOf(endsOf[element].To);
        return closesCycle && (!countsCycles || root == RootOf(GroundCopy));
    }

    public override void MarkDeadEnd(int element, int layer)
    {
        int fromRoot = RootOf(endsOf[element].From);
        int toRoot = RootOf(endsOf[element].To);
        parentOfCopy[fromRoot] = fromRoot == toRoot ? RootOf(GroundCopy) : toRoot;
    }

    /// <summary>
    /// The copy of a vertex's component in the layer whose copies start at <paramref name="firstCopy"/>.
    /// </summary>
    private int CopyAt(int vertex, int firstCopy, int groundedComponent)
    {
        int component = explored.Find(vertex);
        if (component == groundedComponent)
            return GroundCopy;
        ref int copy = ref copyOfComponent[component];
        if (copy < firstCopy)
        {
            copy = parentOfCopy.Count;
            parentOfCopy.Add(copy);
        }
        return copy;
    }

    private int RootOf(int copy) => Arrays.FollowLinks(parentOfCopy.Items, copy);
}
