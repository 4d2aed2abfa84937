using Matroids.IO.Results;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>The way back from a saved result to its problem. A new problem gets a line here.</summary>
internal static class ProblemNames
{
    public static Problem Create(string name, Request request) =>
        name switch
        {
            "trees" => new TreesProblem { Request = request },
            "forests" => new ForestsProblem { Request = request },
            "arboricity" => new ArboricityProblem { Request = request },
            "shannon" => new ShannonProblem { Request = request },
            "irreducible" => new IrreducibleProblem { Request = request },
            "match" => new MatchProblem { Request = request },
            "rainbow" => new RainbowProblem { Request = request },
            "deadlines" => new DeadlinesProblem { Request = request },
            "intersect" => new IntersectProblem { Request = request },
            "union" => new UnionProblem { Request = request },
            "pack" => new PackProblem { Request = request },
            "cover" => new CoverProblem { Request = request },
            "basis" => new BasisProblem { Request = request },
            _ => throw new InputException($"there is no problem named {Words.Quote(name)}"),
        };
}
