using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>At most so many rows. The limit is shown as the user wrote it.</summary>
internal sealed class UniformRule(int rows, int rank, string shownRank) : Rule(Matroid.Uniform(rows, rank))
{
    public override bool HasQuickRank => true;

    public override string Explain(int[] set) => $"fall under the limit of {shownRank}";

    public override string Obstacle(int[] chosen, int element) => $"the limit of {shownRank} is reached";

    public override IEnumerable<Quota> Quotas(int[] chosen) => [Quota.OnAll(chosen.Length, rank)];
}

/// <summary>Rows that split into so many sets, each independent under another rule.</summary>
internal sealed class TimesRule(Rule inner, int times) : Rule(inner.Matroid.Times(times))
{
    public override NamedGraph? Graph => inner.Graph;

    public override IAssignment? Assignment { get; } =
        inner.Assignment is { } assigner ? new SharedAssignment(assigner, inner.Matroid, times) : null;

    public override string Explain(int[] set) =>
        $"must split into {Words.Count(times, "set")}, and {inner.Explain(set)}";

    public override string Obstacle(int[] chosen, int element) =>
        inner switch
        {
            PartitionRule quotas => quotas.QuotaUnder(chosen).Times(times).Obstacle(quotas.Classes.ClassOf[element])!,
            DayRule or OptionRule => inner.Obstacle(chosen, element),
            _ => $"would need more than {Words.Count(times, "set")}",
        };

    public override IEnumerable<Quota> Quotas(int[] chosen) => inner.Quotas(chosen).Select(quota => quota.Times(times));
}

/// <summary>Another rule, for at most so many rows.</summary>
internal sealed class TruncatedRule(Rule inner, int most) : Rule(inner.Matroid.Truncate(most))
{
    public override NamedGraph? Graph => inner.Graph;

    public override IAssignment? Assignment => inner.Assignment;

    public override bool HasQuickRank => inner.HasQuickRank;

    public override string Explain(int[] set) => CrowdIn(set).Within(set);

    public override Crowd CrowdIn(int[] set) =>
        inner.Matroid.Rank(set) >= most
            ? new(set, $"fall under the limit of {Words.Number(most)}")
            : inner.CrowdIn(set);

    public override string Obstacle(int[] chosen, int element) =>
        inner.WhyNot(chosen, element) ?? $"the limit of {Words.Number(most)} is reached";

    public override IEnumerable<Quota> Quotas(int[] chosen) =>
        inner.Quotas(chosen).Append(Quota.OnAll(chosen.Length, most));
}

/// <summary>
/// Rows that can be spared: the others still span another rule, which the user wrote as <paramref name="innerSpec"/>.
/// </summary>
internal sealed class DualRule(Rule inner, string innerSpec) : Rule(inner.Matroid.Dual())
{
    public override NamedGraph? Graph => inner.Graph;

    public override string Explain(int[] set) =>
        $"cannot all be spared: the rest must still span {Words.Quote(innerSpec)}";

    public override string Obstacle(int[] chosen, int element) => $"needed to span {Words.Quote(innerSpec)}";
}

/// <summary>A program's own matroid, of which nothing is known but its ranks.</summary>
internal sealed class OwnRule(Matroid matroid, string name) : Rule(matroid)
{
    public override string Explain(int[] set) => $"have the rank {Words.Number(Matroid.Rank(set))} in {name}";

    public override string Obstacle(int[] chosen, int element) => $"dependent in {name}";
}
