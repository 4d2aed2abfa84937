namespace Matroids;

/// <summary>
/// A set of elements in a dynamic independence oracle: a <see cref="QuerySet"/> that knows only whether it is
/// independent.
/// </summary>
public abstract class IndependenceSet
{
    /// <summary>True if the set is independent.</summary>
    public abstract bool IsIndependent { get; }

    /// <summary>This set with one more element. Solvers pass only elements that it lacks.</summary>
    public abstract IndependenceSet Insert(int element);

    /// <summary>This set without one element. Solvers pass only elements that it holds.</summary>
    public abstract IndependenceSet Delete(int element);
}
