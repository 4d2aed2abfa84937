using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.Proofs;

namespace Matroids.IO.Formulations;

/// <summary>
/// As many disjoint bases as exist, or the best such. A subclass says what a base is, and puts the answer in words.
/// </summary>
internal abstract class PackingFormulation(Instance instance, Rule rule) : Formulation(instance, [rule])
{
    private int? baseSize;

    protected Rule Rule => rule;

    /// <summary>The most bases that were asked for.</summary>
    protected int Limit => Instance.Request.K ?? int.MaxValue;

    /// <summary>The size that a base must have, if that is not simply the rank.</summary>
    protected abstract int? RequiredSize { get; }

    /// <summary>The size of a base. A rank is computed once, and only if this is read.</summary>
    protected int BaseSize => baseSize ??= RequiredSize ?? rule.Matroid.Rank();

    /// <summary>Why a base is empty, as a clause.</summary>
    protected abstract string WhyBasesAreEmpty { get; }

    public override Solution Solve(SolveOptions options)
    {
        if (BaseSize == 0 && Instance.Table.Cells.Length == 0)
            throw Instance.Table.Fault("the file is empty");
        if (BaseSize == 0 && Limit > Matroid.MaxParts)
            throw Instance.Table.Fault($"{WhyBasesAreEmpty} and there is no largest number of them");
        return Weights is null
            ? Describe(rule.Matroid.PackSets(BaseSize, Limit, options))
            : Describe(rule.Matroid.PackSets(BaseSize, Weights, Limit, options), Weights);
    }

    public override Solution Read(Claim claim)
    {
        var packing = new PackingResult(claim.Parts, claim.Witness);
        return Weights is null
            ? Describe(packing)
            : Describe(WeightedPacking.Of(packing, claim.Total(), claim.Elements("nested")), Weights);
    }

    /// <summary>The first line of the summary.</summary>
    protected abstract string Headline(PackingResult result);

    /// <summary>Why no more bases exist, when the limit was not reached.</summary>
    protected abstract IEnumerable<string> WhyNoMore(PackingResult result);

    /// <summary>The end of a headline that has reached the limit.</summary>
    protected string AsAsked(PackingResult result) => result.Count == Limit ? ", as asked" : "";

    /// <summary>
    /// The result's own size of a base may be a solver's rank, so the check must not take it from there.
    /// </summary>
    private Solution Describe(PackingResult result) =>
        new(result.Count, result.Parts, result.Witness)
        {
            Check = () => new(MinMaxProofs.PackingFault(result, rule.Matroid, Limit, RequiredSize)),
            Summary = Summary(result, total: null),
        };

    private Solution Describe(WeightedPacking result, Weights weights) =>
        Describe(result.Packing) with
        {
            Check = () => new(NestedWitnessProof.PackingFault(result, rule.Matroid, weights, Limit, RequiredSize)),
            Summary = Summary(result.Packing, result.ExactTotal),
            Total = result.ExactTotal,
            Fields = [ResultField.OfElements("nested", result.Nested)],
        };

    private IEnumerable<string> Summary(PackingResult result, ExactNumber? total)
    {
        yield return Headline(result);
        if (total is not null && result.Count > 0)
            yield return TotalSentence(total.Value, "packing of as many");
        if (result.Count == Limit)
            yield break;
        foreach (string line in WhyNoMore(result))
            yield return line;
    }
}
