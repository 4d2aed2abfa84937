using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;

namespace Matroids.IO.Problems;

/// <summary>A largest forest with no colour twice. Every row is an edge.</summary>
public sealed class RainbowProblem() : TwoRuleProblem("rainbow")
{
    /// <inheritdoc cref="GraphProblem.Ends"/>
    public (string From, string To)? Ends
    {
        get => Request.EndColumns();
        init => Request = Request.WithEnds(value);
    }

    /// <summary>The column of colours. It is needed.</summary>
    public string? Color
    {
        get => Request.Color;
        init => Request = Request with { Color = value };
    }

    internal override Formulation Formulate(Instance instance)
    {
        var forest = GraphRule.Graphic(instance.ReadMultigraph());
        var colours = PartitionRule.Of(instance.Table, Color ?? throw instance.Needs("--color, the column of colours"));
        return new IntersectionFormulation(
            instance,
            forest,
            instance.OnElements(colours),
            "as a forest with no colour twice"
        );
    }
}
