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
        string deadline = Deadline ?? throw instance.Needs("--deadline, the column of last days");
        if (Ends is null && DefaultEnds.OrNull(instance.Table) is null)
            throw JobsWithoutEnds(instance.Table, deadline);
        var forest = GraphRule.Graphic(instance.ReadMultigraph());
        var schedule = new DayRule(new Windows(instance.Table, Release, deadline));
        return new IntersectionFormulation(
            instance,
            forest,
            instance.OnElements(schedule),
            "as a forest that is built in time"
        );
    }

    private InputException JobsWithoutEnds(Table table, string deadline)
    {
        string spec = Release is null ? $"deadline:{deadline}" : $"interval:{Release},{deadline}";
        string weight = Cost is null ? "--profit" : "--cost";
        string[] words =
        [
            "matroid",
            "basis",
            table.Source,
            "-m",
            spec,
            .. Request.WeightColumn is { } column ? (string[])[weight, column] : [],
        ];
        string advice = table.IsInMemory ? $"ask for a basis of -m {spec}" : $"run {CommandLine.Join(words)}";
        return table.Fault(
            "deadlines builds a network, and no two columns are left for the ends of its links; "
                + $"to schedule plain jobs, {advice}"
        );
    }
}
