using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// Whether a graph is k-irreducible, and its rigidity as a framework of bodies and bars. The value is true or false,
/// and there are no weights. It costs what <see cref="Frameworks.Rigidity"/> does.
/// </summary>
public sealed class IrreducibleProblem() : GraphProblem("irreducible")
{
    /// <summary>Each body's degrees of freedom: 3 in the plane, 6 in space. It is needed.</summary>
    public int? K
    {
        get => Request.SmallK;
        init => Request = Request with { K = value };
    }

    internal override Formulation Formulate(Instance instance)
    {
        var named = instance.ReadGraph();
        int k = K ?? throw instance.Needs("-k, each body's degrees of freedom");
        return new BodiesAndBars(instance, named, PartCount("-k", k, least: 1));
    }

    private sealed class BodiesAndBars(Instance instance, NamedGraph named, int k) : Formulation(instance, rules: [])
    {
        private const int NoVertex = -1;

        /// <summary>By <see cref="Reducibility"/>, its word in a result.</summary>
        private static readonly string[] WordOfCause = ["none", "edge count", "over-braced", "rigid part"];

        public override string PartName => "forest";

        public override bool ArePartsAProof => true;

        public override Solution Solve(SolveOptions options) => Describe(named.Graph.Rigidity(k, options));

        public override Solution Read(Claim claim)
        {
            int cause = Array.FindIndex(WordOfCause, word => claim.Says("cause", word));
            if (cause < 0)
                return Solution.Rejected("the cause is none of the four");

            var vertexOfId = Enumerable.Range(0, named.Graph.VertexCount).ToDictionary(named.IdOf);
            return Describe(
                new RigidityResult(
                    new(claim.Parts, claim.Witness),
                    claim.Whole("freedom"),
                    [.. claim.TextLists("clusters").Select(Vertices)],
                    (Reducibility)cause,
                    Vertices(claim.Texts("culprit")),
                    claim.Elements("order")
                )
            );

            ImmutableArray<int> Vertices(string[] ids) =>
                [.. ids.Select(id => vertexOfId.GetValueOrDefault(id, NoVertex))];
        }

        private Solution Describe(RigidityResult result) =>
            new(result.IsIrreducible, result.Forests.Parts, result.Forests.Witness)
            {
                Check = () => Verifier.Check(result, named.Graph, k),
                Summary = Summary(result),
                Bottleneck = () => Blamed(result),
                IsBottleneckACut = IsLoose(result),
                Fields =
                [
                    new("cause", WordOfCause[(int)result.Cause]),
                    new("culprit", result.Culprit.Select(named.IdOf)),
                    new("freedom", result.DegreesOfFreedom),
                    new("clusters", result.Clusters.Select(cluster => cluster.Select(named.IdOf))),
                    ResultField.OfElements("order", result.Order),
                ],
            };

        /// <summary>True if no part is at fault, but rigid clusters move against each other.</summary>
        private static bool IsLoose(RigidityResult result) =>
            result is { Culprit.IsEmpty: true, DegreesOfFreedom: > 0, Clusters.IsEmpty: false };

        /// <summary>The bars of the part at fault, or those between the clusters, or else the redundant ones.</summary>
        private int[] Blamed(RigidityResult result)
        {
            if (!result.Culprit.IsEmpty)
                return BarsWithin(result.Culprit);
            return IsLoose(result) ? BarsBetween(result.Clusters) : [.. result.Forests.Witness];
        }

        private int[] BarsBetween(ImmutableArray<ImmutableArray<int>> clusters)
        {
            var graph = named.Graph;
            int[] bodyOf = Arrays.Range(graph.VertexCount);
            foreach (var cluster in clusters)
            {
                foreach (int vertex in cluster)
                    bodyOf[vertex] = cluster[0];
            }
            return Arrays.Range(graph.EdgeCount).IndicesWhere(bar => bodyOf[graph.From[bar]] != bodyOf[graph.To[bar]]);
        }

        private int[] BarsWithin(ImmutableArray<int> bodies)
        {
            var graph = named.Graph;
            bool[] isInside = Arrays.Flags(graph.VertexCount, bodies.AsSpan());
            return Arrays
                .Range(graph.EdgeCount)
                .IndicesWhere(bar => isInside[graph.From[bar]] && isInside[graph.To[bar]]);
        }

        private IEnumerable<string> Summary(RigidityResult result)
        {
            yield return result.IsIrreducible
                ? $"The graph is {k}-irreducible: it is just rigid, and no smaller part of it is."
                : $"Not {k}-irreducible: {Cause(result)}.";
            yield return $"As bodies and bars it has {Words.Count(result.DegreesOfFreedom, "degree")} of freedom left.";
            yield return ClusterSentence(result);
            if (IsLoose(result) && BarsBetween(result.Clusters) is [_, ..] between)
                yield return $"The bars that lie in no cluster are too few: {Listed(between)}.";
            yield return RedundancySentence(result);
        }

        private string Cause(RigidityResult result)
        {
            var graph = named.Graph;
            if (graph.VertexCount == 0)
                return "the graph has no vertices";
            if (result.Cause == Reducibility.EdgeCount)
            {
                string verticesNeed = Words.Count(graph.VertexCount, "vertex needs", "vertices need");
                string needed = BarsToFix(graph.VertexCount);
                return $"{verticesNeed} exactly {needed}, and the graph has {Words.Number(graph.EdgeCount)}";
            }

            var culprit = result.Culprit;
            string part = $"the part on {GraphWords.Vertices(culprit.Length)} ({GraphWords.Names(named, culprit)})";
            return result.Cause == Reducibility.OverBraced
                ? $"{part} is over-braced, with more than {BarsToFix(culprit.Length)}"
                : $"{part} is rigid already, with {BarsToFix(culprit.Length)}";
        }

        private string BarsToFix(int bodies) => Elements(k * (bodies - 1L));

        private string ClusterSentence(RigidityResult result)
        {
            if (result.Clusters.IsEmpty)
                return "No two bodies are rigid together.";
            var clusters = result.Clusters.Select(cluster => new ArraySegment<int>([.. cluster]));
            string largestFirst = GraphWords.Groups(named, [.. clusters.OrderByDescending(cluster => cluster.Count)]);
            return $"{Words.Count(result.Clusters.Length, "rigid cluster")}: {largestFirst}.";
        }

        private string RedundancySentence(RigidityResult result)
        {
            var redundant = result.Forests.Witness;
            if (redundant.IsEmpty)
                return "No bar is redundant.";
            string surplus = Words.Count(named.Graph.EdgeCount - result.Forests.Count, "bar");
            string names = Words.List(redundant.Select(edge => GraphWords.Edge(named, edge)), redundant.Length);
            return $"Up to {surplus} can be spared, out of the redundant ones: {names}.";
        }
    }
}
