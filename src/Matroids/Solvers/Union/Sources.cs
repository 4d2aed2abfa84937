using Matroids.Collections;
using Matroids.Solvers.Basis;

namespace Matroids.Solvers.Union;

/// <summary>The first layer of a union phase: unplaced elements from which paths start.</summary>
internal abstract class Sources
{
    /// <summary>Starts a phase, and returns its first layer.</summary>
    public abstract ReadOnlySpan<int> BeginPhase();

    /// <summary>Gives the next source to search from. False when this phase has had them all.</summary>
    public abstract bool TryNext(out int source);

    /// <summary>Records that the source just given is placed.</summary>
    public abstract void MarkPlaced(int source);
}

/// <summary>A given batch of unplaced elements.</summary>
internal sealed class SourceBatch : Sources
{
    private const int Placed = -1;

    private readonly IntList batch = new();
    private int next;
    private int placedCount;

    /// <summary>How many are still unplaced.</summary>
    public int Count => batch.Count - placedCount;

    public void Add(int element) => batch.Add(element);

    public void Clear()
    {
        batch.Clear();
        placedCount = 0;
    }

    public override ReadOnlySpan<int> BeginPhase()
    {
        int kept = 0;
        foreach (int element in batch.Items)
        {
            if (element == Placed)
                continue;
            batch[kept] = element;
            kept++;
        }
        batch.Shorten(kept);
        placedCount = 0;
        next = 0;
        return batch.Items;
    }

    public override bool TryNext(out int source)
    {
        bool hasNext = next < batch.Count;
        source = hasNext ? batch[next] : default;
        if (hasNext)
            next++;
        return hasNext;
    }

    public override void MarkPlaced(int source)
    {
        batch[next - 1] = Placed;
        placedCount++;
    }
}

/// <summary>
/// A basis of the unplaced elements in each matroid (sec:matroid-union). They span the rest, which therefore have no
/// other partners, and a phase costs nothing for them.
/// </summary>
internal sealed class BasisSources(UnionTerm[] terms, int[] unplaced) : Sources
{
    private readonly SparsificationTree[] bases =
    [
        .. terms
            .Select(term => term.Matroid)
            .Distinct()
            .Select(matroid => new SparsificationTree(matroid.Oracle, unplaced)),
    ];

    private readonly HashSet<int> offered = [];
    private readonly IntList queue = new();
    private int next;

    public override ReadOnlySpan<int> BeginPhase()
    {
        queue.Clear();
        offered.Clear();
        next = 0;
        foreach (int element in bases.SelectMany(tree => tree.Basis))
            Offer(element);
        return queue.Items;
    }

    public override bool TryNext(out int source)
    {
        bool hasNext = next < queue.Count;
        source = hasNext ? queue[next] : default;
        if (hasNext)
            next++;
        return hasNext;
    }

    /// <summary>What replaces the source in a basis becomes a source of this phase too.</summary>
    public override void MarkPlaced(int source)
    {
        foreach (var tree in bases)
        {
            if (tree.Delete(source) is { } replacement)
                Offer(replacement);
        }
    }

    private void Offer(int element)
    {
        if (offered.Add(element))
            queue.Add(element);
    }
}
