namespace Matroids.Solvers.Union;

/// <summary>
/// A family's offer to the union solver: an equivalent problem and a start for it. The solver finishes and proves that
/// problem, so a poor start costs time only.
/// </summary>
internal abstract class UnionReduction
{
    public abstract UnionTerm[] Terms { get; }

    /// <summary>
    /// Each element's part in the reduced problem, every part independent. The solver improves it in place.
    /// </summary>
    public abstract int[] PartOf { get; }

    /// <summary>
    /// The reduced problem's witness, if the start came with one and so leaves the solver nothing to do.
    /// </summary>
    public bool[]? Witness { get; protected set; }

    /// <summary>
    /// Writes the solution into the original problem's parts, and turns the reduced problem's witness into the
    /// original's.
    /// </summary>
    public abstract bool[] Lift(bool[] witness);
}
