using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Solvers.Circuits;

/// <summary>
/// The fundamental circuits of an independent set S, as a directed graph. An element outside S reaches
/// <see cref="Sink"/> if S accepts it, and otherwise reaches exactly the members on its circuit. The first nodes are
/// the elements: no arc leaves a member, and none enters another element. Further nodes let circuits share their parts.
/// </summary>
internal sealed class ExchangeNetwork(int elementCount, int expectedArcs = 4)
{
    /// <summary>In place of a node: its arcs are left out.</summary>
    public const int Dropped = -1;

    public int Sink => elementCount;

    public int NodeCount { get; private set; } = elementCount + 1;

    // By arc.
    public IntList Tails { get; } = new(expectedArcs);
    public IntList Heads { get; } = new(expectedArcs);

    /// <summary>True if every node's own arcs are listed before any arc into it. That saves a sort.</summary>
    public bool IsInOrder { get; init; }

    /// <summary>The family's own network, or else a list of its circuits. Null if only an oracle knows them.</summary>
    public static ExchangeNetwork? Of(Matroid matroid, int[] members)
    {
        if ((matroid as IExchangeNetwork)?.ExchangesAround(members) is { } own)
            return own;
        return matroid.NewCircuitSearch() is CircuitScan scan ? Listed(scan, matroid.Size, members) : null;
    }

    /// <summary>Returns the first of so many new nodes.</summary>
    public int AddNodes(int count)
    {
        NodeCount += count;
        return NodeCount - count;
    }

    public void Add(int tail, int head)
    {
        Tails.Add(tail);
        Heads.Add(head);
    }

    /// <summary>Copies another network in, with nodes of this one for its elements and for its sink.</summary>
    public void Include(ExchangeNetwork other, int[] nodeOfElement, int sink, bool reversed = false)
    {
        int ownNodes = other.NodeCount - other.Sink - 1;
        int[] nodeOf = [.. nodeOfElement, sink, .. Enumerable.Range(AddNodes(ownNodes), ownNodes)];
        var (tails, heads) = reversed ? (other.Heads, other.Tails) : (other.Tails, other.Heads);
        for (int arc = 0; arc < tails.Count; arc++)
        {
            int tail = nodeOf[tails[arc]];
            int head = nodeOf[heads[arc]];
            if (tail != Dropped && head != Dropped)
                Add(tail, head);
        }
    }

    private static ExchangeNetwork Listed(CircuitScan scan, int size, int[] members)
    {
        var network = new ExchangeNetwork(size) { IsInOrder = true };
        var circuit = new IntList();
        scan.Load(members);
        foreach (int element in Arrays.Complement(size, members))
        {
            circuit.Clear();
            if (!scan.TryListCircuit(element, circuit))
            {
                network.Add(element, network.Sink);
                continue;
            }
            foreach (int member in circuit.Items)
                network.Add(element, member);
        }
        return network;
    }
}
