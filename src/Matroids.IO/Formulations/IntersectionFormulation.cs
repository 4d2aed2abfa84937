using Matroids.Collections;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using Matroids.Model;

namespace Matroids.IO.Formulations;

/// <summary>The most, or the best, elements that are independent under two rules.</summary>
/// <param name="instance">The question.</param>
/// <param name="first">The rule that the witness is counted under.</param>
/// <param name="second">The rule for the other elements.</param>
/// <param name="achievement">What the chosen elements do, such as "make a matching".</param>
internal class IntersectionFormulation(Instance instance, Rule first, Rule second, string achievement)
    : Formulation(instance, [first, second])
{
    private int? Size => Instance.Request.Size;

    public override Solution Solve(SolveOptions options)
    {
        if (Weights is null)
            return Describe(Matroid.Intersect(first.Matroid, second.Matroid, options));
        var best = Matroid.Intersect(first.Matroid, second.Matroid, Weights, Size, options);
        var totals = Instance.Request.AllSizes
            ? ExactList.Of(Matroid.ExactTotalsBySize(first.Matroid, second.Matroid, Weights, options))
            : ExactList.Empty;
        return Describe(best, Weights, totals);
    }

    public override Solution Read(Claim claim)
    {
        if (claim.Parts is not [var chosen])
            return Solution.Rejected("there must be one part");
        if (Weights is null)
            return Describe(new IntersectionResult(chosen, claim.Witness));
        return Describe(
            WeightedIntersection.Of(chosen, claim.Total(), claim.Numbers("split"), claim.Witness),
            Weights,
            totals: ExactList.Empty
        );
    }

    /// <summary>
    /// Why no larger set exists, from the two sides of the witness. Their ranks add up to the answer.
    /// </summary>
    protected virtual IEnumerable<string> WhyNoMore(WitnessSide inside, WitnessSide outside)
    {
        WitnessSide[] sides = Array.FindAll([inside, outside], side => side.Elements.Length > 0);
        var reasons = sides.Select(side => RankSentence(side.Rule, side.Elements, side.Rank));
        return sides.Length == 2
            ? reasons.Prepend($"No more: the {Instance.Noun}s fall into two sets.")
            : reasons.Select(reason => $"No more: {reason}");
    }

    private Solution Describe(IntersectionResult result) =>
        new(result.Count, [result.Elements], result.Witness)
        {
            Check = () => Verifier.Check(result, first.Matroid, second.Matroid),
            Summary = Summary(result, total: null, totals: ExactList.Empty),
        };

    private Solution Describe(WeightedIntersection result, Weights weights, ExactList totals)
    {
        var split = new ResultField("split", result.ExactSplit);
        return new(result.Count, [result.Elements], result.Witness)
        {
            Check = () => Verifier.Check(result, first.Matroid, second.Matroid, weights, Size),
            Summary = Summary(new(result.Elements, result.Witness), result.ExactTotal, totals),
            Total = result.ExactTotal,
            Fields = totals.Count == 0 ? [split] : [split, new("totals", totals)],
        };
    }

    private IEnumerable<string> Summary(IntersectionResult result, ExactNumber? total, ExactList totals)
    {
        yield return $"{OutOfAll(result.Count)} {achievement}.";
        bool anySize = Weights is { IsProfit: true } && Size is null;
        if (total is not null)
            yield return TotalSentence(total.Value, anySize ? "such choice" : "such choice of as many");
        if (totals.Count > 0)
        {
            var shown = totals.Select(AtAGlance);
            yield return $"The best totals from size 0 up: {Words.List(shown, totals.Count, 40)}.";
        }
        if (anySize || result.Count == Size || result.Count == Instance.ElementCount)
            yield break;

        var isInWitness = Arrays.Flags(Instance.ElementCount, result.Witness.AsSpan());
        int chosenInside = isInWitness.Pick(result.Elements.AsSpan()).CountTrue();
        var inside = new WitnessSide(first, isInWitness.IndicesOf(), chosenInside);
        var outside = new WitnessSide(second, isInWitness.IndicesOf(false), result.Count - chosenInside);
        foreach (string line in WhyNoMore(inside, outside))
            yield return line;
    }

    /// <summary>The elements that a witness counts under one rule, and their rank there.</summary>
    protected sealed record WitnessSide(Rule Rule, int[] Elements, int Rank);
}
