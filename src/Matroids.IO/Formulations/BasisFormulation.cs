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
            Bottleneck = () => rule.Competing(AllElements),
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
        return $"Flexible: with {bars}, the {joints} keep {degrees} of freedom in the plane, "
            + $"and need {Words.Count(framework.Freedom, "new bar")}.";
    }

    private IEnumerable<string> Reasons(ImmutableArray<int> basis, Framework? framework)
    {
        int[] chosen = [.. basis];
        int[] leftOut = Arrays.Complement(Instance.ElementCount, chosen);
        foreach (string line in LeftOutLines(leftOut, element => rule.Obstacle(chosen, element)))
            yield return line;
        if (framework?.ComponentsIfQuick is { IsEmpty: false } components)
            yield return ComponentsSentence(components);
        else if (framework is { ComponentsIfQuick: null })
            yield return "The rigid components are not listed, as they would take long to find.";
        else if (leftOut.Length > 0)
            yield return $"No more fit: {RankSentence(rule, "the", AllElements, chosen.Length)}";
    }

    private string ComponentsSentence(ImmutableArray<ImmutableArray<int>> components)
    {
        var named = rule.Graph!;
        var bodies = components.Select(bars =>
            bars.SelectMany(bar => (int[])[named.Graph.From[bar], named.Graph.To[bar]])
        );
        var names = bodies.Select(joints => $"{{{GraphWords.Names(named, [.. joints.Distinct().Order()])}}}");
        string listed = Words.List(names, components.Length, MostComponentsListed);
        return $"{Words.Count(components.Length, "rigid component")}: {listed}.";
    }
}
