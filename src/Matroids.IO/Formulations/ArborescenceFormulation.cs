using System.Numerics;
using Matroids.Applications.Directed;
using Matroids.Collections;
using Matroids.IO.Results;
using Matroids.Model;
using Matroids.Proofs;
using Matroids.Results;

namespace Matroids.IO.Formulations;

/// <summary>As many arborescences as exist, or the best such. A result names a vertex by its id in the input.</summary>
internal sealed partial class ArborescenceFormulation(Instance instance, NamedGraph named, int? root)
    : Formulation(instance, [])
{
    public override string PartName => "tree";

    private Request Request => Instance.Request;

    private RootedQuestion Question =>
        field ??= Arborescences.QuestionOf(
            named.Graph,
            new()
            {
                Root = root,
                EveryRoot = Request.EveryRoot,
                Inward = Request.Inward,
                Limit = Request.K,
                Capacities = Capacities,
                Weights = Weights,
            }
        );

    /// <summary>The arcs as they lead away from the root, and so reversed for in-trees.</summary>
    private Graph Outward => Question.Digraph;

    public override Solution Solve(SolveOptions options) => Describe(ArborescenceSolver.Solve(Question, new(options)));

    public override Solution Read(Claim claim)
    {
        var counts = Capacities is null ? [.. claim.Parts.Select(_ => BigInteger.One)] : claim.Wholes("counts");
        var count = counts.Aggregate(BigInteger.Zero, BigInteger.Add) / (Request.EveryRoot ? Outward.VertexCount : 1);
        var vertexOfId = Arrays.Range(Outward.VertexCount).ToDictionary(named.IdOf);
        var result = new ArborescencePacking(count, claim.Parts, counts, claim.Witness)
        {
            Root = Request.EveryRoot ? null : VertexOf(claim.Text("root")),
            Missed = claim.Has("missed") ? VertexOf(claim.Text("missed")) : null,
            Total = Weights is null ? null : claim.Total(),
            Splits = Weights is null ? [] : Separated(claim.Numbers("split")),
        };
        if (Question.ChoosesRoot)
        {
            var cuts = claim.ElementLists("cuts");
            string[] missed = claim.Texts("cutsMissed");
            if (cuts.Length != missed.Length)
                return Solution.Rejected("each cut must have one vertex that it misses");
            result = result with { RivalCuts = [.. cuts.Zip(missed, (arcs, id) => new ArcCut(arcs, VertexOf(id)))] };
        }

        var solution = Describe(result);
        string[]? roots = Request.EveryRoot ? claim.Texts("roots") : null;
        return solution with { Check = () => new(solution.Check().Fault ?? RootsFault(roots, solution)) };

        // An unknown id becomes a vertex out of range, which the verifier rejects.
        int VertexOf(string id) => vertexOfId.GetValueOrDefault(id, -1);
    }

    private string? RootsFault(string[]? claimed, Solution solution) =>
        claimed is null || claimed.SequenceEqual(solution.Roots!.Select(named.IdOf))
            ? null
            : "the roots are not those of the parts";

    private Solution Describe(ArborescencePacking result)
    {
        var roots = result.Parts.Select(arcs => result.Root ?? Outward.RootOf(arcs.AsSpan()));
        object value = result.Count;
        return new(Capacities is null ? (int)result.Count : value, result.Parts, result.Witness)
        {
            Check = () => new(ArborescenceProof.Fault(result, Question)),
            Summary = Summary(result),
            Reasons = Reasons(result),
            Advice = Advice(result),
            Bottleneck = () => result.Missed is null ? [] : [.. result.Witness],
            Total = result.Total,
            Counts = Capacities is null ? null : [.. result.Counts.Select(Fraction.Whole)],
            Roots = roots,
            Fields = FieldsOf(result, roots),
        };
    }

    /// <summary>They are made only for a writer, and so of a valid result.</summary>
    private IEnumerable<ResultField> FieldsOf(ArborescencePacking result, IEnumerable<int> roots)
    {
        if (Capacities is not null)
            yield return new("counts", result.Counts);
        yield return result.Root is { } own ? new("root", named.IdOf(own)) : new("roots", roots.Select(named.IdOf));
        if (result.Missed is { } missed)
            yield return new("missed", named.IdOf(missed));
        if (Question.ChoosesRoot)
        {
            yield return new("cuts", new ElementSets([.. result.RivalCuts.Select(cut => cut.Arcs)]));
            yield return new("cutsMissed", result.RivalCuts.Select(cut => named.IdOf(cut.Missed)));
        }
        if (Weights is not null)
            yield return new(
                "split",
                new ExactList(
                    WholeNumbers.Concatenated([.. result.Splits.Select(split => split.Multiples)]),
                    Weights.Unit
                )
            );
    }

    /// <summary>
    /// A result lists its splits in a row. A last one that is too short is for the verifier to reject.
    /// </summary>
    private ImmutableArray<ExactList> Separated(ExactList shares) =>
        [
            .. Arrays
                .Range(shares.Count)
                .Chunk(Math.Max(Outward.EdgeCount, 1))
                .Select(places => new ExactList(shares.Multiples.Pick(places), shares.Unit)),
        ];
}
