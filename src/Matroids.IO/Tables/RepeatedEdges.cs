using Matroids.Collections;

namespace Matroids.IO.Tables;

/// <summary>
/// Chooses one of the edges between each two vertices, and no loop. It visits each vertex's edges to higher ones, and
/// so takes linear time with no hashing.
/// </summary>
internal sealed class RepeatedEdges
{
    /// <summary><see cref="Buckets"/> leaves out the items that have this key.</summary>
    private const int NoVertex = -1;

    private readonly int vertexCount;
    private readonly Func<int, int, bool>? beats;
    private readonly Buckets edgesByLowerEnd;

    /// <summary>By edge.</summary>
    private readonly int[] higherEndOf;

    /// <param name="graph">Its number of vertices must be in proportion to its edges.</param>
    /// <param name="beats">True if an edge is better than an earlier one. Without it, the first stays.</param>
    public RepeatedEdges(Graph graph, Func<int, int, bool>? beats)
    {
        this.beats = beats;
        vertexCount = graph.VertexCount;
        higherEndOf = Arrays.Uninitialized<int>(graph.EdgeCount);
        IsKept = Arrays.Uninitialized<bool>(graph.EdgeCount);
        var lowerEndOf = Arrays.Uninitialized<int>(graph.EdgeCount);
        TwoCores.Halves(graph.EdgeCount, graph.EdgeCount, (start, end) => OrderEnds(graph, lowerEndOf, start, end));
        edgesByLowerEnd = Buckets.Of(lowerEndOf, vertexCount);
        LoopCount = graph.EdgeCount - edgesByLowerEnd.Items.Length;

        int middle = Arrays.CountBelow<int>(edgesByLowerEnd.Start, edgesByLowerEnd.Items.Length / 2);
        TwoCores.Both(graph.EdgeCount, () => DropRepeats(0, middle), () => DropRepeats(middle, vertexCount));
    }

    /// <summary>By edge.</summary>
    public bool[] IsKept { get; }

    public int LoopCount { get; }

    public int RepeatCount => IsKept.Length - LoopCount - IsKept.CountTrue();

    private void OrderEnds(Graph graph, int[] lowerEndOf, int start, int end)
    {
        var (from, to, higher, isKept) = (graph.From, graph.To, higherEndOf, IsKept);
        for (int edge = start; edge < end; edge++)
        {
            int lower = Branchless.Min(from[edge], to[edge]);
            higher[edge] = from[edge] ^ to[edge] ^ lower;
            isKept[edge] = from[edge] != to[edge];
            lowerEndOf[edge] = isKept[edge] ? lower : NoVertex;
        }
    }

    /// <summary>Takes a range of lower ends.</summary>
    private void DropRepeats(int firstVertex, int endVertex)
    {
        var (edges, startOf) = (edgesByLowerEnd.Items, edgesByLowerEnd.Start);

        // Gathering these ahead lets their cache misses overlap.
        int offset = startOf[firstVertex];
        int[] higherEndAt = higherEndOf.Pick(edges.AsSpan(offset..startOf[endVertex]));

        // By higher end, the place of its best edge. One before the current vertex's start is left over from another.
        var placeOfBest = Arrays.Filled(vertexCount, -1);
        for (int lower = firstVertex; lower < endVertex; lower++)
        {
            for (int place = startOf[lower]; place < startOf[lower + 1]; place++)
            {
                ref int best = ref placeOfBest[higherEndAt[place - offset]];
                best = best < startOf[lower] ? place : BetterOf(best, place);
            }
        }
    }

    /// <summary>Takes the places of two edges between the same vertices, and drops the other.</summary>
    private int BetterOf(int earlier, int later)
    {
        int[] edges = edgesByLowerEnd.Items;
        bool isLaterBetter = beats is not null && beats(edges[later], edges[earlier]);
        IsKept[edges[isLaterBetter ? earlier : later]] = false;
        return isLaterBetter ? later : earlier;
    }
}
