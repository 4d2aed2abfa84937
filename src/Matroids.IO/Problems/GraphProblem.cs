using Matroids.IO.Results;

namespace Matroids.IO.Problems;

/// <summary>
/// A problem on the graph whose edges are the rows. By default the graph is simple: repeats are merged into the one
/// with the best weight, or else the first, and loops are dropped.
/// </summary>
public abstract class GraphProblem : Problem
{
    private protected GraphProblem(string name)
        : base(name) { }

    /// <summary>
    /// The two endpoint columns, each by its name or its position from 1. By default source and target, or from and to,
    /// or else the first two.
    /// </summary>
    public (string From, string To)? Ends
    {
        get => Request.EndColumns();
        init => Request = Request.WithEnds(value);
    }

    /// <summary>Keep repeated edges and loops, so that every row is an edge.</summary>
    public bool Multi
    {
        get => Request.Multi;
        init => Request = Request with { Multi = value };
    }

    /// <summary>Use only the component with the most vertices.</summary>
    public bool LargestComponent
    {
        get => Request.LargestComponent;
        init => Request = Request with { LargestComponent = value };
    }
}
