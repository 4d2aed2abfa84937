using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Solvers.Intersection;

/// <summary>
/// The breadth-first pass over an exchange graph (lemma:bfs), one step at a time. Odd steps reach elements outside the
/// set, and even steps the members that these evict. Steps 2ℓ − 1 and 2ℓ make layer ℓ.
/// </summary>
/// <param name="cocircuits">The search of the matroid at which paths start.</param>
/// <param name="circuits">The search of the matroid at which they end.</param>
/// <param name="size">The number of elements.</param>
internal sealed class LayerSearch(ExchangeSearch cocircuits, ExchangeSearch circuits, int size)
{
    /// <summary>As an element's step: it has not been reached, or it has been dropped.</summary>
    public const int Unreached = 0;

    /// <summary>The source, and then the elements reached, step after step.</summary>
    private readonly IntList reached = new();

    private int frontierStart;

    public ExchangeSearch Cocircuits => cocircuits;

    public ExchangeSearch Circuits => circuits;

    /// <summary>By element.</summary>
    public int[] StepOf { get; } = new int[size];

    public int Steps { get; private set; }

    public long Sinks { get; private set; }

    /// <summary>What the last step reached, and the next one asks about.</summary>
    public ReadOnlySpan<int> Frontier => reached.Items[frontierStart..];

    /// <summary>True when all elements outside the set that it has reached have been asked about.</summary>
    public bool IsLayerWhole => Steps % 2 == 0;

    public void Load(int[] members)
    {
        TwoCores.Both(StepsToShare(members.Length), () => cocircuits.Load(members), () => circuits.Load(members));
        if (Steps > 0)
            Array.Clear(StepOf);
        reached.Clear();
        reached.Add(ExchangeSearch.Source);
        frontierStart = 0;
        Steps = 0;
        Sinks = 0;
    }

    public void Advance()
    {
        var asked = Frontier;
        frontierStart = reached.Count;
        int layer = Steps / 2 + 1;
        if (IsLayerWhole)
            cocircuits.Label(asked, layer, reached);
        else
            Sinks += circuits.Label(asked, layer, reached);
        Steps++;
        foreach (int element in Frontier)
            StepOf[element] = Steps;
    }

    /// <summary>Drops from the frontier what another search has not reached within so many steps.</summary>
    public void NarrowTo(LayerSearch other, int mostSteps)
    {
        int kept = frontierStart;
        foreach (int element in Frontier)
        {
            int step = other.StepOf[element];
            if (step == Unreached || step > mostSteps)
            {
                StepOf[element] = Unreached;
                continue;
            }
            reached[kept] = element;
            kept++;
        }
        reached.Shorten(kept);
    }

    /// <summary>How many elements of the frontier another search has reached.</summary>
    public int CountMeetings(LayerSearch other)
    {
        int count = 0;
        foreach (int element in Frontier)
            count += Branchless.OneIf(other.StepOf[element] != Unreached);
        return count;
    }

    public void Seal() => TwoCores.Both(StepsToShare(size), cocircuits.Seal, circuits.Seal);

    private int StepsToShare(int steps) => cocircuits.IsConcurrent && circuits.IsConcurrent ? steps : 0;
}
