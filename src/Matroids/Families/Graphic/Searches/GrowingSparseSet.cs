using Matroids.Exchange;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// A growing set in a count matroid. Tight sets stay tight while it grows, so each is condensed when it is found, and
/// an edge within it then costs no search.
/// </summary>
internal sealed class GrowingSparseSet(Graph graph, int k, int l) : GrowingSet
{
    private readonly PebbleGame game = new(graph, k, l);

    /// <summary>By edge.</summary>
    private readonly bool[] isMember = new bool[graph.EdgeCount];

    public override bool Accepts(int element)
    {
        if (isMember[element])
            return false;
        if (game.Fits(element))
            return true;
        game.CondenseTightSet();
        return false;
    }

    public override bool TryAdd(int element)
    {
        if (!Accepts(element))
            return false;
        game.Insert(element);
        isMember[element] = true;
        return true;
    }
}
