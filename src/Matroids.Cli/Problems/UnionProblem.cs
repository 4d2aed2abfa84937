using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>The most, or the best, elements that split into one independent set for each rule: forests and union.</summary>
internal sealed class UnionProblem(Instance instance, Rule[] rules, string partsName) : Problem(instance, rules)
{
    private Matroid[] Matroids => Array.ConvertAll(Rules, rule => rule.Matroid);

    protected override Answer Optimise(SolveOptions options)
    {
        if (Weights is null)
        {
            var result = Rules.Length == 0 ? new([], Arrays.Range(Instance.Elements).Freeze()) : Matroid.Union(Matroids, options);
            return new(Instance, result.Count, result.Parts, result.Witness, Summary(result, null));
        }
        var best = Matroid.Union(Matroids, Weights, options);
        var witness = best.Witness.Sort();
        return new(Instance, best.Count, best.Parts, witness,
            Summary(new(best.Parts, witness), best.Total))
        { Total = best.Total, Fields = [("nested", best.Witness)] };
    }

    protected override (Verdict Verdict, object Value) Prove(ImmutableArray<ImmutableArray<int>> parts, ImmutableArray<int> witness, SavedResult saved) =>
        (Weights is null
        ? Verifier.Check(new UnionResult(parts, witness), Matroids)
        : Verifier.Check(new WeightedUnion(parts, saved.Total, saved.Set("nested", Instance)), Matroids, Weights), parts.Sum(part => part.Length));

    protected override Rule[] RulesOf(int part) => [Rules[part]];

    private IEnumerable<string> Summary(UnionResult result, decimal? total)
    {
        yield return $"{Words.Number(result.Count)} of {Elements(Instance.Elements)} {(Weights is { IsProfit: true } ? "are taken into" : "fit in")} {partsName}.";
        if (total is not null) yield return Weighs(total.Value, Weights!.IsProfit ? "such choice" : "such choice of as many");
        if (result.Parts.Length > 1)
            yield return $"The parts have {Words.List(result.Parts.Select(part => Words.Number(part.Length)), result.Parts.Length, 10)} {Instance.Noun}s.";
        int left = Instance.Elements - result.Count;
        if (left == 0 || Rules.Length == 0 || Weights is { IsProfit: true }) yield break;
        int[] witness = [.. result.Witness];
        yield return $"No more fit: the parts can hold only {Words.Number(witness.Length - left)} of a set of {Elements(witness.Length)}.";
        foreach (string reason in Rules.Distinct().Select(rule => rule.Explain(witness)).Distinct().Take(4)) yield return $"Those {Instance.Noun}s {reason}.";
    }
}
