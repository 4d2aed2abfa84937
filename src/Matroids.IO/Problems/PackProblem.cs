using System.Numerics;
using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using Matroids.Proofs.Plain;

namespace Matroids.IO.Problems;

/// <summary>
/// As many disjoint bases of a matroid as exist. The value is their number. It costs what <see cref="Matroid.Pack(int,
/// SolveOptions?)"/> does, or its form with weights or capacities.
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
        get => Request.SmallK;
        init => Request = Request with { K = value };
    }

    /// <summary>The same as <see cref="K"/>, for the larger numbers that capacities allow.</summary>
    public long? Limit
    {
        get => Request.K;
        init => Request = Request with { K = value };
    }

    /// <summary>
    /// A column that says how often each row may be used. The parts are then the distinct bases, with
    /// <see cref="Answer.Counts"/>, and the value is a <see cref="BigInteger"/>.
    /// </summary>
    public string? Capacity
    {
        get => Request.Capacity;
        init => Request = Request with { Capacity = value };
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
        RefuseNegativeLimit();
        return new BasePacking(instance, instance.ReadRules(count: 1)[0]);
    }

    private sealed class BasePacking(Instance instance, Rule rule) : PackingFormulation(instance, rule)
    {
        public override string PartName => "base";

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

        protected override string Headline(BigInteger count) => PackingHeadline(count, Bases, size: "");

        protected override IEnumerable<string> WhyNoMore(BigInteger count, ImmutableArray<int> witness)
        {
            int rank = Rule.Matroid.Rank(witness);
            var needed = (count + 1) * (BaseSize - rank);
            string need = Capacities is null ? Words.Count(needed, "row") : $"a capacity of {Words.Number(needed)}";
            string where = witness.IsEmpty ? "" : " from the bottleneck";
            int[] scarce = Scarce(count, witness);
            var outside = CapacityOf(scarce);
            string verb = Capacities is null && outside != Fraction.Whole(1) ? "are" : "is";
            yield return $"No more exist: {Words.Count(count + 1, "base")} would need {need}{where}, "
                + $"and there {verb} {Words.Number(outside)}.";
            if (!witness.IsEmpty)
                yield return WhyNeeded(scarce, [.. witness], rank);
        }

        /// <summary>Where the scarce rows are all those of some values, it is the values that run out.</summary>
        private string WhyNeeded(int[] scarce, int[] others, int rankOfOthers)
        {
            if (Rule is PartitionRule { Classes: var classes })
            {
                int[] values = classes.ClassesOf(scarce);
                bool areAllOfTheirValues = values.Length > 0 && !values.Intersect(classes.ClassesOf(others)).Any();
                string need = Elements(BaseSize - rankOfOthers);
                if (areAllOfTheirValues)
                    return $"Each base needs {need} with {classes.List(values)} in column {classes.Title}.";
            }
            return $"In each base, {RankSentence(Rule, "the other", others, rankOfOthers)}";
        }

        private string Bases(BigInteger count) =>
            $"{Words.Count(count, Capacities is null ? "disjoint base" : "base")} "
            + $"of {Elements(BaseSize)}{(count == 1 ? "" : " each")}";
    }
}
