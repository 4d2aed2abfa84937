using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>
/// Two routings joined into one network, with a flow in it. The flow runs from the source backwards through the first
/// routing, over an arc for each element, and through the second routing to the sink.
/// <para>
/// The sink is node 0, the <b>root</b>, which takes in or gives out any amount. Arcs lead to lower numbers, apart from
/// those of a source that has been merged into the root. The elements are the first arcs, and the only ones that cost.
/// </para>
/// </summary>
internal sealed class Network
{
    public const int Root = 0;

    private readonly int secondNodeCount;

    public Network(Routing first, Routing second)
    {
        secondNodeCount = second.NodeCount;
        ElementCount = first.EntryOf.Length;
        NodeCount = checked(first.NodeCount + second.NodeCount + 2);
        int arcCount = checked(ElementCount + first.Tails.Count + second.Tails.Count);
        Tail = Arrays.Uninitialized<int>(arcCount);
        Head = Arrays.Uninitialized<int>(arcCount);
        Capacity = Arrays.Filled(arcCount, 1);
        Flow = new int[arcCount];

        for (int element = 0; element < ElementCount; element++)
        {
            Tail[element] = NodeOfFirst(first.EntryOf[element]);
            Head[element] = NodeOfSecond(second.EntryOf[element]);
        }
        for (int i = 0; i < first.Tails.Count; i++)
            SetArc(ElementCount + i, NodeOfFirst(first.Heads[i]), NodeOfFirst(first.Tails[i]), first.Capacities[i]);
        int offset = ElementCount + first.Tails.Count;
        for (int i = 0; i < second.Tails.Count; i++)
            SetArc(offset + i, NodeOfSecond(second.Tails[i]), NodeOfSecond(second.Heads[i]), second.Capacities[i]);
    }

    public int ElementCount { get; }

    public int NodeCount { get; }

    public int ArcCount => Tail.Length;

    public int Source => NodeCount - 1;

    /// <summary>What the source sends, unless it is merged into the root.</summary>
    public int Supply { get; set; }

    // By arc. An arc of capacity 0 keeps the flow that it has.
    public int[] Tail { get; }
    public int[] Head { get; }
    public int[] Capacity { get; }
    public int[] Flow { get; }

    public static int NodeOfSecond(int node) => node + 1;

    public int NodeOfFirst(int node) => NodeCount - 2 - node;

    /// <summary>True for the source, and for the nodes of the first routing.</summary>
    public bool IsOfFirst(int node) => node > secondNodeCount;

    /// <summary>Lets the source send any amount.</summary>
    public void MergeSourceIntoRoot() => Tail.AsSpan(ElementCount).Replace(Source, Root);

    /// <summary>Takes an arc out of the problem, with this much flow on it.</summary>
    public void Fix(int arc, int flow)
    {
        Capacity[arc] = 0;
        Flow[arc] = flow;
    }

    /// <summary>By element, whether its arc carries flow.</summary>
    public bool[] ChosenElements()
    {
        var isChosen = Arrays.Uninitialized<bool>(ElementCount);
        for (int element = 0; element < isChosen.Length; element++)
            isChosen[element] = Flow[element] > 0;
        return isChosen;
    }

    private void SetArc(int arc, int tail, int head, int capacity)
    {
        Tail[arc] = tail;
        Head[arc] = head;
        Capacity[arc] = capacity;
    }
}
