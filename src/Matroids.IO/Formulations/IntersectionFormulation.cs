using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.Model;

namespace Matroids.IO.Formulations;

/// <summary>The most, or the best, elements that are independent under two rules.</summary>
/// <param name="instance">The question.</param>
/// <param name="first">The rule that the witness is counted under.</param>
/// <param name="second">The rule for the other elements.</param>
/// <param name="terms">What the chosen elements keep to, such as "as a forest with no colour twice".</param>
internal partial class IntersectionFormulation(Instance instance, Rule first, Rule second, string terms)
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
            Summary = Summary(result.Count, total: null, totals: null),
            Reasons = Reasons(result),
            WhyLeftOut = OwnReasons(result),
            Bottleneck = () => Blamed(result),
        };

    /// <summary>An answer that reaches its bound is told as an exact one.</summary>
    private Solution Describe(ApproximateIntersection result)
    {
        var asExact = Describe(new IntersectionResult(result.Elements, result.Witness)) with
        {
            Check = () => Verifier.Check(result, first.Matroid, second.Matroid),
            Bound = result.Bound,
        };
        return result.Count == result.Bound
            ? asExact
            : asExact with
            {
                Summary = Summary(result),
                Reasons = [],
                WhyLeftOut = null,
                Bottleneck = () => [],
            };
    }

    protected Solution Describe(WeightedIntersection result, Weights weights, ExactList? totals)
    {
        var split = new ResultField("split", result.ExactSplit);
        var solution = Describe(new IntersectionResult(result.Elements, result.Witness)) with
        {
            Check = () => Verifier.Check(result, first.Matroid, second.Matroid, weights, Size),
            Summary = Summary(result.Count, result.ExactTotal, totals),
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
}
