using Matroids.Collections;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.Proofs;

namespace Matroids.IO.Formulations;

/// <summary>The most, or the best, elements that split into one independent set for each rule.</summary>
/// <param name="instance">The question.</param>
/// <param name="rules">One for each part.</param>
/// <param name="partsName">What the parts are together, such as "2 forests".</param>
internal sealed class UnionFormulation(Instance instance, Rule[] rules, string partsName) : Formulation(instance, rules)
{
    private const int MostReasons = 4;

    public override string PartName =>
        Instance.Graph is not null && Instance.Request.P is null or 0 ? "forest" : "part";

    private bool IsAnySize => Weights is { IsProfit: true };

    private Matroid[] MatroidOfPart => Array.ConvertAll(Rules, rule => rule.Matroid);

    public override Solution Solve(SolveOptions options)
    {
        if (Weights is not null)
            return Describe(Matroid.Union(MatroidOfPart, Weights, options), Weights);

        // With no matroid at all, the core library cannot know how many elements the witness has.
        if (Rules.Length == 0)
            return Describe(new UnionResult(Parts: [], Arrays.Range(Instance.ElementCount).Freeze()));
        return Describe(Matroid.Union(MatroidOfPart, options));
    }

    public override Solution Read(Claim claim) =>
        Weights is null
            ? Describe(new UnionResult(claim.Parts, claim.Witness))
            : Describe(WeightedUnion.Of(claim.Parts, claim.Total(), claim.Elements("nested")), Weights);

    public override Rule[] RulesOfPart(int part) => [Rules[part]];

    private Solution Describe(UnionResult result) =>
        new(result.Count, result.Parts, result.Witness)
        {
            Check = () => new(MinMaxProofs.UnionFault(result, MatroidOfPart, Instance.ElementCount)),
            Summary = Summary(result, total: null),
            Reasons = Reasons(result),
            WhyLeftOut = OwnReasons(result),
            Bottleneck = () => IsHeldBack(result) ? [.. result.Witness] : [],
        };

    private Solution Describe(WeightedUnion result, Weights weights)
    {
        var union = new UnionResult(result.Parts, result.Witness.Sort());
        return Describe(union) with
        {
            Check = () => Verifier.Check(result, MatroidOfPart, weights),
            Summary = Summary(union, result.ExactTotal),
            Total = result.ExactTotal,
            Fields = [ResultField.OfElements("nested", result.Witness)],
        };
    }

    private bool IsHeldBack(UnionResult result) =>
        result.Count < Instance.ElementCount && Rules.Length > 0 && !IsAnySize;

    private IEnumerable<string> Summary(UnionResult result, ExactNumber? total)
    {
        yield return IsAnySize
            ? $"{Chosen(result.Count)}, in {partsName}."
            : $"{OutOfAll(result.Count)} {(result.Count == 1 ? "fits" : "fit")} in {partsName}.";
        if (total is not null)
            yield return TotalSentence(total.Value, IsAnySize ? null : Elements(result.Count));
    }

    private IEnumerable<string> Reasons(UnionResult result)
    {
        int[] leftOut = Arrays.Complement(Instance.ElementCount, result.Parts.Concatenated());
        foreach (string line in LeftOutLines(leftOut, OwnReasons(result)))
            yield return line;
        if (!IsHeldBack(result))
            yield break;

        int[] witness = [.. result.Witness];
        var reasons = Rules.Distinct().Select(rule => rule.Explain(witness)).Distinct().Take(MostReasons);
        foreach (string line in CrowdLines("No more fit:", witness, witness.Length - leftOut.Length, reasons))
            yield return line;
    }

    /// <summary>Copies of one rule would give every row the same.</summary>
    private Func<int, string>? OwnReasons(UnionResult result)
    {
        bool hasFewRules = Rules.Length is > 0 and <= MostReasons && Rules.Distinct().Count() == Rules.Length;
        return hasFewRules && CanGiveOwnReasons ? element => WhyLeftOut(result, element) : null;
    }

    private string WhyLeftOut(UnionResult result, int element)
    {
        string?[] obstacles = [.. Rules.Zip(result.Parts, (rule, part) => rule.WhyNot([.. part], element))];
        return obstacles.Contains(null) ? "would add no profit" : string.Join(", and ", obstacles.Distinct());
    }
}
