namespace Matroids.Collections;

/// <summary>
/// Rooted trees whose nodes can change their parents, each step in amortised O(log n) time (Sleator and Tarjan 1985).
/// A tree is cut into paths, and each path is a splay tree that runs from its top on the left to its bottom on the
/// right.
/// </summary>
internal sealed class LinkCutForest
{
    public const int None = -1;

    private readonly Node[] nodes;

    /// <summary>Takes each node's parent, or <see cref="None"/>.</summary>
    public LinkCutForest(ReadOnlySpan<int> parentOf)
    {
        nodes = Arrays.Uninitialized<Node>(parentOf.Length);
        for (int node = 0; node < nodes.Length; node++)
            nodes[node] = new()
            {
                Above = parentOf[node],
                Left = None,
                Right = None,
            };
    }

    public int RootOf(int node)
    {
        Expose(node);
        int root = node;
        while (nodes[root].Left != None)
            root = nodes[root].Left;
        Splay(root);
        return root;
    }

    /// <summary>
    /// The new parent lies outside the node's subtree. With <see cref="None"/> the node becomes a root.
    /// </summary>
    public void SetParent(int node, int parent)
    {
        Expose(node);
        int ancestors = nodes[node].Left;
        if (ancestors != None)
            nodes[ancestors].Above = None;
        nodes[node].Left = None;
        if (parent != None)
            Expose(parent);
        nodes[node].Above = parent;
    }

    /// <summary>Makes the way from the root to a node one path, with that node at the top of its splay tree.</summary>
    private void Expose(int node)
    {
        int below = None;
        for (int step = node; step != None; step = nodes[step].Above)
        {
            Splay(step);
            nodes[step].Right = below;
            below = step;
        }
        Splay(node);
    }

    private void Splay(int node)
    {
        while (!IsSplayRoot(node))
        {
            int parent = nodes[node].Above;
            if (!IsSplayRoot(parent))
            {
                bool isStraight = (nodes[parent].Left == node) == (nodes[nodes[parent].Above].Left == parent);
                Rotate(isStraight ? parent : node);
            }
            Rotate(node);
        }
    }

    private bool IsSplayRoot(int node)
    {
        int above = nodes[node].Above;
        return above == None || (nodes[above].Left != node && nodes[above].Right != node);
    }

    /// <summary>Lifts a node above its parent in the splay tree.</summary>
    private void Rotate(int node)
    {
        ref var lifted = ref nodes[node];
        int parent = lifted.Above;
        ref var lowered = ref nodes[parent];
        int grandparent = lowered.Above;
        if (grandparent != None && nodes[grandparent].Left == parent)
            nodes[grandparent].Left = node;
        else if (grandparent != None && nodes[grandparent].Right == parent)
            nodes[grandparent].Right = node;

        int between;
        if (lowered.Left == node)
        {
            between = lifted.Right;
            lowered.Left = between;
            lifted.Right = parent;
        }
        else
        {
            between = lifted.Left;
            lowered.Right = between;
            lifted.Left = parent;
        }
        if (between != None)
            nodes[between].Above = parent;
        lowered.Above = node;
        lifted.Above = grandparent;
    }

    private struct Node
    {
        /// <summary>Its parent in the splay tree. For the root of one, the parent of the path's top.</summary>
        public int Above;
        public int Left;
        public int Right;
    }
}
