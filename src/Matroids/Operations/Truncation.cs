using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Model;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Operations;

/// <summary>
/// Another matroid's independent sets, up to a size. An intersection takes the size as its own limit instead.
/// </summary>
internal sealed class Truncation(Matroid inner, int maxSize)
    : Matroid(inner.Size),
        IPlainRank,
        IOracleBacked,
        IAnyBasis,
        IGreedyBasis,
        IWarmStart,
        ITruncation,
        IContraction,
        IMultiple,
        IRoutable,
        IExchangeNetwork
{
    public Matroid Inner => inner;

    public int MaxSize => maxSize;

    public bool IsCertain => inner.IsCertain();

    public bool HasRankQueries => inner.HasRankQueries();

    public bool IsRankOracle => inner.IsRankOracle();

    internal override int RankBound => Math.Min(maxSize, inner.RankBound);

    public int PlainRank(ReadOnlySpan<int> elements) => Math.Min(maxSize, inner.PlainRank(elements));

    public int[] AnyBasis(ReadOnlySpan<int> elements) => [.. inner.AnyBasis(elements).Take(maxSize)];

    public int[] GreedyBasis(ReadOnlySpan<int> elements) => [.. inner.GreedyBasis(elements).Take(maxSize)];

    public GrowingSet NewWarmStartSet() => new Growing(inner.NewWarmStartSet(), maxSize);

    public Matroid Contraction(int[] contracted, int[] kept)
    {
        int used = contracted.Length == 0 ? 0 : this.RankOf(contracted);
        return new Truncation(Minor.Of(inner, contracted, kept), maxSize - used);
    }

    /// <summary>The parts of a union can be evened out, as in <see cref="TruncatedUnion"/>.</summary>
    public Matroid Multiple(int k) =>
        new Truncation(UnionMatroid.OfCopies(inner, k), (int)Math.Min((long)k * maxSize, Size));

    public Routing? AsRouting()
    {
        if (inner.RoutingOrNull() is not { } own)
            return null;
        const int Gate = 0;
        var routing = new Routing(new int[Size], nodeCount: 1);
        routing.AddArc(Gate, Routing.Sink, maxSize);
        routing.Include(own, Gate, copies: 1).CopyTo(routing.EntryOf, 0);
        return routing;
    }

    /// <summary>In a full set, what the inner matroid accepts can replace any member.</summary>
    public ExchangeNetwork? ExchangesAround(int[] members)
    {
        var own = ExchangeNetwork.Of(inner, members);
        if (own is null || members.Length < maxSize)
            return own;
        var network = new ExchangeNetwork(Size);
        int everyMember = network.AddNodes(1);
        foreach (int member in members)
            network.Add(everyMember, member);
        network.Include(own, Arrays.Range(Size), everyMember);
        return network;
    }

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        bool[] isKept = inner.PlainGreedy(order);
        foreach (int i in isKept.IndicesOf().Skip(maxSize))
            isKept[i] = false;
        return isKept;
    }

    internal override GrowingSet NewGrowingSet() => new Growing(inner.NewGrowingSet(), maxSize);

    internal override ExchangeSearch NewCircuitSearch() => new TruncationCircuits(inner.NewCircuitSearch(), maxSize);

    private protected override QuerySet NewOracle() => new Set(inner.Oracle, maxSize);

    private sealed class Growing(GrowingSet inner, int room) : GrowingSet
    {
        public override bool Accepts(int element) => room > 0 && inner.Accepts(element);

        public override bool TryAdd(int element)
        {
            if (room == 0 || !inner.TryAdd(element))
                return false;
            room--;
            return true;
        }
    }

    private sealed class Set(QuerySet inner, int maxSize) : QuerySet
    {
        public override int Rank => Math.Min(maxSize, inner.Rank);

        public override QuerySet Insert(int element) => new Set(inner.Insert(element), maxSize);

        public override QuerySet Delete(int element) => new Set(inner.Delete(element), maxSize);

        internal override bool IsIndependent(int count) => count <= maxSize && inner.IsIndependent(count);
    }
}
