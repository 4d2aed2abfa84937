using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Union;

/// <summary>
/// Blocking-flow phases for matroid union (alg:blocking-flow-union and alg:blocking-flow-union-fold).
/// <para>
/// Invariant: every part is independent in its matroid. A path starts at an unplaced element, and each step moves an
/// element into another part and evicts one from it, until a part accepts without evicting. Each phase lengthens the
/// shortest path, so there are O(√R) of them, where R is the size of the answer.
/// </para>
/// </summary>
internal sealed class UnionPhases
{
    /// <summary>With fewer copies, asking them all costs less than filtering.</summary>
    private const int FewestCopiesToFilter = 4;

    private const int FewestCopiesForOracle = 64;

    private readonly int[] partOf;
    private readonly SolveContext context;
    private readonly TermParts[] terms;

    /// <summary>By part, its circuit search.</summary>
    private readonly ExchangeSearch[] searches;

    private readonly bool passesSinks;
    private readonly bool concurrent;
    private readonly IntList placed = new();

    /// <summary>This phase's sources, and then what it has labelled, layer by layer.</summary>
    private readonly IntList reached = new();

    // Scratch lists for labelling one layer.
    private readonly IntList unspanned = new();
    private readonly IntList asked = new();

    private Step[] path = new Step[16];

    /// <summary>Starts from the independent parts in <paramref name="partOf"/>, which the phases change.</summary>
    public UnionPhases(UnionTerm[] unionTerms, int[] partOf, SolveContext context)
    {
        this.partOf = partOf;
        this.context = context;
        terms = new TermParts[unionTerms.Length];
        searches = new ExchangeSearch[UnionTerm.PartCount(unionTerms)];
        int firstPart = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            int copies = unionTerms[i].Copies;
            var matroid = Searched(unionTerms[i]);
            terms[i] = new(firstPart, copies, copies >= FewestCopiesToFilter ? SpanFilter.Of(matroid) : null);
            for (int copy = 0; copy < copies; copy++)
                searches[firstPart + copy] = matroid.NewCircuitSearch();
            firstPart += copies;
        }

