using Matroids.IO.Results;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// The way back from a saved result to its problem. A new problem gets a line here, with its options.
/// </summary>
internal static class ProblemNames
{
    private static readonly string[] OfReading =
    [
        "format",
        "header",
        "index",
        "sheet",
        "decimal",
        "dates",
        "start",
        "slot",
        "expected",
    ];
    private static readonly string[] OfGraphs = ["ends", "multi", "largestComponent"];
    private static readonly string[] OfWeights = ["cost", "profit", "maxCost", "skipMissing"];
    private static readonly string[] OfTwoRules = [.. OfWeights, "size", "allSizes", "epsilon"];

    /// <exception cref="InputException">
    /// The problem or an option is unknown, or the options do not go together.
    /// </exception>
    public static Problem Create(SavedResult saved)
    {
        var (problem, options) = Find(saved.Problem, saved.Request)
            ?? throw saved.Fault($"there is no problem named {Words.Quote(saved.Problem)}");
        if (saved.OptionNames.Except([.. options, .. OfReading]).FirstOrDefault() is { } stray)
            throw saved.Fault($"it has an option {Words.Quote(stray)}, which {problem.Name} does not take");
        try
        {
            problem.CheckOptions(Engine.Auto);
        }
        catch (InputException refusal)
        {
            throw saved.Fault($"its options ask no question: {refusal.MessageFor(Caller.Command)}");
        }
        return problem;
    }

    /// <summary>The problem with a name that is known, for a caller that has its options as a result would.</summary>
    public static Problem Create(string name, Request request) =>
        Find(name, request with { EmptyIsOutside = name == "union" && request.Matroids?.Length > 1 })!.Problem;

    private static Entry? Find(string name, Request request) =>
        name switch
        {
            "trees" => new(new TreesProblem { Request = request }, ["k", "capacity", .. OfGraphs, .. OfWeights]),
            "arborescences" => new(
                new ArborescencesProblem { Request = request },
                ["k", "ends", "root", "everyRoot", "inward", "reachable", "bothWays", "capacity", .. OfWeights]
            ),
            "strength" => new(
                new StrengthProblem { Request = request },
                ["matroids", "capacity", "packing", "skipMissing", .. OfGraphs]
            ),
            "forests" => new(new ForestsProblem { Request = request }, ["k", "p", .. OfGraphs, .. OfWeights]),
            "arboricity" => new(new ArboricityProblem { Request = request }, ["pseudo", .. OfGraphs]),
            "shannon" => new(new ShannonProblem { Request = request }, ["from", "to", .. OfGraphs]),
            "irreducible" => new(new IrreducibleProblem { Request = request }, ["k", .. OfGraphs]),
            "match" => new(new MatchProblem { Request = request }, ["ends", .. OfTwoRules]),
            "rainbow" => new(new RainbowProblem { Request = request }, ["ends", "color", .. OfTwoRules]),
            "deadlines" => new(
                new DeadlinesProblem { Request = request },
                ["ends", "release", "deadline", .. OfTwoRules]
            ),
            "intersect" => new(new IntersectProblem { Request = request }, ["matroids", .. OfTwoRules]),
            "union" => new(new UnionProblem { Request = request }, ["matroids", "emptyIsOutside", "k", .. OfWeights]),
            "pack" => new(new PackProblem { Request = request }, ["matroids", "k", "capacity", .. OfWeights]),
            "cover" => new(new CoverProblem { Request = request }, ["matroids"]),
            "basis" => new(new BasisProblem { Request = request }, ["matroids", .. OfWeights]),
            _ => null,
        };

    /// <summary>A problem, and the options that it takes besides those for reading.</summary>
    private sealed record Entry(Problem Problem, string[] Options);
}
