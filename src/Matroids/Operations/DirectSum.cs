using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Model;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;

namespace Matroids.Operations;

/// <summary>
/// Two matroids side by side, the right one's elements after the left one's. Every step goes to the one that it
/// concerns.
/// </summary>
internal sealed class DirectSum(Matroid left, Matroid right)
    : Matroid(checked(left.Size + right.Size)),
        IPlainRank,
        IOracleBacked,
        IWarmStart,
        IGreedyBasis,
        ICocircuitCost,
        IRoutable,
        IExchangeNetwork
{
    public bool IsCertain => left.IsCertain() && right.IsCertain();

    public bool HasRankQueries => left.HasRankQueries() && right.HasRankQueries();

    public bool IsRankOracle => left.IsRankOracle() && right.IsRankOracle();

    /// <summary>That of the dearer side, unless all are direct and one side's circuit search is not.</summary>
    public CocircuitCost CocircuitCost
    {
        get
        {
            CocircuitCost[] costs = [left.CostOfCocircuits(), right.CostOfCocircuits()];
            bool avoidsTrees =
                costs.Contains(CocircuitCost.LessThanCircuits) && costs.Max() < CocircuitCost.ExchangeTrees;
            return avoidsTrees ? CocircuitCost.LessThanCircuits : costs.Max();
        }
    }

    internal override int RankBound => left.RankBound + right.RankBound;

    /// <summary>The sum of one matroid or more, as a balanced tree.</summary>
    public static Matroid Of(ReadOnlySpan<Matroid> matroids)
    {
        int half = matroids.Length / 2;
        return half == 0 ? matroids[0] : new DirectSum(Of(matroids[..half]), Of(matroids[half..]));
    }

    public GrowingSet NewWarmStartSet() => new Growing(left.NewWarmStartSet(), right.NewWarmStartSet(), left.Size);

    public Routing? AsRouting()
    {
        if (left.RoutingOrNull() is not { } ofLeft || right.RoutingOrNull() is not { } ofRight)
            return null;
        var routing = new Routing(new int[Size], nodeCount: 0);
        routing.Include(ofLeft, Routing.Sink, copies: 1).CopyTo(routing.EntryOf, 0);
        routing.Include(ofRight, Routing.Sink, copies: 1).CopyTo(routing.EntryOf, left.Size);
        return routing;
    }

    public ExchangeNetwork? ExchangesAround(int[] members)
    {
        var sides = SumSides.Of(members, left.Size);
        if (
            ExchangeNetwork.Of(left, sides.Left) is not { } ofLeft
            || ExchangeNetwork.Of(right, sides.Right) is not { } ofRight
        )
            return null;
        var network = new ExchangeNetwork(Size);
        network.Include(ofLeft, Arrays.Range(left.Size), network.Sink);
        network.Include(ofRight, [.. Enumerable.Range(left.Size, right.Size)], network.Sink);
        return network;
    }

    public int[] GreedyBasis(ReadOnlySpan<int> elements)
    {
        var sides = SumSides.Of(elements, left.Size);
        HashSet<int> kept = [.. left.GreedyBasis(sides.Left)];
        foreach (int element in right.GreedyBasis(sides.Right))
            kept.Add(left.Size + element);
        return Array.FindAll(elements.ToArray(), kept.Contains);
    }

    public int PlainRank(ReadOnlySpan<int> elements)
    {
        var sides = SumSides.Of(elements, left.Size);
        return left.PlainRank(sides.Left) + right.PlainRank(sides.Right);
    }

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        var sides = SumSides.Of(order, left.Size);
        var keptOnLeft = new Queue<bool>(left.PlainGreedy(sides.Left));
        var keptOnRight = new Queue<bool>(right.PlainGreedy(sides.Right));
        return Array.ConvertAll(order.ToArray(), element =>
            element < left.Size ? keptOnLeft.Dequeue() : keptOnRight.Dequeue()
        );
    }

    internal override GrowingSet NewGrowingSet() => new Growing(left.NewGrowingSet(), right.NewGrowingSet(), left.Size);

    internal override ExchangeSearch NewCircuitSearch() =>
        new DirectSumSearch(left.NewCircuitSearch(), right.NewCircuitSearch(), left.Size);

    internal override ExchangeSearch NewCocircuitSearch() =>
        new DirectSumSearch(left.NewCocircuitSearch(), right.NewCocircuitSearch(), left.Size);

    private protected override QuerySet NewOracle() => new Set(left.Oracle, right.Oracle, left.Size, countOnLeft: 0);

    private sealed class Growing(GrowingSet left, GrowingSet right, int offset) : GrowingSet
    {
        public override bool Accepts(int element) =>
            element < offset ? left.Accepts(element) : right.Accepts(element - offset);

        public override bool TryAdd(int element) =>
            element < offset ? left.TryAdd(element) : right.TryAdd(element - offset);
    }

    private sealed class Set(QuerySet left, QuerySet right, int offset, int countOnLeft) : QuerySet
    {
        public override int Rank => left.Rank + right.Rank;

        public override QuerySet Insert(int element) =>
            element < offset
                ? new Set(left.Insert(element), right, offset, countOnLeft + 1)
                : new Set(left, right.Insert(element - offset), offset, countOnLeft);

        public override QuerySet Delete(int element) =>
            element < offset
                ? new Set(left.Delete(element), right, offset, countOnLeft - 1)
                : new Set(left, right.Delete(element - offset), offset, countOnLeft);

        internal override bool IsIndependent(int count) =>
            left.IsIndependent(countOnLeft) && right.IsIndependent(count - countOnLeft);
    }
}

/// <summary>Elements of a direct sum, sorted into its two sides, each in that side's own numbers.</summary>
internal readonly record struct SumSides(int[] Left, int[] Right)
{
    /// <summary>The right side starts at <paramref name="offset"/>.</summary>
    public static SumSides Of(ReadOnlySpan<int> elements, int offset)
    {
        var left = new IntList();
        var right = new IntList();
        foreach (int element in elements)
        {
            if (element < offset)
                left.Add(element);
            else
                right.Add(element - offset);
        }
        return new(left.ToArray(), right.ToArray());
    }
}
