using Matroids.Collections;

namespace Matroids.Applications.Directed;

/// <summary>
/// A laminar family of sets of a digraph's vertices, as a tree. The vertices are its first nodes, <see cref="Top"/> is
/// the set of all, and the other sets come and go. Each arc knows the least set that holds both its ends.
/// </summary>
internal sealed class NestedSets
{
    /// <summary>The parent of the top, and of a node that is not in use.</summary>
    public const int None = -1;

    private readonly Graph digraph;
    private readonly Stack<int> unused;
    private readonly int[] depthOf;

    /// <summary>Takes a digraph without loops.</summary>
    public NestedSets(Graph digraph)
    {
        this.digraph = digraph;
        Top = digraph.VertexCount;
        ParentOf = Arrays.Filled(2 * Top + 1, None);
        ParentOf.AsSpan(0, Top).Fill(Top);
        unused = new(Enumerable.Range(Top + 1, Top).Reverse());
        depthOf = new int[ParentOf.Length];
        Siblings = new(ParentOf.Length, [.. digraph.From], [.. digraph.To]);
    }

    public int Top { get; }

    /// <summary>By node.</summary>
    public int[] ParentOf { get; }

    /// <summary>Each arc between the two children of its least set that hold its ends.</summary>
    public Graph Siblings { get; }

    /// <summary>The sets but the top.</summary>
    public IEnumerable<int> Sets => Enumerable.Range(Top + 1, Top).Where(set => ParentOf[set] != None);

    public int LeastSetOf(int arc) => ParentOf[Siblings.From[arc]];

    /// <summary>Makes a set of each group of two or more children of one node, and returns the sets.</summary>
    public int[] Add(IEnumerable<int[]> groups)
    {
        var added = new IntList();
        foreach (int[] children in groups)
        {
            int set = unused.Pop();
            ParentOf[set] = ParentOf[children[0]];
            foreach (int child in children)
                ParentOf[child] = set;
            added.Add(set);
        }
        FindSiblings();
        return added.ToArray();
    }

    /// <summary>The children of these sets move up.</summary>
    public void Remove(int[] sets)
    {
        bool[] isRemoved = Arrays.Flags(ParentOf.Length, sets);
        foreach (ref int parent in ParentOf.AsSpan())
        {
            while (parent != None && isRemoved[parent])
                parent = ParentOf[parent];
        }
        foreach (int set in sets)
        {
            ParentOf[set] = None;
            unused.Push(set);
        }
        FindSiblings();
    }

    /// <summary>
    /// Both ends of each arc climb until they have one parent. An end whose node is gone starts at its vertex.
    /// </summary>
    private void FindSiblings()
    {
        MeasureDepths();
        for (int arc = 0; arc < digraph.EdgeCount; arc++)
        {
            var (tail, head) = Siblings[arc];
            tail = ParentOf[tail] == None ? digraph.From[arc] : tail;
            head = ParentOf[head] == None ? digraph.To[arc] : head;
            while (ParentOf[tail] != ParentOf[head])
            {
                if (depthOf[tail] >= depthOf[head])
                    tail = ParentOf[tail];
                else
                    head = ParentOf[head];
            }
            Siblings.From[arc] = tail;
            Siblings.To[arc] = head;
        }
    }

    private void MeasureDepths()
    {
        var childrenOf = Buckets.Of(ParentOf, ParentOf.Length);
        var queue = new IntList(ParentOf.Length);
        queue.Add(Top);
        for (int next = 0; next < queue.Count; next++)
        {
            foreach (int child in childrenOf[queue[next]])
            {
                depthOf[child] = depthOf[queue[next]] + 1;
                queue.Add(child);
            }
        }
    }
}
