using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Matching;

/// <summary>
/// A maximum bipartite matching, by push-relabel with double pushes (Kaya, Langguth, Manne and Uçar 2013).
/// <para>
/// Invariant: a right vertex's label is at most the number of moves that would free it, and is infinite only if none
/// would. An unmatched left vertex is active until all its neighbours' labels are infinite.
/// </para>
/// </summary>
internal sealed class MaximumMatching
{
    public const int Unmatched = -1;

    private const int Infinite = int.MaxValue - 1;
    private const int Ahead = 6;

    /// <summary>Scanning this many neighbours costs as much as a push.</summary>
    private const int NeighboursPerPush = 8;

    private readonly BipartiteGraph graph;
    private readonly RightVertex[] rights;

    // The active left vertices of this round, and those that it evicts, which are active in the next.
    private int[] active;
    private int[] evicted;
    private int activeCount;

    private MaximumMatching(BipartiteGraph graph, int prematched)
    {
        this.graph = graph;
        rights = Arrays.Filled(graph.RightCount, new RightVertex(Label: 0, Unmatched));
        for (int v = 0; v < prematched; v++)
            rights[v] = new(Label: 1, Mate: v);

        activeCount = graph.LeftCount - prematched;
        active = Arrays.Uninitialized<int>(activeCount + 1);
        evicted = Arrays.Uninitialized<int>(activeCount + 1);
        for (int i = 0; i < activeCount; i++)
            active[i] = prematched + i;
    }

    /// <summary>
    /// Starts with each of the first <paramref name="prematched"/> left vertices matched to the right one of its
    /// number.
    /// </summary>
    public static MaximumMatching Find(BipartiteGraph graph, SolveContext context, int prematched = 0)
    {
        var matching = new MaximumMatching(graph, prematched);

        // The pushes that may pass before the first global relabelling: about one for each vertex.
        long vertices = graph.LeftCount + (long)graph.RightCount;
        long budget = (prematched > 0 ? vertices * 3 / 4 : vertices) + graph.Neighbours.Length / NeighboursPerPush + 16;
        TwoCores.Both(matching.activeCount, () => matching.Push(budget), matching.PrepareRelabelling);
        while (matching.activeCount > 0)
        {
            context.ThrowIfCancelled();
            long reached = matching.GlobalRelabel();
            matching.Push(budget / 8 + reached);
        }
        return matching;
    }

    /// <summary>The left vertex matched to a right one, or <see cref="Unmatched"/>.</summary>
    public int MateOfRight(int right) => rights[right].Mate;

    /// <summary>By left vertex, its right mate or <see cref="Unmatched"/>.</summary>
    public int[] MatesOfLeft()
    {
        var mates = Arrays.Filled(graph.LeftCount, Unmatched);
        for (int right = 0; right < rights.Length; right++)
        {
            int left = rights[right].Mate;
            if (left != Unmatched)
                mates[left] = right;
        }
        return mates;
    }

    /// <summary>
    /// By right vertex, whether it is in a smallest vertex cover (König). These are matched, and hold every neighbour
    /// of their mates and of the unmatched left vertices. The mates of the other right vertices complete the cover.
    /// </summary>
    public bool[] RightCover()
    {
        var isInCover = Arrays.Uninitialized<bool>(rights.Length);
        for (int right = 0; right < isInCover.Length; right++)
            isInCover[right] = rights[right].Label == Infinite;
        return isInCover;
    }

    /// <summary>Has a spare core transpose a large graph, in case a global relabelling needs it.</summary>
    private void PrepareRelabelling()
    {
        if (graph.LeftCount >= TwoCores.WorthwhileSteps)
            _ = graph.Transposed;
    }

    private void Push(long budget)
    {
        while (activeCount > 0 && budget > 0)
        {
            // A short round cannot prefetch, so its pushes cost more.
            budget -= activeCount + 2 * Math.Min(activeCount, 16 * Ahead);
            budget -= PushRound();
            (active, evicted) = (evicted, active);
        }
    }

    /// <summary>
    /// The double push: each active vertex takes its lowest neighbour, evicts that one's mate, and relabels it from the
    /// second lowest. Returns the extra work that long lists took. The loop has no branch that random input could
    /// mislead.
    /// </summary>
    private long PushRound()
    {
        var state = rights;
        int[] queue = active;
        int[] nextQueue = evicted;
        int count = activeCount;
        int nextCount = 0;
        long extraWork = 0;
        for (int i = 0; i < count; i++)
        {
            graph.LookAhead(queue, i, count, Ahead, state);
            var neighbours = graph[queue[i]];
            extraWork += neighbours.Length / NeighboursPerPush;

            int best = -1;
            int lowest = Infinite;
            int secondLowest = Infinite;
            foreach (int right in neighbours)
            {
                int label = state[right].Label;
                int isLower = Branchless.MaskIfLess(label, lowest);
                secondLowest = Branchless.Min(secondLowest, Branchless.Choose(isLower, lowest, label));
                best = Branchless.Choose(isLower, right, best);
                lowest = Branchless.Choose(isLower, label, lowest);
            }
            if (best < 0)
                continue;

            int formerMate = state[best].Mate;
            nextQueue[nextCount] = formerMate;
            nextCount += Branchless.OneUnlessNegative(formerMate);
            state[best] = new(Branchless.Min(secondLowest + 1, Infinite), queue[i]);
        }
        activeCount = nextCount;
        return extraWork;
    }

    /// <summary>
    /// Makes every label exact, by a search back from the unmatched right vertices. Returns how many it reached.
    /// </summary>
    private int GlobalRelabel()
    {
        var transposed = graph.Transposed;

        // By left vertex, its mate until the search has passed through it.
        int[] unreachedMate = MatesOfLeft();
        var queue = Arrays.Uninitialized<int>(rights.Length + 1);
        int tail = 0;
        for (int right = 0; right < rights.Length; right++)
        {
            queue[tail] = right;
            tail += Branchless.OneIfNegative(rights[right].Mate);
            rights[right].Label = Infinite;
        }

        int head = 0;
        for (int distance = 0; head < tail; distance++)
        {
            int levelEnd = tail;
            for (; head < levelEnd; head++)
            {
                transposed.LookAhead(queue, head, tail, Ahead, unreachedMate);
                rights[queue[head]].Label = distance;
                foreach (int left in transposed[queue[head]])
                {
                    int mate = unreachedMate[left];
                    unreachedMate[left] = Unmatched;
                    queue[tail] = mate;
                    tail += Branchless.OneUnlessNegative(mate);
                }
            }
        }
        return tail;
    }

    /// <summary>Both fields share a cache line, as a push reads both.</summary>
    private record struct RightVertex(int Label, int Mate);
}
