using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Branching;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Rooted;

/// <summary>
/// Peels arborescences off a network, each as often as the rest stays feasible, as Gabow and Manu (1998) do.
/// <para>
/// Invariant: at least <see cref="Remaining"/> enters each set without the root. A tree that enters a set d times uses
/// up d − 1 of its surplus with each copy. So the next tree is the cheapest under prices that are high on narrow arcs,
/// and on arcs into the sets of small surplus that earlier checks have met. Such a tree mostly takes a fixed share of
/// what remains, and the trees are then as few as a multiple of the digits.
/// </para>
/// </summary>
internal sealed class WidePeeling<T>(Graph digraph, int root, T[] capacities, T count, SolveContext context)
    where T : struct, IBinaryInteger<T>
{
    /// <summary>The trees that are priced for one step, before it is given up.</summary>
    private const int MostAttempts = 24;

    /// <summary>The price of a width is the square of what remains over it, up to this ratio.</summary>
    private const double GreatestRatio = 1 << 16;

    /// <summary>The price of a width that equals what remains.</summary>
    private const double LeastPrice = 16;

    /// <summary>The price of entering a set with no surplus. It outweighs a few hundred of any other.</summary>
    private const long TightPrice = 1L << 44;

    /// <summary>The known cuts list each arc about so often at most.</summary>
    private const int MostListingsPerArc = 16;

    private const int LongestRun = 64;

    private readonly RootedCuts<T> cuts = new(digraph, context);
    private readonly Buckets entering = Buckets.Of(digraph.To, digraph.VertexCount);
    private readonly List<KnownCut> known = [];

    /// <summary>By vertex. All false between calls.</summary>
    private readonly bool[] isInside = new bool[digraph.VertexCount];

    /// <summary>How many trees the next check is for. It doubles for as long as checks teach nothing.</summary>
    private int runLength = 1;

    /// <summary>By arc, what is left of it.</summary>
    public T[] Capacities { get; } = [.. capacities];

    /// <summary>How many arborescences are still to be taken.</summary>
    public T Remaining { get; private set; } = count;

    /// <summary>Takes some trees that leave room for the others, and returns them. It may find none.</summary>
    public List<CountedPart> TakeSome()
    {
        ForgetLooseCuts();
        int knownBefore = known.Count;
        List<CountedPart> trees = runLength > 1 ? TryRun() : [];
        if (trees.Count == 0 && FindOne() is { } tree)
        {
            Take(tree);
            trees.Add(tree);
        }
        runLength = known.Count == knownBefore ? Math.Min(2 * runLength, LongestRun) : 1;
        return trees;
    }

    /// <summary>Takes away copies of a spanning tree. A negative count gives them back.</summary>
    public void Take(CountedPart tree)
    {
        var copies = T.CreateChecked(tree.Count);
        bool[] isInTree = Arrays.Flags(digraph.EdgeCount, tree.Members);
        foreach (int arc in tree.Members)
            Capacities[arc] -= copies;
        foreach (var cut in known)
            cut.Surplus -= copies * cut.ExtraEntries(isInTree);
        Remaining -= copies;
    }

    /// <summary>
    /// Takes several trees as the known cuts allow, and checks once. If that fails it gives all back.
    /// </summary>
    private List<CountedPart> TryRun()
    {
        List<CountedPart> run = [];
        while (run.Count < runLength && !T.IsZero(Remaining))
        {
            bool[] isInTree = CheapestTree();
            var copies = isInTree.CountTrue() == digraph.SpanningTreeSize ? CopiesKnownToFit(isInTree) : T.Zero;
            if (T.IsZero(copies))
                break;
            run.Add(new(isInTree.IndicesOf(), BigInteger.CreateChecked(copies)));
            Take(run[^1]);
        }

        var starved = run.Count == 0 ? [] : StarvedSets(Capacities, Remaining);
        if (starved.Count == 0)
            return run;
        run.ForEach(tree => Take(tree with { Count = -tree.Count }));
        starved.ForEach(Learn);
        return [];
    }

    /// <summary>A tree, with a count that leaves room for the others. Null if none was found.</summary>
    private CountedPart? FindOne()
    {
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            bool[] isInTree = CheapestTree();
            var copies = CopiesKnownToFit(isInTree);

            // What the checks teach may allow a much better tree. Each attempt settles for half as much.
            var least = T.Max(T.One, (copies - (copies >> 2)) >> attempt);
            while (copies >= least)
            {
                if (Fits(isInTree, copies))
                    return new(isInTree.IndicesOf(), BigInteger.CreateChecked(copies));
                copies = CopiesKnownToFit(isInTree);
            }
        }
        return null;
    }

    /// <summary>By arc, whether the tree has it.</summary>
    private bool[] CheapestTree()
    {
        var headOf = Arrays.Uninitialized<int>(digraph.EdgeCount);
        var priceOf = new long[digraph.EdgeCount];
        for (int arc = 0; arc < priceOf.Length; arc++)
        {
            bool isLive = !T.IsZero(Capacities[arc]);
            headOf[arc] = isLive ? digraph.To[arc] : Digraph.None;
            priceOf[arc] = isLive ? PriceOf(Capacities[arc]) : 0;
        }
        foreach (var cut in known)
        {
            long price = T.IsZero(cut.Surplus) ? TightPrice : PriceOf(cut.Surplus);
            foreach (int arc in cut.Arcs)
                priceOf[arc] = Math.Min(priceOf[arc] + price, long.MaxValue / 2);
        }
        return Branchings.CheapestLargest(new(digraph, headOf), WholeNumbers.Of(priceOf), context.ForStep()).IsChosen;
    }

    private long PriceOf(T width)
    {
        double ratio = Math.Min(1 / WholeNumbers.ShareOf(width, Remaining), GreatestRatio);
        return (long)(LeastPrice * ratio * ratio);
    }

    private T CopiesKnownToFit(bool[] isInTree)
    {
        var copies = Remaining;
        foreach (int arc in isInTree.IndicesOf())
            copies = T.Min(copies, Capacities[arc]);
        foreach (var cut in known)
        {
            var extra = cut.ExtraEntries(isInTree);
            if (!T.IsZero(extra))
                copies = T.Min(copies, cut.Surplus / extra);
        }
        return copies;
    }

    /// <summary>If the copies do not fit, it learns the sets that forbid them.</summary>
    private bool Fits(bool[] isInTree, T copies)
    {
        T[] left = [.. Capacities];
        foreach (int arc in isInTree.IndicesOf())
            left[arc] -= copies;

        var starved = StarvedSets(left, Remaining - copies);
        starved.ForEach(Learn);
        return starved.Count == 0;
    }

    /// <summary>Some sets that less than a demand enters, if there are any.</summary>
    private List<int[]> StarvedSets(T[] capacityOf, T demand)
    {
        List<int[]> sets = [];
        long listings = 0;
        foreach (var cut in cuts.Below(capacityOf, [root], demand))
        {
            sets.Add(cut.Vertices);
            listings += cut.Vertices.Length;
            if (listings > (long)MostListingsPerArc * digraph.VertexCount)
                break;
        }
        return sets;
    }

    private void Learn(int[] vertices)
    {
        foreach (int vertex in vertices)
            isInside[vertex] = true;
        var arcs = new IntList();
        var capacity = T.Zero;
        foreach (int vertex in vertices)
        {
            foreach (int arc in entering[vertex])
            {
                if (isInside[digraph.From[arc]] || T.IsZero(Capacities[arc]))
                    continue;
                arcs.Add(arc);
                capacity += Capacities[arc];
            }
        }
        foreach (int vertex in vertices)
            isInside[vertex] = false;
        known.Add(new(arcs.ToArray()) { Surplus = capacity - Remaining });
    }

    /// <summary>Keeps the sets of least surplus, so that pricing stays linear in the arcs.</summary>
    private void ForgetLooseCuts()
    {
        known.Sort((first, second) => first.Surplus.CompareTo(second.Surplus));
        long room = (long)MostListingsPerArc * digraph.EdgeCount;
        int kept = 0;
        while (kept < known.Count && room > 0)
        {
            room -= known[kept].Arcs.Length;
            kept++;
        }
        known.RemoveRange(kept, known.Count - kept);
    }

    /// <summary>The arcs into a set of vertices.</summary>
    private sealed class KnownCut(int[] arcs)
    {
        public int[] Arcs => arcs;

        /// <summary>What they hold beyond the arborescences that remain.</summary>
        public T Surplus { get; set; }

        /// <summary>How often a tree enters the set after the first time.</summary>
        public T ExtraEntries(bool[] isInTree)
        {
            int entries = 0;
            foreach (int arc in arcs)
                entries += isInTree[arc] ? 1 : 0;
            return T.CreateTruncating(entries - 1);
        }
    }
}
