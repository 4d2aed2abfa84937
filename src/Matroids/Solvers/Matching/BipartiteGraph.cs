using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Solvers.Matching;

/// <summary>
/// A bipartite graph, as each left vertex's list of right neighbours. Mostly the left vertices are elements, and the
/// right ones are slots, of which each holds one element.
/// </summary>
internal sealed class BipartiteGraph
{
    private const int Ahead = 16;

    /// <summary>Where each list begins, unless all have one length.</summary>
    private readonly int[]? start;

    private BipartiteGraph? transposed;

    /// <summary>Lists of any lengths.</summary>
    public BipartiteGraph(Buckets lists, int rightCount)
    {
        start = lists.Start;
        Neighbours = lists.Items;
        LeftCount = lists.Count;
        RightCount = rightCount;
    }

    /// <summary>Lists of <paramref name="degree"/> neighbours each, end to end.</summary>
    public BipartiteGraph(int[] neighbours, int degree, int rightCount)
    {
        Neighbours = neighbours;
        UniformDegree = degree;
        LeftCount = neighbours.Length / degree;
        RightCount = rightCount;
    }

    public int LeftCount { get; }

    public int RightCount { get; }

    /// <summary>The length of every list, or 0 when lengths may differ.</summary>
    public int UniformDegree { get; }

    /// <summary>All lists, end to end.</summary>
    public int[] Neighbours { get; }

    /// <summary>
    /// The same graph with its sides swapped and each list ascending. Built on first use, in linear time.
    /// </summary>
    public BipartiteGraph Transposed => transposed ??= Transpose();

    public ReadOnlySpan<int> this[int left]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Neighbours.AsSpan(StartOf(left), StartOf(left + 1) - StartOf(left));
    }

    /// <summary>A graph's edges on the left, each with its two ends.</summary>
    public static BipartiteGraph OfIncidences(Graph graph)
    {
        int[] from = graph.From;
        int[] to = graph.To;
        var ends = Arrays.Uninitialized<int>(2 * from.Length);
        for (int edge = 0; edge < from.Length; edge++)
        {
            ends[2 * edge] = from[edge];
            ends[2 * edge + 1] = to[edge];
        }
        return new(ends, degree: 2, graph.VertexCount);
    }

    /// <summary>
    /// Builds each left vertex's list by one call that appends to the list it is given. Knowing their total length
    /// saves a copy.
    /// </summary>
    public static BipartiteGraph Build(
        int leftCount,
        int rightCount,
        Action<int, IntList> appendNeighbours,
        int totalLength = 0
    )
    {
        var start = new int[leftCount + 1];
        var neighbours = new IntList(totalLength);
        for (int left = 0; left < leftCount; left++)
        {
            appendNeighbours(left, neighbours);
            start[left + 1] = neighbours.Count;
        }
        return new(new Buckets(start, neighbours.Release()), rightCount);
    }

    /// <summary>Lists of the same lengths, with other right vertices.</summary>
    public BipartiteGraph WithNeighbours(int[] neighbours, int rightCount) =>
        start is null ? new(neighbours, UniformDegree, rightCount) : new(new Buckets(start, neighbours), rightCount);

    /// <summary>Where a list begins in <see cref="Neighbours"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartOf(int left) => start is null ? left * UniformDegree : start[left];

    /// <summary>
    /// Prefetches for a search that takes left vertices from <paramref name="queue"/> and reads
    /// <paramref name="rightState"/> at their neighbours.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LookAhead<T>(int[] queue, int head, int tail, int step, T[] rightState)
    {
        if (head + 3 * step < tail)
            Prefetch(queue[head + step], queue[head + 2 * step], queue[head + 3 * step], rightState);
    }

    /// <summary>
    /// The same for three left vertices that come in this order: each is one memory access further on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch<T>(int soon, int later, int last, T[] rightState)
    {
        start?.Prefetch(last);
        Neighbours.Prefetch(StartOf(later));

        // A fixed four, whether or not they belong to the list: a loop's end would be mispredicted.
        int first = StartOf(soon);
        if (first + 3 >= Neighbours.Length)
            return;
        rightState.Prefetch(Neighbours[first]);
        rightState.Prefetch(Neighbours[first + 1]);
        rightState.Prefetch(Neighbours[first + 2]);
        rightState.Prefetch(Neighbours[first + 3]);
    }

    private BipartiteGraph Transpose()
    {
        // With one neighbour each, an entry's index is its left vertex.
        if (UniformDegree == 1)
            return new(Buckets.Of(Neighbours, RightCount), LeftCount);

        int[] rights = Neighbours;
        int[] cursor = Buckets.Ends(rights, RightCount);
        var lefts = Arrays.Uninitialized<int>(rights.Length);
        int left = LeftCount - 1;
        for (int i = rights.Length - 1; i >= 0; i--)
        {
            while (StartOf(left) > i)
                left--;
            if (i >= 2 * Ahead)
            {
                cursor.Prefetch(rights[i - 2 * Ahead]);
                lefts.Prefetch(cursor[rights[i - Ahead]] - 1);
            }
            int right = rights[i];
            int place = cursor[right] - 1;
            cursor[right] = place;
            lefts[place] = left;
        }
        return new(new Buckets(cursor, lefts), LeftCount);
    }
}
