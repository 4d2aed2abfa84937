using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Families.Graphic.Searches;
using Matroids.Families.Graphic.Starts;
using Matroids.Model;
using Matroids.Operations;
using Matroids.Oracles;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Loads;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;
using Matroids.Solvers.Weighted;

namespace Matroids.Families.Graphic;

/// <summary>
/// The count matroid of a graph: every non-empty subset on v vertices has at most kv − l edges, with 0 ≤ l &lt; 2k.
/// </summary>
internal sealed class SparseMatroid(Graph graph, int k, int l)
    : Matroid(graph.EdgeCount),
        IPlainRank,
        IAnyBasis,
        IGreedyBasis,
        IUnfoldable,
        IRestriction,
        IUnionOfTerms,
        IUnionReduction,
        IParallelClasses,
        IRoutable,
        IExchangeNetwork,
        IMultiple
{
    /// <summary>With fewer edges, moving charges or pebbles is faster than a union.</summary>
    private const int FewestEdgesForUnion = 256;

    private readonly Graph graph = graph.Compact();

    internal override int RankBound => (int)Math.Clamp((long)k * graph.VertexCount - l, 0, Size);

    public UnionTerm[]? Terms => IsUnion ? AsUnion(graph) : null;

    /// <summary>Up to l = k this is the union of l forests and k − l pseudoforests.</summary>
    private bool IsUnion => l <= k && k <= MaxParts;

    public int[] AnyBasis(ReadOnlySpan<int> elements)
    {
        if (!IsFasterAsUnion(elements))
            return ByPebbles(SmallestLast.Order(graph, elements));

        int[] partOf = Placement.Empty(elements.Length);
        UnionSolver.Maximise(AsUnion(graph.Subgraph(elements)), partOf, new SolveContext());
        return elements.ToArray().Pick(Placement.PlacedElements(partOf));
    }

    public int[] GreedyBasis(ReadOnlySpan<int> elements) =>
        IsFasterAsUnion(elements)
            ? WeightedUnionSolver.GreedyBasis(AsUnion(graph), elements)
            : ByPebbles(elements.ToArray());

    public Unfolding? UnfoldAgainst(Matroid other) => IsUnion ? UnfoldedUnion.Against(AsUnion(graph), other) : null;

    public Matroid Restriction(int[] kept) => new SparseMatroid(graph.Subgraph(kept), k, l);

    public Matroid? Multiple(int copies) =>
        l <= k && (long)k * copies <= MaxParts ? new SparseMatroid(graph, k * copies, l * copies) : null;

    public UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context) =>
        ParallelClassUnion.Solve(terms, partOf, context);

    /// <summary>Two vertices may have 2k − l edges.</summary>
    public int[]? ParallelClasses(int most) =>
        2 * k - l == 1 ? ParallelEdges.Classes(graph, Math.Min(most, Size / 2)) : null;

    public Routing AsRouting() => EndRouting.Of(graph, k, l);

    public ExchangeNetwork? ExchangesAround(int[] members) =>
        IsUnion ? new UnionMatroid(AsUnion(graph)).ExchangesAround(members) : null;

    public int PlainRank(ReadOnlySpan<int> elements)
    {
        int? certified = IsFasterAsUnion(elements) ? CertifiedUnion.PlainRank(AsUnion(graph), elements) : null;
        return certified ?? PlainCounts.Rank(graph, k, l, elements);
    }

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        bool[]? certified = IsFasterAsUnion(order) ? CertifiedUnion.PlainGreedy(AsUnion(graph), order) : null;
        return certified ?? PlainCounts.Greedy(graph, k, l, order);
    }

    internal override GrowingSet NewGrowingSet() => new GrowingSparseSet(graph, k, l);

    internal override ExchangeSearch NewCircuitSearch() => new PebbleCircuits(graph, k, l);

    /// <summary>Each rank query finds a basis afresh.</summary>
    private protected override QuerySet NewOracle() =>
        new RankFunctionSet(new(Size), members => AnyBasis(members).Length);

    /// <summary>Greedy on just these edges, with their vertices numbered as they come so as to lie close.</summary>
    private int[] ByPebbles(int[] order)
    {
        var own = new SparseMatroid(graph.TouchedSubgraph(order), k, l);
        return order.Pick(own.GrowBasis(Arrays.Range(order.Length)));
    }

    private bool IsFasterAsUnion(ReadOnlySpan<int> elements) => IsUnion && elements.Length >= FewestEdgesForUnion;

    private UnionTerm[] AsUnion(Graph edges)
    {
        UnionTerm[] terms = [new(new GraphicMatroid(edges), l), new(new BicircularMatroid(edges), k - l)];
        return Array.FindAll(terms, term => term.Copies > 0);
    }
}
