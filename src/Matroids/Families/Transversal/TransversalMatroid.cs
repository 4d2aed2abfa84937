using Matroids.Collections;
using Matroids.Families.Slots;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Matching;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Families.Transversal;

/// <summary>
/// Elements with lists of options, independent when each can have a copy of an option to itself. Option o has the slots
/// from o · copies on. Only the exchange searches need those spelt out.
/// </summary>
/// <param name="lists">From elements to their options.</param>
/// <param name="copies">How many elements each option serves.</param>
internal sealed class TransversalMatroid(BipartiteGraph lists, int copies = 1)
    : SlotMatroid(lists.LeftCount, lists.RightCount * copies),
        IPlainMultiple,
        IGreedyBasis,
        IRestriction,
        IMultiple,
        IOptionLists,
        IUnionReduction
{
    /// <summary>The most list entries that the union of k copies may be spelt out in.</summary>
    private const long MaxMultipleEntries = 200_000_000;

    /// <summary>Up to so many copies, a maximum matching of the slots is faster than a greedy pass.</summary>
    private const int MaxMatchedCopies = 4;

    private BipartiteGraph? slots;

    protected override int SlotsPerNode => copies;

    /// <summary>From elements to their slots.</summary>
    private BipartiteGraph Slots => slots ??= SpellOut(lists);

    public override int[] Assign(ReadOnlySpan<int> elements)
    {
        // Only the options that are met count, so that a small set costs little.
        var own = ListsOf(elements.ToArray());
        var options = DenseIds.Of(own.Neighbours, own.RightCount);
        if (options.IdOfNumber is not { } optionOfNumber)
            return Match(own);

        int[] slotOf = Match(own.WithNeighbours(options.Numbers, options.Count));
        foreach (ref int slot in slotOf.AsSpan())
        {
            if (slot != NoSlot)
                slot = optionOfNumber[slot / copies] * copies + slot % copies;
        }
        return slotOf;
    }

    public override OpenNeighbours NewOpenSlots() => new ListNeighbours(Slots);

    public override OpenNeighbours NewOpenElements() => new ListNeighbours(Slots.Transposed);

    public override SlotModel AsSlots() => new(Slots, SlotFit.Exact);

    public OptionLists AsOptionLists() => OptionLists.Uniform(lists, copies);

    public int[] GreedyBasis(ReadOnlySpan<int> elements) => AsOptionLists().GreedyBasis(elements);

    public Matroid Restriction(int[] kept) => new TransversalMatroid(ListsOf(kept), copies);

    public Matroid? Multiple(int k)
    {
        long mostCopies = MaxMultipleEntries / Math.Max(Math.Max(lists.Neighbours.Length, lists.RightCount), 1);
        return (long)k * copies <= mostCopies ? new TransversalMatroid(lists, k * copies) : null;
    }

    public UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        if (terms is not [{ Copies: > 1 and var k }])
            return null;
        if ((long)k * copies <= MaxMatchedCopies && Multiple(k) is SlotMatroid multiple)
            return multiple.SplitInto(k, partOf);
        return SolvedUnion.ByGreedy(terms, partOf, context);
    }

    public bool[] PlainGreedy(ReadOnlySpan<int> order, int k) =>
        PlainMatching.Greedy(element => lists[element], lists.RightCount, (int)Math.Min((long)k * copies, Size), order);

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order) => PlainGreedy(order, k: 1);

    protected override Routing NewRouting() => Routing.OfSlots(lists, copies);

    private protected override QuerySet NewOracle() => new MatchedSet(Slots);

    private BipartiteGraph ListsOf(int[] elements) =>
        BipartiteGraph.Build(elements.Length, lists.RightCount, (i, list) => list.AddRange(lists[elements[i]]));

    /// <summary>By left vertex, its slot in a maximum matching, or NoSlot.</summary>
    private int[] Match(BipartiteGraph options)
    {
        if (copies <= MaxMatchedCopies)
            return MaximumMatching.Find(SpellOut(options), new SolveContext()).MatesOfLeft();

        var matching = new IncrementalMatching(options, Arrays.Filled(options.RightCount, copies));
        matching.AddAll(Arrays.Range(options.LeftCount));
        int[] slotOf = Arrays.Filled(options.LeftCount, NoSlot);
        var holders = new IntList();
        for (int option = 0; option < options.RightCount; option++)
        {
            holders.Clear();
            matching.AppendMates(option, holders);
            for (int copy = 0; copy < holders.Count; copy++)
                slotOf[holders[copy]] = option * copies + copy;
        }
        return slotOf;
    }

    private BipartiteGraph SpellOut(BipartiteGraph options)
    {
        if (copies == 1)
            return options;
        int entries = options.Neighbours.Length * copies;
        return BipartiteGraph.Build(options.LeftCount, options.RightCount * copies, AppendSlots, entries);

        void AppendSlots(int element, IntList slotsOfElement)
        {
            foreach (int option in options[element])
            {
                for (int copy = 0; copy < copies; copy++)
                    slotsOfElement.Add(option * copies + copy);
            }
        }
    }
}
