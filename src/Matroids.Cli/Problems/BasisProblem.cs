using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>One basis, or the best. Its proof is that of a union with one part, and all elements as the witness.</summary>
internal sealed class BasisProblem(Instance instance, Rule rule) : Problem(instance, [rule])
{
    protected override Answer Optimise(SolveOptions options)
    {
        var best = Weights is null ? null : rule.Matroid.BestBasis(Weights, options);
        var basis = best?.Parts[0] ?? rule.Matroid.Basis(options: options);
        return new(Instance, basis.Length, [basis], Arrays.Range(Instance.Elements).Freeze(), Summary(basis, best?.Total))
        {
            Total = best?.Total,
            Fields = best is null ? [] : [("nested", best.Witness)],
        };
    }

    protected override (Verdict Verdict, object Value) Prove(ImmutableArray<ImmutableArray<int>> parts, ImmutableArray<int> witness, SavedResult saved) =>
        (Weights is null
        ? Verifier.Check(new UnionResult(parts, witness), [rule.Matroid])
        : Verifier.Check(new WeightedUnion(parts, saved.Total, saved.Set("nested", Instance)), rule.Matroid, Weights), parts.Sum(part => part.Length));

    private IEnumerable<string> Summary(ImmutableArray<int> basis, decimal? total)
    {
        yield return $"Rank {Words.Number(basis.Length)}: a basis has {Words.Number(basis.Length)} of {Elements(Instance.Elements)}.";
        if (total is not null) yield return Weighs(total.Value, "basis");
        if (basis.Length > 0) yield return $"Its rows: {Words.List(basis.Select(row => $"{row + 1}"), basis.Length, 20)}.";
        if (basis.Length < Instance.Elements) yield return $"No more: {Limit(rule, Arrays.Range(Instance.Elements), basis.Length)}";
    }
}
