using Matroids.Collections;

namespace Matroids.Solvers.Minors;

/// <summary>
/// The numbers that elements have in a minor (outer) and in the matroid that it is taken from (inner).
/// </summary>
internal sealed class Renumbering
{
    /// <summary>As a number: the element is not on that side.</summary>
    public const int Absent = -1;

    private readonly int[] innerOf;
    private readonly int[] outerOf;

    public Renumbering(int[] innerOf, int innerCount)
    {
        this.innerOf = innerOf;
        outerOf = Arrays.Filled(innerCount, Absent);
        for (int outer = 0; outer < innerOf.Length; outer++)
        {
            if (IsPresent(outer))
                outerOf[innerOf[outer]] = outer;
        }
    }

    public int OuterCount => innerOf.Length;

    /// <summary>True if an outer element stands for an inner one.</summary>
    public bool IsPresent(int outer) => innerOf[outer] != Absent;

    public int InnerOf(int outer) => innerOf[outer];

    public int OuterOf(int inner) => outerOf[inner];

    /// <summary>Leaves out the elements that stand for none.</summary>
    public int[] ToInner(ReadOnlySpan<int> outer) => Array.FindAll(innerOf.Pick(outer), inner => inner != Absent);

    public int[] ToOuter(ReadOnlySpan<int> inner) => outerOf.Pick(inner);
}
