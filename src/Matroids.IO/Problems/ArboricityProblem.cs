using Matroids.Applications;
using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using Matroids.Proofs;

namespace Matroids.IO.Problems;

/// <summary>
/// The fewest forests that hold every edge. The value is their number, and there are no weights. It costs what
/// <see cref="Forests.Arboricity"/> does.
/// </summary>
public sealed class ArboricityProblem() : GraphProblem("arboricity")
{
    /// <summary>Count pseudoforests, and direct the edges so that no more than that many leave any vertex.</summary>
    public bool Pseudo
    {
        get => Request.Pseudo;
        init => Request = Request with { Pseudo = value };
    }

    internal override Formulation Formulate(Instance instance)
    {
        var named = instance.ReadGraph();
        return Pseudo
            ? new Orientation(instance, named)
            : new CoveringFormulation(instance, GraphRule.Graphic(named), "forest", "Arboricity");
    }

    /// <summary>A covering by pseudoforests, each directed so that at most one of its edges leaves a vertex.</summary>
    private sealed class Orientation(Instance instance, NamedGraph named)
        : CoveringFormulation(instance, GraphRule.Bicircular(named), "pseudoforest", "Pseudoarboricity")
    {
        private readonly Graph graph = named.Graph;

        public override Solution Solve(SolveOptions options)
        {
            var (covering, isReversed) = PseudoforestOrientation.OfCovering(graph, options);
            return Directed(Describe(covering), isReversed.IndicesOf().Freeze());
        }

        public override Solution Read(Claim claim) => Directed(base.Read(claim), claim.Elements("reversed"));

        private static string Consequence(Solution covering) =>
            $"So the edges can be directed with at most {Words.Number(covering.Parts.Length)} leaving any vertex.";

        private Solution Directed(Solution covering, ImmutableArray<int> reversed) =>
            covering with
            {
                Reversed = reversed,
                Summary = covering.Parts.IsEmpty ? covering.Summary : covering.Summary.Append(Consequence(covering)),
                Advice = covering.Parts.IsEmpty ? [] : ["With -o, a file has each edge's direction."],
                Check = () => new(covering.Check().Fault ?? OrientationFault(reversed, covering.Parts.Length)),
            };

        private string? OrientationFault(ImmutableArray<int> reversed, int most)
        {
            if (Feasibility.SetFault(reversed, graph.EdgeCount, "the list of reversed edges") is { } fault)
                return fault;
            var isReversed = Arrays.Flags(graph.EdgeCount, reversed.AsSpan());
            var outDegreeOf = new int[graph.VertexCount];
            for (int edge = 0; edge < isReversed.Length; edge++)
                outDegreeOf[isReversed[edge] ? graph.To[edge] : graph.From[edge]]++;
            return outDegreeOf.AsSpan().ContainsAnyExceptInRange(0, most)
                ? $"the orientation has more than {most} edges leaving one vertex"
                : null;
        }
    }
}
