using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs;
using Matroids.Solvers.Context;
using Matroids.Solvers.Rooted;

namespace Matroids.Applications.Directed;

/// <summary>
/// Packs arborescences in three steps: a cut gives their number, with weights the cheapest loads take the place of the
/// capacities, and those are split into trees.
/// </summary>
internal sealed class ArborescenceSolver(RootedQuestion question, SolveContext context)
{
    private readonly RootedNetwork network = new(question.Digraph, question.Capacities, context);

    private bool WantsAnyTrees => question.Weights is null;

    /// <summary>The entry point.</summary>
    public static ArborescencePacking Solve(RootedQuestion question, SolveContext context)
    {
        var solver = new ArborescenceSolver(question, context);
        var packing = question switch
        {
            { Root: { } root } => solver.FromRoot(root),
            { EveryRoot: true } => solver.FromEveryRoot(),
            _ => solver.FromBestRoot(),
        };
        var result = packing with { Question = new(answer => ArborescenceProof.Fault(answer, question)) };
        context.CheckIfWanted(result.Verify);
        return result;
    }

    private ArborescencePacking FromRoot(int root)
    {
        var most = network.Count(root, question.Limit, WantsAnyTrees);
        var priced = Price(network, root, most.Count);
        var trees = most.Trees ?? Split(network, root, most.Count, priced);
        return Result(root, most, trees, priced is null ? [] : [priced.ForestShares]);
    }

    private ArborescencePacking FromEveryRoot()
    {
        var most = network.CountForEveryRoot(question.Limit);
        int vertices = question.Digraph.VertexCount;
        int arcs = question.Digraph.EdgeCount;
        if (most.Count.IsZero)
            return Result(root: null, most, new(), []);
        CountedParts.CheckEntries((long)vertices * (vertices - 1));

        var whole = network.WithCommonRoot(most.Count);
        var priced = Price(whole, root: vertices, most.Count * vertices);
        var trees = new CountedParts();

        // The arc from the common root is the last of each.
        foreach (var (members, count) in Split(whole, root: vertices, most.Count * vertices, priced).Items)
            trees.Add(members[..^1], count);
        return Result(root: null, most, trees, priced is null ? [] : [priced.ForestShares.Resized(arcs)]);
    }

    private ArborescencePacking FromBestRoot()
    {
        var choice = new RootChoice(network, context);
        var (root, most) = choice.WithMost(question.Limit, WantsAnyTrees);
        PricedLoads? priced = null;
        if (question.Weights is { } weights && !most.Count.IsZero)
        {
            int counted = root;
            (root, priced) = choice.Cheapest(counted, weights.Costs, most.Count);
            if (root != counted)
                most = network.Count(root, question.Limit, wantsAnyTrees: false);
        }
        var trees = most.Trees ?? Split(network, root, most.Count, priced);
        return Result(root, most, trees, choice.Splits) with { RivalCuts = [.. choice.Cuts] };
    }

    /// <summary>Null if there is nothing to price. Any arcs beyond the question's own are free.</summary>
    private PricedLoads? Price(RootedNetwork rooted, int root, BigInteger count) =>
        question.Weights is { Costs: var costs } && !count.IsZero
            ? CheapestArborescences.Solve(rooted, root, costs.Resized(rooted.Digraph.EdgeCount), count, context)
            : null;

    private CountedParts Split(RootedNetwork rooted, int root, BigInteger count, PricedLoads? priced) =>
        ArborescenceSplit.Solve(rooted.Digraph, root, priced?.Loads ?? rooted.Capacities, count, context);

    private ArborescencePacking Result(int? root, RootCount most, CountedParts trees, List<WholeNumbers> splits)
    {
        var (parts, counts) = trees.Freeze();
        int[] witness = most.Cut?.EnteringArcs(question.Digraph) ?? [];
        return new(most.Count, parts, counts, witness.Freeze())
        {
            Root = root,
            Missed = most.Cut?.Vertices[0],
            Total = question.Weights?.Total(trees.Items),
            Splits = [.. splits.Select(shares => new ExactList(shares, question.Weights!.Unit))],
        };
    }
}
