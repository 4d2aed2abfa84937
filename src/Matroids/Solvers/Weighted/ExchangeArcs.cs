using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Circuits;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// One matroid's half of the exchange graph, ready for Dijkstra's search. An element's <b>level</b> is its share, and
/// another node's is the greatest share of a member that it reaches. An arc's length is the difference of two levels.
/// As the members are a cheapest set, none is negative, and a path is as long as its swap costs.
/// </summary>
internal sealed class ExchangeArcs<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly ExchangeNetwork network;
    private readonly bool[] isMember;

    /// <summary>By node.</summary>
    private readonly Reach[] reach;

    /// <summary>With <paramref name="fromMembers"/> the arcs lead from a member to what may replace it.</summary>
    public ExchangeArcs(CheapestSet<T> set, bool fromMembers)
    {
        network = set.Exchanges();
        isMember = set.IsMember;
        reach = new Reach[network.NodeCount];
        Level = new T[network.NodeCount];
        set.Share.CopyTo(Level, 0);
        int[] members = isMember.IndicesOf();
        foreach (int member in members)
            reach[member] = Reach.Members;
        reach[network.Sink] = Reach.Sink;

        if (network.IsInOrder)
            FindLevelsInOrder();
        else
            FindLevelsBySearch(members);
        DropArcsOutsideCircuits();
        HeadsOf = fromMembers ? Group(network.Heads, network.Tails) : Group(network.Tails, network.Heads);
    }

    private enum Reach : byte
    {
        Nothing,
        Members,
        Sink,
    }

    public int NodeCount => network.NodeCount;

    /// <summary>By node.</summary>
    public T[] Level { get; }

    /// <summary>By node.</summary>
    public Buckets HeadsOf { get; }

    /// <summary>True if the set accepts the element as it is.</summary>
    public bool Accepts(int element) => reach[element] == Reach.Sink;

    private Buckets Group(IntList keys, IntList values)
    {
        var buckets = Buckets.Of(keys.Items, network.NodeCount);
        foreach (ref int item in buckets.Items.AsSpan())
            item = values[item];
        return buckets;
    }

    private void FindLevelsInOrder()
    {
        var tails = network.Tails.Items;
        var heads = network.Heads.Items;
        for (int arc = 0; arc < tails.Length; arc++)
        {
            int tail = tails[arc];
            int head = heads[arc];
            bool raises = tail > network.Sink && reach[head] == Reach.Members;
            if (raises && (reach[tail] == Reach.Nothing || Level[head] > Level[tail]))
                Level[tail] = Level[head];
            if (reach[head] > reach[tail])
                reach[tail] = reach[head];
        }
    }

    /// <summary>
    /// Searches against the arcs: from the sink, and then from each member in order of falling share.
    /// </summary>
    private void FindLevelsBySearch(int[] members)
    {
        var tailsOf = Group(network.Heads, network.Tails);
        var stack = new IntList();
        SpreadFrom(network.Sink);
        int[] ascending = Sorting.Ascending(WholeNumbers.Of(Level.Pick(members)));
        for (int i = ascending.Length - 1; i >= 0; i--)
            SpreadFrom(members[ascending[i]]);

        void SpreadFrom(int origin)
        {
            stack.Add(origin);
            while (stack.Count > 0)
            {
                foreach (int tail in tailsOf[stack.Pop()])
                {
                    if (reach[tail] != Reach.Nothing)
                        continue;
                    reach[tail] = reach[origin];
                    if (tail < network.Sink)
                        continue;
                    Level[tail] = Level[origin];
                    stack.Add(tail);
                }
            }
        }
    }

    private void DropArcsOutsideCircuits()
    {
        var (tails, heads) = (network.Tails, network.Heads);
        int kept = 0;
        for (int arc = 0; arc < tails.Count; arc++)
        {
            int tail = tails[arc];
            int head = heads[arc];
            tails[kept] = tail;
            heads[kept] = head;
            kept += Branchless.OneIf((reach[tail] == Reach.Members) & (reach[head] == Reach.Members));
        }
        tails.Shorten(kept);
        heads.Shorten(kept);
    }
}
