using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Model;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// A forest and other edges on the same vertices. Removing a forest edge costs about the edges at its smaller side,
/// because both sides are walked in turn until one ends.
/// </summary>
internal sealed class CutScanner(Graph graph)
{
    private readonly Walk fromSide = new();
    private readonly Walk toSide = new();

    /// <summary>Null until the first removal.</summary>
    private Adjacency? builtAdjacency;

    public enum Kind : byte
    {
        /// <summary>Outside the forest, and reported when it crosses a cut.</summary>
        Live,

        /// <summary>In the forest.</summary>
        Tree,

        /// <summary>Neither walked nor reported.</summary>
        Gone,
    }

    /// <summary>By edge. The caller sets them, and keeps the tree edges a forest.</summary>
    public Kind[] Kinds { get; } = new Kind[graph.EdgeCount];

    /// <summary>The number of arcs walked so far.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Removes a forest edge, gives the vertices of its smaller side a new <paramref name="mark"/>, and appends the
    /// live edges that leave that side. If that side has more than <paramref name="mostArcs"/>, nothing changes.
    /// </summary>
    public void Split(int edge, int[] markOfVertex, int mark, IntList crossing, long mostArcs = long.MaxValue)
    {
        var smallerSide = Remove(edge, mostArcs);
        var adjacency = builtAdjacency!.Value;
        foreach (int vertex in smallerSide)
            markOfVertex[vertex] = mark;
        foreach (int vertex in smallerSide)
        {
            foreach (var arc in adjacency[vertex])
            {
                if (Kinds[arc.Edge] == Kind.Live && markOfVertex[arc.Vertex] != mark)
                    crossing.Add(arc.Edge);
            }
        }
    }

    /// <summary>
    /// Removes a forest edge, and returns the vertices of its smaller side until the next call. If that side has more
    /// than <paramref name="mostArcs"/>, the edge stays and there are none.
    /// </summary>
    public Span<int> Remove(int edge, long mostArcs = long.MaxValue)
    {
        builtAdjacency ??= new(graph);
        var adjacency = builtAdjacency.Value;
        fromSide.Start(graph.From[edge], edge);
        toSide.Start(graph.To[edge], edge);

        // The side that takes a step is the one that has cost less after it.
        Walk cheaper;
        do
        {
            long fromCost = fromSide.Cost + adjacency[fromSide.NextVertex].Length;
            long toCost = toSide.Cost + adjacency[toSide.NextVertex].Length;
            cheaper = fromCost <= toCost ? fromSide : toSide;
            cheaper.Step(adjacency, Kinds);
        } while (!cheaper.HasEnded && cheaper.Cost <= mostArcs);

        Work += fromSide.Cost + toSide.Cost;
        if (!cheaper.HasEnded)
            return [];
        Kinds[edge] = Kind.Gone;
        return cheaper.Vertices;
    }

    /// <summary>A breadth-first walk through one tree, a vertex at a time.</summary>
    private sealed class Walk
    {
        private readonly IntList queue = new();

        /// <summary>By place in the queue, the edge that led to that vertex.</summary>
        private readonly IntList enteredBy = new();

        private int head;

        /// <summary>The number of arcs at the vertices visited.</summary>
        public long Cost { get; private set; }

        public int NextVertex => queue[head];

        public bool HasEnded => head == queue.Count;

        public Span<int> Vertices => queue.Items;

        public void Start(int vertex, int edge)
        {
            queue.Clear();
            enteredBy.Clear();
            queue.Add(vertex);
            enteredBy.Add(edge);
            head = 0;
            Cost = 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Step(Adjacency adjacency, Kind[] kinds)
        {
            var arcs = adjacency[queue[head]];
            int edgeBack = enteredBy[head];
            head++;
            Cost += arcs.Length;
            foreach (var arc in arcs)
            {
                if (kinds[arc.Edge] != Kind.Tree || arc.Edge == edgeBack)
                    continue;
                adjacency.Start.Prefetch(arc.Vertex);
                queue.Add(arc.Vertex);
                enteredBy.Add(arc.Edge);
            }
        }
    }
}
