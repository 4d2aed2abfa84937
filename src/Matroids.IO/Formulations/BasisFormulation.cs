using Matroids.Collections;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Formulations;

/// <summary>One basis, or the best. It is proved as a union of one part, with all elements as the witness.</summary>
internal sealed class BasisFormulation(Instance instance, Rule rule) : Formulation(instance, [rule])
{
    private const int MostComponentsListed = 12;

    private int[] AllElements => Arrays.Range(Instance.ElementCount);

    /// <summary>It is read only if some element is left out.</summary>
    private Crowd Competing => field ??= rule.CrowdIn(AllElements);

    public override Solution Solve(SolveOptions options) =>
        Weights is null
            ? Describe(new UnionResult([rule.Matroid.Basis(options: options)], AllElements.Freeze()))
            : Describe(rule.Matroid.BestBasis(Weights, options), Weights);

    public override Solution Read(Claim claim)
    {
        if (claim.Parts.Length != 1)
            return Solution.Rejected("there must be one part");
        var solution = Weights is null
            ? Describe(new UnionResult(claim.Parts, claim.Witness))
            : Describe(WeightedUnion.Of(claim.Parts, claim.Total(), claim.Elements("nested")), Weights);
        return solution with { Check = () => new(solution.Check().Fault ?? FreedomFault(claim, solution.Framework)) };
    }

    /// <summary>Results of the first releases do not state it.</summary>
    private static string? FreedomFault(Claim claim, Framework? framework) =>
        framework is null || !claim.Has("freedom") || claim.Says("freedom", framework.Freedom)
            ? null
            : $"the freedom must be {framework.Freedom}";

    private static IEnumerable<string> Advice(Framework? framework)
    {
        if (framework is { ComponentsIfQuick: null or { Length: > MostComponentsListed } })
            yield return "With -o, a .csv file has each bar's component.";
    }

    private Solution Describe(UnionResult result)
    {
        var basis = result.Parts[0];
        var framework = rule.IsFramework ? new Framework(rule.Graph!.Graph, basis) : null;
        return new(result.Count, result.Parts, result.Witness)
        {
            Check = () => Verifier.Check(result, [rule.Matroid]),
            Summary = Summary(basis.Length, framework),
            Reasons = Reasons(basis, framework),
            Advice = Advice(framework),
            WhyLeftOut = OwnReasons(basis),
            Bottleneck = () => framework is null && basis.Length < Instance.ElementCount ? Competing.Rows : [],
            Framework = framework,
            Fields = framework is null ? [] : [new("freedom", framework.Freedom)],
        };
    }

    private Solution Describe(WeightedUnion result, Weights weights)
    {
        var plain = Describe(new UnionResult(result.Parts, AllElements.Freeze()));
        return plain with
        {
            Check = () => Verifier.Check(result, rule.Matroid, weights),
            Summary = Summary(result.Count, plain.Framework, result.ExactTotal),
            Total = result.ExactTotal,
            Fields = [.. plain.Fields, ResultField.OfElements("nested", result.Witness)],
        };
    }

    private IEnumerable<string> Summary(int rank, Framework? framework, ExactNumber? total = null)
    {
        yield return framework is null
            ? $"{Chosen(rank)}, and no more can be: the rank is {Words.Number(rank)}."
            : Rigidity(rank, framework);
        if (total is not null)
            yield return TotalSentence(total.Value, Elements(rank));
    }

    private string Rigidity(int rank, Framework framework)
    {
        string joints = Words.Count(rule.Graph!.Graph.VertexCount, "joint");
        string bars = $"{Words.Number(rank)} of {Words.Count(Instance.ElementCount, "bar")}";
        if (framework.Freedom == 0)
            return $"Rigid: {bars} {(rank == 1 ? "holds" : "hold")} the {joints} in place in the plane.";
        string degrees = Words.Count(framework.Freedom, "degree");
        return $"Flexible: the {joints} keep {degrees} of freedom in the plane, "
            + $"and need {Words.Count(framework.Freedom, "new bar")} ({bars} {(rank == 1 ? "counts" : "count")}).";
    }

    private Func<int, string>? OwnReasons(ImmutableArray<int> basis) =>
        CanGiveOwnReasons ? element => rule.Obstacle([.. basis], element) : null;

    private IEnumerable<string> Reasons(ImmutableArray<int> basis, Framework? framework)
    {
        int[] leftOut = Arrays.Complement(Instance.ElementCount, basis.AsSpan());
        foreach (string line in LeftOutLines(leftOut, OwnReasons(basis)))
            yield return line;
        foreach (string line in framework is null ? WhyNoMore(leftOut.Length) : ComponentLines(framework))
            yield return line;
    }

    private IEnumerable<string> WhyNoMore(int leftOut) =>
        leftOut == 0 ? [] : CrowdLines("No more fit:", Competing.Rows, Competing.Rows.Length - leftOut, Competing.Why);

    /// <summary>Among many components, those of a single bar are only counted.</summary>
    private string[] ComponentLines(Framework framework)
    {
        if (framework.ComponentsIfQuick is not { } components)
            return ["The rigid components are not listed, as they would take long to find."];
        int singles = components.Length > MostComponentsListed ? components.Count(bars => bars.Length == 1) : 0;
        string count = Words.Count(components.Length, "rigid component");
        if (singles == components.Length)
            return components.IsEmpty ? [] : [$"{count}: each bar moves by itself."];

        var named = components.Select(bars => $"{{{GraphWords.Names(rule.Graph!, framework.JointsOf(bars))}}}");
        int listed = components.Length - singles;
        string others = singles == 0 ? "" : $"; and {Words.Count(singles, "single bar")}";
        return [$"{count}: {Words.List(named.Take(listed), listed, MostComponentsListed)}{others}."];
    }
}
