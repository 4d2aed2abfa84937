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

    public override string Explain(int[] set) => inner.Explain(kept.Pick(set));
}
