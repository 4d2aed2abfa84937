using Matroids.Collections;

namespace Matroids.Exchange;

/// <summary>
/// The seam between solvers and matroids (thm:bst): one phase of exchange searches around an independent set S.
/// <para>
/// A <b>circuit</b> search is asked about y outside S and finds x in S. A <b>cocircuit</b> search is asked about x in
/// S, or about <see cref="Source"/>, and finds y outside S. Either way S − x + y is independent, and what is found is a
/// <b>partner</b> of what was asked about.
/// </para>
/// <para>
/// A phase is Load, Label for layers 1, 2, ..., Seal, and then any number of Finds, each followed by Discard or Apply
/// before the next Find in its layer. An element asked about in layer ℓ has partners in layers up to ℓ only, so a swap
/// in one layer changes no answer in another (lemma:key), and a search may treat each layer as a minor of its own.
/// </para>
/// <para>Labels such as thm:bst, here and elsewhere, are the paper's. docs/algorithms.md lists them.</para>
/// </summary>
internal abstract class ExchangeSearch
{
    /// <summary>
    /// Asked of a cocircuit search, alone in layer 1: its partners are the elements that S accepts as it is.
    /// </summary>
    public const int Source = -1;

    /// <summary>
    /// True when paths of every length can share a phase. Otherwise the solver stops at the first layer with a sink, as
    /// the paper does. A longer path is as valid as a shortest one: it follows the layers, so it has no shortcut. But
    /// the search must then answer rightly for an element whose sink an earlier path has used up.
    /// </summary>
    public virtual bool SearchesPastSinks => true;

    /// <summary>True when Load and Seal may run beside those of another search.</summary>
    public virtual bool IsConcurrent => true;

    /// <summary>Starts a phase around the independent set <paramref name="members"/>, with nothing labelled.</summary>
    public abstract void Load(ReadOnlySpan<int> members);

    /// <summary>
    /// Gives <paramref name="layer"/> to every unlabelled partner of <paramref name="asked"/>, and appends those to
    /// <paramref name="found"/>.
    /// </summary>
    /// <returns>
    /// How many new sinks, which are ways to grow S, a circuit search met. The first call that asks about an element S
    /// accepts returns more than 0.
    /// </returns>
    public abstract int Label(ReadOnlySpan<int> asked, int layer, IntList found);

    /// <summary>Ends the labelling.</summary>
    public virtual void Seal() { }

    /// <summary>Finds a partner in <paramref name="layer"/> that is neither discarded nor swapped.</summary>
    public abstract Swap Find(int element, int layer);

    /// <summary>Drops a partner that led nowhere. The sink is never dropped.</summary>
    public abstract void Discard(Swap swap, int layer);

    /// <summary>Trades <paramref name="element"/> for its partner, or adds it when the partner is the sink.</summary>
    public abstract void Apply(int element, Swap swap, int layer);
}
