using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>The fewest independent sets that hold every element: arboricity and cover.</summary>
internal sealed class CoveringProblem(Instance instance, Rule rule, string partName, string? title) : Problem(instance, [rule])
{
    protected override Answer Optimise(SolveOptions options)
    {
        try
        {
            var result = rule.Matroid.Cover(options);
            var answer = new Answer(Instance, result.Count, result.Parts, result.Witness, Summary(result));
            if (!Instance.Request.Pseudo) return answer;
            var graph = Instance.Graph!.Graph;
            var tails = graph.Orient(result.Parts);
            var reversed = new bool[graph.EdgeCount];
            for (int edge = 0; edge < reversed.Length; edge++) reversed[edge] = tails[edge] != graph.From[edge];
            return answer with { Reversed = reversed.IndicesOf().Freeze() };
        }
        catch (LoopException loop)
        {
            string cause = Instance.Graph is null ? "this row is a loop: it is dependent on its own" : "this edge is a loop from a vertex to itself";
            throw Instance.Table.Fault(Instance.RowOf(loop.Element), $"{cause}, so no {partName} can hold it");
        }
    }

    protected override (Verdict Verdict, object Value) Prove(ImmutableArray<ImmutableArray<int>> parts, ImmutableArray<int> witness, SavedResult saved)
    {
        var verdict = Verifier.Check(new CoveringResult(parts, witness), rule.Matroid);
        if (!verdict.IsValid || !Instance.Request.Pseudo || Instance.Graph is not { Graph: var graph }) return (verdict, parts.Length);
        var reversed = saved.Set("reversed", Instance).ToHashSet();
        bool spread = Enumerable.Range(0, graph.EdgeCount).CountBy(edge => (reversed.Contains(edge) ? graph.To : graph.From)[edge])
            .All(leaving => leaving.Value <= parts.Length);
        return (new(spread ? null : $"the orientation has more than {parts.Length} edges leaving one vertex"), parts.Length);
    }

    private IEnumerable<string> Summary(CoveringResult result)
    {
        yield return $"{(title is null ? "" : $"{title} {result.Count}: ")}{Words.Count(result.Count, partName)} {(result.Count == 1 ? "holds" : "hold")} all {Elements(Instance.Elements)}.";
        if (Instance.Request.Pseudo && result.Count > 0)
            yield return $"So the edges can be directed with at most {Words.Number(result.Count)} leaving any vertex; -o writes each one's direction.";
        if (result.Count < 2) yield break;
        int[] dense = [.. result.Witness];
        long rank = rule.Matroid.Rank(dense);
        yield return $"Fewer cannot: one {partName} holds at most {Words.Number(rank)} of a set of {Elements(dense.Length)}, "
            + $"so {Words.Number(result.Count - 1)} would hold at most {Words.Number(rank * (result.Count - 1))}.";
        yield return $"Those {Instance.Noun}s {rule.Explain(dense)}.";
    }
}
