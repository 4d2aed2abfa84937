using System.Globalization;
using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>The most, or the best, elements that are independent under two rules: intersect, match, rainbow and deadlines.</summary>
internal sealed class IntersectionProblem(Instance instance, Rule first, Rule second, string achievement) : Problem(instance, [first, second])
{
    private int? Size => Instance.Request.Size;

    protected override Answer Optimise(SolveOptions options)
    {
        if (Weights is null)
        {
            var result = Matroid.Intersect(first.Matroid, second.Matroid, options);
            return new(Instance, result.Count, [result.Elements], result.Witness, Summary(result, null, []));
        }
        var best = Matroid.Intersect(first.Matroid, second.Matroid, Weights, Size, options);
        var totals = Instance.Request.AllSizes ? Matroid.TotalsBySize(first.Matroid, second.Matroid, Weights, options) : [];
        return new(Instance, best.Count, [best.Elements], best.Witness, Summary(new(best.Elements, best.Witness), best.Total, totals))
        {
            Total = best.Total,
            Fields = totals.IsEmpty ? [("split", best.Split)] : [("split", best.Split), ("totals", totals)],
        };
    }

    protected override (Verdict Verdict, object Value) Prove(ImmutableArray<ImmutableArray<int>> parts, ImmutableArray<int> witness, SavedResult saved) =>
        parts is not [var set]
        ? (new("there must be one part"), 0)
        : (Weights is null
            ? Verifier.Check(new IntersectionResult(set, witness), first.Matroid, second.Matroid)
            : Verifier.Check(new WeightedIntersection(set, saved.Total, saved.Decimals("split"), witness), first.Matroid, second.Matroid, Weights, Size),
            set.Length);

    private IEnumerable<string> Summary(IntersectionResult result, decimal? total, ImmutableArray<decimal> totals)
    {
        yield return $"{Words.Number(result.Count)} of {Elements(Instance.Elements)} {achievement}.";
        bool anySize = Weights is { IsProfit: true } && Size is null;
        if (total is not null) yield return Weighs(total.Value, anySize ? "such choice" : "such choice of as many");
        if (!totals.IsEmpty)
            yield return $"The best totals from size 0 up: {Words.List(totals.Select(each => each.ToString(CultureInfo.InvariantCulture)), totals.Length, 40)}.";
        if (anySize || result.Count == Size || result.Count == Instance.Elements) yield break;

        var inside = Arrays.Flags(Instance.Elements, result.Witness.AsSpan());
        (Rule Rule, int[] Set, int Rank)[] halves =
            [(first, inside.IndicesOf(), result.Elements.Count(element => inside[element])),
                (second, inside.IndicesOf(false), result.Elements.Count(element => !inside[element]))];
        if (Instance.Problem == "match")
        {
            yield return $"No more: every row touches a vertex cover of {Words.Number(result.Count)}.";
            foreach (var (side, (rule, set, _)) in halves.Zip(["left", "right"], (half, side) => (side, half)))
                if (((ClassRule)rule).Met(set) is ( > 0 and var count, var names)) yield return $"On the {side} it has {Words.Number(count)}: {names}.";
            yield break;
        }
        bool both = halves.All(half => half.Set.Length > 0);
        if (both) yield return $"No more: the {Instance.Noun}s fall into two sets.";
        foreach (var (rule, set, rank) in halves.Where(half => half.Set.Length > 0)) yield return (both ? "" : "No more: ") + Limit(rule, set, rank);
    }
}
