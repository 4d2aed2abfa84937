using System.Numerics;
using Matroids.Applications;
using Matroids.Collections;
using Matroids.Families.Graphic;
using Matroids.Families.Interval;
using Matroids.Families.Laminar;
using Matroids.Families.Linear;
using Matroids.Families.Partition;
using Matroids.Families.Transversal;
using Matroids.Model;
using Matroids.Oracles;
using Matroids.Solvers.Context;
using Matroids.Solvers.Matching;

namespace Matroids;

// The families, by name. Each is built in time linear in its description, or n log n for days far apart.
public abstract partial class Matroid
{
    /// <summary><paramref name="size"/> elements, independent when there are at most <paramref name="rank"/>.</summary>
    public static Matroid Uniform(int size, int rank)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        ArgumentOutOfRangeException.ThrowIfNegative(rank);
        return new PartitionMatroid(new int[size], [rank]);
    }

    /// <summary>
    /// Elements with a class number each, independent when at most <paramref name="capacity"/> share a class.
    /// </summary>
    public static Matroid Partition(IEnumerable<int> classOf, int capacity = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(capacity);
        int[] given = Arguments.Snapshot(classOf);
        var classes = DenseIds.Of(given, Arguments.IdBound(given, nameof(classOf)));
        return new PartitionMatroid(classes.Numbers, Arrays.Filled(classes.Count, capacity));
    }

    /// <summary>Elements with a class number each, independent when no class c has more than capacities[c].</summary>
    public static Matroid Partition(IEnumerable<int> classOf, IEnumerable<int> capacities)
    {
        int[] classes = Arguments.Snapshot(classOf);
        int classCount = Arguments.IdBound(classes, nameof(classOf));
        return new PartitionMatroid(classes, Arguments.Capacities(capacities, classCount));
    }

    /// <summary>
    /// Elements in nested groups, independent when no group exceeds its capacity. A step costs the depth of the
    /// nesting.
    /// </summary>
    /// <param name="groupOf">Each element's smallest group.</param>
    /// <param name="parentOf">The group directly around each group, or −1.</param>
    /// <param name="capacities">Each group's capacity.</param>
    public static Matroid Laminar(IEnumerable<int> groupOf, IEnumerable<int> parentOf, IEnumerable<int> capacities)
    {
        int[] groups = Arguments.Snapshot(groupOf);
        int[] parents = Arguments.Snapshot(parentOf);
        int[] capacityOf = Arguments.Capacities(capacities, Arguments.IdBound(groups, nameof(groupOf)));
        int count = capacityOf.Length;
        if (parents.Length != count || Array.Exists(parents, parent => parent < -1 || parent >= count))
            throw new ArgumentException(
                $"Each of the {count} groups needs a parent among them, or -1.",
                nameof(parentOf)
            );
        return new LaminarMatroid(groups, new GroupTree(parents), capacityOf);
    }

    /// <summary>The edges of <paramref name="graph"/>, independent when they hold no cycle.</summary>
    public static Matroid Graphic(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new GraphicMatroid(graph);
    }

    /// <summary>The edges of <paramref name="graph"/>, independent when no component holds two cycles.</summary>
    public static Matroid Bicircular(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new BicircularMatroid(graph);
    }

    /// <summary>
    /// The edges of <paramref name="graph"/>, independent when every non-empty subset on v vertices has at most kv − l,
    /// with 0 ≤ l &lt; 2k. Rigidity in the plane is k = 2, l = 3. A test costs up to l + 1 searches of the graph,
    /// and none within a tight set that an earlier test has found.
    /// </summary>
    public static Matroid Sparse(Graph graph, int k, int l)
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (l < 0 || l >= 2L * k)
            throw new ArgumentOutOfRangeException(nameof(l), $"l must be from 0 to 2k - 1, but k is {k} and l is {l}.");
        return new SparseMatroid(graph, k, l);
    }

    /// <summary>Jobs, independent when each can have a day of its own from day 1 to its deadline.</summary>
    public static Matroid Deadline(IEnumerable<long> lastDays) =>
        Interval(Arguments.Snapshot(lastDays).Select(last => (1L, last)));

    /// <summary>
    /// Jobs, independent when each can have a day of its own in its window, ends included. Days lie within ±10¹⁸.
    /// </summary>
    public static Matroid Interval(IEnumerable<(long First, long Last)> windows) => IntervalOf(windows);

    /// <summary>Elements with lists of option numbers, independent when each can have an option of its own.</summary>
    public static Matroid Transversal(IEnumerable<IEnumerable<int>> options) => TransversalOf(options, out _);

    /// <summary>
    /// The vertices of a directed graph, independent when vertex-disjoint paths lead to them from
    /// <paramref name="sources"/>. It is the dual of a transversal matroid, and costs the same.
    /// </summary>
    public static Matroid StrictGammoid(Graph arcs, IEnumerable<int> sources)
    {
        ArgumentNullException.ThrowIfNull(arcs);
        return Gammoids.Strict(arcs, Arguments.Elements(sources, arcs.VertexCount));
    }

    /// <summary>
    /// Vectors of integers, independent when they are linearly independent. A test costs O(d²) field operations in
    /// dimension d.
    /// </summary>
    /// <param name="vectors">One for each element. Shorter ones end in zeros.</param>
    /// <param name="modulus">A prime, or 0 for exact rationals.</param>
    public static Matroid Linear<T>(IEnumerable<IEnumerable<T>> vectors, long modulus = 0)
        where T : IBinaryInteger<T> =>
        LinearOf(Array.ConvertAll(Arguments.Snapshot(vectors), MatrixRows.FromDense), modulus);

    /// <summary>
    /// Vectors of decimals, independent when they are linearly independent over the rationals, exactly.
    /// </summary>
    public static Matroid Linear(IEnumerable<IEnumerable<decimal>> vectors) =>
        Linear(Arguments.Snapshot(vectors).Select(MatrixRows.ScaleToIntegers));

    /// <summary>The rows of a sparse matrix, independent when they are linearly independent.</summary>
    /// <param name="size">The number of rows.</param>
    /// <param name="entries">Its entries. Those in one place add up.</param>
    /// <param name="modulus">A prime, or 0 for exact rationals.</param>
    public static Matroid Linear(
        int size,
        IEnumerable<(int Row, int Column, BigInteger Value)> entries,
        long modulus = 0
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        var given = Array.ConvertAll(Arguments.Snapshot(entries), entry => new MatrixEntry(
            entry.Row,
            entry.Column,
            entry.Value
        ));
        foreach (var entry in given)
            Arguments.CheckElement(entry.Row, size, nameof(entries));
        return LinearOf(MatrixRows.FromEntries(size, given), modulus);
    }

    /// <summary>
    /// A matroid given by its dynamic rank oracle. The solvers then meet the paper's bounds, counted in its operations.
    /// </summary>
    /// <param name="size">The number of elements.</param>
    /// <param name="empty">The query set with no elements.</param>
    public static Matroid FromOracle(int size, QuerySet empty)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        ArgumentNullException.ThrowIfNull(empty);
        return new OracleMatroid(size, empty, hasRankQueries: true);
    }

    /// <summary>
    /// A matroid given by its dynamic independence oracle. Where a rank is needed, it costs one query for each element
    /// of the set.
    /// </summary>
    /// <param name="size">The number of elements.</param>
    /// <param name="empty">The query set with no elements.</param>
    public static Matroid FromOracle(int size, IndependenceSet empty)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        ArgumentNullException.ThrowIfNull(empty);
        return new OracleMatroid(size, new GreedyRankSet(empty, empty, new(size)), hasRankQueries: false);
    }

    /// <summary>
    /// A matroid given by its rank function. Each query is one call with the whole set, ascending, so it costs at least
    /// the set's size.
    /// </summary>
    public static Matroid FromRank(int size, Func<ImmutableArray<int>, int> rank)
    {
        ArgumentNullException.ThrowIfNull(rank);
        return FromOracle(size, new RankFunctionSet(new(size), set => rank(set.Freeze())));
    }

    /// <summary>
    /// A matroid given by its independence test. Each query is one call with the whole set, ascending, so it costs at
    /// least the set's size.
    /// </summary>
    public static Matroid FromIndependence(int size, Func<ImmutableArray<int>, bool> isIndependent)
    {
        ArgumentNullException.ThrowIfNull(isIndependent);
        return FromOracle(size, new PredicateSet(new(size), set => isIndependent(set.Freeze())));
    }

    internal static IntervalMatroid IntervalOf(IEnumerable<(long First, long Last)> windows)
    {
        var given = Arguments.Snapshot(windows);
        long[] firstDays = Array.ConvertAll(given, window => CheckedDay(window.First));
        long[] lastDays = Array.ConvertAll(given, window => CheckedDay(window.Last));
        return new(firstDays, lastDays);

        static long CheckedDay(long day) =>
            day is >= -IntervalMatroid.FarthestDay and <= IntervalMatroid.FarthestDay
                ? day
                : throw new ArgumentOutOfRangeException(nameof(windows), $"Day {day} is too far from 0.");
    }

    /// <summary>Also gives the option of each slot, or null where they are the same.</summary>
    internal static TransversalMatroid TransversalOf(IEnumerable<IEnumerable<int>> options, out int[]? optionOfSlot)
    {
        var lists = Arguments.Snapshot(options);
        var start = new int[lists.Length + 1];
        var listed = new IntList();
        for (int element = 0; element < lists.Length; element++)
        {
            listed.AddRange([.. lists[element]]);
            start[element + 1] = listed.Count;
        }

        var slots = DenseIds.Of(listed.ToArray(), Arguments.IdBound(listed.Items, nameof(options)));
        optionOfSlot = slots.IdOfNumber;
        return new(new BipartiteGraph(new Buckets(start, slots.Numbers), slots.Count));
    }

    private static LinearMatroid LinearOf(Coordinate[][] vectors, long modulus)
    {
        if (modulus != 0 && !LinearMatroid.IsPrime(modulus))
            throw new ArgumentOutOfRangeException(
                nameof(modulus),
                $"The modulus must be a prime, or 0 for the rationals, not {modulus}."
            );
        return new(vectors, MatrixRows.Dimension(vectors), modulus);
    }
}
