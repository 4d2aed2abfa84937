using Matroids.Collections;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Formulations;

// The summary. For in-trees the words turn round: what enters a set there leaves it in the input.
internal sealed partial class ArborescenceFormulation
{
    private string Tree => Request.Inward ? "in-tree" : "arborescence";

    private string From => Request.Inward ? "to" : "from";

    private string Into => Request.Inward ? "out of" : "into";

    private string OutOf => Request.Inward ? "into" : "out of";

    private string Size => $"{GraphWords.Vertices(Outward.VertexCount)}, {Elements(Outward.EdgeCount)}";

    /// <summary>The root that has no arborescence at all, if that is the answer.</summary>
    private static int? BarrenRoot(ArborescencePacking result) =>
        result is { Count.IsZero: true, Missed: not null } ? result.Root : null;

    private IEnumerable<string> Summary(ArborescencePacking result)
    {
        string roots = result.Root is { } from ? GraphWords.Name(named, from) : "every vertex at once";
        if (BarrenRoot(result) is not null)
        {
            yield return $"No spanning {Tree} {From} {(Question.ChoosesRoot ? "any root" : roots)} ({Size}).";
            yield break;
        }

        string noun = $"{(Capacities is null ? "arc-disjoint " : "")}spanning {Tree}";
        yield return PackingHeadline(result.Count, count => $"{Words.Count(count, noun)} {From} {roots}", $" ({Size})");
        string anyRoot = Question.ChoosesRoot ? " with any root" : "";
        if (result is { Total: { } total, Count.IsZero: false })
            yield return TotalSentence(
                total,
                $"{Words.Count(result.Count, Tree)}{(Request.EveryRoot ? " each" : anyRoot)}"
            );
        if (Capacities is not null && result.Counts is not ([] or [{ IsOne: true }]))
            yield return CountsSentence([.. result.Counts.Select(Fraction.Whole)]);
    }

    private IEnumerable<string> Reasons(ArborescencePacking result) =>
        BarrenRoot(result) is { } barren ? WhyNone(barren) : WhyNoMore(result);

    private IEnumerable<string> WhyNoMore(ArborescencePacking result)
    {
        if (result.Missed is not { } missed)
            yield break;
        yield return result.Root is { } own ? WhyNoMore(own, result.Witness) : WhyNoMoreForAll(missed, result);
        if (!result.Witness.IsEmpty)
            yield return $"The bottleneck: {Listed(result.Witness)}.";
        if (Question.ChoosesRoot)
            yield return "No other root has more.";
    }

    private IEnumerable<string> WhyNone(int from)
    {
        int[] missed = Unreached(from);
        string list = $"{GraphWords.Vertices(missed.Length)}: {GraphWords.Names(named, missed)}";
        string subject = Question.ChoosesRoot ? $"{GraphWords.Name(named, from)}, for one," : "It";
        yield return $"{subject} {(Request.Inward ? "is not reached from" : "does not reach")} {list}.";
        if (Capacities?.Empty() is { Length: > 0 } empty)
            yield return $"{Words.Count(empty.Length, "arc has", "arcs have")} the capacity 0.";
    }

    private IEnumerable<string> Advice(ArborescencePacking result)
    {
        if (BarrenRoot(result) is not { } barren)
            yield break;
        if (root is not null && Unreached(barren).Length < Outward.VertexCount - 1)
            yield return "Add --reachable to span only the others.";
        if (
            !named.HasReverses
            && !Request.BothWays
            && VertexGroups.All(Outward, Arrays.Range(Outward.EdgeCount)).Count == 1
        )
            yield return "If each row is a link that works in both directions, add --both-ways.";
    }

    private int[] Unreached(int from) => Outward.ReachedFrom(from, closedEdges: Capacities?.Empty()).IndicesOf(false);

    /// <summary>It names the smaller side of the cut.</summary>
    private string WhyNoMore(int from, ImmutableArray<int> cut)
    {
        bool[] isReached = Outward.ReachedFrom(from, cut.AsSpan());
        bool namesRootSide = 2 * isReached.CountTrue() < isReached.Length;
        string side = $"{(namesRootSide ? OutOf : Into)} {Group(isReached.IndicesOf(namesRootSide))}";
        return $"No more exist: each needs an arc {side}, and {Holding(cut)}.";
    }

    private string WhyNoMoreForAll(int missed, ArborescencePacking result)
    {
        int[] inside = Outward.Reversed().ReachedFrom(missed, result.Witness.AsSpan()).IndicesOf();
        int outside = Outward.VertexCount - inside.Length;
        string others = outside == 1 ? "the other vertex" : $"each of the {Words.Number(outside)} other vertices";
        string needed = Words.Count((result.Count + 1) * outside, "arc");
        return $"No more exist: {Words.Number(result.Count + 1)} {From} {others} would need {needed} "
            + $"{Into} {Group(inside)}, and {Holding(result.Witness)}.";
    }

    private string Holding(ImmutableArray<int> cut) =>
        Capacities is null
            ? $"there {(cut.Length == 1 ? "is" : "are")} {Words.Number(cut.Length)}"
            : $"those have a capacity of {Words.Number(CapacityOf(cut.AsSpan()))}";

    private string Group(int[] vertices) =>
        vertices is [int only] ? GraphWords.Name(named, only) : $"{{{GraphWords.Names(named, vertices)}}}";
}
