using Matroids.IO.Formulations;
using Matroids.IO.Results;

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
        return new MatchingFormulation(instance, left, right);
    }
}
