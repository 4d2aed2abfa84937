using Matroids.Collections;
using Matroids.Families.Graphic.Starts;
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
    /// Places the edges outside the core in <paramref name="partOf"/>, and finds a start for the others. A covering
    /// gives the <paramref name="start"/> that it has made for no more parts than these.
    /// </summary>
    public ForestReduction(Graph graph, CoveringStart? start, int k, int p, int[] partOf, SolveContext context)
    {
        wholeGraph = graph;
        this.k = k;
        this.p = p;
        wholePartOf = partOf;

        var core = start?.Core ?? KCore.Of(graph, new(graph), k + p, loopParts: p, partOf);
        original = core.Original;
        PartOf = partOf.Pick(original);
        start?.PartOfPeeled.CopyTo(partOf, 0);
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
            StartFromOrientation(core, start?.Orientation, context);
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

    private void StartFromOrientation(KCore core, Orientation? known, SolveContext context)
    {
        var graph = core.Graph;
        Array.Fill(PartOf, Placement.Unplaced);
        var orientation = known ?? Orientation.WithinRoom(graph, core.RoomFor(k, p), context);
        var outEdges = Buckets.Of(orientation.TailOf, graph.VertexCount);

        var decomposition = new ForestDecomposition(graph, k, p, PartOf);
        decomposition.Build(core, orientation, outEdges);

        // For pseudoforests the orientation is the whole answer, and a phase would only find its witness again.
        if (k == 0)
            Witness = orientation.CrowdedEdges();
        if (p == 0 && PartOf.Contains(Placement.Unplaced))
        {
            var tops = decomposition.Tops();
            bool allForestsSpan = tops.Count <= k * core.Roots.Count;
            if (!allForestsSpan)
                LocalAugmentation.Improve(graph, orientation.Adjacency, k, tops.Items, PartOf, context);
        }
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
