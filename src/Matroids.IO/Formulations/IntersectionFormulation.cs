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
    protected int? Size => Instance.Request.Size;

    public override Solution Solve(SolveOptions options)
    {
        if (Instance.Request.Epsilon is { } epsilon)
            return Describe(Matroid.Approximate(first.Matroid, second.Matroid, epsilon, options));
        if (Weights is null)
            return Describe(Matroid.Intersect(first.Matroid, second.Matroid, options));
        var best = Matroid.Intersect(first.Matroid, second.Matroid, Weights, Size, options);
        return Describe(best, Weights, Instance.Request.AllSizes ? TotalsBySize(Weights, options) : null);
    }

    public override Solution Read(Claim claim)
    {
        if (claim.Parts is not [var chosen])
            return Solution.Rejected("there must be one part");
        if (Instance.Request.Epsilon is { } epsilon)
            return Describe(new ApproximateIntersection(chosen, claim.Witness, claim.Count("bound"), epsilon));
        if (Weights is null)
            return Describe(new IntersectionResult(chosen, claim.Witness));
        return Describe(ReadWeighted(claim), Weights, Instance.Request.AllSizes ? claim.Totals() : null);
    }

    /// <summary>Takes a claim with one part.</summary>
    protected static WeightedIntersection ReadWeighted(Claim claim) =>
        WeightedIntersection.Of(claim.Parts[0], claim.Total(), claim.Numbers("split"), claim.Witness);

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

    private static string? TotalsFault(ExactList totals, WeightedIntersection result)
    {
        bool agrees = result.Count < totals.Count && totals[0] == 0 && totals[result.Count] == result.ExactTotal;
        return agrees ? null : "the totals must be 0 at size 0, and the answer's own total at its size";
    }

    private ExactList TotalsBySize(Weights weights, SolveOptions? options) =>
        ExactList.Of(Matroid.ExactTotalsBySize(first.Matroid, second.Matroid, weights, options));

    protected Solution Describe(IntersectionResult result) =>
        new(result.Count, [result.Elements], result.Witness)
        {
            Check = () => Verifier.Check(result, first.Matroid, second.Matroid),
            Summary = Summary(result, total: null, totals: null),
        };

    private Solution Describe(ApproximateIntersection result) =>
        new(result.Count, [result.Elements], result.Witness)
        {
            Check = () => Verifier.Check(result, first.Matroid, second.Matroid),
            Summary = Summary(result),
            Bound = result.Bound,
        };

    protected Solution Describe(WeightedIntersection result, Weights weights, ExactList? totals)
    {
        var split = new ResultField("split", result.ExactSplit);
        var solution = new Solution(result.Count, [result.Elements], result.Witness)
        {
            Check = () => Verifier.Check(result, first.Matroid, second.Matroid, weights, Size),
            Summary = Summary(new(result.Elements, result.Witness), result.ExactTotal, totals),
            Total = result.ExactTotal,
            Fields = [split],
        };
        if (totals is null)
            return solution;
        return solution with
        {
            Check = () => new(solution.Check().Fault ?? TotalsFault(totals, result)),
            Fields = [split, new("totals", Instance.Denominator.IsOne ? totals : totals.Select(Instance.FieldOf))],
            Unproved = new("totals", () => RecomputedTotalsFault(totals, weights)),
        };
    }

    private string? RecomputedTotalsFault(ExactList totals, Weights weights)
    {
        var best = TotalsBySize(weights, options: null);
        if (best.Count != totals.Count)
            return $"the totals must run from size 0 to size {best.Count - 1}";
        for (int size = 0; size < best.Count; size++)
        {
            if (best[size] != totals[size])
                return $"the best total at size {size} is {Instance.Unscaled(best[size])}, "
                    + $"and not {Instance.Unscaled(totals[size])}";
        }
        return null;
    }

    private IEnumerable<string> Summary(IntersectionResult result, ExactNumber? total, ExactList? totals)
    {
        yield return $"{OutOfAll(result.Count)} {achievement}.";
        bool anySize = Weights is { IsProfit: true } && Size is null;
        if (total is not null)
            yield return TotalSentence(total.Value, anySize ? "such choice" : "such choice of as many");
        if (totals is not null)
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

    /// <summary>An answer that reaches its bound is told as an exact one.</summary>
    private IEnumerable<string> Summary(ApproximateIntersection result)
    {
        if (result.Count == result.Bound)
            return Summary(new(result.Elements, result.Witness), total: null, totals: null);
        return
        [
            $"{OutOfAll(result.Count)} {achievement}.",
            $"No choice has more than {Words.Number(result.Bound)}, "
                + $"so this is at most {Words.Number(result.Bound - result.Count)} short of the best.",
        ];
    }

    /// <summary>The elements that a witness counts under one rule, and their rank there.</summary>
    protected sealed record WitnessSide(Rule Rule, int[] Elements, int Rank);
}
