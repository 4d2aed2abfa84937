using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Weighted intersection for any two matroids, by successive shortest paths (Lawler 1975). Invariant: the chosen set is
/// the cheapest of its size. An entering element costs its cost, and a leaving one refunds it.
/// <para>
/// Asked in order of distance, an <see cref="ExchangeSearch"/> hands each element to its nearest neighbour, so one
/// labelling is one Bellman–Ford round and needs no arc listed. With the final distances, each layer holds just the
/// tight arcs, and a blocking flow takes many paths of one cost and length at once.
/// </para>
/// </summary>
/// <param name="first">The matroid that is asked for cocircuits.</param>
/// <param name="second">The matroid that is asked for circuits.</param>
/// <param name="cost">By element.</param>
/// <param name="isChosen">By element: the start, which is the cheapest of its size. The paths change it.</param>
/// <param name="context">The solver's settings.</param>
internal sealed class ShortestPaths(Matroid first, Matroid second, Int128[] cost, bool[] isChosen, SolveContext context)
{
    private readonly ExchangeSearch cocircuits = first.NewCocircuitSearch();
    private readonly ExchangeSearch circuits = second.NewCircuitSearch();
    private readonly Distance[] distance = new Distance[cost.Length];

    /// <summary>By element, the layer in which it was last asked about.</summary>
    private readonly int[] layerOf = new int[cost.Length];

    private int[] members = [];

    /// <summary>By element, whether the second matroid accepts it.</summary>
    private bool[] isSink = [];

    public int Size => isChosen.CountTrue();

    /// <summary>What each element since the start has added to the total.</summary>
    public List<Int128> MarginalCosts { get; } = [];

    /// <summary>
    /// Grows the set to <paramref name="limit"/>, or while that lowers the total. Returns the witness if it is largest.
    /// </summary>
    public bool[]? Grow(int limit, bool onlyWhileCheaper)
    {
        while (Size < limit)
        {
            context.Report(WeightSplit.Stage, Size, Math.Min(limit, Math.Min(first.RankBound, second.RankBound)));
            FindDistances();
            int[] reached = distance.IndicesWhere(each => each != Distance.Infinite);
            int[] sinks = Array.FindAll(reached, element => isSink[element]);
            if (sinks.Length == 0)
                return Array.ConvertAll(distance, each => each == Distance.Infinite);

            var shortest = sinks.Min(sink => distance[sink]);
            if (onlyWhileCheaper && shortest.Cost >= 0)
                break;
            int paths = AugmentAlongTightArcs(reached, shortest, room: limit - Size);
            MarginalCosts.AddRange(Enumerable.Repeat(shortest.Cost, paths));
        }
        return null;
    }

    /// <summary>
    /// The first matroid's share of each cost (Frank 1981), from distances d in the whole exchange graph. A member's
    /// share is −d, and another element's is its cost − d. An arc's inequality between distances then says that its
    /// swap does not lower that matroid's share of the total, so the set is cheapest for both shares.
    /// <para>
    /// An element that a matroid accepts can replace any member there. Those arcs pass through hubs: from every member
    /// to the first hub, and on to the sources; from every sink to the second hub, and on to every member. For a set of
    /// any size, a third node stands for the empty choice, and its distance is the zero of the shares. Its arcs let an
    /// element enter or leave alone, unless that matroid's truncation is reached.
    /// </para>
    /// </summary>
    public Int128[] FirstShare(bool anySize, bool firstIsFull, bool secondIsFull)
    {
        Begin(Distance.At(0));
        int[] sinks = isSink.IndicesOf();
        List<int> nearer = [.. members];
        var hubs = new HubDistances(First: 0, Second: 0, EmptyChoice: 0);
        for (int round = 0; ; round++)
        {
            var before = hubs;
            hubs.First = LeastDistance(members, hubs.First);
            if (anySize && !firstIsFull)
                hubs.First = Int128.Min(hubs.First, hubs.EmptyChoice);
            nearer = RelaxRound(nearer, Distance.At(hubs.First), round, fromEveryOutsider: round == 0);

            hubs.Second = LeastDistance(sinks, hubs.Second);
            if (anySize)
                hubs.Second = Int128.Min(hubs.Second, hubs.EmptyChoice);
            var nearerByHub = RelaxEveryMember(Distance.At(hubs.Second));
            nearer = [.. nearer.Union(nearerByHub)];

            if (anySize)
                hubs.EmptyChoice = Int128.Min(hubs.EmptyChoice, hubs.First);
            if (anySize && !secondIsFull)
                hubs.EmptyChoice = Int128.Min(hubs.EmptyChoice, hubs.Second);
            if (nearer.Count == 0 && hubs == before)
                return SharesFromDistances(zero: hubs.EmptyChoice);
        }
    }

    /// <summary>Returns the members that come nearer.</summary>
    private List<int> RelaxEveryMember(Distance from)
    {
        List<int> nearer = [];
        foreach (int member in members)
        {
            if (TryRelax(member, from))
                nearer.Add(member);
        }
        return nearer;
    }

