using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// One basis of a matroid, or the best. The value is the rank. It costs one test for each row, and a sort if there are
/// weights.
/// </summary>
public sealed class BasisProblem() : Problem("basis")
{
    /// <summary>The matroid, as a SPEC such as "linear:x,y,z".</summary>
    public string? Spec
    {
        get => Request.Matroids?.FirstOrDefault();
        init => Request = Request.WithSpec(value);
    }

    /// <summary>A column of costs. Among the largest answers, the one with the least total is found.</summary>
    public string? Cost
    {
        get => Request.Cost;
        init => Request = Request with { Cost = value };
    }

    /// <summary>A column of profits. Among the largest answers, the one with the greatest total is found.</summary>
    public string? Profit
    {
        get => Request.Profit;
        init => Request = Request with { Profit = value };
    }

    internal override Formulation Formulate(Instance instance) =>
        new OneBasis(instance, instance.ReadRules(count: 1)[0]);

    /// <summary>Its proof is that of a union with one part, and all elements as the witness.</summary>
    private sealed class OneBasis(Instance instance, Rule rule) : Formulation(instance, [rule])
    {
        private const int MostRowsListed = 20;

        private int[] AllElements => Arrays.Range(Instance.ElementCount);

        public override Solution Solve(SolveOptions options) =>
            Weights is null
                ? Describe(new UnionResult([rule.Matroid.Basis(options: options)], AllElements.Freeze()))
                : Describe(rule.Matroid.BestBasis(Weights, options), Weights);

        public override Solution Read(Claim claim) =>
            Weights is null
                ? Describe(new UnionResult(claim.Parts, claim.Witness))
                : Describe(WeightedUnion.Of(claim.Parts, claim.Total(), claim.Elements("nested")), Weights);

        private Solution Describe(UnionResult result) =>
            new(result.Count, result.Parts, result.Witness)
            {
                Check = () => Verifier.Check(result, [rule.Matroid]),
                Summary = Summary(result.Parts, total: null),
            };

        private Solution Describe(WeightedUnion result, Weights weights) =>
            new(result.Count, result.Parts, AllElements.Freeze())
            {
                Check = () => Verifier.Check(result, rule.Matroid, weights),
                Summary = Summary(result.Parts, result.ExactTotal),
                Total = result.ExactTotal,
                Fields = [ResultField.OfElements("nested", result.Witness)],
            };

        private IEnumerable<string> Summary(ImmutableArray<ImmutableArray<int>> parts, ExactNumber? total)
        {
            var basis = parts[0];
            yield return $"Rank {Words.Number(basis.Length)}: a basis has {OutOfAll(basis.Length)}.";
            if (total is not null)
                yield return TotalSentence(total.Value, "basis");
            string rows = Words.List(
                basis.Select(element => $"{Instance.RowOf(element) + 1}"),
                basis.Length,
                MostRowsListed
            );
            if (basis.Length > 0)
                yield return $"Its rows: {rows}.";
            if (basis.Length < Instance.ElementCount)
                yield return $"No more: {RankSentence(rule, AllElements, basis.Length)}";
        }
    }
}
