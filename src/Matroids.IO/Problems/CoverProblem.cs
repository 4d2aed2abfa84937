using Matroids.IO.Formulations;
using Matroids.IO.Results;

namespace Matroids.IO.Problems;

/// <summary>
/// The fewest independent sets that hold every row. The value is their number, and there are no weights. It costs what
/// <see cref="Matroid.Cover"/> does.
/// </summary>
public sealed class CoverProblem() : Problem("cover")
{
    /// <summary>The one matroid, as a SPEC such as "deadline:due".</summary>
    public IReadOnlyList<string> Specs
    {
        get => Request.Matroids ?? [];
        init => Request = Request.WithSpecs(value);
    }

    private protected override bool TakesWeights => false;

    internal override Formulation Formulate(Instance instance) =>
        new CoveringFormulation(instance, instance.ReadRules(count: 1)[0], "independent set", numberName: null);
}
