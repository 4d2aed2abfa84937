using Matroids.Collections;

namespace Matroids.Families.Graphic.Oracle;

/// <summary>A vertex or a directed forest edge in a treap. Once it is saved, it never changes.</summary>
internal sealed class TourNode
{
    public int Left;
    public int Right;
    public int Parent;

    /// <summary>The spare edges at this vertex.</summary>
    public CutSketch? Own;

    /// <summary>The spare edges at this node and all below it, unless <see cref="IsStale"/>.</summary>
    public CutSketch? Total;

    public bool IsStale;

    public TourNode Copy() => (TourNode)MemberwiseClone();
}

/// <summary>
/// One change to a persistent forest. Each tree's Euler tour is a treap of depth O(log n), whose nodes live in a
/// persistent array so that they can point to their parents. A node is copied when it is first edited.
/// <para>Node 0 is none, vertex v is v + 1, and the two directions of each edge follow.</para>
/// </summary>
internal sealed class EulerTours(Graph graph, PersistentArray<TourNode> saved)
{
    private const int None = 0;

    /// <summary>The hash stream of the nodes' priorities.</summary>
    private const int PriorityStream = 0;

    /// <summary>What a node is until it is first edited.</summary>
    private static readonly TourNode Isolated = new();

    private readonly Dictionary<int, TourNode> edited = [];

    /// <summary>The nodes of a forest without edges.</summary>
    public static PersistentArray<TourNode> Empty(Graph graph) => new(graph.VertexCount + 2L * graph.EdgeCount + 1);

    /// <summary>Names the tree of a vertex by its treap's root, until the next link or cut.</summary>
    public int TreeOf(int vertex) => RootOf(NodeOf(vertex));

    /// <summary>The spare edges at a node and all below it. Stale totals are summed again on the way.</summary>
    public CutSketch? SketchOf(int node)
    {
        var current = Read(node);
        if (current.IsStale)
        {
            current.Total = CutSketch.Sum(current.Own, SketchOf(current.Left), SketchOf(current.Right));
            current.IsStale = false;
        }
        return current.Total;
    }

    public void AddToVertex(int vertex, CutSketch change)
    {
        var current = Edit(NodeOf(vertex));
        current.Own = CutSketch.Sum(current.Own, change);

        // Every total above it is stale too.
        while (current.Parent != None)
            current = Edit(current.Parent);
    }

    /// <summary>Adds an edge between two trees.</summary>
    public void Link(int edge)
    {
        int fromTour = RotateTo(NodeOf(graph.From[edge]));
        int wayOut = Join(fromTour, ForwardNodeOf(edge));
        int toTour = RotateTo(NodeOf(graph.To[edge]));
        int wayBack = Join(toTour, BackwardNodeOf(edge));
        Join(wayOut, wayBack);
    }

    /// <summary>
    /// Removes a forest edge. What lay between its two directions is one tree's tour, and the rest is the other's.
    /// </summary>
    public void Cut(int edge)
    {
        var atForward = SplitAround(ForwardNodeOf(edge));
        bool isBackwardLater = RootOf(BackwardNodeOf(edge)) == atForward.After;
        var atBackward = SplitAround(BackwardNodeOf(edge));
        if (isBackwardLater)
            Join(atForward.Before, atBackward.After);
        else
            Join(atBackward.Before, atForward.After);
    }

    /// <summary>The nodes of the changed forest, with no total stale.</summary>
    public PersistentArray<TourNode> Save()
    {
        if (edited.Count == 0)
            return saved;
        int[] nodes = [.. edited.Keys];
        Array.Sort(nodes);
        foreach (int node in nodes)
            SketchOf(node);
        return saved.With(nodes, Array.ConvertAll(nodes, node => edited[node]));
    }

    private static int NodeOf(int vertex) => vertex + 1;

    private static ulong PriorityOf(int node) => Hashes.Mix(node, PriorityStream);

    private int ForwardNodeOf(int edge) => graph.VertexCount + 1 + 2 * edge;

    private int BackwardNodeOf(int edge) => ForwardNodeOf(edge) + 1;

    private TourNode Read(int node)
    {
        if (node == None)
            return Isolated;
        return edited.GetValueOrDefault(node) ?? saved[node] ?? Isolated;
    }

    /// <summary>This change's own copy of a node, marked stale.</summary>
    private TourNode Edit(int node)
    {
        if (!edited.TryGetValue(node, out var copy))
        {
            copy = (saved[node] ?? Isolated).Copy();
            edited[node] = copy;
        }
        copy.IsStale = true;
        return copy;
    }

    private int RootOf(int node)
    {
        int parent = Read(node).Parent;
        while (parent != None)
        {
            node = parent;
            parent = Read(node).Parent;
        }
        return node;
    }

    /// <summary>Makes a node's tour start at it, and returns the treap.</summary>
    private int RotateTo(int node)
    {
        var (before, after) = SplitAround(node);
        return Join(Join(node, after), before);
    }

    /// <summary>Takes a node out of its treap, and splits the rest from there up to the root.</summary>
    private Halves SplitAround(int node)
    {
        var removed = Edit(node);
        int before = removed.Left;
        int after = removed.Right;
        int ancestor = removed.Parent;
        removed.Left = None;
        removed.Right = None;
        removed.Parent = None;

        int child = node;
        while (ancestor != None)
        {
            var current = Edit(ancestor);
            if (current.Left == child)
            {
                SetParent(after, ancestor);
                current.Left = after;
                after = ancestor;
            }
            else
            {
                SetParent(before, ancestor);
                current.Right = before;
                before = ancestor;
            }
            child = ancestor;
            ancestor = current.Parent;
        }
        SetParent(before, None);
        SetParent(after, None);
        return new(before, after);
    }

    /// <summary>Concatenates two treaps, and returns the root.</summary>
    private int Join(int left, int right)
    {
        if (left == None)
            return right;
        if (right == None)
            return left;
        if (PriorityOf(left) > PriorityOf(right))
        {
            var root = Edit(left);
            root.Right = Join(root.Right, right);
            SetParent(root.Right, left);
            return left;
        }
        else
        {
            var root = Edit(right);
            root.Left = Join(left, root.Left);
            SetParent(root.Left, right);
            return right;
        }
    }

    /// <summary>A new parent does not make a node's own total stale.</summary>
    private void SetParent(int child, int parent)
    {
        if (child == None || Read(child).Parent == parent)
            return;
        bool isStale = Read(child).IsStale;
        var copy = Edit(child);
        copy.Parent = parent;
        copy.IsStale = isStale;
    }

    /// <summary>The treaps of what came before a node and after it.</summary>
    private readonly record struct Halves(int Before, int After);
}
