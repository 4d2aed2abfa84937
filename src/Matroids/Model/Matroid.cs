using Matroids.Exchange;
using Matroids.Model;
using Matroids.Oracles;

namespace Matroids;

/// <summary>
/// An immutable matroid on the elements 0 to <see cref="Size"/> − 1. The static members build matroids and solve
/// problems over them. Built-in matroids are safe to share between threads.
/// </summary>
public abstract partial class Matroid
{
    // A family must override PlainGreedy and NewGrowingSet, and then every solver works. The other four members are for
    // speed. Whatever else a solver can use is an interface beside that solver.

    /// <summary>The most parts that a union may be asked for.</summary>
    public const int MaxParts = 1_000_000;

    private QuerySet? oracle;

    private protected Matroid(int size) => Size = size;

    /// <summary>The number of elements.</summary>
    public int Size { get; }

    /// <summary>The empty query set of the dynamic oracle.</summary>
    internal QuerySet Oracle => oracle ??= NewOracle();

    /// <summary>An upper bound on the rank, at which solvers stop looking.</summary>
    internal virtual int RankBound => Size;

    /// <summary>Its size.</summary>
    public sealed override string ToString() => $"A matroid on {Brief.Count(Size, "element")}";

    /// <summary>
    /// The greedy algorithm by the family's plain definition: entry i is true when order[i] raises the rank of the
    /// distinct elements before it. It is for the verifiers, and trusts nothing that a solver calls.
    /// </summary>
    internal abstract bool[] PlainGreedy(ReadOnlySpan<int> order);

    /// <summary>The empty set, for the solvers' greedy passes.</summary>
    internal abstract GrowingSet NewGrowingSet();

    internal virtual ExchangeSearch NewCircuitSearch() => new TreeSearch(Oracle, Size, SearchKind.Circuit);

    internal virtual ExchangeSearch NewCocircuitSearch() => new TreeSearch(Oracle, Size, SearchKind.Cocircuit);

    /// <summary>
    /// By default each rank query grows a set afresh. The default searches ask it, so they take quadratic time or more.
    /// </summary>
    private protected virtual QuerySet NewOracle() =>
        new RankFunctionSet(new(Size), members => NewGrowingSet().AddAll(members));
}
