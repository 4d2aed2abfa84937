using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Basis;

namespace Matroids.Solvers.Minors;

/// <summary>
/// Copies of a matroid's elements. Two copies of one element are dependent. Only its circuit search is quick.
/// </summary>
/// <param name="inner">The matroid.</param>
/// <param name="originalOf">By copy, its element.</param>
internal sealed class ParallelCopies(Matroid inner, int[] originalOf) : Matroid(originalOf.Length), IWarmStart
{
    internal override int RankBound => Math.Min(Size, inner.RankBound);

    public GrowingSet NewWarmStartSet() => new Growing(inner.NewWarmStartSet(), originalOf);

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        int[] originals = originalOf.Pick(order);
        int[] firstPlaces = [.. Arrays.Range(order.Length).DistinctBy(place => originals[place])];
        int[] kept = inner.PlainGreedy(originals.Pick(firstPlaces)).IndicesOf();
        return Arrays.Flags(order.Length, firstPlaces.Pick(kept));
    }

    internal override GrowingSet NewGrowingSet() => new Growing(inner.NewGrowingSet(), originalOf);

    internal override ExchangeSearch NewCircuitSearch() => new Circuits(inner.NewCircuitSearch(), originalOf);

    private sealed class Growing(GrowingSet inner, int[] originalOf) : GrowingSet
    {
        private readonly HashSet<int> members = [];

        public override bool Accepts(int element) =>
            !members.Contains(originalOf[element]) && inner.Accepts(originalOf[element]);

        public override bool TryAdd(int element) =>
            !members.Contains(originalOf[element])
            && inner.TryAdd(originalOf[element])
            && members.Add(originalOf[element]);

        /// <summary>An element that is refused stays spanned, so it may count as a member too.</summary>
        public override int AddAll(ReadOnlySpan<int> elements) =>
            inner.AddAll(Array.FindAll(originalOf.Pick(elements), members.Add));
    }

    /// <summary>
    /// A copy of a member has that member as its only partner, and the inner search never hears of such a swap. Of any
    /// other element, the inner search is asked in the first layer that has a copy of it, and swaps in one copy at
    /// most.
    /// </summary>
    private sealed class Circuits(ExchangeSearch inner, int[] originalOf) : ExchangeSearch
    {
        /// <summary>The layer of an element that the phase is done with.</summary>
        private const int Spent = -1;

        /// <summary>Both handles of a swap between two copies of one element. No search has such handles.</summary>
        private const int Parallel = int.MinValue;

        /// <summary>By element in the set, its copy there.</summary>
        private readonly Dictionary<int, int> copyInSet = [];

        /// <summary>By element: the layer that a member is in, or that another was asked about in.</summary>
        private readonly Dictionary<int, int> layerOf = [];

        private readonly IntList askedInner = new();
        private readonly IntList foundInner = new();

        public override bool SearchesPastSinks => inner.SearchesPastSinks;

        public override bool IsConcurrent => inner.IsConcurrent;

        public override void Load(ReadOnlySpan<int> members)
        {
            copyInSet.Clear();
            layerOf.Clear();
            foreach (int copy in members)
                copyInSet[originalOf[copy]] = copy;
            inner.Load(originalOf.Pick(members));
        }

        public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
        {
            askedInner.Clear();
            foreach (int copy in asked)
            {
                int element = originalOf[copy];
                if (!layerOf.TryAdd(element, layer))
                    continue;
                if (copyInSet.TryGetValue(element, out int member))
                    found.Add(member);
                else
                    askedInner.Add(element);
            }

            foundInner.Clear();
            int sinks = inner.Label(askedInner.Items, layer, foundInner);
            foreach (int element in foundInner.Items)
            {
                if (layerOf.TryAdd(element, layer))
                    found.Add(copyInSet[element]);
            }
            return sinks;
        }

        public override void Seal() => inner.Seal();

        public override Swap Find(int element, int layer)
        {
            int original = originalOf[element];
            if (!IsOpen(original, layer))
                return Swap.None;
            if (copyInSet.TryGetValue(original, out int member))
                return new(member, Handle: Parallel, SecondHandle: Parallel);

            var swap = inner.Find(original, layer);
            while (swap.HasElement && !IsOpen(swap.Partner, layer))
            {
                inner.Discard(swap, layer);
                swap = inner.Find(original, layer);
            }
            return swap.HasElement ? swap with { Partner = copyInSet[swap.Partner] } : swap;
        }

        public override void Discard(Swap swap, int layer)
        {
            layerOf[originalOf[swap.Partner]] = Spent;
            if (!IsParallel(swap))
                inner.Discard(InInnerTerms(swap), layer);
        }

        public override void Apply(int element, Swap swap, int layer)
        {
            layerOf[originalOf[element]] = Spent;
            if (swap.HasElement)
                layerOf[originalOf[swap.Partner]] = Spent;
            if (!IsParallel(swap))
                inner.Apply(originalOf[element], InInnerTerms(swap), layer);
        }

        private static bool IsParallel(Swap swap) => swap is { Handle: Parallel, SecondHandle: Parallel };

        private bool IsOpen(int element, int layer) => layerOf.GetValueOrDefault(element, Spent) == layer;

        private Swap InInnerTerms(Swap swap) =>
            swap.HasElement ? swap with { Partner = originalOf[swap.Partner] } : swap;
    }
}
