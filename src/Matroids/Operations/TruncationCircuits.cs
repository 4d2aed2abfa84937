using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Operations;

/// <summary>
/// Circuit search in a truncation. While there is room, this is the inner search. Without room, an element that the
/// inner matroid accepts can replace any member, so the first layer that meets one takes all members left, and is the
/// last. The inner search never learns that such a member went: it keeps an independent superset.
/// </summary>
internal sealed class TruncationCircuits(ExchangeSearch inner, int maxSize) : ExchangeSearch
{
    private const int Nobody = -1;

    private readonly HashSet<int> labelled = [];

    // The last layer's members, and those of them that are discarded or swapped out.
    private readonly IntList lastLayerMembers = new();
    private readonly HashSet<int> discarded = [];
    private readonly HashSet<int> swappedOut = [];

    private int[] members = [];
    private int room;
    private int lastLayer;

    /// <summary>The element asked about in the last layer, if it is known that it may replace any member.</summary>
    private int replacesAny;

    /// <summary>What the inner search found for the element asked about in the last layer.</summary>
    private Swap innerSwap;

    public override bool SearchesPastSinks => inner.SearchesPastSinks;

    public override bool IsConcurrent => inner.IsConcurrent;

    private bool WasLoadedFull => members.Length == maxSize;

    public override void Load(ReadOnlySpan<int> members)
    {
        inner.Load(members);
        this.members = members.ToArray();
        room = maxSize - members.Length;
        lastLayer = int.MaxValue;
        replacesAny = Nobody;
        labelled.Clear();
        lastLayerMembers.Clear();
        discarded.Clear();
        swappedOut.Clear();
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        if (layer > lastLayer)
            return 0;
        int firstFound = found.Count;
        int sinks = inner.Label(asked, layer, found);
        if (!WasLoadedFull)
            return sinks;

        foreach (int member in found.Items[firstFound..])
            labelled.Add(member);
        if (sinks > 0)
        {
            foreach (int member in members)
            {
                if (labelled.Add(member))
                    found.Add(member);
            }
            lastLayerMembers.AddRange(found.Items[firstFound..]);
            lastLayer = layer;
        }
        return 0;
    }

    public override void Seal() => inner.Seal();

    public override Swap Find(int element, int layer)
    {
        bool hasFilledUp = !WasLoadedFull && room == 0;
        if (layer > lastLayer || hasFilledUp)
            return Swap.None;
        return layer < lastLayer ? inner.Find(element, layer) : FindInLastLayer(element);
    }

    public override void Discard(Swap swap, int layer)
    {
        if (layer == lastLayer)
            discarded.Add(swap.Partner);
        if (layer < lastLayer || replacesAny == Nobody)
            inner.Discard(swap, layer);
    }

    public override void Apply(int element, Swap swap, int layer)
    {
        if (swap.IsSink)
            room--;
        if (layer != lastLayer)
        {
            inner.Apply(element, swap, layer);
            return;
        }
        inner.Apply(element, innerSwap, layer);
        swappedOut.Add(swap.Partner);
        replacesAny = Nobody;
    }

    private Swap FindInLastLayer(int element)
    {
        while (lastLayerMembers.Count > 0 && IsSpent(lastLayerMembers.Last))
            lastLayerMembers.Pop();
        if (lastLayerMembers.Count == 0)
            return Swap.None;

        // An inner partner that has left the true set already is as good as a sink.
        while (replacesAny != element)
        {
            innerSwap = inner.Find(element, lastLayer);
            if (innerSwap.IsSink || swappedOut.Contains(innerSwap.Partner))
                replacesAny = element;
            else if (discarded.Contains(innerSwap.Partner))
                inner.Discard(innerSwap, lastLayer);
            else
                return innerSwap;
        }
        return new(lastLayerMembers.Last);
    }

    private bool IsSpent(int member) => discarded.Contains(member) || swappedOut.Contains(member);
}
