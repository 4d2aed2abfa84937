using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Solvers.Loads;

/// <summary>
/// A union with capacities in any matroid, by scaling: one phase for each bit of K, in which sets and capacities count
/// in one power of two.
/// <para>
/// A phase starts only a few units for each element short of its best, so few sets need to change. It opens a few, a
/// unit each, and gives them to the plain union with copies of the capacity that is free. If the closed sets all span
/// the witness, that proves the whole. Otherwise it opens some of those that do not.
/// </para>
/// <para>
/// Each phase adds about one set for each rank's worth of elements. At a rank below the number of phases, that is more
/// than <see cref="GreedyLoads"/> makes in all, so it starts from those.
/// </para>
/// </summary>
internal sealed class ScaledUnion : LoadFit
{
    /// <summary>
    /// A union costs the square of its sets, so those that have gained are closed when they are this many.
    /// </summary>
    private const int MostSetsKeptOpen = 8;

    private readonly Matroid matroid;
    private readonly SolveContext context;
    private readonly int rank;

    /// <summary>By element, the capacity that no set uses.</summary>
    private readonly BigInteger[] free;

    /// <summary>The sets that the phase has opened, one unit of each.</summary>
    private readonly List<int[]> open = [];

    /// <summary>In a matroid, none of these is short of the witness again before the next gain.</summary>
    private readonly HashSet<int[]> openedSinceGain = [];

    /// <summary>The other sets, empty ones too.</summary>
    private List<CountedPart> closed;

    private BigInteger unit;
    private bool[] witness = [];

    /// <inheritdoc cref="LoadFit.Of"/>
    public ScaledUnion(
        Matroid matroid,
        WholeNumbers capacities,
        BigInteger count,
        SolveContext context,
        BigInteger wanted = default
    )
    {
        this.matroid = matroid;
        this.context = context;
        free = [.. capacities.As<BigInteger>()];
        rank = matroid.RankOf(Arrays.Range(matroid.Size));
        int bits = WholeNumbers.BitsOf(count);
        closed = rank < bits ? GreedyLoads.Take(matroid, free, count, context) : [new([], count)];
        for (int bit = bits - 1; bit >= 0; bit--)
        {
            RunPhase(bit);
            if (!wanted.IsZero && BoundOfWitness(capacities, count) < wanted)
                break;
        }
        Total = closed.Aggregate(BigInteger.Zero, (sum, set) => sum + set.Count * set.Members.Length);
    }

    public override BigInteger Total { get; }

    public override bool[] Witness => witness;

    public override CountedParts Bases(SolveContext context)
    {
        var bases = new CountedParts();
        bases.AddAll(closed);
        return bases;
    }

    private BigInteger BoundOfWitness(WholeNumbers capacities, BigInteger count) =>
        capacities.Sum(witness.IndicesOf(false)) + count * matroid.RankOf(witness.IndicesOf());

    private void RunPhase(int bit)
    {
        unit = BigInteger.One << bit;
        openedSinceGain.Clear();
        int gain;
        do
        {
            gain = FillOpenSets();
            if (gain > 0)
                openedSinceGain.Clear();
            if (gain > 0 && open.Count >= MostSetsKeptOpen)
                CloseAll();
        } while (OpenSetsShortOfWitness(gain));
        CloseAll();
    }

    /// <summary>The witness stays, and the sets that were open span it.</summary>
    private void CloseAll()
    {
        var sets = new CountedParts();
        sets.AddAll(closed.Concat(open.Select(members => new CountedPart(members, unit))));
        closed = [.. sets.Items];
        open.Clear();
    }

    /// <summary>
    /// Maximises them until all free capacity lies in the witness, as a union may place every copy that it was given of
    /// an element that has more. Returns what they have gained.
    /// </summary>
    private int FillOpenSets()
    {
        int total = 0;
        while (true)
        {
            int gain = MaximiseOpenSets();
            total += gain;
            bool isDone = witness.IndicesOf(false).All(element => free[element] < unit);
            if (gain < (isDone ? 0 : 1))
                throw MatroidAxiomException.PathVanished();
            if (isDone)
                return total;
        }
    }

    /// <summary>Sets the witness of the open sets, and returns how many members they have gained.</summary>
    private int MaximiseOpenSets()
    {
        var originalOf = new IntList();
        var setOf = new IntList();
        foreach (var (set, members) in open.Index())
        {
            originalOf.AddRange(members);
            setOf.AddRange(Arrays.Filled(members.Length, set));
        }
        int placedBefore = originalOf.Count;
        AddSpareCopies(originalOf);
        int[] originals = originalOf.ToArray();
        int[] partOf = [.. setOf.Items, .. Placement.Empty(originals.Length - placedBefore)];

        var copies = new ParallelCopies(matroid, originals);
        int[] inWitness = UnionSolver.Maximise([new(copies, open.Count)], partOf, context.ForStep()).IndicesOf();
        witness = matroid.SpannedBy(matroid.AnyBasis([.. originals.Pick(inWitness).Distinct()]));

        var copiesOfSet = Buckets.Of(partOf, open.Count);
        for (int set = 0; set < open.Count; set++)
        {
            AddToFree(open[set], unit);
            open[set] = originals.Pick(copiesOfSet[set]);
            AddToFree(open[set], -unit);
        }
        return Placement.PlacedCount(partOf) - placedBefore;
    }

    /// <summary>
    /// Appends copies of the free capacity: about twice as many as the open sets have room for, and of each element one
    /// at least. Those with most to spare come first, as the union offers them in order.
    /// </summary>
    private void AddSpareCopies(IntList originalOf)
    {
        int[] spare = free.IndicesWhere(amount => amount >= unit);
        long room = Math.Max((long)open.Count * rank - originalOf.Count, 0);
        long most = Math.Min(open.Count, 2 * room / Math.Max(spare.Length, 1)) + 1;
        foreach (int element in spare.OrderByDescending(element => free[element]))
            originalOf.AddRange(Arrays.Filled((int)BigInteger.Min(free[element] / unit, most), element));
        CountedParts.CheckEntries(originalOf.Count);
    }

    /// <summary>
    /// False if every closed set of a unit or more spans the witness. The open sets about double. More than one unit of
    /// a set is opened only in step with what the last round gained, which keeps them few however large the counts are.
    /// </summary>
    private bool OpenSetsShortOfWitness(int gain)
    {
        int spanned = matroid.RankOf(witness.IndicesOf());
        int[] within = [.. closed.Select(set => set.Members.Count(element => witness[element]))];
        int[] shortSets =
        [
            .. within
                .IndicesWhere(held => held < spanned)
                .Where(set => closed[set].Count >= unit)
                .OrderBy(set => within[set]),
        ];
        int extraUnits = Math.Min(open.Count, 2 * gain);
        foreach (int set in shortSets.Take(Math.Max(open.Count, 2)))
        {
            var (members, count) = closed[set];
            if (!openedSinceGain.Add(members))
                throw MatroidAxiomException.PathVanished();
            int units = (int)BigInteger.Min(count / unit, 1 + extraUnits);
            extraUnits -= units - 1;
            open.AddRange(Enumerable.Repeat(members, units));
            closed[set] = new(members, count - units * unit);
        }
        closed.RemoveAll(set => set.Count.IsZero);
        return shortSets.Length > 0;
    }

    private void AddToFree(int[] members, BigInteger amount)
    {
        foreach (int element in members)
            free[element] += amount;
    }
}
