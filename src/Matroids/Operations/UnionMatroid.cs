using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Model;
using Matroids.Oracles;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;
using Matroids.Solvers.Weighted;

namespace Matroids.Operations;

/// <summary>
/// Sets that split into one independent set for each term. A basis is one union; a test or a circuit is one union
/// phase, so it costs time linear in the set.
/// </summary>
internal sealed class UnionMatroid(UnionTerm[] terms)
    : Matroid(UnionTerm.ElementCount(terms)),
        IPlainRank,
        IOracleBacked,
        IAnyBasis,
        IGreedyBasis,
        IUnfoldable,
        IRestriction,
        IUnionOfTerms,
        IOptionLists,
        IRoutable,
        IExchangeNetwork
{
    /// <summary>
    /// An exchange network has a copy of all elements for each part. With more, listing circuits is smaller.
    /// </summary>
    private const int MostPartsInNetwork = 32;

    public bool IsCertain => terms.All(term => term.Matroid.IsCertain());

    public bool HasRankQueries => true;

    /// <summary>Each of its ranks is a whole union.</summary>
    public bool IsRankOracle => false;

    internal override int RankBound => (int)Math.Min(Size, UnionTerm.RankBound(terms));

    public UnionTerm[] Terms => terms;

    /// <summary>The union of k ≥ 2 copies, in the family's own form where it has one.</summary>
    public static Matroid OfCopies(Matroid matroid, int k) =>
        (matroid as IMultiple)?.Multiple(k) ?? new UnionMatroid([new(matroid, k)]);

    public Unfolding? UnfoldAgainst(Matroid other) => UnfoldedUnion.Against(terms, other);

    public Matroid Restriction(int[] kept) => new UnionMatroid(TermsOn(kept));

    public int[] AnyBasis(ReadOnlySpan<int> elements)
    {
        int[] all = elements.ToArray();
        return all.Pick(Placement.PlacedElements(Split(all)));
    }

    public int[] GreedyBasis(ReadOnlySpan<int> elements) =>
        AsOptionLists()?.GreedyBasis(elements) ?? WeightedUnionSolver.GreedyBasis(terms, elements);

    public OptionLists? AsOptionLists() => OptionLists.OfTerms(terms) is { } lists ? OptionLists.Union(lists) : null;

    /// <summary>An element takes the routing of any one term.</summary>
    public Routing? AsRouting()
    {
        var routing = new Routing(new int[Size], nodeCount: 0);
        List<int[]> entriesByTerm = [];
        foreach (var term in terms)
        {
            if (term.Matroid.RoutingOrNull() is not { } own)
                return null;
            entriesByTerm.Add(routing.Include(own, Routing.Sink, term.Copies));
        }

        var entries = new int[terms.Length];
        for (int element = 0; element < Size; element++)
        {
            for (int term = 0; term < entries.Length; term++)
                entries[term] = entriesByTerm[term][element];
            routing.EntryOf[element] = routing.ChoiceOf(entries, capacity: 1);
        }
        return routing;
    }

    /// <summary>
    /// A member that gives way in its part looks for room in the others, so paths run on through members.
    /// </summary>
    public ExchangeNetwork? ExchangesAround(int[] members)
    {
        if (UnionTerm.PartCount(terms) > MostPartsInNetwork)
            return null;
        var network = new ExchangeNetwork(Size);
        int[] nodeOf = [.. Enumerable.Range(network.AddNodes(Size), Size)];
        foreach (int member in members)
            network.Add(nodeOf[member], member);
        foreach (int element in Arrays.Complement(Size, members))
            network.Add(element, nodeOf[element]);

        Matroid[] matroidOfPart = UnionTerm.ByPart(terms);
        var parts = Buckets.Of(Split(members), matroidOfPart.Length);
        for (int part = 0; part < parts.Count; part++)
        {
            if (ExchangeNetwork.Of(matroidOfPart[part], members.Pick(parts[part])) is not { } own)
                return null;
            network.Include(own, nodeOf, network.Sink);
        }
        return network;
    }

    public int PlainRank(ReadOnlySpan<int> elements) =>
        terms is [{ Matroid: IPlainMultiple, Copies: > 0 }]
            ? PlainGreedy(elements).CountTrue()
            : CertifiedUnion.PlainRank(terms, elements) ?? PlainGreedyByDefinition(elements).CountTrue();

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order) =>
        terms is [{ Matroid: IPlainMultiple family, Copies: > 0 and var k }]
            ? family.PlainGreedy(order, k)
            : CertifiedUnion.PlainGreedy(terms, order) ?? PlainGreedyByDefinition(order);

    internal override GrowingSet NewGrowingSet() => new Parts(terms, Placement.Empty(Size));

    internal override ExchangeSearch NewCircuitSearch() => new Circuits(this, terms);

    private protected override QuerySet NewOracle() =>
        new RankFunctionSet(new(Size), members => AnyBasis(members).Length);

    /// <summary>No more copies of a term are of use than there are elements.</summary>
    private bool[] PlainGreedyByDefinition(ReadOnlySpan<int> order)
    {
        var useful = Array.ConvertAll(terms, term => term with { Copies = Math.Min(term.Copies, Size) });
        return PlainUnion.Greedy(UnionTerm.ByPart(useful), order);
    }

    /// <summary>A largest union of the elements: the part of each, in their order.</summary>
    private int[] Split(int[] elements)
    {
        int[] parts = Placement.Empty(elements.Length);
        UnionSolver.Maximise(TermsOn(elements), parts, new SolveContext());
        return parts;
    }

    private UnionTerm[] TermsOn(int[] kept) => UnionTerm.Map(terms, matroid => Minor.Restriction(matroid, kept));

    /// <summary>An independent set of the union, kept as its parts.</summary>
    private sealed class Parts(UnionTerm[] terms, int[] partOf) : GrowingSet
    {
        private readonly SourceBatch source = new();

        public UnionPhases Phases { get; } = new(terms, partOf, new SolveContext());

        public override bool Accepts(int element)
        {
            if (!TryAdd(element))
                return false;
            Phases.Remove(element);
            return true;
        }

        public override bool TryAdd(int element)
        {
            source.Clear();
            source.Add(element);
            return partOf[element] == Placement.Unplaced && Phases.Augment(source) > 0;
        }
    }

    /// <summary>What a failed search reaches is the circuit.</summary>
    private sealed class Circuits(UnionMatroid matroid, UnionTerm[] terms) : CircuitScan(matroid.Size)
    {
        private Parts? held;

        public override bool IsConcurrent => false;

        protected override void Hold(ReadOnlySpan<int> members)
        {
            int[] parts = matroid.Split(members.ToArray());
            int[] partOf = Placement.Empty(matroid.Size);
            for (int i = 0; i < members.Length; i++)
                partOf[members[i]] = parts[i];
            held = new(terms, partOf);
        }

        public override bool TryListCircuit(int element, IntList members)
        {
            if (held!.Accepts(element))
                return false;

            // The element itself was reached first.
            members.AddRange(held.Phases.Reached[1..]);
            return true;
        }

        protected override void Exchange(int entering, int leaving)
        {
            if (leaving != Swap.Sink)
                held!.Phases.Remove(leaving);
            held!.TryAdd(entering);
        }
    }
}
