using Matroids.Collections;
using Matroids.Model;

namespace Matroids.Solvers.Rooted;

/// <summary>
/// Arc-disjoint spanning arborescences that can give an arc up, by hanging what is below it from free arcs instead.
/// Arcs are numbered by their tails here, so that a scan of those out of a vertex reads their owners in a row.
/// </summary>
internal sealed class DisjointTrees
{
    /// <summary>The owner of an arc that is in no tree.</summary>
    public const int Free = -1;

    /// <summary>No arc.</summary>
    public const int None = -1;

    private readonly int root;

    /// <summary>By arc, its number in the digraph.</summary>
    private readonly int[] original;

    /// <summary>The arcs into each vertex.</summary>
    private readonly Buckets entering;

    private readonly int[] tailOf;
    private readonly List<Tree> trees = [];

    // The search of a release. It runs against the arcs, and reaches a vertex by an arc out of it.
    private readonly IntList reached = new();
    private readonly int[] reachedBy;

    public DisjointTrees(Graph digraph, int root)
    {
        this.root = root;
        var leaving = Buckets.Of(digraph.From, digraph.VertexCount);
        original = leaving.Items;
        FirstArcOut = leaving.Start;
        HeadOf = digraph.To.Pick(original);
        entering = Buckets.Of(HeadOf, digraph.VertexCount);
        tailOf = Arrays.Uninitialized<int>(original.Length);
        for (int vertex = 0; vertex < digraph.VertexCount; vertex++)
            tailOf.AsSpan(FirstArcOut[vertex]..FirstArcOut[vertex + 1]).Fill(vertex);
        OwnerOf = Arrays.Filled(original.Length, Free);
        reachedBy = Arrays.Filled(digraph.VertexCount, None);
    }

    /// <summary>By vertex, and then the number of arcs.</summary>
    public int[] FirstArcOut { get; }

    public int[] HeadOf { get; }

    /// <summary>
    /// By arc, its tree or <see cref="Free"/>. A tree that is still growing has the number <see cref="Count"/>.
    /// </summary>
    public int[] OwnerOf { get; }

    public int Count => trees.Count;

    /// <summary>How many arcs the releases have looked at.</summary>
    public long Work { get; private set; }

    /// <summary>Takes the grown tree's arc into each vertex, and <see cref="None"/> for the root.</summary>
    public void Add(int[] arcInto) => trees.Add(new(arcInto));

    /// <summary>The whole trees, in the digraph's own arcs.</summary>
    public CountedParts ToParts()
    {
        var treeOf = Arrays.Uninitialized<int>(original.Length);
        for (int arc = 0; arc < original.Length; arc++)
            treeOf[original[arc]] = OwnerOf[arc] < Count ? OwnerOf[arc] : Free;
        var arcsOf = Buckets.Of(treeOf, Count);
        var parts = new CountedParts();
        for (int tree = 0; tree < Count; tree++)
            parts.Add(arcsOf[tree].ToArray(), 1);
        return parts;
    }

    /// <summary>
    /// Frees an arc of a whole tree, if a path of free arcs and that tree's own leads to its head from outside what
    /// hangs on it.
    /// </summary>
    /// <param name="arc">The arc.</param>
    /// <param name="budget">The most vertices to search.</param>
    /// <param name="obstacle">
    /// If no such path exists, some arc of another whole tree that would extend the search. Else <see cref="None"/>.
    /// </param>
    public bool TryRelease(int arc, int budget, out int obstacle)
    {
        int owner = OwnerOf[arc];
        var forest = ForestOf(trees[owner]);
        forest.SetParent(HeadOf[arc], LinkCutForest.None);
        int detour = FindDetour(arc, forest, budget);
        if (detour == None)
            forest.SetParent(HeadOf[arc], tailOf[arc]);
        else
            FollowDetour(detour, arc, trees[owner]);

        obstacle = detour == None && reached.Count <= budget ? PickObstacle(owner) : None;
        foreach (int vertex in reached.Items)
            reachedBy[vertex] = None;
        return detour != None;
    }

    /// <summary>The first arc of a detour, whose tail still hangs from the root; or <see cref="None"/>.</summary>
    private int FindDetour(int released, LinkCutForest forest, int budget)
    {
        int owner = OwnerOf[released];
        reached.Clear();
        reached.Add(HeadOf[released]);
        reachedBy[HeadOf[released]] = released;
        for (int next = 0; next < Math.Min(reached.Count, budget); next++)
        {
            var arcs = entering[reached[next]];
            Work += arcs.Length;
            foreach (int arc in arcs)
            {
                bool isFree = OwnerOf[arc] == Free;
                bool isUsable = isFree || (OwnerOf[arc] == owner && arc != released);
                if (!isUsable || reachedBy[tailOf[arc]] != None)
                    continue;
                if (isFree && forest.RootOf(tailOf[arc]) == root)
                    return arc;
                reachedBy[tailOf[arc]] = arc;
                reached.Add(tailOf[arc]);
            }
        }
        return None;
    }

    /// <summary>Each vertex on the detour takes its arc from there, and frees the one that it had.</summary>
    private void FollowDetour(int first, int released, Tree tree)
    {
        int owner = OwnerOf[released];
        for (int arc = first; arc != released; arc = reachedBy[HeadOf[arc]])
        {
            if (OwnerOf[arc] == owner)
                continue;
            int head = HeadOf[arc];
            OwnerOf[tree.ArcInto[head]] = Free;
            OwnerOf[arc] = owner;
            tree.ArcInto[head] = arc;
            tree.Forest!.SetParent(head, tailOf[arc]);
        }
    }

    /// <summary>A pseudo-random arc of another whole tree into the vertices that were reached.</summary>
    private int PickObstacle(int owner)
    {
        int picked = None;
        uint seen = 0;
        foreach (int vertex in reached.Items)
        {
            foreach (int arc in entering[vertex])
            {
                if (OwnerOf[arc] == owner || OwnerOf[arc] == Count || reachedBy[tailOf[arc]] != None)
                    continue;
                seen++;
                if (Hashes.Mix(arc, stream: (int)Work) % seen == 0)
                    picked = arc;
            }
        }
        return picked;
    }

    private LinkCutForest ForestOf(Tree tree) =>
        tree.Forest ??= new(Array.ConvertAll(tree.ArcInto, arc => arc == None ? LinkCutForest.None : tailOf[arc]));

    private sealed class Tree(int[] arcInto)
    {
        /// <summary>By vertex.</summary>
        public int[] ArcInto => arcInto;

        /// <summary>The same tree, once it has been asked to give up an arc.</summary>
        public LinkCutForest? Forest { get; set; }
    }
}
