using Matroids.Collections;

namespace Matroids.IO.Rules;

/// <summary>
/// A rule on only some of its elements. The others still count where they span, as they do in a dual.
/// </summary>
/// <param name="inner">The rule on all of them.</param>
/// <param name="kept">By element of this rule, the one of <paramref name="inner"/>. Ascending.</param>
internal sealed class RestrictedRule(Rule inner, int[] kept) : Rule(inner.Matroid.Restrict(kept))
{
    public override NamedGraph? Graph { get; } = inner.Graph?.WithOnly(kept);

    public override IAssignment? Assignment { get; } =
        inner.Assignment is { } assigner ? new RenumberedAssignment(assigner, element => kept[element]) : null;

    public override bool IsFramework => inner.IsFramework;

    public override bool HasQuickRank => inner.HasQuickRank;

    public override string Explain(int[] set) => inner.Explain(kept.Pick(set));

    public override Crowd CrowdIn(int[] set)
    {
        var crowd = inner.CrowdIn(kept.Pick(set));
        return crowd with { Rows = Array.ConvertAll(crowd.Rows, row => Array.BinarySearch(kept, row)) };
    }

    public override string Obstacle(int[] chosen, int element) => inner.Obstacle(kept.Pick(chosen), kept[element]);

    public override IEnumerable<Quota> Quotas(int[] chosen) => inner.Quotas(kept.Pick(chosen));
}
