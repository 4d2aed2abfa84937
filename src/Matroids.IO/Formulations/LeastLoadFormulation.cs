using Matroids.Applications;
using Matroids.Collections;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using Matroids.Model;
using Matroids.Proofs;
using Matroids.Results;

namespace Matroids.IO.Formulations;

/// <summary>
/// An intersection in which one rule or both are partitions with least loads. If those cannot be met, nothing is
/// chosen: the proof is the values that fall short, and the witness is their rows.
/// </summary>
internal sealed class LeastLoadFormulation(Instance instance, Rule first, Rule second)
    : IntersectionFormulation(instance, first, second, "within both rules and every minimum")
{
    private const int NoClass = -1;

    private LoadedMatroid First => SideOf(Rules[0]);

    private LoadedMatroid Second => SideOf(Rules[1]);

    public override Solution Solve(SolveOptions options)
    {
        var solver = new LeastLoadSolver(First, Second, options);
        if (solver.FindShortage(Size) is { } shortage)
            return Describe(shortage);
        return Weights is null ? DescribeMet(solver.Largest()) : DescribeMet(solver.Best(Weights, Size), Weights);
    }

    public override Solution Read(Claim claim)
    {
        if (claim.Parts is not [var chosen])
            return Solution.Rejected("there must be one part");
        if (claim.Says("feasible", true))
        {
            return Weights is null
                ? DescribeMet(new IntersectionResult(chosen, claim.Witness))
                : DescribeMet(ReadWeighted(claim), Weights);
        }

        if (!claim.Says("feasible", false) || !chosen.IsEmpty)
            return Solution.Rejected("a result is feasible, or else it says that it is not and chooses nothing");
        if (claim.TextLists("short") is not [var ofFirst, var ofSecond])
            return Solution.Rejected("there must be one list of short values for each rule");
        return Describe(new Shortage(ClassesNamed(Rules[0], ofFirst), ClassesNamed(Rules[1], ofSecond)));
    }

    private static LoadedMatroid SideOf(Rule rule) => new(rule.Matroid, (rule as PartitionRule)?.Loads);

    private static Grouping? ClassesOf(Rule rule) => (rule as PartitionRule)?.Classes;

    private static int[] ClassesNamed(Rule rule, string[] ids)
    {
        var classes = ClassesOf(rule);
        var classOfId = Enumerable.Range(0, classes?.Count ?? 0).ToDictionary(group => classes!.IdOf(group));
        return Array.ConvertAll(ids, id => classOfId.GetValueOrDefault(id, NoClass));
    }

    /// <summary>"2 values of column 'reviewer' (Ada, Ben)".</summary>
    private static string Values(Rule rule, int[] groups)
    {
        var classes = ClassesOf(rule)!;
        return $"{Words.Count(groups.Length, "value")} of column {classes.Title} ({classes.List(groups)})";
    }

    private Solution DescribeMet(IntersectionResult result)
    {
        var plain = Describe(result);
        return plain with
        {
            IsFeasible = true,
            Check = () =>
                new(plain.Check().Fault ?? LeastLoadProof.LoadFault(result.Elements, First.Loads, Second.Loads)),
        };
    }

    private Solution DescribeMet(WeightedIntersection result, Weights weights) =>
        Describe(result, weights, totals: null) with
        {
            IsFeasible = true,
            Check = () => new(WeightSplitProof.Fault(result, First, Second, weights, Size)),
        };

    private Solution Describe(Shortage shortage)
    {
        if (shortage.OfFirst.Contains(NoClass) || shortage.OfSecond.Contains(NoClass))
            return Solution.Rejected("a value that is said to be short is none of its rule's");
        int[][] lists = [shortage.OfFirst, shortage.OfSecond];
        bool[] isInFirst = Shortage.Members(First.Loads, shortage.OfFirst, Instance.ElementCount);
        bool[] isInSecond = Shortage.Members(Second.Loads, shortage.OfSecond, Instance.ElementCount);
        int[] rows = isInFirst.Zip(isInSecond, (one, other) => one || other).ToArray().IndicesOf();
        int servingBoth = isInFirst.CountTrue() + isInSecond.CountTrue() - rows.Length;
        var ids = lists.Zip(Rules, (groups, rule) => groups.Select(group => ClassesOf(rule)!.IdOf(group)));
        return new(Value: 0, Parts: [ImmutableArray<int>.Empty], rows.Freeze())
        {
            IsFeasible = false,
            Check = () => new(LeastLoadProof.ShortageFault(shortage, First, Second, Size)),
            Summary = Summary(shortage, rows, servingBoth),
            Bottleneck = () => rows,
            Fields = [new("short", ids)],
        };
    }

    private IEnumerable<string> Summary(Shortage shortage, int[] rows, int servingBoth)
    {
        long need = (First.Loads?.Need(shortage.OfFirst) ?? 0) + (Second.Loads?.Need(shortage.OfSecond) ?? 0);
        int[][] lists = [shortage.OfFirst, shortage.OfSecond];
        string values = string.Join(
            " and ",
            Rules.Zip(lists).Where(side => side.Second.Length > 0).Select(side => Values(side.First, side.Second))
        );
        if (need - servingBoth > Size)
        {
            yield return $"No choice of {Elements(Size.Value)} meets every minimum.";
            yield return $"It would take {Elements(need - servingBoth)} to serve {values}.";
            yield break;
        }

        yield return "No choice meets every minimum.";
        string have = $"It would take {Elements(need)} to serve {values}";
        if (rows.Length < need)
        {
            yield return $"{have}, and there {(rows.Length == 1 ? "is" : "are")} {Words.Number(rows.Length)}.";
            yield break;
        }

        var other = Rules[shortage.OfFirst.Length > 0 ? 1 : 0];
        yield return $"{have}.";
        yield return $"But {RankSentence(other, "their", rows, other.Matroid.Rank(rows))}";
    }
}
