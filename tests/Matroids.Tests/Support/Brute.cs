using System.Numerics;

namespace Matroids.Tests;

/// <summary>
/// Definitions by brute force, which share nothing with the library. A set is a bit mask of its elements. A table
/// stands for a matroid: it tells, by mask, whether that set is independent.
/// </summary>
internal static class Brute
{
    /// <summary>The mask that holds every element.</summary>
    private const int Everything = -1;

    private const int MostElements = 31;

    public static int Count(int mask) => BitOperations.PopCount((uint)mask);

    public static int Bit(int element) => 1 << element;

    public static bool Contains(int mask, int element) => (mask & Bit(element)) != 0;

    public static bool IsSubset(int mask, int of) => (mask & ~of) == 0;

    public static int[] Members(int mask) =>
        [.. Enumerable.Range(0, MostElements).Where(element => Contains(mask, element))];

    public static int Mask(IEnumerable<int> elements) => elements.Sum(Bit);

    /// <summary>The table of the sets whose non-empty subsets all meet the condition.</summary>
    public static bool[] Table(int size, Func<int, bool> condition)
    {
        var table = new bool[1 << size];
        table[0] = true;
        for (int mask = 1; mask < table.Length; mask++)
        {
            bool subsetsAreIndependent = Members(mask).All(element => table[mask ^ Bit(element)]);
            table[mask] = subsetsAreIndependent && condition(mask);
        }
        return table;
    }

    /// <summary>The sets of edges whose every non-empty subset on v vertices has at most kv − l.</summary>
    public static bool[] Sparse(Graph graph, int k, int l) =>
        Table(graph.EdgeCount, edges => Count(edges) <= k * Count(EndsOf(graph, edges)) - l);

    public static bool[] Forests(Graph graph) => Sparse(graph, k: 1, l: 1);

    public static bool[] Pseudoforests(Graph graph) => Sparse(graph, k: 1, l: 0);

    /// <summary>The sets that are independent in both of two tables of one size.</summary>
    public static bool[] Common(bool[] first, bool[] second) =>
        [.. first.Zip(second, (inFirst, inSecond) => inFirst && inSecond)];

    /// <summary>
    /// The sets that split into one independent set of each table. A shorter table lacks the last elements.
    /// </summary>
    public static bool[] Union(params bool[][] tables)
    {
        var union = new bool[tables.Max(table => table.Length)];
        union[0] = true;
        foreach (var table in tables)
        {
            // Downward, so that the subsets of a mask have not yet taken a part from this table.
            for (int mask = union.Length - 1; mask > 0; mask--)
                union[mask] = union[mask] || Splits(mask, table, union);
        }
        return union;
    }

    /// <summary>The union of k copies. In that of none, only the empty set is independent.</summary>
    public static bool[] Times(bool[] table, int k)
    {
        if (k > 0)
            return Union([.. Enumerable.Repeat(table, k)]);
        int size = Count(table.Length - 1);
        return Table(size, _ => false);
    }

    /// <summary>The independent sets.</summary>
    public static IEnumerable<int> Sets(bool[] table) => Enumerable.Range(0, table.Length).Where(mask => table[mask]);

    public static IEnumerable<int> Bases(bool[] table)
    {
        int rank = Rank(table);
        return Sets(table).Where(mask => Count(mask) == rank);
    }

    public static int Rank(bool[] table, int within = Everything) =>
        Sets(table).Where(mask => IsSubset(mask, of: within)).Max(Count);

    /// <summary>The most disjoint independent sets of <paramref name="baseSize"/> elements each.</summary>
    public static int Packing(bool[] table, int baseSize)
    {
        int tooMany = Enumerable.Range(1, MostElements + 1).First(k => Rank(Times(table, k)) < k * baseSize);
        return tooMany - 1;
    }

    /// <summary>The fewest independent sets that hold every element.</summary>
    public static int Covering(bool[] table)
    {
        int groundSet = table.Length - 1;
        return Enumerable.Range(0, MostElements + 1).First(k => Times(table, k)[groundSet]);
    }

    /// <summary>The mask of the vertices that some edges touch.</summary>
    private static int EndsOf(Graph graph, int edges)
    {
        int vertices = 0;
        foreach (int edge in Members(edges))
            vertices |= Bit(graph[edge].From) | Bit(graph[edge].To);
        return vertices;
    }

    /// <summary>Whether some non-empty subset is independent in one table, and the remainder in the other.</summary>
    private static bool Splits(int mask, bool[] partTable, bool[] remainderTable)
    {
        // Counts down through the subsets of the mask.
        for (int part = mask; part > 0; part = (part - 1) & mask)
        {
            if (part < partTable.Length && partTable[part] && remainderTable[mask ^ part])
                return true;
        }
        return false;
    }
}
