using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Packing;

namespace Matroids.Families.Graphic.Starts;

/// <summary>First bounds for packing and covering that degrees alone give, in near-linear time.</summary>
internal static class DegreeBounds
{
    /// <summary>The edges at a vertex that has the fewest, among those with any. Null if there are no edges.</summary>
    public static int[]? SmallestStar(Graph graph)
    {
        var degree = new int[graph.VertexCount];
        foreach (int v in graph.From)
            degree[v]++;
        foreach (int v in graph.To)
            degree[v]++;

        int centre = -1;
        for (int v = 0; v < degree.Length; v++)
        {
            if (degree[v] > 0 && (centre < 0 || degree[v] < degree[centre]))
                centre = v;
        }
        if (centre < 0)
            return null;

        var star = new IntList();
        for (int edge = 0; edge < graph.EdgeCount; edge++)
        {
            if (graph.Touches(edge, centre))
                star.Add(edge);
        }
        return star.ToArray();
    }

    /// <summary>
    /// Removes vertices of low degree, under a bound that rises by a sixteenth, and returns the edges left when edges /
    /// (vertices − <paramref name="rankDeficit"/>) was greatest. That is about half the best ratio of any subgraph at
    /// worst (Charikar 2000), and on real graphs nearly all of it.
    /// </summary>
    public static DenseSet DensestCore(Graph graph, Adjacency adjacency, int rankDeficit)
    {
        var removed = new Peeling(graph, adjacency).RemovedBeforeDensest(rankDeficit);
        var isRemoved = Arrays.Flags(graph.VertexCount, removed);

        int[] from = graph.From;
        int[] to = graph.To;
        var isOutside = Arrays.Uninitialized<bool>(graph.EdgeCount);
        for (int edge = 0; edge < isOutside.Length; edge++)
            isOutside[edge] = isRemoved[from[edge]] | isRemoved[to[edge]];
        return new(isOutside.IndicesOf(false), MostRank: graph.VertexCount - removed.Length - rankDeficit);
    }

    /// <summary>
    /// Both inner loops write every candidate to its list and keep it by moving on, which spares branches that could
    /// not be predicted.
    /// </summary>
    private sealed class Peeling(Graph graph, Adjacency adjacency)
    {
        private const int BoundGrowthDivisor = 16;

        /// <summary>By vertex. A removed one's is negative, and its neighbours' removals only lower it.</summary>
        private readonly int[] degree = adjacency.Degrees();

        /// <summary>The vertices in order of removal.</summary>
        private readonly int[] queue = new int[graph.VertexCount + 1];

        /// <summary>At its front, the vertices that were above the last bound when it was set.</summary>
        private readonly int[] waiting = Arrays.Range(graph.VertexCount);

        private int waitingCount = graph.VertexCount;

        /// <summary>Peels the graph, and returns the vertices that went before it was densest.</summary>
        public ReadOnlySpan<int> RemovedBeforeDensest(int rankDeficit)
        {
            int n = graph.VertexCount;
            int mostRemoved = n - rankDeficit;
            long degreeSum = 2L * graph.EdgeCount;
            long bestDegreeSum = 0;
            long bestRank = 1;
            int removedAtBest = 0;

            int head = 0;
            int tail = 0;
            int bound = 0;
            while (head < mostRemoved)
            {
                long edgesPerVertex = degreeSum / 2 / (n - head);
                bound = (int)Math.Max(bound, edgesPerVertex);
                tail = QueueUpTo(bound, tail);
                for (; head < tail && head < mostRemoved; head++)
                {
                    int rank = mostRemoved - head;
                    if (degreeSum * bestRank > bestDegreeSum * rank)
                    {
                        bestDegreeSum = degreeSum;
                        bestRank = rank;
                        removedAtBest = head;
                    }
                    adjacency.LookAhead(queue, head, tail, degree);
                    Remove(queue[head], bound, ref tail, ref degreeSum);
                }
                bound += 1 + bound / BoundGrowthDivisor;
            }
            return queue.AsSpan(0, removedAtBest);
        }

        /// <summary>Queues the waiting vertices whose degree is within the bound, and returns the new tail.</summary>
        private int QueueUpTo(int bound, int tail)
        {
            int kept = 0;
            foreach (int v in waiting.AsSpan(0, waitingCount))
            {
                // A vertex that was removed meanwhile passes neither test.
                int own = degree[v];
                queue[tail] = v;
                tail += Branchless.OneIf((uint)own <= (uint)bound);
                waiting[kept] = v;
                kept += Branchless.OneIf(own > bound);
            }
            waitingCount = kept;
            return tail;
        }

        /// <summary>Removes a vertex, and queues each neighbour whose degree comes down to the bound.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Remove(int v, int bound, ref int tail, ref long degreeSum)
        {
            // Locals stay in registers, where fields would be read again after each store.
            int[] degrees = degree;
            int[] order = queue;
            degreeSum -= degrees[v];
            degrees[v] = -1;
            foreach (var (neighbour, _) in adjacency[v])
            {
                int degreeBefore = degrees[neighbour];
                degrees[neighbour] = degreeBefore - 1;
                degreeSum -= Branchless.OneUnlessNegative(degreeBefore);
                order[tail] = neighbour;
                tail += Branchless.OneIf(degreeBefore == bound + 1);
            }
        }
    }
}
