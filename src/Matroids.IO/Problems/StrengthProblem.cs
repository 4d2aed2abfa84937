using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;

namespace Matroids.IO.Problems;

/// <summary>
/// The most spanning trees, or bases, when fractions of one count, and the <see cref="Answer.Layers"/> from the weakest
/// to the densest. The value is a fraction as text, such as "7/2". It costs what <see cref="Forests.Strength"/> or
/// <see cref="Matroid.Strength"/> does.
/// </summary>
public sealed class StrengthProblem() : GraphProblem("strength")
{
    /// <summary>A matroid, as a SPEC, in place of the graph. Every row is then an element.</summary>
    public string? Spec
    {
        get => Request.Matroids?.FirstOrDefault();
        init => Request = Request.WithSpec(value);
    }

    /// <summary>
    /// A column of numbers from 0 up: how much of each row may be used. It implies <see cref="GraphProblem.Multi"/>.
    /// </summary>
    public string? Capacity
    {
        get => Request.Capacity;
        init => Request = Request with { Capacity = value };
    }

    /// <summary>Also find the trees or bases themselves: the parts, with <see cref="Answer.Counts"/>.</summary>
    public bool Packing
    {
        get => Request.Packing;
        init => Request = Request with { Packing = value };
    }

    internal override void CheckOptions(Engine engine)
    {
        base.CheckOptions(engine);
        if (Spec is not null && (Request.Ends is not null || LargestComponent))
            throw new InputException("--ends and --largest-component are for a graph, and do not go with -m SPEC");
    }

    internal override Formulation Formulate(Instance instance) =>
        new StrengthFormulation(
            instance,
            Spec is null ? GraphRule.Graphic(instance.ReadGraph()) : instance.ReadRules(count: 1)[0]
        );
}
