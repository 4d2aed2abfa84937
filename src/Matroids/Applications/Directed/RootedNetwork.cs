using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;
using Matroids.Solvers.Rooted;

namespace Matroids.Applications.Directed;

/// <summary>How many arborescences a root has, up to a limit.</summary>
/// <param name="Count">Their number.</param>
/// <param name="Cut">What allows no more. Null when the limit is reached.</param>
/// <param name="Trees">The arborescences, if counting them has found them too.</param>
internal sealed record RootCount(BigInteger Count, RootedCut? Cut, CountedParts? Trees = null);

/// <summary>A digraph of two vertices or more, with whole capacities. It counts the arborescences of a root.</summary>
internal sealed class RootedNetwork
{
    private const string Stage = "finding the least cut";

    private readonly SolveContext context;

    public RootedNetwork(Graph digraph, WholeNumbers capacities, SolveContext context)
    {
        this.context = context;
        Digraph = digraph;
        Capacities = capacities;
        Entering = SumsAt(digraph.To);
        Leaving = SumsAt(digraph.From);
    }

    public Graph Digraph { get; }

    /// <summary>By arc.</summary>
    public WholeNumbers Capacities { get; }

    /// <summary>By vertex, the capacity of the arcs into it from others.</summary>
    public WholeNumbers Entering { get; }

    /// <summary>The same for the arcs out of it.</summary>
    public WholeNumbers Leaving { get; }

    private bool SumsFitLong => Capacities.Bits + WholeNumbers.BitsOf(Digraph.EdgeCount) < WholeNumbers.LongBits;

    /// <summary>
    /// With <paramref name="wantsAnyTrees"/>, unit arcs are counted by packing them, which is the faster way.
    /// </summary>
    public RootCount Count(int root, BigInteger? limit, bool wantsAnyTrees)
    {
        var cut = DegreeCut(root);
        var bound = limit <= cut.Capacity ? new RootCount(limit.Value, Cut: null) : new(cut.Capacity, cut);

        // Past as many trees as vertices, arcs are parallel, and are better merged.
        bool trades = wantsAnyTrees && bound.Count <= Digraph.VertexCount && HasUnitArcs();
        if (trades && CountByTrading(root, bound) is { } traded)
            return traded;
        return LeastCutBelow(root, bound.Count) is { } least ? new(least.Capacity, least) : bound;
    }

    /// <summary>
    /// Each vertex outside a set needs K into it. A set that gets less allows a smaller K, which is the next to try:
    /// Newton's method.
    /// </summary>
    public RootCount CountForEveryRoot(BigInteger? limit)
    {
        int vertices = Digraph.VertexCount;
        int narrowest = LeastOf(Entering, but: -1);
        var most = Allowed(new([narrowest], Entering[narrowest]));
        if (limit <= most.Count)
            most = new(limit.Value, Cut: null);
        while (!most.Count.IsZero)
        {
            if (WithCommonRoot(most.Count).LeastCutBelow(root: vertices, most.Count * vertices) is not { } cut)
                break;
            most = Allowed(cut with { Capacity = cut.Capacity - most.Count * cut.Vertices.Length });
        }
        return most;

        RootCount Allowed(RootedCut cut) => new(cut.Capacity / (vertices - cut.Vertices.Length), cut);
    }

    /// <summary>
    /// The network with one more vertex, and after the others an arc of this capacity from it to each. As many
    /// arborescences out of it as those arcs hold take one of them each.
    /// </summary>
    public RootedNetwork WithCommonRoot(BigInteger capacity)
    {
        int root = Digraph.VertexCount;
        var digraph = new Graph(
            root + 1,
            [.. Digraph.From, .. Arrays.Filled(root, root)],
            [.. Digraph.To, .. Arrays.Range(root)]
        );
        return new(
            digraph,
            WholeNumbers.Concatenated([Capacities, WholeNumbers.Of(Arrays.Filled(root, capacity))]),
            context
        );
    }

    /// <summary>Takes a bound that is no more than what enters some vertex.</summary>
    public RootedCut? LeastCutBelow(int root, BigInteger bound)
    {
        context.Report(Stage, 0, 1);
        return SumsFitLong
            ? new RootedCuts<long>(Digraph, context).LeastBelow(Capacities.As<long>(), root, (long)bound)
            : new RootedCuts<BigInteger>(Digraph, context).LeastBelow(Capacities.As<BigInteger>(), root, bound);
    }

    /// <summary>The lesser of the arcs into some other vertex, and those out of the root.</summary>
    private RootedCut DegreeCut(int root)
    {
        int vertex = LeastOf(Entering, but: root);
        return Entering[vertex] <= Leaving[root]
            ? new([vertex], Entering[vertex])
            : new(Arrays.Complement(Digraph.VertexCount, [root]), Leaving[root]);
    }

    private bool HasUnitArcs() => Capacities.Bits == 1 && !Capacities.As<long>().Contains(0);

    /// <summary>Null if trading gives up.</summary>
    private RootCount? CountByTrading(int root, RootCount bound)
    {
        var trading = new ArcTrading(Digraph, root, context);
        while (trading.Count < bound.Count)
        {
            context.Report(ArborescenceSplit.Stage, trading.Count, (long)bound.Count);
            if (!trading.TryAddTree())
                return trading.Cut is { } cut ? new(trading.Count, cut, trading.ToParts()) : null;
        }
        return bound with { Trees = trading.ToParts() };
    }

    private static int LeastOf(WholeNumbers values, int but)
    {
        int least = but == 0 ? 1 : 0;
        for (int vertex = 0; vertex < values.Length; vertex++)
        {
            if (vertex != but && values.Compare(vertex, least) < 0)
                least = vertex;
        }
        return least;
    }

    private WholeNumbers SumsAt(int[] ends) =>
        SumsFitLong ? SumsAt(ends, Capacities.As<long>()) : SumsAt(ends, Capacities.As<BigInteger>());

    private WholeNumbers SumsAt<T>(int[] ends, T[] capacityOf)
        where T : struct, IBinaryInteger<T>
    {
        var sums = new T[Digraph.VertexCount];
        for (int arc = 0; arc < ends.Length; arc++)
            sums[ends[arc]] += Digraph.IsLoop(arc) ? T.Zero : capacityOf[arc];
        return WholeNumbers.Of(sums);
    }
}
