using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// The most edges that disjoint forests and pseudoforests can hold. The value is the number of edges, and the forests
/// are the first parts. It costs one union.
/// </summary>
public sealed class ForestsProblem() : GraphProblem("forests")
{
    /// <summary>The number of forests. It is needed unless there are pseudoforests.</summary>
    public int? K
    {
        get => Request.SmallK;
        init => Request = Request with { K = value };
    }

    /// <summary>The number of pseudoforests.</summary>
    public int? P
    {
        get => Request.P;
        init => Request = Request with { P = value };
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
        int pseudoforests = PartCount("-p", P ?? 0);
        if (K is null && pseudoforests == 0)
            throw instance.Needs("-k, the number of forests");
        int forests = PartCount("-k", K ?? 0);
        PartCount("-k and -p together", forests + pseudoforests);

        var named = instance.ReadGraph();
        var graphic = Enumerable.Repeat(GraphRule.Graphic(named), forests);
        var bicircular = Enumerable.Repeat(GraphRule.Bicircular(named), pseudoforests);
        return new UnionFormulation(instance, [.. graphic, .. bicircular], PartsName(forests, pseudoforests));
    }

    private static string PartsName(int forests, int pseudoforests) =>
        (forests, pseudoforests) switch
        {
            (_, 0) => Words.Count(forests, "forest"),
            (0, _) => Words.Count(pseudoforests, "pseudoforest"),
            _ => $"{Words.Count(forests, "forest")} and {Words.Count(pseudoforests, "pseudoforest")}",
        };
}
