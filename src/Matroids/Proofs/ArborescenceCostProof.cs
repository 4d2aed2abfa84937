using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs.Plain;

namespace Matroids.Proofs;

/// <summary>
/// Split each arc's cost into two shares (Frank 1981). Under the first, no arborescence is cheaper than the cheapest
/// spanning tree. Under the second, what enters a vertex is no cheaper than its cheapest arcs, within their capacities.
/// The sum bounds the total for any root, from two sorts.
/// </summary>
internal static class ArborescenceCostProof
{
    /// <summary>
    /// Checks that some split bounds each of these roots by the total. Null stands for every root at once.
    /// </summary>
    public static string? Fault(ArborescencePacking result, RootedQuestion question, Weights weights, int?[] roots)
    {
        if (!question.ChoosesRoot && result.Splits.Length != 1)
            return "there must be one split";
        var digraph = question.Digraph;
        var trees = question.EveryRoot ? result.Count * digraph.VertexCount : result.Count;
        var entering = question.EveryRoot ? trees - result.Count : trees;
        var total = CountedPackingProof.Cost(result.Parts, result.Counts, weights);
        List<int?> unproved = [.. roots];
        foreach (var split in result.Splits)
        {
            if (split.Count != digraph.EdgeCount)
                return "a split must have one share for each arc";
            var unit = weights.Unit.CommonWith(split.Unit);
            var first = split.In(unit);
            var second = weights.Values.In(unit).Minus(first);
            var costInto = CheapestInto(question, second, entering);
            var bound =
                trees * CheapestTree(question, first)
                + costInto.Aggregate(BigInteger.Zero, (sum, cost) => sum + (cost ?? 0));
            var wanted = total * weights.Unit.Over(unit);

            // A vertex that too little enters must be the root, so for any other there is nothing to prove.
            int starved = costInto.Count(cost => cost is null);
            unproved.RemoveAll(root =>
                root is { } vertex
                    ? starved > (costInto[vertex] is null ? 1 : 0) || bound - (costInto[vertex] ?? 0) >= wanted
                    : bound >= wanted
            );
        }
        return unproved.Count == 0 ? null : "the splits leave room for a better total";
    }

    /// <summary>Kruskal's algorithm, on the arcs that have any capacity.</summary>
    private static BigInteger CheapestTree(RootedQuestion question, WholeNumbers costs)
    {
        var digraph = question.Digraph;
        var components = new PlainComponents(digraph.VertexCount, digraph.EdgeCount);
        var tree = new IntList();
        foreach (int arc in Sorting.Ascending(costs))
        {
            if (!question.Capacities[arc].IsZero && components.Join(digraph.From[arc], digraph.To[arc]))
                tree.Add(arc);
        }
        return costs.Sum(tree.Items);
    }

    /// <summary>By vertex, the least cost of so much entering it. Null if there is not so much.</summary>
    private static BigInteger?[] CheapestInto(RootedQuestion question, WholeNumbers costs, BigInteger amount)
    {
        var digraph = question.Digraph;
        var missingAt = Arrays.Filled(digraph.VertexCount, amount);
        var costAt = new BigInteger[digraph.VertexCount];
        foreach (int arc in Sorting.Ascending(costs))
        {
            int head = digraph.To[arc];
            if (missingAt[head].IsZero || digraph.IsLoop(arc))
                continue;
            var taken = BigInteger.Min(missingAt[head], question.Capacities[arc]);
            missingAt[head] -= taken;
            costAt[head] += taken * costs[arc];
        }
        return [.. costAt.Zip(missingAt, (cost, missing) => missing.IsZero ? cost : (BigInteger?)null)];
    }
}
