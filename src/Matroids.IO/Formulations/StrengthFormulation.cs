using System.Numerics;
using Matroids.Collections;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.Model;
using Matroids.Proofs;
using Matroids.Results;
using Matroids.Solvers.Loads;

namespace Matroids.IO.Formulations;

/// <summary>The layers of a graph or a matroid. The witness is all but the weakest layer.</summary>
internal sealed partial class StrengthFormulation(Instance instance, Rule rule) : Formulation(instance, [rule])
{
    public override string PartName => Graph is null ? "base" : "tree";

    /// <summary>Null under a SPEC, whose bases need not span a graph.</summary>
    private NamedGraph? Graph => Instance.Graph;

    private StrengthQuestion Question =>
        field ??= rule.Matroid.StrengthQuestion(Graph?.Graph.SpanningTreeSize, Capacities, Instance.Request.Packing);

    public override Solution Solve(SolveOptions options)
    {
        if (Graph is { Graph.VertexCount: < 2 and var vertices })
            throw Instance.Table.Fault($"the graph has {GraphWords.Vertices(vertices)}, so it has no strength");
        if (Graph is null && rule.Matroid.Rank() == 0)
            throw Instance.Table.Fault("the matroid has rank 0, so a base is empty and there is no strength");
        return Describe(StrengthSolver.Solve(Question, new(options)));
    }

    public override Solution Read(Claim claim)
    {
        var result = new StrengthResult(claim.ElementLists("layers"), claim.Fractions("levels"))
        {
            Packing = Question.WithPacking ? new(claim.Parts, claim.Fractions("counts")) : null,
            Evidence = ReadEvidence(claim),
        };
        if (StrengthProof.Fault(result, Question) is { } fault)
            return Solution.Rejected(fault);
        if (!Question.WithPacking && !claim.Parts.IsEmpty)
            return Solution.Rejected("there are parts, but no packing was asked for");
        if (!claim.Says("density", result.Density.ToString()))
            return Solution.Rejected($"the density must be {result.Density}");
        return Describe(result) with { Check = () => new(Fault: null) };
    }

    /// <summary>Null if the bases and their counts do not pair up.</summary>
    private static LayerEvidence? ReadEvidence(Claim claim)
    {
        BigInteger[] bases = [.. claim.Wholes("bases")];
        if (claim.Has("orientation"))
            return new(bases, WholeNumbers.Narrowest<BigInteger>([.. claim.Wholes("orientation")]), Parts: []);
        var parts = claim.ElementLists("layerParts");
        var counts = claim.Wholes("layerCounts");
        return parts.Length == counts.Length
            ? new(bases, Orientation: null, [.. parts.Zip(counts, (part, count) => new CountedPart([.. part], count))])
            : null;
    }

    private Solution Describe(StrengthResult result) =>
        new(
            result.Strength.ToString(),
            result.Packing?.Parts ?? [],
            Arrays.Complement(Instance.ElementCount, result.Layers[0].AsSpan()).Freeze()
        )
        {
            Check = () => new(StrengthProof.Fault(result, Question)),
            Summary = Summary(result),
            Reasons = Reasons(result),
            Counts = result.Packing?.Amounts,
            Strength = result,
            Bottleneck = () => [.. result.Layers.First(layer => !layer.IsEmpty || layer == result.Layers[^1])],
            IsBottleneckACut = Graph is not null,
            Fields = FieldsOf(result),
        };

    private static IEnumerable<ResultField> FieldsOf(StrengthResult result)
    {
        if (result.Packing is { } packing)
            yield return new("counts", packing.Amounts.Select(amount => amount.ToString()));
        yield return new("density", result.Density.ToString());
        yield return new("levels", result.Levels.Select(level => level.ToString()));
        yield return new("layers", new ElementSets(result.Layers));

        var (bases, orientation, parts) = result.Evidence!;
        yield return new("bases", bases);
        if (orientation is not null)
        {
            yield return new("orientation", orientation);
            yield break;
        }
        yield return new("layerParts", new ElementSets([.. parts.Select(part => part.Members.Freeze())]));
        yield return new("layerCounts", parts.Select(part => part.Count));
    }
}
