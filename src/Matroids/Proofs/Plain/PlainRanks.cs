using System.Numerics;
using Matroids.Collections;

namespace Matroids.Proofs.Plain;

/// <summary>A matroid whose plain definition gives a rank faster than a greedy pass does.</summary>
internal interface IPlainRank
{
    /// <summary>The rank of distinct elements.</summary>
    int PlainRank(ReadOnlySpan<int> elements);
}

/// <summary>A matroid in which the plain rank of a few elements costs as much as that of all.</summary>
internal interface IPlainParts
{
    /// <summary>Checks many disjoint sets for less than a rank each. False if this instance cannot.</summary>
    /// <param name="parts">The sets.</param>
    /// <param name="firstDependent">The index of the first that is dependent, if one is.</param>
    bool TryCheckPlainly(ImmutableArray<ImmutableArray<int>> parts, out int? firstDependent);
}

/// <summary>A matroid whose plain definition extends to the union of several copies.</summary>
internal interface IPlainMultiple
{
    /// <summary>As <see cref="Matroid.PlainGreedy"/>, in the union of k ≥ 1 copies.</summary>
    bool[] PlainGreedy(ReadOnlySpan<int> order, int k);
}

/// <summary>A matroid whose plain definition tells a cheapest set without a sort of all its elements.</summary>
internal interface IPlainOptimum
{
    /// <summary>
    /// True if each element that costs less than <paramref name="threshold"/> is spanned by members that cost no more
    /// than it does.
    /// </summary>
    /// <param name="members">An independent set.</param>
    /// <param name="costs">By element.</param>
    /// <param name="threshold">No member costs more.</param>
    bool PlainlySpansCheaper<T>(ReadOnlySpan<int> members, T[] costs, T threshold)
        where T : struct, IBinaryInteger<T>;
}

/// <summary>
/// A matroid whose independent sets are a graph's forests, so that an orientation can prove its layers.
/// </summary>
internal interface IPlainGraph
{
    Graph Graph { get; }
}

/// <summary>Ranks for the verifiers, by each family's plain definition.</summary>
internal static class PlainRanks
{
    /// <summary>The rank of distinct elements.</summary>
    public static int PlainRank(this Matroid matroid, ReadOnlySpan<int> elements) =>
        matroid is IPlainRank direct ? direct.PlainRank(elements) : matroid.PlainGreedy(elements).CountTrue();

    public static bool IsPlainlyIndependent(this Matroid matroid, ReadOnlySpan<int> elements) =>
        matroid.PlainRank(elements) == elements.Length;
}