        passesSinks = searches.All(search => search.SearchesPastSinks);
        concurrent = searches.All(search => search.IsConcurrent);
        for (int element = 0; element < partOf.Length; element++)
        {
            if (partOf[element] != Placement.Unplaced)
                placed.Add(element);
        }
    }

    /// <summary>The number of elements in all parts.</summary>
    public int PlacedCount => placed.Count;

    /// <summary>How many layers the last phase labelled.</summary>
    public int Layers { get; private set; }

    /// <summary>
    /// After a phase that gained nothing: its sources and all that they reach. In each part, the members among them
    /// span them all.
    /// </summary>
    public ReadOnlySpan<int> Reached => reached.Items;

    /// <summary>Takes an element out of its part, in time linear in the answer.</summary>
    public void Remove(int element)
    {
        partOf[element] = Placement.Unplaced;
        placed.RemoveUnordered(placed.Items.IndexOf(element));
    }

    /// <summary>Runs one phase, and returns how many elements it placed.</summary>
    public int Augment(Sources sources)
    {
        var membersOfPart = Buckets.Of(placed.Items, partOf, searches.Length);
        ForEachPart(part => searches[part].Load(membersOfPart[part]));
        if (!LabelLayers(sources))
            return 0;
        ForEachPart(part => searches[part].Seal());

        int placedBefore = placed.Count;
        while (sources.TryNext(out var source))
        {
            if (!TryFindPath(source, out int steps))
                continue;
            Augment(path.AsSpan(0, steps));
            placed.Add(source.Element);
            sources.MarkPlaced(source.Element);
        }
        return placed.Count > placedBefore ? placed.Count - placedBefore : throw MatroidAxiomException.PathVanished();
    }

    /// <summary>Very many copies are searched through the oracle, if that keeps each as small as its part.</summary>
    private static Matroid Searched(UnionTerm term) =>
        term is { Matroid: ISmallOracle, Copies: >= FewestCopiesForOracle }
            ? new OracleMatroid(term.Matroid.Size, term.Matroid.Oracle, hasRankQueries: true)
            : term.Matroid;

    private void ForEachPart(Action<int> job) =>
        TwoCores.Halves(concurrent ? placed.Count : 0, searches.Length, (first, end) =>
        {
            for (int part = first; part < end; part++)
                job(part);
        });

    /// <summary>The breadth-first pass (alg:bfs-union-fold). False when it meets no sink.</summary>
    private bool LabelLayers(Sources sources)
    {
        reached.Clear();
        reached.AddRange(sources.BeginPhase());

        // The paper stops at the first sink. Searches that allow it go on, until there are two for each source, as
        // other paths will use up or cut off many.
        long enoughSinks = passesSinks ? 2L * reached.Count : 1;
        foreach (var term in terms)
            term.Filter?.Reset();
        Layers = 0;

        long sinks = 0;
        int firstOfLayer = 0;
        while (firstOfLayer < reached.Count && sinks < enoughSinks)
        {
            context.ThrowIfCancelled();
            Layers++;
            var layer = reached.Items[firstOfLayer..];
            firstOfLayer = reached.Count;
            for (int term = 0; term < terms.Length; term++)
                sinks += LabelPartners(terms[term], Layers == 1 ? sources.OfTerm(term, layer) : layer);
        }
        if (path.Length <= Layers)
            path = new Step[2 * Layers];
        return sinks > 0;
    }

    /// <summary>
    /// Labels what one term's parts would evict for the elements of the newest layer. Returns the sinks that it met.
    /// </summary>
    private long LabelPartners(TermParts term, ReadOnlySpan<int> layer)
    {
        if (term.Filter is not null)
        {
            unspanned.Clear();
            term.Filter.Explore(layer, unspanned);
            layer = unspanned.Items;
        }
        if (layer.IsEmpty)
            return 0;

        long sinks = 0;
        for (int part = term.FirstPart; part < term.FirstPart + term.Copies; part++)
        {
            // A part that holds an element would be a false sink for it.
            asked.Clear();
            foreach (int element in layer)
            {
                if (partOf[element] != part)
                    asked.Add(element);
            }
            sinks += searches[part].Label(asked.Items, Layers, reached);
        }
        return sinks;
    }

    /// <summary>
    /// The depth-first pass from one source, which discards each dead end. The step at depth d searches layer d + 1.
    /// </summary>
    private bool TryFindPath(Source source, out int steps)
    {
        context.ThrowIfCancelled();
        path[0] = new(source.Element, firstCopy: source.Element) { Term = source.Term ?? 0 };
        int termsOfSource = source.Term + 1 ?? terms.Length;
        int depth = 0;
        while (depth >= 0)
        {
            ref var step = ref path[depth];
            if (depth == Layers || !TryAdvance(ref step, depth + 1, depth == 0 ? termsOfSource : terms.Length))
            {
                depth--;
                if (depth >= 0)
                    searches[path[depth].Part].Discard(path[depth].Evicted, depth + 1);
            }
            else if (step.Evicted.IsSink)
            {
                steps = depth + 1;
                return true;
            }
            else
            {
                depth++;
                path[depth] = new(step.Evicted.Partner, firstCopy: step.Part);
            }
        }
        steps = 0;
        return false;
    }

    /// <summary>
    /// Finds the next part of the first so many terms that the step's element can enter, and what it evicts there.
    /// </summary>
    private bool TryAdvance(ref Step step, int layer, int termCount)
    {
        for (; step.Term < termCount; step.Term++)
        {
            var term = terms[step.Term];
            bool isDeadEnd = term.Filter is not null && term.Filter.IsDeadEnd(step.Element, layer);
            if (!isDeadEnd)
            {
                if (TryCopies(ref step, term, layer))
                    return true;
                term.Filter?.MarkDeadEnd(step.Element, layer);
            }
            step.CopiesTried = 0;
        }
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryCopies(ref Step step, TermParts term, int layer)
    {
        int copy = (step.FirstCopy + step.CopiesTried) % term.Copies;
        for (; step.CopiesTried < term.Copies; step.CopiesTried++)
        {
            step.Part = term.FirstPart + copy;
            if (step.Part != partOf[step.Element])
            {
                step.Evicted = searches[step.Part].Find(step.Element, layer);
                if (!step.Evicted.IsNone)
                    return true;
            }
            copy = copy + 1 == term.Copies ? 0 : copy + 1;
        }
        return false;
    }

    private void Augment(ReadOnlySpan<Step> steps)
    {
        for (int depth = 0; depth < steps.Length; depth++)
        {
            ref readonly var step = ref steps[depth];
            searches[step.Part].Apply(step.Element, step.Evicted, depth + 1);
            partOf[step.Element] = step.Part;
        }
    }

    /// <summary>The parts of one term.</summary>
    private readonly record struct TermParts(int FirstPart, int Copies, SpanFilter? Filter);

    /// <summary>An element on the path, and how far it has come through the parts.</summary>
    private struct Step(int element, int firstCopy)
    {
        public readonly int Element = element;

        /// <summary>
        /// Modulo a term's copies, where it starts among them. It varies, so that searches do not all drain copy 0
        /// first.
        /// </summary>
        public readonly int FirstCopy = firstCopy;

        public int Term;
        public int CopiesTried;
        public int Part;
        public Swap Evicted;
    }
}
