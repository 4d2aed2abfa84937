using Matroids.Collections;
using static Matroids.Solvers.Branching.Digraph;

namespace Matroids.Solvers.Branching;

/// <summary>
/// Gives each class of capacity 1 a head of its own, which is an end of all its edges but the loops. Directed towards
/// those heads, the forests that respect the classes are exactly the branchings. Linear time.
/// </summary>
/// <remarks>
/// A class of parallel edges has two candidates, and is an edge between them in a second graph. The heads exist if
/// that graph can be oriented with at most one edge into each vertex, and none into the head of another class. A free
/// vertex with one edge left may always take it. If there is an orientation, that leaves only disjoint cycles, and
/// either direction serves for each.
/// </remarks>
internal sealed class ClassHeads
{
    // What a class has in place of a first candidate, before any of its edges is met.
    private const int Unseen = -2;
    private const int NoRoom = -3;
    private const int RoomForSeveral = -4;

    private const int Ahead = 16;

    private readonly Graph graph;
    private readonly int[] classOf;

    /// <summary>By class.</summary>
    private readonly Candidates[] candidates;

    private ClassHeads(Graph graph, Classes classes)
    {
        this.graph = graph;
        classOf = classes.ClassOf;
        candidates = Arrays.Uninitialized<Candidates>(classes.Capacity.Length);
        for (int c = 0; c < candidates.Length; c++)
        {
            int state = classes.Capacity[c] switch
            {
                0 => NoRoom,
                1 => Unseen,
                _ => RoomForSeveral,
            };
            candidates[c] = new(state, None);
        }
    }

    /// <summary>The edges directed towards their classes' heads, or null if there are no such heads.</summary>
    public static Digraph? Orient(Graph graph, Classes classes)
    {
        var heads = new ClassHeads(graph, classes);
        if (!heads.FindCommonEnds())
            return null;
        if (!heads.ChooseDistinctHeads())
            return null;
        return new(graph, heads.HeadOfEachEdge());
    }

    /// <summary>Stops at the first edge that leaves its class without a candidate.</summary>
    private bool FindCommonEnds()
    {
        int[] from = graph.From;
        int[] to = graph.To;
        for (int edge = 0; edge < classOf.Length; edge++)
        {
            if (edge + Ahead < classOf.Length)
                candidates.Prefetch(classOf[edge + Ahead]);
            int u = from[edge];
            int v = to[edge];
            ref var common = ref candidates[classOf[edge]];
            if (u == v || common.First == NoRoom)
                continue;
            if (common.First == Unseen)
            {
                common = new(u, v);
                continue;
            }

            bool keepsFirst = common.First == u | common.First == v;
            bool keepsSecond = common.Second == u | common.Second == v;
            if (!keepsFirst && !keepsSecond)
                return false;
            if (!keepsSecond)
                common.Second = None;
            else if (!keepsFirst)
                common = new(common.Second, None);
        }
        return true;
    }

    /// <summary>Leaves each class that has arcs with its head as its only candidate.</summary>
    private bool ChooseDistinctHeads()
    {
        var isTaken = new bool[graph.VertexCount];
        var undecided = new IntList();
        for (int c = 0; c < candidates.Length; c++)
        {
            var (first, second) = candidates[c];
            if (first < 0)
                continue;
            if (second != None)
                undecided.Add(c);
            else if (isTaken[first])
                return false;
            else
                isTaken[first] = true;
        }
        return undecided.Count == 0 || OrientPseudoforest(undecided.Items, isTaken);
    }

    private bool OrientPseudoforest(ReadOnlySpan<int> undecided, bool[] isTaken)
    {
        // By vertex, the number of undecided classes at it, and their exclusive or, which names the last one.
        var degree = new int[graph.VertexCount];
        var classesAt = new int[graph.VertexCount];
        foreach (int c in undecided)
            CountAtBothEnds(c, 1);

        for (int vertex = 0; vertex < degree.Length; vertex++)
            PeelFrom(vertex);

        foreach (int c in undecided)
        {
            var (first, second) = candidates[c];
            if (second == None)
                continue;
            if (isTaken[first])
                return false;
            Decide(c, first);
            PeelFrom(second);
        }
        return true;

        void PeelFrom(int leaf)
        {
            while (degree[leaf] == 1 && !isTaken[leaf])
            {
                int c = classesAt[leaf];
                int otherEnd = candidates[c].First ^ candidates[c].Second ^ leaf;
                Decide(c, leaf);
                leaf = otherEnd;
            }
        }

        void Decide(int c, int head)
        {
            CountAtBothEnds(c, -1);
            candidates[c] = new(head, None);
            isTaken[head] = true;
        }

        void CountAtBothEnds(int c, int change)
        {
            var (first, second) = candidates[c];
            degree[first] += change;
            degree[second] += change;
            classesAt[first] ^= c;
            classesAt[second] ^= c;
        }
    }

    private int[] HeadOfEachEdge()
    {
        var headOf = Arrays.Uninitialized<int>(classOf.Length);
        TwoCores.Halves(headOf.Length, headOf.Length, (start, end) =>
        {
            for (int edge = start; edge < end; edge++)
            {
                int head = candidates[classOf[edge]].First;
                headOf[edge] = head < 0 || graph.IsLoop(edge) ? None : head;
            }
        });
        return headOf;
    }

    /// <summary>The ends that a class's edges have in common. If there is just one, it is the first.</summary>
    private record struct Candidates(int First, int Second);
}
