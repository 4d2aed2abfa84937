using Matroids.Collections;
using Matroids.Solvers.Matching;

namespace Matroids.Solvers.Flow;

/// <summary>
/// A matroid as a network. Each element enters at a node, and a set fits when each of its elements can send one unit
/// from there to the sink. Nodes are numbered from 0, and every arc leads to a lower number.
/// </summary>
/// <param name="entryOf">By element, its node.</param>
/// <param name="nodeCount">The nodes to begin with.</param>
internal sealed class Routing(int[] entryOf, int nodeCount)
{
    public const int Sink = -1;

    /// <summary>By element, its node.</summary>
    public int[] EntryOf => entryOf;

    public int NodeCount { get; private set; } = nodeCount;

    // By arc.
    public IntList Tails { get; private init; } = new();
    public IntList Heads { get; private init; } = new();
    public IntList Capacities { get; private init; } = new();

    /// <summary>True if some dependent sets fit as well.</summary>
    public bool IsRelaxed { get; set; }

    /// <summary>
    /// True if elements reach the sink through many levels of shared nodes. Cost scaling is slow there, as each scale
    /// routes all units through them anew.
    /// </summary>
    public bool IsDeep { get; set; }

    /// <summary>True if every node is a slot: it has one arc, which takes one unit to the sink.</summary>
    public bool HasOnlySlots =>
        Tails.Count == NodeCount && !Heads.Items.ContainsAnyExcept(Sink) && !Capacities.Items.ContainsAnyExcept(1);

    /// <summary>Each element takes one of its slots, which are the first nodes.</summary>
    public static Routing OfSlots(BipartiteGraph slotsOf, int capacityOfSlot)
    {
        var routing = new Routing(new int[slotsOf.LeftCount], slotsOf.RightCount);
        for (int slot = 0; slot < slotsOf.RightCount; slot++)
            routing.AddArc(slot, Sink, capacityOfSlot);
        for (int element = 0; element < slotsOf.LeftCount; element++)
            routing.EntryOf[element] = routing.ChoiceOf(slotsOf[element], capacity: 1);
        return routing;
    }

    /// <summary>The same network, which neither may change afterwards, for some of the elements.</summary>
    public Routing For(int[] elements) =>
        new(entryOf.Pick(elements), NodeCount)
        {
            Tails = Tails,
            Heads = Heads,
            Capacities = Capacities,
            IsRelaxed = IsRelaxed,
            IsDeep = IsDeep,
        };

    public int AddNode()
    {
        NodeCount++;
        return NodeCount - 1;
    }

    /// <summary>No arc can carry more than all elements, so a greater capacity is cut to that.</summary>
    public void AddArc(int tail, int head, long capacity)
    {
        Tails.Add(tail);
        Heads.Add(head);
        Capacities.Add((int)Math.Min(capacity, entryOf.Length));
    }

    /// <summary>A node that leads to each of the given ones. For a single one, that is the node itself.</summary>
    public int ChoiceOf(ReadOnlySpan<int> nodes, long capacity)
    {
        if (nodes is [int only])
            return only;
        int choice = AddNode();
        foreach (int node in nodes)
            AddArc(choice, node, capacity);
        return choice;
    }

    /// <summary>
    /// Copies another network in, with its capacities multiplied and with <paramref name="sink"/> for its sink. Returns
    /// the node at which each of its elements enters.
    /// </summary>
    public int[] Include(Routing other, int sink, int copies)
    {
        int offset = NodeCount;
        NodeCount += other.NodeCount;
        IsRelaxed |= other.IsRelaxed;
        IsDeep |= other.IsDeep;
        for (int arc = 0; arc < other.Tails.Count; arc++)
        {
            int head = other.Heads[arc] == Sink ? sink : offset + other.Heads[arc];
            AddArc(offset + other.Tails[arc], head, (long)other.Capacities[arc] * copies);
        }
        return Array.ConvertAll(other.EntryOf, entry => offset + entry);
    }
}
