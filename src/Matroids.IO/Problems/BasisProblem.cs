using Matroids.IO.Formulations;
using Matroids.IO.Results;

namespace Matroids.IO.Problems;

/// <summary>
/// One basis of a matroid, or the best. The value is the rank. It costs one test for each row, and a sort if there are
/// weights. Under "sparse:k=2,l=3" the answer also has <see cref="Answer.RigidComponents"/>.
/// </summary>
public sealed class BasisProblem() : Problem("basis")
{
    /// <summary>The matroid, as a SPEC such as "linear:x,y,z".</summary>
    public string? Spec
    {
        get => Request.Matroids?.FirstOrDefault();
        init => Request = Request.WithSpec(value);
    }

    /// <summary>A column of costs. Among the largest answers, the one with the least total is found.</summary>
    public string? Cost
    {
        get => Request.Cost;
        init => Request = Request with { Cost = value };
    }

    /// <summary>A column of profits. Among the largest answers, the one with the greatest total is found.</summary>
    public string? Profit
    {
        get => Request.Profit;
        init => Request = Request with { Profit = value };
    }

    internal override Formulation Formulate(Instance instance) =>
        new BasisFormulation(instance, instance.ReadRules(count: 1)[0]);
}
