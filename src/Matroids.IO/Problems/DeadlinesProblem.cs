using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Tables;

namespace Matroids.IO.Problems;

/// <summary>A largest forest that is built at one edge a day, each inside its window. Every row is an edge.</summary>
public sealed class DeadlinesProblem() : TwoRuleProblem("deadlines")
{
    /// <inheritdoc cref="GraphProblem.Ends"/>
    public (string From, string To)? Ends
    {
        get => Request.EndColumns();
        init => Request = Request.WithEnds(value);
    }

    /// <summary>The column of last days. It is needed.</summary>
    public string? Deadline
    {
        get => Request.Deadline;
        init => Request = Request with { Deadline = value };
    }

    /// <summary>
    /// The column of first days. Without it, numbers start at 1 and dates at <see cref="TableOptions.Start"/>.
    /// </summary>
    public string? Release
    {
        get => Request.Release;
        init => Request = Request with { Release = value };
    }

    internal override Formulation Formulate(Instance instance)
    {
        var forest = GraphRule.Graphic(instance.ReadMultigraph());
        string deadline = Deadline ?? throw instance.Needs("--deadline, the column of last days");
        var schedule = new DayRule(new Windows(instance.Table, Release, deadline));
        return new IntersectionFormulation(instance, forest, schedule, "make a forest that is built in time");
    }
}
