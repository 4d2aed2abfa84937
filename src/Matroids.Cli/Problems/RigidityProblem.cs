using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>Whether a graph is k-irreducible, and its rigidity as a framework of bodies and bars.</summary>
internal sealed class RigidityProblem(Instance instance, NamedGraph named, int k) : Problem(instance, [])
{
    private static readonly string[] Causes = ["none", "edge count", "over-braced", "rigid part"];

    protected override Answer Optimise(SolveOptions options)
    {
        var result = named.Graph.Rigidity(k, options);
        return new(Instance, result.IsIrreducible, result.Forests.Parts, result.Forests.Witness, Summary(result))
        {
            Fields =
            [
                ("cause", Causes[(int)result.Cause]), ("culprit", result.Culprit.Select(named.IdOf)), ("freedom", result.DegreesOfFreedom),
                ("clusters", result.Clusters.Select(cluster => cluster.Select(named.IdOf))), ("order", result.Order),
            ],
        };
    }

    protected override (Verdict Verdict, object Value) Prove(ImmutableArray<ImmutableArray<int>> parts, ImmutableArray<int> witness, SavedResult saved)
    {
        var vertexOf = Enumerable.Range(0, named.Graph.VertexCount).ToDictionary(named.IdOf);
        ImmutableArray<int> Vertices(IEnumerable<string> ids) => [.. ids.Select(id => vertexOf.GetValueOrDefault(id, -1))];
        int cause = Array.FindIndex(Causes, name => saved.Says("cause", name));
        if (cause < 0) return (new("the cause is none of the four"), false);
        var result = new RigidityResult(new(parts, witness), saved.Read("freedom", field => field.GetInt64()),
            [.. saved.Texts("clusters").Select(Vertices)], (Reducibility)cause,
            saved.Read("culprit", field => Vertices(field.EnumerateArray().Select(id => id.ToString()))), saved.Set("order", Instance));
        return (Verifier.Check(result, named.Graph, k), result.IsIrreducible);
    }

    private IEnumerable<string> Summary(RigidityResult result)
    {
        var graph = named.Graph;
        string part = $"{Words.Count(result.Culprit.Length, "vertex", "vertices")} ({GraphRule.Names(named, result.Culprit)})",
            needed = Elements(k * (result.Culprit.Length - 1L));
        yield return result.Cause switch
        {
            Reducibility.None => $"The graph is {k}-irreducible: it is just rigid, and no smaller part of it is.",
            Reducibility.EdgeCount when graph.VertexCount == 0 => $"Not {k}-irreducible: the graph has no vertices.",
            Reducibility.EdgeCount =>
                $"Not {k}-irreducible: {Words.Count(graph.VertexCount, "vertex needs", "vertices need")} exactly {Elements(k * (graph.VertexCount - 1L))}, and the graph has {Words.Number(graph.EdgeCount)}.",
            Reducibility.OverBraced => $"Not {k}-irreducible: the part on {part} is over-braced, with more than {needed}.",
            _ => $"Not {k}-irreducible: the part on {part} is rigid already, with {needed}.",
        };
        yield return $"As bodies and bars it has {Words.Count(result.DegreesOfFreedom, "degree")} of freedom left.";
        var clusters = result.Clusters.Select(cluster => new ArraySegment<int>([.. cluster])).OrderByDescending(cluster => cluster.Count).ToList();
        yield return clusters.Count == 0
            ? "No two bodies are rigid together."
            : $"{Words.Count(clusters.Count, "rigid cluster")}: {GraphRule.List(named, clusters)}.";
        var redundant = result.Forests.Witness;
        yield return redundant.IsEmpty ? "No bar is redundant."
            : $"{Words.Count(graph.EdgeCount - result.Forests.Count, "bar")} can go at once, and any one of these {Words.Number(redundant.Length)}: "
                + $"{Words.List(redundant.Select(edge => GraphRule.Edge(named, edge)), redundant.Length)}.";
    }
}
