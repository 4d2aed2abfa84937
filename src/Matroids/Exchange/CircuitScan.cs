using Matroids.Collections;

namespace Matroids.Exchange;

/// <summary>
/// A circuit search for a family that keeps the current set in a structure which lists any fundamental circuit.
/// An element that S accepted when it was labelled had no circuit to label, so it may only ever be added, never
/// swapped.
/// </summary>
internal abstract class CircuitScan(int size) : ExchangeSearch
{
    private const int Unlabelled = 0;
    private const int Discarded = -1;

    /// <summary>By member.</summary>
    private readonly int[] layerOf = new int[size];

    /// <summary>By element outside S, whether S accepted it when it was labelled.</summary>
    private readonly bool[] wasAccepted = new bool[size];

    private readonly IntList circuit = new();

    /// <summary>By layer, the circuit that its last Find listed.</summary>
    private readonly List<ListedCircuit> listed = [];

    /// <summary>Counts the swaps, as each outdates every listed circuit.</summary>
    private int version;

    public sealed override void Load(ReadOnlySpan<int> members)
    {
        Array.Clear(layerOf);
        Array.Clear(wasAccepted);
        listed.Clear();
        Hold(members);
    }

    public sealed override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        int sinks = 0;
        foreach (int element in asked)
        {
            circuit.Clear();
            wasAccepted[element] = !TryListUnlabelled(element, circuit);
            if (wasAccepted[element])
                sinks++;
            foreach (int member in circuit.Items)
            {
                if (layerOf[member] != Unlabelled)
                    continue;
                layerOf[member] = layer;
                found.Add(member);
            }
        }
        return sinks;
    }

    public sealed override Swap Find(int element, int layer)
    {
        while (listed.Count <= layer)
            listed.Add(new());
        var last = listed[layer];
        if (last.Element != element || last.Version != version)
        {
            last.Untried.Clear();
            if (!TryListCircuit(element, last.Untried))
                return Swap.ToSink;
            if (wasAccepted[element])
                last.Untried.Clear();
            last.Element = element;
            last.Version = version;
        }

        while (last.Untried.Count > 0)
        {
            int member = last.Untried.Pop();
            if (layerOf[member] == layer)
                return new(member);
        }
        return Swap.None;
    }

    public sealed override void Discard(Swap swap, int layer) => layerOf[swap.Partner] = Discarded;

    public sealed override void Apply(int element, Swap swap, int layer)
    {
        version++;
        Exchange(element, swap.Partner);
    }

    /// <summary>Makes the structure hold exactly these independent elements.</summary>
    protected abstract void Hold(ReadOnlySpan<int> members);

    /// <summary>
    /// Appends the members on the circuit that <paramref name="element"/> closes. False when it closes none.
    /// </summary>
    public abstract bool TryListCircuit(int element, IntList members);

    /// <summary>The same for the labelling. It may leave out the members that an earlier call has listed.</summary>
    protected virtual bool TryListUnlabelled(int element, IntList members) => TryListCircuit(element, members);

    /// <summary>
    /// Adds an element, after removing <paramref name="leaving"/> unless that is <see cref="Swap.Sink"/>.
    /// </summary>
    protected abstract void Exchange(int entering, int leaving);

    private sealed class ListedCircuit
    {
        public int Element { get; set; } = -1;

        public int Version { get; set; }

        public IntList Untried { get; } = new();
    }
}
