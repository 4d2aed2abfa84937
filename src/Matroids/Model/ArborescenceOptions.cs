using System.Numerics;

namespace Matroids;

/// <summary>
/// Which arborescences are wanted. By default they are the most that any one root has, and each arc is used once.
/// </summary>
public sealed record ArborescenceOptions
{
    /// <summary>The vertex that they start from.</summary>
    public int? Root { get; init; }

    /// <summary>The same number from every vertex at once, in place of a root.</summary>
    public bool EveryRoot { get; init; }

    /// <summary>In-trees: every arc leads towards the root.</summary>
    public bool Inward { get; init; }

    /// <summary>The most that are wanted from one root.</summary>
    public BigInteger? Limit { get; init; }

    /// <summary>How often each arc may be used. They are whole numbers.</summary>
    public Capacities? Capacities { get; init; }

    /// <summary>Among the largest packings, the best is found. An arc counts each time that it is used.</summary>
    public Weights? Weights { get; init; }
}
