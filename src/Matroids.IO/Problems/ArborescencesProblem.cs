using System.Numerics;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;

namespace Matroids.IO.Problems;

/// <summary>
/// As many arc-disjoint spanning arborescences as exist. Every row is an arc from its first end to its second, and an
/// edge of an undirected graph file is one each way. The value is their number. It costs what
/// <see cref="Arborescences.PackArborescences"/> does.
/// </summary>
public sealed class ArborescencesProblem() : Problem("arborescences")
{
    /// <summary>
    /// The root, by its label or its name. By default the vertex with the most, and then with the best total.
    /// </summary>
    public string? Root
    {
        get => Request.Root;
        init => Request = Request with { Root = value };
    }

    /// <summary>The same number from every vertex at once. The value is the number for each.</summary>
    public bool EveryRoot
    {
        get => Request.EveryRoot;
        init => Request = Request with { EveryRoot = value };
    }

    /// <summary>In-trees: every arc leads towards the root.</summary>
    public bool Inward
    {
        get => Request.Inward;
        init => Request = Request with { Inward = value };
    }

    /// <summary>Use only the vertices that the root reaches; for in-trees, those that reach it.</summary>
    public bool Reachable
    {
        get => Request.Reachable;
        init => Request = Request with { Reachable = value };
    }

    /// <summary>Every row is an arc each way, as an undirected edge is.</summary>
    public bool BothWays
    {
        get => Request.BothWays;
        init => Request = Request with { BothWays = value };
    }

    /// <summary>The most arborescences that are wanted from one root.</summary>
    public long? K
    {
        get => Request.K;
        init => Request = Request with { K = value };
    }

    /// <inheritdoc cref="GraphProblem.Ends"/>
    public (string From, string To)? Ends
    {
        get => Request.EndColumns();
        init => Request = Request.WithEnds(value);
    }

    /// <summary>
    /// A column that says how often each row may be used. The parts are then the distinct arborescences, with
    /// <see cref="Answer.Counts"/>, and the value is a <see cref="BigInteger"/>.
    /// </summary>
    public string? Capacity
    {
        get => Request.Capacity;
        init => Request = Request with { Capacity = value };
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

    internal override void CheckOptions(Engine engine)
    {
        if (engine != Engine.Auto)
            throw new InputException("arborescences are found by cuts and not by an oracle, so leave --engine out");
        base.CheckOptions(engine);
        RefuseNegativeLimit();
        if (Root is not null && EveryRoot)
            throw new InputException("give --root or --every-root, not both");
        if (Root is null && Reachable)
            throw new InputException("--reachable needs --root");
    }

    internal override Formulation Formulate(Instance instance)
    {
        var named = instance.ReadDigraph();
        int? root = Root is null || named.Graph.VertexCount == 0 ? null : named.VertexNamed(Root);
        if (named.Graph.VertexCount < 2)
            throw instance.Table.Fault(
                $"the graph has {GraphWords.Vertices(named.Graph.VertexCount)}, so an arborescence has no arcs"
            );
        return new ArborescenceFormulation(instance, named, root);
    }
}
