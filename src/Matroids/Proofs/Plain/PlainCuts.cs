using Matroids.Collections;

namespace Matroids.Proofs.Plain;

/// <summary>
/// Tells for many disjoint sets of edges at once whether one holds a cut, in O(m log k) for k sets. A set holds none
/// when the other edges join the ends of each of its own. So half of the sets are contracted, and the other half is
/// checked in what is left, which is no larger than that half.
/// </summary>
internal static class PlainCuts
{
    /// <summary>The index of the first set that holds a cut, if one does.</summary>
    public static int? FirstHoldingCut(Graph graph, ImmutableArray<ImmutableArray<int>> sets)
    {
        int[] listed = sets.Concatenated();
        int[] setOf = [.. sets.SelectMany((set, index) => Enumerable.Repeat(index, set.Length))];
        return FirstHoldingCut(Contract(graph, Arrays.Complement(graph.EdgeCount, listed), listed), setOf);
    }

    /// <param name="graph">Edges of the sets alone, set after set.</param>
    /// <param name="setOf">By edge.</param>
    private static int? FirstHoldingCut(Graph graph, ReadOnlySpan<int> setOf)
    {
        if (graph.From.AsSpan().SequenceEqual(graph.To))
            return null;
        if (setOf[0] == setOf[^1])
            return setOf[0];

        int half = Arrays.CountBelow(setOf, (setOf[0] + setOf[^1]) / 2 + 1);
        int[] edges = Arrays.Range(graph.EdgeCount);
        int[] lower = edges[..half];
        int[] upper = edges[half..];
        return FirstHoldingCut(Contract(graph, upper, lower), setOf[..half])
            ?? FirstHoldingCut(Contract(graph, lower, upper), setOf[half..]);
    }

    private static Graph Contract(Graph graph, int[] contracted, int[] kept) =>
        graph.Quotient(kept, PlainComponents.Of(graph, contracted).Lowest);
}
