using System.Numerics;
using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Families.Graphic.Loads;
using Matroids.Families.Graphic.Oracle;
using Matroids.Families.Graphic.Searches;
using Matroids.Families.Graphic.Starts;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Branching;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Loads;
using Matroids.Solvers.Matching;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Packing;
using Matroids.Solvers.Union;

namespace Matroids.Families.Graphic;

/// <summary>The edges of a graph, independent when they hold no cycle.</summary>
/// <param name="graph">The graph.</param>
/// <param name="start">What a covering has prepared for its unions, in the graph's compact form.</param>
internal sealed class GraphicMatroid(Graph graph, CoveringStart? start = null)
    : Matroid(graph.EdgeCount),
        IPlainRank,
        IPlainOptimum,
        IPlainGraph,
        IForests,
        ICocircuitCost,
        ISlotModel,
        IRestriction,
        IContraction,
        IRoutable,
        IExchangeNetwork,
        IMultiple,
        IUnionReduction,
        ISpanFilter,
        IPackingHints,
        ICoveringHints,
        IParallelClasses,
        ISeriesClasses,
        ILoadFitting
{
    /// <summary>
    /// With this many edges for each one that fits, greedy and its batches are faster than orienting them all.
    /// </summary>
    private const long Abundance = 16;

    /// <summary>
    /// Splitting an orientation costs each edge a step for each of its repeats. With fewer, that beats merging them.
    /// </summary>
    private const int FewestRepeats = 256;

    public Graph Graph { get; } = graph.Compact();

    public CocircuitCost CocircuitCost => CocircuitCost.Cuts;

    internal override int RankBound => Math.Min(Graph.SpanningTreeSize, Size);

    /// <summary>Each edge of a forest can take one of its ends, but so can each edge of a cycle.</summary>
    public SlotModel AsSlots() => new(BipartiteGraph.OfIncidences(Graph), SlotFit.Relaxed);

    public Matroid Restriction(int[] kept) => new GraphicMatroid(Graph.Subgraph(kept));

    public Matroid Contraction(int[] contracted, int[] kept)
    {
        var components = Graph.JoinEnds(contracted);
        return new GraphicMatroid(Graph.Quotient(kept, components.Find));
    }

    public Routing AsRouting() => EndRouting.Of(Graph, k: 1, l: 1);

    public ExchangeNetwork ExchangesAround(int[] members) => ForestExchanges.Around(Graph, members);

    /// <summary>Edges split into k forests when they are (k, k)-sparse (Nash-Williams 1964).</summary>
    public Matroid Multiple(int k) => new SparseMatroid(Graph, k, k);

    /// <summary>Reduces a union of several forests, or of forests and then pseudoforests of the same graph.</summary>
    public UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        int forests = terms[0].Copies;
        if (terms is [_, { Matroid: BicircularMatroid other, Copies: var pseudoforests }] && HasSameEdges(other.Graph))
            return new ForestReduction(Graph, start: null, forests, pseudoforests, partOf, context);

        bool areEdgesAbundant = Size > Abundance * forests * Graph.VertexCount;
        if (terms.Length == 1 && forests > 1 && !areEdgesAbundant)
            return new ForestReduction(Graph, start, forests, p: 0, partOf, context);
        return ParallelClassUnion.Solve(terms, partOf, context);
    }

    public SpanFilter NewSpanFilter() => new GraphSpanFilter(Graph, countsCycles: false);

    public int[]? SmallCut() => DegreeBounds.SmallestStar(Graph);

    public int? FirstLoop()
    {
        int[] from = Graph.From;
        int[] to = Graph.To;
        for (int edge = 0; edge < from.Length; edge++)
        {
            if (from[edge] == to[edge])
                return edge;
        }
        return null;
    }

    public (DenseSet Dense, Matroid Matroid) FindDenseSet(SolveContext context)
    {
        var prepared = new CoveringStart(this, Graph, countsCycles: false, context);
        return (prepared.Dense, new GraphicMatroid(Graph, prepared));
    }

    public int[]? ParallelClasses(int most) => ParallelEdges.Classes(Graph, Math.Min(most, Size / FewestRepeats));

    public int[] SeriesClasses() => Starts.SeriesClasses.Of(Graph);

    public LoadFit FitLoads(WholeNumbers capacities, BigInteger count, SolveContext context) =>
        Math.Max(capacities.Bits + WholeNumbers.BitsOf(Size), WholeNumbers.BitsOf(count)) switch
        {
            <= WholeNumbers.LongBits => new ForestLoads<long>(Graph, capacities.As<long>(), (long)count, context),
            <= WholeNumbers.Int128Bits => new ForestLoads<Int128>(
                Graph,
                capacities.As<Int128>(),
                (Int128)count,
                context
            ),
            _ => new ForestLoads<BigInteger>(Graph, capacities.As<BigInteger>(), count, context),
        };

    public int PlainRank(ReadOnlySpan<int> elements) => PlainComponents.ForestSize(Graph, elements);

    public bool PlainlySpansCheaper<T>(ReadOnlySpan<int> members, T[] costs, T threshold)
        where T : struct, IBinaryInteger<T> =>
        new PlainBottlenecks<T>(Graph, members, costs, threshold).SpansCheaperEdges();

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        var components = new PlainComponents(Graph.VertexCount, order.Length);
        var isKept = new bool[order.Length];
        for (int i = 0; i < order.Length; i++)
            isKept[i] = components.Join(Graph.From[order[i]], Graph.To[order[i]]);
        return isKept;
    }

    internal override GrowingSet NewGrowingSet() => new GrowingForest(Graph);

    internal override ExchangeSearch NewCircuitSearch() => new ForestCircuits(Graph);

    internal override ExchangeSearch NewCocircuitSearch() => new ForestCuts(Graph);

    private protected override QuerySet NewOracle() => new EdgeSet(new(Graph), countsCycles: false);

    /// <summary>Restrictions of one graph are equal without being the same object.</summary>
    private bool HasSameEdges(Graph other) =>
        Graph.From.AsSpan().SequenceEqual(other.From) && Graph.To.AsSpan().SequenceEqual(other.To);
}
