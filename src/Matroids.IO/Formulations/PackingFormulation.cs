using System.Numerics;
using Matroids.Collections;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using Matroids.Model;
using Matroids.Proofs;
using Matroids.Solvers.Loads;

namespace Matroids.IO.Formulations;

/// <summary>
/// As many bases as exist, or the best such: disjoint ones, or within capacities. A subclass says what a base is, and
/// puts the answer in words.
/// </summary>
internal abstract class PackingFormulation(Instance instance, Rule rule) : Formulation(instance, [rule])
{
    private int? baseSize;

    protected Rule Rule => rule;

    /// <summary>The size that a base must have, if that is not simply the rank.</summary>
    protected abstract int? RequiredSize { get; }

    /// <summary>The size of a base. A rank is computed once, and only if this is read.</summary>
    protected int BaseSize => baseSize ??= RequiredSize ?? rule.Matroid.Rank();

    /// <summary>Why a base is empty, as a clause.</summary>
    protected abstract string WhyBasesAreEmpty { get; }

    /// <summary>The most disjoint bases that were asked for.</summary>
    private int Limit => Instance.Request.SmallK ?? int.MaxValue;

    public override Solution Solve(SolveOptions options)
    {
        if (BaseSize == 0 && Instance.Table.Cells.Length == 0)
            throw Instance.Table.Fault("the file is empty");
        bool isUnlimited = Capacities is null ? Limit > Matroid.MaxParts : Instance.Request.K is null;
        if (BaseSize == 0 && isUnlimited)
            throw Instance.Table.Fault($"{WhyBasesAreEmpty} and there is no largest number of them");
        if (Question() is { } question)
            return Describe(CountedPackingSolver.Solve(question, new(options)), question);
        return Weights is null
            ? Describe(rule.Matroid.PackSets(BaseSize, Limit, options))
            : Describe(rule.Matroid.PackSets(BaseSize, Weights, Limit, options), Weights);
    }

    public override Solution Read(Claim claim)
    {
        if (Question() is { } question)
        {
            var counted = new CountedPacking(claim.Parts, claim.Wholes("counts"), claim.Witness);
            return Describe(
                Weights is null ? counted : counted with { Total = claim.Total(), Nested = claim.Elements("nested") },
                question
            );
        }
        var packing = new PackingResult(claim.Parts, claim.Witness);
        return Weights is null
            ? Describe(packing)
            : Describe(WeightedPacking.Of(packing, claim.Total(), claim.Elements("nested")), Weights);
    }

    /// <summary>The first line of the summary.</summary>
    protected abstract string Headline(BigInteger count);

    /// <summary>Why no more bases exist, when the limit was not reached.</summary>
    protected abstract IEnumerable<string> WhyNoMore(BigInteger count, ImmutableArray<int> witness);

    /// <summary>The elements of which the bases would need more.</summary>
    protected virtual int[] Scarce(BigInteger count, ImmutableArray<int> witness) =>
        Arrays.Complement(Instance.ElementCount, witness.AsSpan());

    /// <inheritdoc cref="Solution.Advice"/>
    protected virtual IEnumerable<string> Advice(BigInteger count) => [];

    protected bool IsAsAsked(BigInteger count) => count == Instance.Request.K;

    /// <summary>Null without capacities.</summary>
    private PackingQuestion? Question() =>
        Capacities is null ? null : rule.Matroid.PackingQuestion(RequiredSize, Capacities, Weights, Instance.Request.K);

    /// <summary>
    /// The result's own size of a base may be a solver's rank, so the check must not take it from there.
    /// </summary>
    private Solution Describe(PackingResult result) =>
        Told(result.Count, result.Parts, result.Witness, () =>
            new(MinMaxProofs.PackingFault(result, rule.Matroid, Limit, RequiredSize))
        ) with
        {
            Value = result.Count,
        };

    private Solution Describe(WeightedPacking result, Weights weights) =>
        Describe(result.Packing) with
        {
            Check = () => new(NestedWitnessProof.PackingFault(result, rule.Matroid, weights, Limit, RequiredSize)),
            Summary = Summary(result.Packing.Count, result.ExactTotal),
            Total = result.ExactTotal,
            Fields = [ResultField.OfElements("nested", result.Nested)],
        };

    private Solution Describe(CountedPacking result, PackingQuestion question)
    {
        ImmutableArray<Fraction> counts = [.. result.Counts.Select(Fraction.Whole)];
        ResultField[] ofTotal = Weights is null ? [] : [ResultField.OfElements("nested", result.Nested)];
        return Told(result.Count, result.Parts, result.Witness, () =>
            new(CountedPackingProof.Fault(result, question))
        ) with
        {
            Summary = Summary(result.Count, result.Total, counts),
            Total = result.Total,
            Counts = counts,
            Fields = [new("counts", result.Counts), .. ofTotal],
        };
    }

    private Solution Told(
        BigInteger count,
        ImmutableArray<ImmutableArray<int>> parts,
        ImmutableArray<int> witness,
        Func<Verdict> check
    ) =>
        new(count, parts, witness)
        {
            Check = check,
            Summary = Summary(count, total: null),
            Reasons = Reasons(count, witness),
            Advice = Advice(count),
            Bottleneck = () => IsAsAsked(count) ? [] : Scarce(count, witness),
            IsBottleneckACut = Instance.Graph is not null,
        };

    private IEnumerable<string> Summary(BigInteger count, ExactNumber? total, ImmutableArray<Fraction>? counts = null)
    {
        yield return Headline(count);
        if (total is not null && count > 0)
            yield return TotalSentence(total.Value, Words.Count(count, PartName));
        if (counts is not null && count > 1)
            yield return CountsSentence(counts.Value);
    }

    private IEnumerable<string> Reasons(BigInteger count, ImmutableArray<int> witness)
    {
        if (IsAsAsked(count))
            yield break;
        foreach (string line in WhyNoMore(count, witness))
            yield return line;
        int[] scarce = Scarce(count, witness);
        if (scarce.Length > 0 && scarce.Length < Instance.ElementCount)
            yield return $"The bottleneck: {Listed(scarce)}.";
    }
}
