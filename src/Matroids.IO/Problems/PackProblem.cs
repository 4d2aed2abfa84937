using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using Matroids.Proofs.Plain;

namespace Matroids.IO.Problems;

/// <summary>
/// As many disjoint bases of a matroid as exist. The value is their number. It costs what <see cref="Matroid.Pack(int,
/// SolveOptions?)"/> does, or its weighted form.
/// </summary>
public sealed class PackProblem() : Problem("pack")
{
    /// <summary>The matroid, as a SPEC such as "transversal:skills".</summary>
    public string? Spec
    {
        get => Request.Matroids?.FirstOrDefault();
        init => Request = Request.WithSpec(value);
    }

    /// <summary>The most bases that are wanted.</summary>
    public int? K
    {
        get => Request.K;
        init => Request = Request with { K = value };
    }

    /// <summary>A column of costs. Among the largest answers, the one with the least total is found.</summary>
    public string? Cost
    {
        get => Request.Cost;
        init => Request = Request with { Cost = value };
    }

    /// <summary>A column of profits. Among the largest answers, the one with the greatest total is found.</summary>
    public string? Profit
    {
        get => Request.Profit;
        init => Request = Request with { Profit = value };
    }

    internal override Formulation Formulate(Instance instance)
    {
        if (K < 0)
            throw new InputException("-k cannot be negative");
        return new BasePacking(instance, instance.ReadRules(count: 1)[0]);
    }

    private sealed class BasePacking(Instance instance, Rule rule) : PackingFormulation(instance, rule)
    {
        /// <summary>
        /// Forbidden rows make a base no smaller, just as a spanning tree must still reach every vertex.
        /// </summary>
        protected override int? RequiredSize { get; } =
            rule.Unrestricted?.Matroid is { } whole ? whole.PlainRank(Arrays.Range(whole.Size)) : null;

        protected override string WhyBasesAreEmpty
        {
            get
            {
                string cause = Instance.ElementCount == 0 ? "there are no rows" : "every row is a loop";
                return $"the matroid has rank 0, as {cause}, so a base is empty";
            }
        }

        protected override string Headline(PackingResult result)
        {
            string bases = Words.Count(result.Count, "disjoint base");
            string each = result.Count == 1 ? "" : " each";
            return $"{bases} of {Elements(BaseSize)}{each}{AsAsked(result)}.";
        }

        protected override IEnumerable<string> WhyNoMore(PackingResult result)
        {
            int[] witness = [.. result.Witness];
            int rank = Rule.Matroid.Rank(witness);
            long bases = result.Count + 1L;
            string needed = Elements(bases * (BaseSize - rank));
            string where = witness.Length == 0 ? "" : " outside one set";
            yield return $"No more exist: {Words.Number(bases)} bases would need {needed}{where}, "
                + $"and there are {Words.Number(Instance.ElementCount - witness.Length)}.";
            if (witness.Length > 0)
                yield return $"That set's {RankSentence(Rule, witness, rank)}";
        }
    }
}
