using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Model;

namespace Matroids.Families.Graphic.Starts;

/// <summary>
/// The first step of a <see cref="ForestDecomposition"/>: it grows a tree of every forest from each component's root,
/// breadth-first against the edges' direction, a vertex at a time and in turn.
/// <para>
/// If edges were handed out blindly, nearly all vertices would gather in one tree that misses the root, and its last
/// vertex could only close a cycle. A few √n vertices around the root catch the others.
/// </para>
/// <para>
/// All trees search the same few vertices. So it reorders their adjacency lists: the <b>free</b> arcs, whose edges
/// enter the vertex and are unplaced, come last, and no search looks at the others.
/// </para>
/// </summary>
internal sealed class RootTrees(Orientation orientation, InterleavedForests forests, int k, int[] partOf)
{
    /// <summary>In a component of n vertices, a tree grows to this many times √n at most.</summary>
    private const int SizeFactor = 16;

    /// <summary>A component's trees may take a fruitless step for each of its arcs, and this many more.</summary>
    private const int ExtraSteps = 1024;

    private const int Unsorted = -1;

    private readonly Adjacency adjacency = orientation.Adjacency;
    private readonly int[] tailOf = orientation.TailOf;

    /// <summary>By forest, its search in the current component.</summary>
    private readonly Search[] searches = new Search[k];

    /// <summary>By vertex, where its free arcs start among all arcs, or Unsorted until a search comes to it.</summary>
    private readonly int[] firstFreeOf = Arrays.Filled(orientation.Adjacency.Start.Length - 1, Unsorted);

    public void Grow(KCore core)
    {
        var roots = core.Roots.Items;
        for (int component = 0; component < roots.Length; component++)
        {
            int end = component + 1 < roots.Length ? roots[component + 1] : core.Graph.VertexCount;
            GrowComponent(roots[component], end);
        }
    }

    /// <summary>The component's vertices are the root and those after it, before <paramref name="end"/>.</summary>
    private void GrowComponent(int root, int end)
    {
        foreach (ref var search in searches.AsSpan())
            search.Restart(root);

        int size = end - root;
        int rounds = Math.Min(size, (int)(SizeFactor * Math.Sqrt(size)));
        long budget = adjacency.Start[end] - adjacency.Start[root] + ExtraSteps;
        for (int round = rounds; round > 0 && budget > 0; round--)
        {
            for (int turn = 0; turn < k; turn++)
                budget -= AddOneVertex(root, forest: (turn + round) % k);
        }
    }

    /// <summary>Resumes a forest's search until it adds a vertex or ends. Returns its fruitless steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long AddOneVertex(int root, int forest)
    {
        ref var search = ref searches[forest];
        var arcs = adjacency.Arcs;
        long fruitless = 0;
        for (; search.Head < search.Queue.Count; fruitless++)
        {
            int v = search.Queue[search.Head];
            ref int firstFree = ref firstFreeOf[v];
            if (firstFree == Unsorted)
                firstFree = MoveEnteringArcsLast(v);
            int place = Math.Max(search.NextArc, firstFree);
            if (place == adjacency.Start[v + 1])
            {
                search.Head++;
                search.NextArc = 0;
                continue;
            }
            var (neighbour, edge) = arcs[place];
            search.NextArc = place + 1;
            if (neighbour == root || !forests.IsTop(neighbour, forest))
                continue;

            forests.Link(neighbour, root, forest);
            partOf[edge] = forest;
            search.Queue.Add(neighbour);
            (arcs[place], arcs[firstFree]) = (arcs[firstFree], arcs[place]);
            firstFree++;
            break;
        }
        return fruitless;
    }

    /// <summary>Returns where they start. They keep their order, and the choice takes no branch.</summary>
    private int MoveEnteringArcsLast(int v)
    {
        var arcs = adjacency[v];
        int firstEntering = arcs.Length;
        for (int place = arcs.Length - 1; place >= 0; place--)
        {
            var arc = arcs[place];
            int oneIfEntering = Branchless.OneIf(tailOf[arc.Edge] != v);
            arcs[place] = arcs[firstEntering - 1];
            arcs[firstEntering - 1] = arc;
            firstEntering -= oneIfEntering;
        }
        return adjacency.Start[v] + firstEntering;
    }

    /// <summary>A breadth-first search that can pause at any arc.</summary>
    private struct Search
    {
        /// <summary>The tree's vertices.</summary>
        public IntList Queue;

        public int Head;

        /// <summary>Among all arcs, or 0 before the first of the vertex at the head.</summary>
        public int NextArc;

        public void Restart(int root)
        {
            Queue ??= new();
            Queue.Clear();
            Queue.Add(root);
            Head = 0;
            NextArc = 0;
        }
    }
}
