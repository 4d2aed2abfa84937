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

    private IEnumerable<string> Summary(ArborescencePacking result) =>
        result is { Count.IsZero: true, Missed: not null, Root: { } from } ? WhyNone(from) : Packed(result);

    private IEnumerable<string> Packed(ArborescencePacking result)
    {
        string trees = Words.Count(result.Count, $"{(Capacities is null ? "arc-disjoint " : "")}spanning {Tree}");
        string roots = result.Root is { } from ? GraphWords.Name(named, from) : "every vertex at once";
        string terms =
            $"{(Capacities is null ? "" : ", within the capacities")}{(result.Missed is null ? ", as asked" : "")}";
        yield return $"{trees} {From} {roots}{terms} ({Size}).";
        if (result is { Total: { } total, Count.IsZero: false })
            yield return TotalSentence(
                total,
                Question.ChoosesRoot ? "packing of as many, with any root" : "packing of as many"
            );
        if (Capacities is not null && result.Counts is not ([] or [{ IsOne: true }]))
            yield return CountsSentence([.. result.Counts.Select(Fraction.Whole)]);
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
        int[] empty = Capacities?.Empty() ?? [];
        int[] missed = Outward.ReachedFrom(from, closedEdges: empty).IndicesOf(false);
        string name = GraphWords.Name(named, from);
        string list = $"{GraphWords.Vertices(missed.Length)}: {GraphWords.Names(named, missed)}";
        string misses = $"{(Request.Inward ? "is not reached from" : "does not reach")} {list}";
        if (Question.ChoosesRoot)
        {
            yield return $"No spanning {Tree} {From} any root ({Size}).";
            yield return $"{name}, for one, {misses}.";
        }
        else
        {
            yield return $"No spanning {Tree} {From} {name} ({Size}).";
            yield return $"It {misses}.";
        }

        if (empty.Length > 0)
            yield return $"{Words.Count(empty.Length, "arc has", "arcs have")} the capacity 0.";
        if (root is not null && missed.Length < Outward.VertexCount - 1)
            yield return "Add --reachable to span only the others.";
        if (!named.HasReverses)
            yield return "If each row is a link that works in both directions, add --both-ways.";
    }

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
