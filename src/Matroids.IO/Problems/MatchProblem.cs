using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// A largest matching between two columns, or between a matrix's rows and columns. The two are separate sides.
/// </summary>
public sealed class MatchProblem() : TwoRuleProblem("match")
{
    /// <inheritdoc cref="GraphProblem.Ends"/>
    public (string From, string To)? Ends
    {
        get => Request.EndColumns();
        init => Request = Request.WithEnds(value);
    }

    internal override Formulation Formulate(Instance instance)
    {
        var (left, right) = instance.ReadSides();
        return new Matching(instance, left, right);
    }

    private sealed class Matching(Instance instance, PartitionRule left, PartitionRule right)
        : IntersectionFormulation(instance, left, right, "make a matching")
    {
        /// <summary>
        /// The left ends of the witness and the right ends of the other rows are a vertex cover (König).
        /// </summary>
        protected override IEnumerable<string> WhyNoMore(WitnessSide inside, WitnessSide outside) =>
            [
                $"No more: every row touches a vertex cover of {Words.Number(inside.Rank + outside.Rank)}.",
                .. CoverOn("left", left.Classes, inside.Elements),
                .. CoverOn("right", right.Classes, outside.Elements),
            ];

        private static string[] CoverOn(string side, Grouping vertices, int[] rows)
        {
            int[] cover = vertices.ClassesOf(rows);
            return cover.Length == 0
                ? []
                : [$"On the {side} it has {Words.Number(cover.Length)}: {vertices.List(cover)}."];
        }
    }
}
