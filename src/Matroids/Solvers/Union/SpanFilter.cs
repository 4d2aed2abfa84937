using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Union;

/// <summary>
/// Keeps a phase over k copies of one matroid from asking all k about every element (appendix:matroid-union-fold).
/// An element spanned by others has no partner, in any copy, that they lack.
/// </summary>
internal abstract class SpanFilter
{
    /// <summary>The matroid's filter, or null if it has none.</summary>
    public static SpanFilter? Of(Matroid matroid) =>
        matroid switch
        {
            ISpanFilter family => family.NewSpanFilter(),
            OracleMatroid => new OracleSpanFilter(new(matroid.Oracle, matroid.Size)),
            _ => null,
        };

    /// <summary>Starts a phase.</summary>
    public abstract void Reset();

    /// <summary>
    /// Appends to <paramref name="kept"/> those elements of the next layer that the ones explored so far do not span.
    /// </summary>
    public abstract void Explore(ReadOnlySpan<int> elements, IntList kept);

    /// <summary>
    /// True if the layers before <paramref name="layer"/> and its own dead ends span <paramref name="element"/>.
    /// </summary>
    public abstract bool IsDeadEnd(int element, int layer);

    /// <summary>Records that <paramref name="element"/> has no partner left in any copy.</summary>
    public abstract void MarkDeadEnd(int element, int layer);
}

/// <summary>
/// The span filter over an oracle. Each layer's dead ends grow from a copy of what the earlier layers span.
/// </summary>
internal sealed class OracleSpanFilter(OracleGrowingSet empty) : SpanFilter
{
    private readonly List<OracleGrowingSet> deadEndsOfLayer = [];
    private OracleGrowingSet explored = empty.Copy();

    public override void Reset()
    {
        explored = empty.Copy();
        deadEndsOfLayer.Clear();
    }

    public override void Explore(ReadOnlySpan<int> elements, IntList kept)
    {
        deadEndsOfLayer.Add(explored.Copy());
        foreach (int element in elements)
        {
            if (explored.TryAdd(element))
                kept.Add(element);
        }
    }

    public override bool IsDeadEnd(int element, int layer) => !deadEndsOfLayer[layer - 1].Accepts(element);

    public override void MarkDeadEnd(int element, int layer) => deadEndsOfLayer[layer - 1].TryAdd(element);
}
