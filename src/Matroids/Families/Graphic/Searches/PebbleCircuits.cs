using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Graphic.Searches;

/// <summary>Circuit search in a count matroid. One pebble game holds the set from phase to phase.</summary>
internal sealed class PebbleCircuits(Graph graph, int k, int l) : CircuitScan(graph.EdgeCount)
{
    private readonly PebbleGame game = new(graph, k, l);

    protected override void Hold(ReadOnlySpan<int> members)
    {
        var isMember = Arrays.Flags(graph.EdgeCount, members);
        for (int edge = 0; edge < isMember.Length; edge++)
        {
            if (!isMember[edge] && game.Holds(edge))
                game.Remove(edge);
        }
        foreach (int edge in members)
        {
            if (!game.Holds(edge))
                game.Insert(edge);
        }
    }

    public override bool TryListCircuit(int element, IntList members) => game.TryListCircuit(element, members);

    protected override void Exchange(int entering, int leaving)
    {
        if (leaving != Swap.Sink)
            game.Remove(leaving);
        game.Insert(entering);
    }
}
