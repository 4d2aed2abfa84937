using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Model;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;

namespace Matroids.Solvers.Minors;

/// <summary>
/// Another matroid's elements under new numbers, with an independent set of the others contracted and the rest deleted.
/// An element that stands for none is a loop. Every step is the inner matroid's.
/// </summary>
internal sealed class Minor(Matroid inner, Renumbering numbers, int[] contracted)
    : Matroid(numbers.OuterCount),
        IPlainRank,
        IOracleBacked,
        IAnyBasis,
        IGreedyBasis,
        IWarmStart,
        ICocircuitCost,
        IContraction,
        IRoutable,
        IExchangeNetwork
{
    /// <summary>Takes each element's inner number, or <see cref="Renumbering.Absent"/>.</summary>
    public Minor(Matroid inner, int[] innerOf, int[] contracted)
        : this(inner, new Renumbering(innerOf, inner.Size), contracted) { }

    public bool IsCertain => inner.IsCertain();

    public bool HasRankQueries => inner.HasRankQueries();

    public bool IsRankOracle => inner.IsRankOracle();

    public CocircuitCost CocircuitCost => inner.CostOfCocircuits();

    internal override int RankBound => Math.Min(Size, inner.RankBound - contracted.Length);

    /// <summary>The restriction to distinct elements, in the family's own form where it has one.</summary>
    public static Matroid Restriction(Matroid matroid, int[] kept) =>
        matroid switch
        {
            IRestriction family => family.Restriction(kept),
            IContraction family => family.Contraction([], kept),
            _ => new Minor(matroid, kept, []),
        };

    /// <summary>The same after contracting other elements.</summary>
    public static Matroid Of(Matroid matroid, int[] contracted, int[] kept)
    {
        if (matroid is IContraction family)
            return family.Contraction(contracted, kept);
        if (contracted.Length == 0)
            return Restriction(matroid, kept);

        int[] basis = matroid.AnyBasis(contracted);
        if (matroid is not IRestriction restrictable)
            return new Minor(matroid, kept, basis);
        return ContractingTail(restrictable.Restriction([.. kept, .. basis]), kept.Length);
    }

    /// <summary>
    /// The first <paramref name="size"/> elements, after contracting the others, which are independent.
    /// </summary>
    public static Minor ContractingTail(Matroid matroid, int size) =>
        new(matroid, Arrays.Range(size), [.. Enumerable.Range(size, matroid.Size - size)]);

    /// <summary>
    /// A matroid's elements at distinct positions among <paramref name="size"/>. The others are loops.
    /// </summary>
    public static Minor Embedding(Matroid matroid, int size, int[] positions)
    {
        var innerOf = Arrays.Filled(size, Renumbering.Absent);
        for (int element = 0; element < positions.Length; element++)
            innerOf[positions[element]] = element;
        return new(matroid, innerOf, []);
    }

    /// <summary>A minor of a minor is one minor.</summary>
    public Matroid Contraction(int[] alsoContracted, int[] kept)
    {
        var smaller = Of(inner, AfterContracted(alsoContracted), numbers.ToInner(kept));
        return smaller.Size == kept.Length
            ? smaller
            : Embedding(smaller, kept.Length, kept.IndicesWhere(numbers.IsPresent));
    }

    /// <summary>The same elements with nothing contracted, and after them those that were.</summary>
    public Minor Uncontracted() => new(inner, [.. Arrays.Range(Size).Select(numbers.InnerOf), .. contracted], []);

    public int PlainRank(ReadOnlySpan<int> elements) => inner.PlainRank(AfterContracted(elements)) - contracted.Length;

    public int[] GreedyBasis(ReadOnlySpan<int> elements)
    {
        int[] basis = inner.GreedyBasis(AfterContracted(elements));
        if (basis.Length < contracted.Length)
            throw MatroidAxiomException.BasisTooSmall();
        return numbers.ToOuter(basis.AsSpan(contracted.Length));
    }

    public int[] AnyBasis(ReadOnlySpan<int> elements) =>
        contracted.Length > 0 ? GreedyBasis(elements) : numbers.ToOuter(inner.AnyBasis(numbers.ToInner(elements)));

    public GrowingSet NewWarmStartSet() =>
        contracted.Length > 0 ? NewGrowingSet() : new Growing(inner.NewWarmStartSet(), numbers);

    /// <summary>A loop enters at a node that leads nowhere.</summary>
    public Routing? AsRouting()
    {
        if (contracted.Length > 0 || inner.RoutingOrNull() is not { } own)
            return null;
        var routing = new Routing(new int[Size], nodeCount: 1);
        int[] entryOfInner = routing.Include(own, Routing.Sink, copies: 1);
        for (int element = 0; element < Size; element++)
            routing.EntryOf[element] = numbers.IsPresent(element) ? entryOfInner[numbers.InnerOf(element)] : 0;
        return routing;
    }

    public ExchangeNetwork? ExchangesAround(int[] members)
    {
        if (ExchangeNetwork.Of(inner, AfterContracted(members)) is not { } own)
            return null;
        var network = new ExchangeNetwork(Size);
        int[] nodeOf = Array.ConvertAll(numbers.ToOuter(Arrays.Range(inner.Size)), outer =>
            outer == Renumbering.Absent ? ExchangeNetwork.Dropped : outer
        );
        network.Include(own, nodeOf, network.Sink);
        return network;
    }

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        bool[] isKeptInside = inner.PlainGreedy(AfterContracted(order));
        var isKept = new bool[order.Length];
        int next = contracted.Length;
        for (int i = 0; i < order.Length; i++)
        {
            if (!numbers.IsPresent(order[i]))
                continue;
            isKept[i] = isKeptInside[next];
            next++;
        }
        return isKept;
    }

    internal override GrowingSet NewGrowingSet()
    {
        var set = inner.NewGrowingSet();
        set.AddAll(contracted);
        return new Growing(set, numbers);
    }

    internal override ExchangeSearch NewCircuitSearch() =>
        new MinorSearch(inner.NewCircuitSearch(), numbers, contracted);

    internal override ExchangeSearch NewCocircuitSearch() =>
        new MinorSearch(inner.NewCocircuitSearch(), numbers, contracted);

    private protected override QuerySet NewOracle() =>
        new Set(inner.Oracle.InsertAll(contracted), numbers, contracted.Length, loops: 0);

    /// <summary>In inner numbers: the contracted set, and then the elements.</summary>
    private int[] AfterContracted(ReadOnlySpan<int> elements) => [.. contracted, .. numbers.ToInner(elements)];

    private sealed class Growing(GrowingSet inner, Renumbering numbers) : GrowingSet
    {
        public override bool Accepts(int element) =>
            numbers.IsPresent(element) && inner.Accepts(numbers.InnerOf(element));

        public override bool TryAdd(int element) =>
            numbers.IsPresent(element) && inner.TryAdd(numbers.InnerOf(element));

        public override int AddAll(ReadOnlySpan<int> elements) => inner.AddAll(numbers.ToInner(elements));
    }

    private sealed class Set(QuerySet inner, Renumbering numbers, int contractedRank, int loops) : QuerySet
    {
        public override int Rank => inner.Rank - contractedRank;

        public override QuerySet Insert(int element) =>
            numbers.IsPresent(element) ? With(inner.Insert(numbers.InnerOf(element)), loops) : With(inner, loops + 1);

        public override QuerySet Delete(int element) =>
            numbers.IsPresent(element) ? With(inner.Delete(numbers.InnerOf(element)), loops) : With(inner, loops - 1);

        internal override bool IsIndependent(int count) => loops == 0 && inner.IsIndependent(count + contractedRank);

        private Set With(QuerySet changed, int changedLoops) => new(changed, numbers, contractedRank, changedLoops);
    }
}
