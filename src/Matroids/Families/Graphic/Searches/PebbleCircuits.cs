using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Model;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// Circuit search in a count matroid. One pebble game holds the set from phase to phase. The labelling plays on a copy,
/// in which it condenses what it has labelled, so it lists each member about once.
/// </summary>
internal sealed class PebbleCircuits(Graph graph, int k, int l) : CircuitScan(graph.EdgeCount)
{
    private readonly PebbleGame game = new(graph, k, l);

    /// <summary>By edge.</summary>
    private readonly bool[] isHeld = new bool[graph.EdgeCount];

    /// <summary>It lives from a phase's first labelling to its end.</summary>
    private PebbleGame? condensed;

    public override void Seal() => condensed = null;

    public override bool TryListCircuit(int element, IntList members)
    {
        if (game.Fits(element))
            return false;
        game.ListTightEdges(members);
        return true;
    }

    protected override bool TryListUnlabelled(int element, IntList members)
    {
        condensed ??= game.Copy();
        if (condensed.Fits(element))
            return false;
        condensed.ListTightEdges(members);
        condensed.CondenseTightSet();
        return true;
    }

    protected override void Hold(ReadOnlySpan<int> members)
    {
        condensed = null;
        var isMember = Arrays.Flags(graph.EdgeCount, members);
        foreach (int edge in isHeld.IndicesOf())
        {
            if (!isMember[edge])
                Remove(edge);
        }
        int[] entering = Array.FindAll(members.ToArray(), edge => !isHeld[edge]);
        foreach (int edge in SmallestLast.Order(graph, entering))
            Insert(edge);
    }

    protected override void Exchange(int entering, int leaving)
    {
        if (leaving != Swap.Sink)
            Remove(leaving);
        Insert(entering);
    }

    private void Insert(int edge)
    {
        game.Insert(edge);
        isHeld[edge] = true;
    }

    private void Remove(int edge)
    {
        game.Remove(edge);
        isHeld[edge] = false;
    }
}
