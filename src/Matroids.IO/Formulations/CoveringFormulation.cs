using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Formulations;

/// <summary>The fewest independent sets that hold every element.</summary>
/// <param name="instance">The question.</param>
/// <param name="rule">What makes a set independent.</param>
/// <param name="partName">What one such set is called.</param>
/// <param name="numberName">What their least number is called, if it has a name.</param>
internal class CoveringFormulation(Instance instance, Rule rule, string partName, string? numberName)
    : Formulation(instance, [rule])
{
    public override string PartName => partName;

    public override Solution Solve(SolveOptions options)
    {
        try
        {
            return Describe(rule.Matroid.Cover(options));
        }
        catch (LoopException loop)
        {
            string cause = Instance.Graph is null
                ? "this row is a loop: it is dependent on its own"
                : "this edge is a loop from a vertex to itself";
            throw Instance.Table.Fault(Instance.RowOf(loop.Element), $"{cause}, so no {partName} can hold it");
        }
    }

    public override Solution Read(Claim claim) => Describe(new(claim.Parts, claim.Witness));

    protected Solution Describe(CoveringResult result) =>
        new(result.Count, result.Parts, result.Witness)
        {
            Check = () => Verifier.Check(result, rule.Matroid),
            Summary = Summary(result),
            Reasons = WhyNoFewer(result),
            Bottleneck = () => result.Count < 2 ? [] : [.. result.Witness],
        };

    private IEnumerable<string> Summary(CoveringResult result)
    {
        string title = numberName is null ? "" : $"{numberName} {result.Count}: ";
        string hold = result.Count == 1 ? "holds" : "hold";
        yield return $"{title}{Words.Count(result.Count, partName)} {hold} all {Elements(Instance.ElementCount)}.";
    }

    private IEnumerable<string> WhyNoFewer(CoveringResult result)
    {
        if (result.Count < 2)
            yield break;

        int[] dense = [.. result.Witness];
        long rank = rule.Matroid.Rank(dense);
        int fewer = result.Count - 1;
        string together =
            fewer > 1 ? $", so {Words.Number(fewer)} would hold at most {Words.Number(rank * fewer)}" : "";
        yield return $"Fewer cannot: one {partName} holds at most {Words.Number(rank)} "
            + $"of the {Elements(dense.Length)} that are most crowded{together}.";
        yield return $"Those {Instance.Noun}s {rule.Explain(dense)}.";
    }
}
