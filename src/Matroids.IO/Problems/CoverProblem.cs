using Matroids.IO.Formulations;
using Matroids.IO.Results;

namespace Matroids.IO.Problems;

/// <summary>
/// The fewest independent sets that hold every row. The value is their number, and there are no weights. It costs what
/// <see cref="Matroid.Cover"/> does.
/// </summary>
public sealed class CoverProblem() : Problem("cover")
{
    /// <summary>The matroid, as a SPEC such as "deadline:due".</summary>
    public string? Spec
    {
        get => Request.Matroids?.FirstOrDefault();
        init => Request = Request.WithSpec(value);
    }

    internal override Formulation Formulate(Instance instance) =>
        new CoveringFormulation(instance, instance.ReadRules(count: 1)[0], "part", numberName: null);
}
