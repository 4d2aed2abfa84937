using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>One direction of an arc, kept with the node that it leaves.</summary>
internal struct ResidualArc
{
    public long Cost;
    public int Head;

    /// <summary>The place of the other direction.</summary>
    public int Sister;

    /// <summary>How much more it can carry.</summary>
    public int Room;

    /// <summary>The sister's room, which a search against the arcs reads here.</summary>
    public int BackRoom;
}

/// <summary>What a push reads of a node, in one cache line.</summary>
internal struct ResidualNode
{
    public long Price;

    /// <summary>What flows in less what flows out.</summary>
    public long Excess;
}

/// <summary>
/// A network's open arcs in both directions, grouped by node, with a price and an excess at each node. An arc's
/// <b>reduced cost</b> is its cost plus its head's price less its tail's, so a price estimates the way to the root.
/// </summary>
internal sealed class ResidualGraph(Network network)
{
    /// <summary>How many nodes of a queue ahead <see cref="PrefetchAfter"/> begins.</summary>
    public const int FirstAhead = 12;

    private const int Ahead = 16;

    /// <summary>A longer list keeps the processor busy enough to fetch its heads itself.</summary>
    private const int LongestPrefetched = 12;

    /// <summary>By arc of the network, the place of its forward direction.</summary>
    private readonly int[] placeOf = Arrays.Uninitialized<int>(network.ArcCount);

    public int NodeCount => network.NodeCount;

    public int ArcCount => Start[^1];

    public ResidualArc[] Arcs { get; } = Arrays.Uninitialized<ResidualArc>(checked(2 * network.ArcCount));

    /// <summary>By node, where its arcs begin.</summary>
    public int[] Start { get; } = new int[network.NodeCount + 1];

    public ResidualNode[] Nodes { get; } = new ResidualNode[network.NodeCount];

    /// <summary>Takes the network's flow, with prices of 0.</summary>
    public void Load<TCosts>(TCosts costs)
        where TCosts : struct, IArcCosts
    {
        CountArcsAndExcess();

        // Each list is filled backwards, which turns its end into its start.
        var (tails, heads, capacities) = (network.Tail, network.Head, network.Capacity);
        for (int arc = tails.Length - 1; arc >= 0; arc--)
        {
            if (arc >= Ahead)
            {
                Arcs.Prefetch(Start[tails[arc - Ahead]] - 1);
                Arcs.Prefetch(Start[heads[arc - Ahead]] - 1);
            }
            if (capacities[arc] > 0)
                Place(arc, costs.Of(arc));
        }
    }

    /// <summary>Writes the flow back to the network.</summary>
    public void SaveFlow()
    {
        for (int arc = 0; arc < network.ArcCount; arc++)
            network.Flow[arc] = NextFlow(arc);
    }

    /// <summary>By element, whether its arc carries flow.</summary>
    public bool[] ChosenElements()
    {
        var isChosen = Arrays.Uninitialized<bool>(network.ElementCount);
        for (int element = 0; element < isChosen.Length; element++)
            isChosen[element] = NextFlow(element) > 0;
        return isChosen;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<ResidualArc> ArcsOf(int node) => Arcs.AsSpan(Start[node], Start[node + 1] - Start[node]);

    /// <summary>
    /// Fetches what the scans of a queue's later nodes will read, in three steps of which each needs the one before:
    /// where the list begins, the list, and its heads with their <paramref name="marks"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchAfter(ReadOnlySpan<int> queue, int place, int[]? marks = null)
    {
        if (place + FirstAhead >= queue.Length)
            return;
        Start.Prefetch(queue[place + FirstAhead]);

        int later = queue[place + 2 * FirstAhead / 3];
        Arcs.Prefetch(Start[later]);
        Arcs.Prefetch(Start[later] + 2);
        Arcs.Prefetch(Start[later] + 5);
        Arcs.Prefetch(Start[later + 1] - 1);
        Nodes.Prefetch(later);

        var soon = ArcsOf(queue[place + FirstAhead / 3]);
        if (soon.Length > LongestPrefetched)
            return;
        var nodes = Nodes;
        foreach (ref var arc in soon)
        {
            nodes.Prefetch(arc.Head);
            marks?.Prefetch(arc.Head);
        }
    }

    /// <summary>Sends flow along an arc of <paramref name="tail"/>, or against it if the amount is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(int tail, ref ResidualArc arc, int amount)
    {
        arc.Room -= amount;
        arc.BackRoom += amount;
        ref var sister = ref Arcs[arc.Sister];
        sister.Room = arc.BackRoom;
        sister.BackRoom = arc.Room;
        Nodes[tail].Excess -= amount;
        Nodes[arc.Head].Excess += amount;
    }

    /// <summary>Turns every arc round, so that deficits become excesses. Reduced costs stay as they are.</summary>
    public void Reverse()
    {
        foreach (ref var arc in Arcs.AsSpan(0, ArcCount))
        {
            (arc.Room, arc.BackRoom) = (arc.BackRoom, arc.Room);
            arc.Cost = -arc.Cost;
        }
        for (int node = 0; node < NodeCount; node++)
        {
            Nodes[node].Price = -Nodes[node].Price;
            Nodes[node].Excess = -Nodes[node].Excess;
        }
    }

    /// <summary>The flow on an arc, for a caller that goes through them in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextFlow(int arc)
    {
        if (arc + Ahead < placeOf.Length)
            Arcs.Prefetch(placeOf[arc + Ahead]);
        return network.Capacity[arc] > 0 ? Arcs[placeOf[arc]].BackRoom : network.Flow[arc];
    }

    private void CountArcsAndExcess()
    {
        Array.Clear(Start);
        Array.Clear(Nodes);
        Nodes[network.Source].Excess = network.Supply;
        var (tails, heads, capacities, flows) = (network.Tail, network.Head, network.Capacity, network.Flow);
        for (int arc = 0; arc < tails.Length; arc++)
        {
            int open = Branchless.OneIfPositive(capacities[arc]);
            Start[tails[arc]] += open;
            Start[heads[arc]] += open;
            if (flows[arc] == 0)
                continue;
            Nodes[tails[arc]].Excess -= flows[arc];
            Nodes[heads[arc]].Excess += flows[arc];
        }
        for (int node = 1; node < Start.Length; node++)
            Start[node] += Start[node - 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int arc, long cost)
    {
        int tail = network.Tail[arc];
        int head = network.Head[arc];
        int flow = network.Flow[arc];
        int room = network.Capacity[arc] - flow;
        Start[tail]--;
        int forward = Start[tail];
        Start[head]--;
        int backward = Start[head];
        placeOf[arc] = forward;
        Arcs[forward] = new()
        {
            Cost = cost,
            Head = head,
            Sister = backward,
            Room = room,
            BackRoom = flow,
        };
        Arcs[backward] = new()
        {
            Cost = -cost,
            Head = tail,
            Sister = forward,
            Room = flow,
            BackRoom = room,
        };
    }
}

/// <summary>A cost for each arc of a network. It is a struct, so that the loop that reads it is specialised.</summary>
internal interface IArcCosts
{
    long Of(int arc);
}
