using Matroids.Collections;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using Matroids.Model;

namespace Matroids.IO.Formulations;

// The summary: how many are chosen, who is left out, which quotas have room, and why no more fit.
internal partial class IntersectionFormulation
{
    private const int MostTotalsListed = 40;

    private bool IsAnySize => Weights is { IsProfit: true } && Size is null;

    /// <summary>The first line, without a full stop.</summary>
    protected virtual string Headline(int count) => $"{Chosen(count)}, {terms}";

    /// <summary>What so many chosen elements are called.</summary>
    protected virtual string Choice(int count) => Elements(count);

    /// <summary>True if the answer claims that no larger one exists, and some element is left out.</summary>
    protected bool IsHeldBack(int count) => !IsAnySize && count != Size && count < Instance.ElementCount;

    protected virtual IEnumerable<string> Reasons(IntersectionResult result)
    {
        int[] chosen = [.. result.Elements];
        int[] leftOut = Arrays.Complement(Instance.ElementCount, chosen);
        var lines = LeftOutLines(leftOut, element => WhyLeftOut(chosen, element))
            .Concat(Rules.OfType<PartitionRule>().SelectMany(rule => Unfilled(rule.QuotaUnder(chosen))));
        foreach (string line in IsHeldBack(result.Count) ? lines.Concat(WhyNoMore(result)) : lines)
            yield return line;
    }

    /// <summary>The first of the two sets that the reasons speak of, or all elements if they speak of one.</summary>
    protected virtual int[] Blamed(IntersectionResult result)
    {
        if (!IsHeldBack(result.Count))
            return [];
        return result.Witness.IsEmpty ? Arrays.Range(Instance.ElementCount) : [.. result.Witness];
    }

    private static string[] Unfilled(Quota quota)
    {
        int[] values = quota.Unfilled();
        var fills = values.Select(value => $"{Words.Plain(quota.NameOf(value))} ({quota.FillOf(value)})");
        return values.Length == 0 ? [] : [$"Not filled in {quota.Title}: {Words.List(fills, values.Length)}."];
    }

    private IEnumerable<string> Summary(int count, ExactNumber? total, ExactList? totals)
    {
        string refusal = count < Size ? $"No: {Choice(Size.Value)} cannot be had. " : "";
        yield return $"{refusal}{Headline(count)}.";
        if (total is not null)
            yield return TotalSentence(total.Value, IsAnySize ? null : Choice(count));
        if (totals is not null)
        {
            string listed = Words.List(totals.Select(AtAGlance), totals.Count, MostTotalsListed);
            yield return $"The best totals from size 0 up: {listed}.";
        }
    }

    private IEnumerable<string> Summary(ApproximateIntersection result)
    {
        yield return $"{Headline(result.Count)}.";
        yield return $"No choice has more than {Words.Number(result.Bound)}, "
            + $"so this is at most {Words.Number(result.Bound - result.Count)} short of the best.";
    }

    private string WhyLeftOut(int[] chosen, int element)
    {
        string[] obstacles = [.. Rules.Select(rule => rule.WhyNot(chosen, element)).OfType<string>().Distinct()];
        if (obstacles.Length > 0)
            return string.Join(", and ", obstacles);
        return IsAnySize ? "would add no profit" : "the size that was asked for is reached";
    }

    /// <summary>The witness is counted under the first rule and the rest under the second.</summary>
    private IEnumerable<string> WhyNoMore(IntersectionResult result)
    {
        var isInWitness = Arrays.Flags(Instance.ElementCount, result.Witness.AsSpan());
        int chosenInside = isInWitness.Pick(result.Elements.AsSpan()).CountTrue();
        int[] inside = isInWitness.IndicesOf();
        int[] outside = isInWitness.IndicesOf(false);
        if (inside.Length == 0 || outside.Length == 0)
        {
            var rule = inside.Length == 0 ? second : first;
            return [$"No more fit: {RankSentence(rule, "the", [.. inside, .. outside], result.Count)}"];
        }
        return
        [
            "No more fit:",
            $"  {RankSentence(first, "a set of", inside, chosenInside)}",
            $"  {RankSentence(second, "the other", outside, result.Count - chosenInside)}",
        ];
    }
}
