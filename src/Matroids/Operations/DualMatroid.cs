using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Families.Partition;
using Matroids.Model;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Loads;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Operations;

/// <summary>Sets whose complement spans another matroid. Its rank is r*(X) = |X| + r(U∖X) − r(U).</summary>
internal sealed class DualMatroid(Matroid inner)
    : Matroid(inner.Size),
        IPlainRank,
        IPlainParts,
        IOracleBacked,
        IGreedyBasis,
        IWarmStart,
        IClosure,
        ICocircuitCost,
        IContraction,
        IExchangeNetwork,
        IUnionReduction,
        IUnionByCocircuits,
        IParallelClasses
{
    private const int Unknown = -1;

    private int[]? knownBasis;

    /// <summary>One word, so that threads which share the matroid see it whole.</summary>
    private int plainInnerRank = Unknown;

    public Matroid Inner => inner;

    public bool IsCertain => inner.IsCertain();

    public bool HasRankQueries => true;

    public bool IsRankOracle => inner.IsRankOracle();

    /// <summary>Its cocircuits are the inner matroid's circuits, and its circuits the inner cocircuits.</summary>
    public CocircuitCost CocircuitCost =>
        inner.CostOfCocircuits() switch
        {
            CocircuitCost.NoRankQueries => CocircuitCost.ExchangeTrees,
            CocircuitCost.ExchangeTrees => CocircuitCost.LessThanCircuits,
            _ => CocircuitCost.Scan,
        };

    internal override int RankBound => OneBasis.Length;

    private int[] OneBasis => knownBasis ??= Arrays.Complement(Size, inner.AnyBasis(Arrays.Range(Size)));

    /// <summary>The dual, in the family's own form where it has one.</summary>
    public static Matroid Of(Matroid matroid) =>
        matroid switch
        {
            DualMatroid dual => dual.Inner,
            PartitionMatroid partition => partition.Complements(),
            _ => new DualMatroid(matroid),
        };

    /// <summary>Deleting in the dual is contracting inside, and the other way round.</summary>
    public Matroid Contraction(int[] contracted, int[] kept) =>
        inner is IContraction or IRestriction
            ? Of(Minor.Of(inner, Arrays.Complement(Size, [.. contracted, .. kept]), kept))
            : new Minor(this, kept, GreedyBasis(contracted));

    public UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context) =>
        ParallelClassUnion.Solve(terms, partOf, context);

    public SolvedUnion? SolveUnion(UnionTerm[] terms, int[] partOf, SolveContext context) =>
        CocircuitCost == CocircuitCost.LessThanCircuits ? UnfoldedUnion.Solve(terms, partOf, context) : null;

    public int[]? ParallelClasses(int most)
    {
        int[]? classOf = (inner as ISeriesClasses)?.SeriesClasses();
        return classOf?.All(each => each < most) == true ? classOf : null;
    }

    /// <summary>
    /// An element raises the dual rank of those before it exactly when the ones after it, and all others, span it.
    /// </summary>
    public int[] GreedyBasis(ReadOnlySpan<int> elements)
    {
        var isInInnerBasis = Arrays.Flags(Size, inner.GreedyBasis(OthersThenReversed(elements)));
        return Array.FindAll(elements.ToArray(), element => !isInInnerBasis[element]);
    }

    /// <summary>
    /// What a set does not span are the source's partners. One search finds them, and needs no oracle.
    /// </summary>
    public bool[] SpannedBy(ReadOnlySpan<int> independent)
    {
        var search = NewCocircuitSearch();
        search.Load(independent);
        var accepted = new IntList();
        search.Label([ExchangeSearch.Source], 1, accepted);
        var isSpanned = Arrays.Flags(Size, accepted.Items);
        isSpanned.Invert();
        return isSpanned;
    }

    public GrowingSet NewWarmStartSet() => new SubsetOfBasis(Arrays.Flags(Size, OneBasis));

    /// <summary>
    /// The inner network around a basis that avoids the set, reversed. The set accepts whatever else lies outside that
    /// basis, and so whatever can be traded for such an element.
    /// </summary>
    public ExchangeNetwork? ExchangesAround(int[] members)
    {
        int[] innerBasis = inner.AnyBasis(Arrays.Complement(Size, members));
        if (ExchangeNetwork.Of(inner, innerBasis) is not { } own)
            return null;
        var network = new ExchangeNetwork(Size);
        int[] nodeOf = Arrays.Range(Size);
        foreach (int element in Arrays.Complement(Size, [.. members, .. innerBasis]))
        {
            nodeOf[element] = network.Sink;
            network.Add(element, network.Sink);
        }
        network.Include(own, nodeOf, sink: ExchangeNetwork.Dropped, reversed: true);
        return network;
    }

    public int PlainRank(ReadOnlySpan<int> elements)
    {
        if (plainInnerRank == Unknown)
            plainInnerRank = inner.PlainRank(Arrays.Range(Size));
        return elements.Length + inner.PlainRank(Arrays.Complement(Size, elements)) - plainInnerRank;
    }

    public bool TryCheckPlainly(ImmutableArray<ImmutableArray<int>> parts, out int? firstDependent)
    {
        var graph = (inner as IPlainGraph)?.Graph;
        firstDependent = graph is null ? null : PlainCuts.FirstHoldingCut(graph, parts);
        return graph is not null;
    }

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        bool[] isKeptInside = inner.PlainGreedy(OthersThenReversed(order));
        var isKept = new bool[order.Length];
        for (int i = 0; i < order.Length; i++)
            isKept[i] = !isKeptInside[Size - 1 - i];
        return isKept;
    }

    internal override GrowingSet NewGrowingSet() => new GrowingDualSet(this);

    internal override ExchangeSearch NewCircuitSearch() => new DualCircuits(inner);

    internal override ExchangeSearch NewCocircuitSearch() => new DualCocircuits(inner);

    private protected override QuerySet NewOracle() =>
        new Set(inner.Oracle.InsertAll(Arrays.Range(Size)), OneBasis.Length - Size);

    private int[] OthersThenReversed(ReadOnlySpan<int> order)
    {
        int[] all = [.. Arrays.Complement(Size, order), .. order];
        all.AsSpan(Size - order.Length).Reverse();
        return all;
    }

    /// <summary>Holds U∖X in the inner oracle, and |X| − r(U) as an offset.</summary>
    private sealed class Set(QuerySet complement, int offset) : QuerySet
    {
        public override int Rank => complement.Rank + offset;

        public override QuerySet Insert(int element) => new Set(complement.Delete(element), offset + 1);

        public override QuerySet Delete(int element) => new Set(complement.Insert(element), offset - 1);
    }

    /// <summary>Accepts the elements of one basis, each once.</summary>
    private sealed class SubsetOfBasis(bool[] isAvailable) : GrowingSet
    {
        public override bool Accepts(int element) => isAvailable[element];

        public override bool TryAdd(int element)
        {
            if (!isAvailable[element])
                return false;
            isAvailable[element] = false;
            return true;
        }
    }
}
