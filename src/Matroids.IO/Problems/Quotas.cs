using Matroids.IO.Rules;

namespace Matroids.IO.Problems;

/// <summary>The quotas of an answer's rules, as its parts fill them.</summary>
internal static class Quotas
{
    private const int MostParts = 4;

    /// <summary>Those of the first few parts. A title is as it follows "the quota": "on office in part 2".</summary>
    public static IEnumerable<Quota> Of(Answer answer)
    {
        var parts = answer.Solution.Parts;
        foreach (var (part, members) in parts.Take(MostParts).Index())
        {
            string place = parts.Length > 1 ? $" in {answer.Formulation.PartName} {part + 1}" : "";
            foreach (var quota in answer.Formulation.RulesOfPart(part).SelectMany(rule => rule.Quotas([.. members])))
                yield return quota with
                {
                    Title = $"on {quota.Title}{place}",
                };
        }
    }
}
