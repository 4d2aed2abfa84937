using Matroids.Collections;
using Matroids.Families.Graphic.Starts;
using Matroids.Model;
using Matroids.Solvers.Context;
using Matroids.Solvers.Loads;
using Matroids.Solvers.Union;

namespace Matroids.Families.Graphic;

/// <summary>
/// The union of k forests and then p pseudoforests, cut down to the graph's <see cref="KCore"/> and started from an
/// orientation. Edges that fit can be directed so that k + p at most leave each vertex, and a
/// <see cref="ForestDecomposition"/> of such an orientation leaves the phases little to do.
/// </summary>
internal sealed class ForestReduction : UnionReduction
{
    private readonly Graph wholeGraph;
    private readonly int k;
    private readonly int p;

    /// <summary>By edge of the whole graph.</summary>
    private readonly int[] wholePartOf;

    /// <summary>By edge of the core, its number in the whole graph.</summary>
    private readonly int[] original;

    /// <summary>
    /// Places the edges outside the core in <paramref name="partOf"/>, and finds a start for the others. It builds the
    /// graph's <paramref name="adjacency"/> if that is null.
    /// </summary>
    public ForestReduction(Graph graph, Adjacency? adjacency, int k, int p, int[] partOf, SolveContext context)
    {
        wholeGraph = graph;
        this.k = k;
        this.p = p;
        wholePartOf = partOf;

        var core = KCore.Of(graph, adjacency ?? new(graph), k + p, loopParts: p, partOf);
        original = core.Original;
        PartOf = partOf.Pick(original);
        UnionTerm[] terms = [new(new GraphicMatroid(core.Graph), k), new(new BicircularMatroid(core.Graph), p)];
        Terms = Array.FindAll(terms, term => term.Copies > 0);
        if (PartOf.Length == 0)
            return;

        Witness = ParallelClassUnion.Solve(Terms, PartOf, context)?.Witness;
        if (Witness is not null)
            return;

        context.ThrowIfCancelled();
        bool hasForestsToKeep = k > 0 && PartOf.AsSpan().ContainsAnyExcept(Placement.Unplaced);
        if (hasForestsToKeep)
            FirstFit.FillEmptyParts(Terms, PartOf, context);
        else
            StartFromOrientation(core, context);
    }

    public override UnionTerm[] Terms { get; }

    public override int[] PartOf { get; }

    public override bool[] Lift(bool[] witness)
    {
        var inWholeWitness = new bool[wholePartOf.Length];
        for (int edge = 0; edge < original.Length; edge++)
        {
            wholePartOf[original[edge]] = PartOf[edge];
            if (witness[edge])
                inWholeWitness[original[edge]] = true;
        }
        AddUnplacedLoops(inWholeWitness);
        return inWholeWitness;
    }

    private void StartFromOrientation(KCore core, SolveContext context)
    {
        var graph = core.Graph;
        Array.Fill(PartOf, Placement.Unplaced);

        // No forest needs an edge that leaves its root, so all k share one root in each component.
        var roomAt = Arrays.Filled(graph.VertexCount, k + p);
        foreach (int root in core.Roots.Items)
            roomAt[root] = p;
        var orientation = Orientation.WithinRoom(graph, roomAt, context);
        var outEdges = Buckets.Of(orientation.TailOf, graph.VertexCount);

        var decomposition = new ForestDecomposition(graph, k, p, PartOf);
        decomposition.Build(core, orientation, outEdges);

        if (k == 0)
            Witness = PseudoforestWitness(graph, outEdges);
        if (p == 0 && PartOf.Contains(Placement.Unplaced))
        {
            var tops = decomposition.Tops();
            bool allForestsSpan = tops.Count <= k * core.Roots.Count;
            if (!allForestsSpan)
                LocalAugmentation.Improve(graph, orientation.Adjacency, k, tops.Items, PartOf, context);
        }
    }

    /// <summary>
    /// The edges that can be reached from a vertex with more than p leaving it. If no vertex on the way has room, they
    /// prove the pseudoforests largest, and a phase over p searches would only find the same. Otherwise null.
    /// </summary>
    private bool[]? PseudoforestWitness(Graph graph, Buckets outEdges)
    {
        var isReached = new bool[graph.VertexCount];
        var inWitness = new bool[graph.EdgeCount];
        var stack = new IntList();
        for (int v = 0; v < isReached.Length; v++)
        {
            isReached[v] = outEdges[v].Length > p;
            if (isReached[v])
                stack.Add(v);
        }

        while (stack.Count > 0)
        {
            int v = stack.Pop();
            if (outEdges[v].Length < p)
                return null;
            foreach (int edge in outEdges[v])
            {
                int head = graph.OtherEnd(edge, v);
                if (!isReached[head])
                    stack.Add(head);
                isReached[head] = true;
                inWitness[edge] = true;
            }
        }
        return inWitness;
    }

    /// <summary>
    /// A loop that never entered the core may be unplaced too. Then the loops beside it fill every pseudoforest there,
    /// and they join the witness with it.
    /// </summary>
    private void AddUnplacedLoops(bool[] inWitness)
    {
        HashSet<int> fullVertices = [];
        for (int edge = 0; edge < inWitness.Length; edge++)
        {
            if (wholePartOf[edge] != Placement.Unplaced || inWitness[edge])
                continue;
            inWitness[edge] = true;
            if (p > 0)
                fullVertices.Add(wholeGraph.From[edge]);
        }
        if (fullVertices.Count == 0)
            return;

        for (int edge = 0; edge < inWitness.Length; edge++)
        {
            if (wholeGraph.IsLoop(edge) && fullVertices.Contains(wholeGraph.From[edge]))
                inWitness[edge] = true;
        }
    }
}
