using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Union;

namespace Matroids.Families.Graphic.Starts;

/// <summary>
/// What is left of a graph once vertices of degree at most k are peeled off, in linear time. It is renumbered
/// breadth-first, so that neighbours lie close in memory. Every vertex left has more than k edges, so k arrays over
/// them are no larger than the edges.
/// </summary>
/// <param name="Graph">
/// The core. Edges come in order of their later end, which is From; then the loops, if any part takes them.
/// </param>
/// <param name="Roots">The first vertex of each component.</param>
/// <param name="Original">By edge of the core, its number in the whole graph.</param>
/// <param name="NumberOf">
/// By vertex of the whole graph, its number in the core. Peeled ones have negative numbers, which rise as they went.
/// </param>
internal sealed record KCore(Graph Graph, IntList Roots, int[] Original, int[] NumberOf)
{
    /// <summary>
    /// Peels, and gives each peeled vertex's edges to different parts in <paramref name="partOf"/>: put back last, the
    /// vertex closes no cycle in any. Of the k parts only the last <paramref name="loopParts"/> take loops, so no more
    /// of a vertex's loops than that count towards its degree.
    /// </summary>
    public static KCore Of(Graph graph, Adjacency adjacency, int k, int loopParts, int[] partOf) =>
        new Builder(graph, adjacency, k, loopParts, partOf).Build();

    /// <summary>
    /// By vertex, how many edges may leave it. No forest needs an edge that leaves its root, so all share one root in
    /// each component.
    /// </summary>
    public int[] RoomFor(int forests, int pseudoforests)
    {
        var roomAt = Arrays.Filled(Graph.VertexCount, forests + pseudoforests);
        foreach (int root in Roots.Items)
            roomAt[root] = pseudoforests;
        return roomAt;
    }

    private sealed class Builder(Graph graph, Adjacency adjacency, int k, int loopParts, int[] partOf)
    {
        private const int FirstPeeled = int.MinValue;
        private const int Unseen = -1;

        /// <summary>As <see cref="NumberOf"/>, or Unseen.</summary>
        private readonly int[] numberOf = Arrays.Filled(graph.VertexCount, Unseen);

        /// <summary>For the peeling, and then for the breadth-first search.</summary>
        private readonly int[] queue = Arrays.Uninitialized<int>(graph.VertexCount + 1);

        // The loops, and how many each vertex has.
        private readonly IntList loops = new();
        private readonly Dictionary<int, int> loopCountAt = [];

        private readonly IntList roots = new();

        // By edge of the core.
        private int[] from = [];
        private int[] to = [];
        private int[] original = [];

        private int vertexCount;
        private int edgeCount;

        public KCore Build()
        {
            int[] degree = adjacency.Degrees();
            DiscountLoops(degree);
            int mostEdges = graph.EdgeCount - Peel(degree);

            from = Arrays.Uninitialized<int>(mostEdges);
            to = Arrays.Uninitialized<int>(mostEdges);
            original = Arrays.Uninitialized<int>(mostEdges);
            for (int v = 0; v < numberOf.Length; v++)
            {
                if (numberOf[v] == Unseen)
                    AddComponent(v);
            }
            if (loopParts > 0)
                AddOrPlaceLoops();
            return new(new Graph(vertexCount, Trimmed(from), Trimmed(to)), roots, Trimmed(original), numberOf);
        }

        /// <summary>The adjacency lists count a loop twice. It counts once while it has a part to go to.</summary>
        private void DiscountLoops(int[] degree)
        {
            for (int edge = 0; edge < graph.EdgeCount; edge++)
            {
                if (!graph.IsLoop(edge))
                    continue;
                int v = graph.From[edge];
                int count = loopCountAt.GetValueOrDefault(v) + 1;
                loopCountAt[v] = count;
                loops.Add(edge);
                degree[v] -= count <= loopParts ? 1 : 2;
            }
        }

        /// <summary>Returns how many edges it placed. A peeled vertex's degree is negative.</summary>
        private int Peel(int[] degree)
        {
            int tail = 0;
            for (int v = 0; v < degree.Length; v++)
            {
                if (degree[v] > k)
                    continue;
                queue[tail] = v;
                tail++;
            }

            int placed = 0;
            for (int head = 0; head < tail; head++)
            {
                adjacency.LookAhead(queue, head, tail, degree);
                int v = queue[head];
                numberOf[v] = FirstPeeled + head;
                degree[v] = -1;
                placed += PlaceEdges(adjacency[v], degree, partOf, k, queue, ref tail);
            }
            return placed;
        }

        /// <summary>
        /// Gives parts 0, 1, ... to the edges whose far end is not peeled, and returns how many those are. It queues
        /// each neighbour whose degree comes down to k. Neither test could be predicted, so it has no branches.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int PlaceEdges(Span<Arc> arcs, int[] degree, int[] partOf, int k, int[] queue, ref int tail)
        {
            int part = 0;
            foreach (var (neighbour, edge) in arcs)
            {
                int degreeBefore = degree[neighbour];
                degree[neighbour] = degreeBefore - 1;
                int peeledMask = Branchless.MaskIfLess(degreeBefore, 0);
                partOf[edge] = Branchless.Choose(peeledMask, yes: partOf[edge], no: part);
                part += 1 + peeledMask;
                queue[tail] = neighbour;
                tail += Branchless.OneIf(degreeBefore == k + 1);
            }
            return part;
        }

        /// <summary>
        /// Numbers a component breadth-first, so that a vertex's number is its place in the queue. Each edge is added
        /// from its later end, which leaves out the loops.
        /// </summary>
        private void AddComponent(int root)
        {
            roots.Add(vertexCount);
            numberOf[root] = vertexCount;
            queue[vertexCount] = root;

            // The counts stay in registers until the component is done.
            int tail = vertexCount + 1;
            int nextEdge = edgeCount;
            for (int head = vertexCount; head < tail; head++)
            {
                adjacency.LookAhead(queue, head, tail, numberOf);
                foreach (var (neighbour, edge) in adjacency[queue[head]])
                {
                    int number = numberOf[neighbour];
                    if (number == Unseen)
                    {
                        numberOf[neighbour] = tail;
                        queue[tail] = neighbour;
                        tail++;
                    }
                    else if ((uint)number < (uint)head) // Earlier, and not peeled.
                    {
                        SetEdge(nextEdge, head, number, edge);
                        nextEdge++;
                    }
                }
            }
            vertexCount = tail;
            edgeCount = nextEdge;
        }

        /// <summary>A loop follows its vertex into the core. At a peeled vertex, loops take the last parts.</summary>
        private void AddOrPlaceLoops()
        {
            foreach (int loop in loops.Items)
            {
                int v = graph.From[loop];
                int loopsLeft = loopCountAt[v];
                loopCountAt[v] = loopsLeft - 1;
                if (int.IsNegative(numberOf[v]))
                {
                    partOf[loop] = loopsLeft <= loopParts ? k - loopsLeft : Placement.Unplaced;
                }
                else
                {
                    SetEdge(edgeCount, numberOf[v], numberOf[v], loop);
                    edgeCount++;
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void SetEdge(int edge, int laterEnd, int earlierEnd, int originalEdge)
        {
            from[edge] = laterEnd;
            to[edge] = earlierEnd;
            original[edge] = originalEdge;
        }

        /// <summary>Only loops that were left out make an array too long, so there is mostly nothing to copy.</summary>
        private int[] Trimmed(int[] byEdge) => byEdge.Length == edgeCount ? byEdge : byEdge[..edgeCount];
    }
}
