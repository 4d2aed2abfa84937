using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;

namespace Matroids.IO.Problems;

/// <summary>
/// The most rows that are independent in two matroids. A partition may have least loads, as in
/// "partition:reviewer,cap=3,min=1", which take up to five intersections. See <see cref="Answer.IsFeasible"/>.
/// </summary>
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
        var specs = Request.Specs();
        if (!specs.Any(spec => spec.HasLeastLoads))
            return new IntersectionFormulation(instance, rules[0], rules[1], "within both rules");
        return new LeastLoadFormulation(instance, Limited(rules[0], by: specs[1]), Limited(rules[1], by: specs[0]));
    }

    internal override void CheckOptions(Engine engine)
    {
        base.CheckOptions(engine);
        var loaded = Array.FindAll(Request.Specs(), spec => spec.HasLeastLoads);
        foreach (var spec in loaded)
        {
            if (spec.IsDual || spec.Modifiers.Any(modifier => modifier.Key == "times"))
                throw spec.Fault("min= and mins= do not go with dual: or times=");
            if (spec.Modifiers.Length > 0 && loaded.Length > 1)
                throw spec.Fault("with least loads on both sides, give the number of rows as --size, with a weight");
            if (AllSizes || Epsilon is not null)
                throw spec.Fault($"min= and mins= do not go with {(AllSizes ? "--all-sizes" : "--epsilon")}");
        }
    }

    /// <summary>
    /// A limit on the whole choice binds on either side, so most= moves to the one without least loads.
    /// </summary>
    private static Rule Limited(Rule rule, Spec by) =>
        by.HasLeastLoads
            ? by.Modifiers.Aggregate(rule, (inner, most) =>
                new TruncatedRule(inner, (int)by.Whole(most.Key, most.Value))
            )
            : rule;
}
