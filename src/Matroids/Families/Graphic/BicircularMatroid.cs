using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Families.Graphic.Oracle;
using Matroids.Families.Graphic.Searches;
using Matroids.Families.Graphic.Starts;
using Matroids.Families.Slots;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Matching;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Packing;
using Matroids.Solvers.Union;

namespace Matroids.Families.Graphic;

/// <summary>
/// The edges of a graph, independent when no component holds two cycles. Then each edge can take one of its ends, so
/// the vertices are the slots.
/// </summary>
/// <param name="graph">The graph.</param>
/// <param name="start">What a covering has prepared for its unions, in the graph's compact form.</param>
internal sealed class BicircularMatroid(Graph graph, CoveringStart? start = null)
    : SlotMatroid(graph.EdgeCount, graph.Compact().VertexCount),
        IRestriction,
        IContraction,
        IMultiple,
        IOptionLists,
        IUnionReduction,
        ISpanFilter,
        ICoveringHints
{
    private BipartiteGraph? incidences;

    public Graph Graph { get; } = graph.Compact();

    /// <summary>From edges to their ends, built when first needed.</summary>
    private BipartiteGraph Incidences => incidences ??= BipartiteGraph.OfIncidences(Graph);

    /// <summary>Each edge of a greedy basis takes the vertex that it leaves.</summary>
    public override int[] Assign(ReadOnlySpan<int> elements)
    {
        int[] basis = this.GreedyBasis(elements);
        int[] tails = new PseudoforestOrienter(Graph).Orient(basis);
        if (basis.Length == elements.Length)
            return tails;

        // The basis is a subsequence of the elements.
        var slots = Arrays.Filled(elements.Length, NoSlot);
        int matched = 0;
        for (int i = 0; i < slots.Length && matched < basis.Length; i++)
        {
            if (elements[i] != basis[matched])
                continue;
            slots[i] = tails[matched];
            matched++;
        }
        return slots;
    }

    public override OpenNeighbours NewOpenSlots() => new ListNeighbours(Incidences);

    public override OpenNeighbours NewOpenElements() => new ListNeighbours(Incidences.Transposed);

    public override SlotModel AsSlots() => new(Incidences, SlotFit.Exact);

    /// <summary>Greedy needs only a union-find here, and no slots.</summary>
    public override int[] AnyBasis(ReadOnlySpan<int> elements) => this.GreedyBasis(elements);

    /// <summary>The exact test is cheap already.</summary>
    public override GrowingSet NewWarmStartSet() => NewGrowingSet();

    public Matroid Restriction(int[] kept) => new BicircularMatroid(Graph.Subgraph(kept));

    /// <summary>
    /// A contracted component with a cycle has no vertex left to take. An edge at it becomes a loop of the graph at its
    /// other end, or is dependent if that end has none to take either.
    /// </summary>
    public Matroid Contraction(int[] contracted, int[] kept)
    {
        var pseudoforest = new GrowingPseudoforest(Graph);
        pseudoforest.AddAll(contracted);
        int[] unspanned = Array.FindAll(kept, pseudoforest.Accepts);
        var rest = new BicircularMatroid(EdgesAfterContracting(pseudoforest, unspanned));
        if (unspanned.Length == kept.Length)
            return rest;

        // No graph has an edge that is dependent on its own, so a wrapper adds those.
        return Minor.Embedding(rest, kept.Length, positions: kept.IndicesWhere(pseudoforest.Accepts));
    }

    /// <summary>Edges split into k pseudoforests when they are (k, 0)-sparse.</summary>
    public Matroid Multiple(int k) => new SparseMatroid(Graph, k, 0);

    public OptionLists AsOptionLists() => OptionLists.Uniform(Incidences, 1);

    public UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        if (terms is not [{ Copies: > 1 }])
            return null;
        return new ForestReduction(Graph, start, k: 0, p: terms[0].Copies, partOf, context);
    }

    public SpanFilter NewSpanFilter() => new GraphSpanFilter(Graph, countsCycles: true);

    /// <summary>Even a loop of the graph can take its vertex.</summary>
    public int? FirstLoop() => null;

    public (DenseSet Dense, Matroid Matroid) FindDenseSet(SolveContext context)
    {
        var prepared = start ?? new CoveringStart(this, Graph, countsCycles: true, context);
        return (prepared.Dense, new BicircularMatroid(Graph, prepared));
    }

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        // Every component with a cycle is joined to one extra vertex.
        int ground = Graph.VertexCount;
        var components = new PlainComponents(ground + 1L, order.Length);
        var isKept = new bool[order.Length];
        for (int i = 0; i < order.Length; i++)
        {
            components.FetchAhead(Graph, order, i);
            var (from, to) = Graph[order[i]];
            isKept[i] = components.Join(from, to);
            if (!isKept[i])
                isKept[i] = components.Join(from, ground);
        }
        return isKept;
    }

    internal override GrowingSet NewGrowingSet() => new GrowingPseudoforest(Graph);

    protected override Routing NewRouting() => EndRouting.Of(Graph, k: 1, l: 0);

    private protected override QuerySet NewOracle() => new EdgeSet(new(Graph), countsCycles: true);

    /// <summary>Edges that a pseudoforest does not span, between its components that hold no cycle.</summary>
    private Graph EdgesAfterContracting(GrowingPseudoforest pseudoforest, int[] unspanned)
    {
        int[] from = Graph.From.Pick(unspanned);
        int[] to = Graph.To.Pick(unspanned);
        for (int i = 0; i < unspanned.Length; i++)
        {
            if (pseudoforest.IsGrounded(from[i]))
                from[i] = to[i];
            if (pseudoforest.IsGrounded(to[i]))
                to[i] = from[i];
        }
        var ungrounded = new Graph(Graph.VertexCount, from, to);
        return ungrounded.Quotient(Arrays.Range(unspanned.Length), pseudoforest.ComponentOf);
    }
}
