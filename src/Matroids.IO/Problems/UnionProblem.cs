using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// The most rows that split into one independent set for each matroid. The value is the number of rows. It costs what
/// <see cref="Matroid.Union(IReadOnlyList{Matroid}, SolveOptions?)"/> does, or its weighted form.
/// </summary>
public sealed class UnionProblem() : Problem("union")
{
    /// <summary>
    /// The matroid of each part, as a SPEC such as "interval:first,last". Among several, a row whose cells for one are
    /// all empty lies outside that one.
    /// </summary>
    public IReadOnlyList<string> Specs
    {
        get => Array.AsReadOnly(Request.Matroids ?? []);
        init => Request = Request.WithSpecs(value) with { EmptyIsOutside = value.Count > 1 };
    }

    /// <summary>How often a single SPEC is repeated.</summary>
    public int? K
    {
        get => Request.SmallK;
        init => Request = Request with { K = value };
    }

    /// <summary>A column of costs. Among the largest answers, the one with the least total is found.</summary>
    public string? Cost
    {
        get => Request.Cost;
        init => Request = Request with { Cost = value };
    }

    /// <summary>A column of profits. The answer with the greatest total is found, whatever its size.</summary>
    public string? Profit
    {
        get => Request.Profit;
        init => Request = Request with { Profit = value };
    }

    internal override Formulation Formulate(Instance instance)
    {
        if (Specs.Count > 1 && K is not null)
            throw new InputException("-k repeats a single SPEC; with several, give -m once for each part");
        if (Specs.Count < 2 && Request.EmptyIsOutside)
            throw instance.Needs("several SPECs for a row to lie outside one");
        var given = instance.ReadRules(count: Math.Max(Specs.Count, 1));
        var ruleOfPart = K is { } copies ? Arrays.Filled(PartCount("-k", copies), given[0]) : given;
        return new UnionFormulation(instance, ruleOfPart, Words.Count(ruleOfPart.Length, "part"));
    }
}
