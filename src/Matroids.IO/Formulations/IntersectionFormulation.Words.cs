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
        var lines = LeftOutLines(leftOut, OwnReasons(result))
            .Concat(Rules.OfType<PartitionRule>().SelectMany(rule => Unfilled(rule.QuotaUnder(chosen))));
        foreach (string line in lines)
            yield return line;

        foreach (var (index, (crowd, room)) in Crowds(result).Index())
        {
            foreach (string line in CrowdLines(index == 0 ? "No more fit:" : "Likewise,", crowd.Rows, room, crowd.Why))
                yield return line;
        }
    }

    /// <summary>The rows that the reasons speak of.</summary>
    protected virtual int[] Blamed(IntersectionResult result) =>
        Arrays.Flags(Instance.ElementCount, [.. Crowds(result).SelectMany(each => each.Crowd.Rows)]).IndicesOf();

    private static string[] Unfilled(Quota quota)
    {
        int[] values = quota.Unfilled();
        if (values.Length == 0)
            return [];
        var names = values.Select(value => Words.Plain(quota.NameOf(value)));
        if (Array.TrueForAll(values, value => quota.LimitOf(value) == 1))
            return [$"Not used in {quota.Title}: {Words.List(names, values.Length)}."];
        var fills = names.Zip(values, (name, value) => $"{name} ({quota.FillOf(value)})");
        return [$"Not filled in {quota.Title}: {Words.List(fills, values.Length)}."];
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

    private Func<int, string>? OwnReasons(IntersectionResult result) =>
        CanGiveOwnReasons ? element => WhyLeftOut([.. result.Elements], element) : null;

    private string WhyLeftOut(int[] chosen, int element)
    {
        string[] obstacles = [.. Rules.Select(rule => rule.WhyNot(chosen, element)).OfType<string>().Distinct()];
        if (obstacles.Length > 0)
            return string.Join(", and ", obstacles);
        return IsAnySize ? "would add no profit" : "the size that was asked for is reached";
    }

    /// <summary>
    /// The witness is counted under the first rule and the rest under the second. Either holds a crowd, unless all of
    /// it is chosen.
    /// </summary>
    private IEnumerable<CrowdWithRoom> Crowds(IntersectionResult result)
    {
        if (!IsHeldBack(result.Count))
            yield break;
        bool[] isInWitness = Arrays.Flags(Instance.ElementCount, result.Witness.AsSpan());
        bool[] isChosen = Arrays.Flags(Instance.ElementCount, result.Elements.AsSpan());
        foreach (var (rule, set) in Rules.Zip([isInWitness.IndicesOf(), isInWitness.IndicesOf(false)]))
        {
            if (isChosen.Pick(set).CountTrue() == set.Length)
                continue;
            var crowd = rule.CrowdIn(set);
            yield return new(crowd, Room: isChosen.Pick(crowd.Rows).CountTrue());
        }
    }

    private readonly record struct CrowdWithRoom(Crowd Crowd, int Room);
}
