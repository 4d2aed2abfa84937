using Matroids.Collections;
using Matroids.Families.Slots;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Matching;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Families.Transversal;

/// <summary>Elements with lists of options, independent when each can have an option of its own.</summary>
internal sealed class TransversalMatroid(BipartiteGraph options)
    : SlotMatroid(options.LeftCount, options.RightCount),
        IRestriction,
        IMultiple,
        IUnionReduction
{
    /// <summary>The most list entries that the union of k copies may be spelt out in.</summary>
    private const long MaxMultipleEntries = 200_000_000;

    /// <summary>The most copies whose union is solved as one matching.</summary>
    private const int MaxReducedCopies = 16;

    public override int[] Assign(ReadOnlySpan<int> elements) =>
        MaximumMatching.Find(OptionsOf(elements.ToArray()), new SolveContext()).MatesOfLeft();

    public override OpenNeighbours NewOpenSlots() => new ListNeighbours(options);

    public override OpenNeighbours NewOpenElements() => new ListNeighbours(options.Transposed);

    public override SlotModel AsSlots() => new(options, SlotFit.Exact);

    public Matroid Restriction(int[] kept) => new TransversalMatroid(OptionsOf(kept));

    /// <summary>Option o becomes the options ko to ko + k − 1.</summary>
    public Matroid? Multiple(int k)
    {
        if ((long)k * Math.Max(options.Neighbours.Length, SlotCount) > MaxMultipleEntries)
            return null;
        return new TransversalMatroid(BipartiteGraph.Build(Size, SlotCount * k, AppendCopies));

        void AppendCopies(int element, IntList copies)
        {
            foreach (int option in options[element])
            {
                for (int copy = 0; copy < k; copy++)
                    copies.Add(option * k + copy);
            }
        }
    }

    /// <summary>An element's part is the copy of the option that it gets.</summary>
    public UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        if (terms is not [{ Copies: > 1 and <= MaxReducedCopies }])
            return null;
        int k = terms[0].Copies;
        if (Multiple(k) is not TransversalMatroid multiple)
            return null;
        return new MultipleReduction(multiple, partOf, members =>
            Array.ConvertAll(multiple.Assign(members), option => option % k)
        );
    }

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        var matching = new PlainMatching(element => options[element]);
        var isKept = new bool[order.Length];
        for (int i = 0; i < order.Length; i++)
            isKept[i] = matching.TryAdd(order[i]);
        return isKept;
    }

    protected override Matroid Confine(SlotLayers layers) => new TransversalMatroid(layers.ConfineLists(options));

    private protected override QuerySet NewOracle() => new MatchedSet(options);

    private BipartiteGraph OptionsOf(int[] elements) =>
        BipartiteGraph.Build(elements.Length, SlotCount, (i, list) => list.AddRange(options[elements[i]]));
}
