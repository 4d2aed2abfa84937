using Matroids.Exchange;

namespace Matroids.Operations;

/// <summary>
/// A growing set in a dual. While it grows only in batches, one closure after each answers all tests. Single additions
/// need the oracle, which must first take in every element of the inner matroid.
/// </summary>
internal sealed class GrowingDualSet(DualMatroid matroid) : GrowingSet
{
    private int[] members = [];

    /// <summary>By element. Null until a test asks for it.</summary>
    private bool[]? isSpanned;

    /// <summary>Null until the first single addition. From then on it is the set.</summary>
    private OracleGrowingSet? overOracle;

    public override bool Accepts(int element)
    {
        if (overOracle is not null)
            return overOracle.Accepts(element);
        isSpanned ??= matroid.SpannedBy(members);
        return !isSpanned[element];
    }

    public override bool TryAdd(int element)
    {
        if (overOracle is null)
        {
            overOracle = new(matroid.Oracle, matroid.Size);
            overOracle.AddAll(members);
        }
        return overOracle.TryAdd(element);
    }

    public override int AddAll(ReadOnlySpan<int> elements)
    {
        if (overOracle is not null || elements.IsEmpty)
            return base.AddAll(elements);
        int countBefore = members.Length;
        members = matroid.GreedyBasis([.. members.Union(elements.ToArray())]);
        isSpanned = null;
        return members.Length - countBefore;
    }
}