    private Int128[] SharesFromDistances(Int128 zero)
    {
        var shareOf = new Int128[cost.Length];
        for (int element = 0; element < shareOf.Length; element++)
        {
            var d = distance[element].Cost - zero;
            shareOf[element] = isChosen[element] ? -d : cost[element] - d;
        }
        return shareOf;
    }

    private Int128 LeastDistance(int[] elements, Int128 atMost) =>
        elements.Select(element => distance[element].Cost).Append(atMost).Min();

    private void Begin(Distance initial)
    {
        members = isChosen.IndicesOf();
        var inSecond = second.NewGrowingSet();
        inSecond.AddAll(members);
        isSink = [.. isChosen.Select((isMember, element) => !isMember && inSecond.Accepts(element))];
        Array.Fill(distance, initial);
    }

    /// <summary>Bellman–Ford from the source.</summary>
    private void FindDistances()
    {
        Begin(Distance.Infinite);
        List<int> nearer = [];
        for (int round = 0; round == 0 || nearer.Count > 0; round++)
            nearer = RelaxRound(nearer, Distance.At(0), round);
    }

    /// <summary>
    /// Follows the arcs from the source and from the members that came nearer, and returns the members that come nearer
    /// by it.
    /// </summary>
    private List<int> RelaxRound(List<int> leaving, Distance source, int round, bool fromEveryOutsider = false)
    {
        // Distances settle within a round or two for each element and hub. More rounds mean a negative cycle.
        if (round > 2L * cost.Length + 8)
            throw new MatroidAxiomException("its exchanges can lower a total without end");
        context.ThrowIfCancelled();
        var entering = RelaxArcs(cocircuits, leaving, source);
        if (fromEveryOutsider)
            entering = [.. isChosen.IndicesOf(false)];
        entering.RemoveAll(element => isSink[element]);
        return entering.Count == 0 ? [] : RelaxArcs(circuits, entering, source: null);
    }

    /// <summary>
    /// Labels from <paramref name="tails"/>, a layer for each distance, and returns the partners that it brought
    /// nearer.
    /// </summary>
    private List<int> RelaxArcs(ExchangeSearch search, List<int> tails, Distance? source)
    {
        search.Load(members);
        var partners = new IntList();
        List<int> nearer = [];
        int layer = 0;
        if (source is { } start)
            LabelLayer([ExchangeSearch.Source], start);

        int[] order = [.. tails];
        var keys = distance.Pick(order);
        Array.Sort(keys, order);
        int end = 0;
        while (end < order.Length)
        {
            int begin = end;
            while (end < order.Length && keys[end] == keys[begin])
            {
                layerOf[order[end]] = layer + 1;
                end++;
            }
            LabelLayer(order.AsSpan(begin..end), keys[begin]);
        }
        return nearer;

        void LabelLayer(ReadOnlySpan<int> asked, Distance from)
        {
            layer++;
            partners.Clear();
            search.Label(asked, layer, partners);
            foreach (int partner in partners.Items)
            {
                if (TryRelax(partner, from))
                    nearer.Add(partner);
            }
        }
    }

    private bool TryRelax(int element, Distance from)
    {
        var through = new Distance(from.Cost + (isChosen[element] ? -cost[element] : cost[element]), from.Hops + 1);
        if (through.CompareTo(distance[element]) >= 0)
            return false;
        distance[element] = through;
        return true;
    }

    /// <summary>Labels once more from the final distances, and pushes a blocking flow to the nearest sinks.</summary>
    private int AugmentAlongTightArcs(int[] reached, Distance shortest, int room)
    {
        Array.Clear(layerOf);
        int[] outsiders = Array.FindAll(reached, element => !isChosen[element]);
        RelaxArcs(cocircuits, [.. reached.Where(element => isChosen[element])], Distance.At(0));
        RelaxArcs(circuits, [.. outsiders.Where(element => !isSink[element])], source: null);

        // The nearest sinks come last, so that they take no partner from anyone.
        int[] nearestSinks = Array.FindAll(reached, element => isSink[element] && distance[element] == shortest);
        int lastLayer = outsiders.Max(element => layerOf[element]) + 1;
        foreach (int sink in nearestSinks)
            layerOf[sink] = lastLayer;
        circuits.Label(nearestSinks, lastLayer, new());

        cocircuits.Seal();
        circuits.Seal();
        return new BlockingFlow(cocircuits, circuits, isChosen, context).Push(
            new LayersByDistance(layerOf, isSink),
            room
        );
    }

    private record struct HubDistances(Int128 First, Int128 Second, Int128 EmptyChoice);

    /// <summary>Of two paths with one cost the shorter is nearer, as only that can be augmented along.</summary>
    private readonly record struct Distance(Int128 Cost, int Hops) : IComparable<Distance>
    {
        public static Distance Infinite => At(Int128.MaxValue);

        public static Distance At(Int128 cost) => new(cost, Hops: 0);

        public int CompareTo(Distance other) =>
            Cost != other.Cost ? Cost.CompareTo(other.Cost) : Hops.CompareTo(other.Hops);
    }

    private readonly struct LayersByDistance(int[] layerOf, bool[] isSink) : IPathLayers
    {
        public int OfMember(int member, int depth) => layerOf[member];

        public int OfEntering(int element, int depth) => layerOf[element];

        public bool MayEvict(int element) => !isSink[element];
    }
}
