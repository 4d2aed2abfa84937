using Matroids.IO.Formulations;
using Matroids.IO.Results;

namespace Matroids.IO.Problems;

/// <summary>The most rows that are independent in two matroids.</summary>
public sealed class IntersectProblem() : TwoRuleProblem("intersect")
{
    /// <summary>The two matroids, each as a SPEC such as "graphic:from,to" or "partition:team,cap=2".</summary>
    public IReadOnlyList<string> Specs
    {
        get => Array.AsReadOnly(Request.Matroids ?? []);
        init => Request = Request.WithSpecs(value);
    }

    internal override Formulation Formulate(Instance instance)
    {
        var rules = instance.ReadRules(count: 2);
        return new IntersectionFormulation(instance, rules[0], rules[1], "are independent in both matroids");
    }
}
