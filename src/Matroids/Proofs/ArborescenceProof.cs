using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs.Plain;
using Matroids.Results;

namespace Matroids.Proofs;

/// <summary>An arborescence has an arc in every cut that parts its root from a vertex (Edmonds 1973).</summary>
internal sealed class ArborescenceProof(ArborescencePacking result, RootedQuestion question)
{
    private readonly Graph digraph = question.Digraph;

    private PlainReach Reach => field ??= new(digraph);

    private bool ReachesLimit => result.Count == question.Limit;

    public static string? Fault(ArborescencePacking result, RootedQuestion question)
    {
        var proof = new ArborescenceProof(result, question);
        return proof.QuestionFault()
            ?? CountedPackingProof.LoadFault(result.Parts, result.Counts, question.Capacities)
            ?? proof.TreesFault()
            ?? proof.WitnessFault()
            ?? CountedPackingProof.TotalFault(result.Total, result.Parts, result.Counts, question.Weights)
            ?? proof.RivalsFault();
    }

    private string? QuestionFault()
    {
        if (result.Count > question.Limit)
            return $"there are more than the {question.Limit} arborescences asked for";
        bool hasItsRoot = question.ChoosesRoot ? IsVertex(result.Root) : result.Root == question.Root;
        return hasItsRoot ? null : "the root is not the one that was asked for";
    }

    /// <summary>
    /// A spanning tree with at most one arc into each vertex is an arborescence out of the one that has none.
    /// </summary>
    private string? TreesFault()
    {
        var countAt = new BigInteger[digraph.VertexCount];
        foreach (var (i, arcs) in result.Parts.Index())
        {
            int[] unentered = Arrays.Complement(digraph.VertexCount, digraph.To.Pick(arcs.AsSpan()));
            bool isTree =
                arcs.Length == digraph.SpanningTreeSize
                && PlainComponents.ForestSize(digraph, arcs.AsSpan()) == arcs.Length;
            if (!isTree || unentered is not [int root])
                return $"part {i + 1} is no spanning arborescence";
            countAt[root] += result.Counts[i];
        }
        for (int vertex = 0; vertex < countAt.Length; vertex++)
        {
            if (countAt[vertex] != (question.EveryRoot || vertex == result.Root ? result.Count : 0))
                return $"the parts are not {result.Count} arborescences of each root that was asked for";
        }
        return null;
    }

    private string? WitnessFault()
    {
        if (ReachesLimit && result is { Missed: null, Witness.IsDefault: false, Witness.IsEmpty: true })
            return null;
        if (result.Missed is not { } missed || CutFault(new(result.Witness, missed)) is not null)
            return "the witness must be a set of arcs, with a vertex behind it";

        bool[] reaches = Reach.Reaching(missed, result.Witness.AsSpan());
        int rootsCutOff = result.Root is { } root
            ? Convert.ToInt32(!reaches[root])
            : reaches.Length - reaches.CountTrue();
        return question.Capacities.Sum(result.Witness.AsSpan()) < (result.Count + 1) * rootsCutOff
            ? null
            : "the witness leaves room for one more arborescence";
    }

    /// <summary>If the root was free, no other has more. With weights, none that has as many has better ones.</summary>
    private string? RivalsFault()
    {
        if (!question.ChoosesRoot)
            return result.RivalCuts.IsEmpty
                ? CostFault([result.Root])
                : "there are cuts for roots that were not asked for";
        if (result.RivalCuts.Select(CutFault).OfType<string>().FirstOrDefault() is { } fault)
            return fault;
        var mostAt = MostByRoot();
        if (!ReachesLimit && mostAt.Any(most => most > result.Count))
            return "the cuts leave room for another root with more arborescences";
        return CostFault([.. mostAt.IndicesWhere(most => most >= result.Count).Select(root => (int?)root)]);
    }

    /// <summary>By vertex, the least of what leaves it and of the cuts that part it from another.</summary>
    private BigInteger[] MostByRoot()
    {
        var mostAt = new BigInteger[digraph.VertexCount];
        for (int arc = 0; arc < digraph.EdgeCount; arc++)
            mostAt[digraph.From[arc]] += digraph.IsLoop(arc) ? 0 : question.Capacities[arc];
        foreach (var cut in result.RivalCuts)
        {
            var capacity = question.Capacities.Sum(cut.Arcs.AsSpan());
            foreach (int vertex in Reach.Reaching(cut.Missed, cut.Arcs.AsSpan()).IndicesOf(false))
                mostAt[vertex] = BigInteger.Min(mostAt[vertex], capacity);
        }
        return mostAt;
    }

    private string? CostFault(int?[] roots)
    {
        if (question.Weights is { } weights && !result.Count.IsZero)
            return ArborescenceCostProof.Fault(result, question, weights, roots);
        return result.Splits.IsEmpty ? null : "there is a proof of a total, but nothing to prove";
    }

    private string? CutFault(ArcCut cut) =>
        IsVertex(cut.Missed)
            ? Feasibility.SetFault(cut.Arcs, digraph.EdgeCount, "a cut")
            : "a cut names a vertex that does not exist";

    private bool IsVertex(int? vertex) => vertex >= 0 && vertex < digraph.VertexCount;
}
