using System.Numerics;

namespace Matroids.Families.Linear;

/// <summary>One non-zero coordinate.</summary>
internal readonly record struct Coordinate(int Index, BigInteger Value);

/// <summary>
/// A vector over an exact field. Only zeros matter to a matroid, so an operation may scale its result by any non-zero
/// factor.
/// </summary>
internal abstract class FieldVector
{
    /// <summary>In place of an index: there is none.</summary>
    public const int None = -1;

    public abstract BigInteger this[int index] { get; }

    /// <summary>The first index from <paramref name="start"/> on that is not zero, or <see cref="None"/>.</summary>
    public abstract int NextNonZero(int start);

    /// <summary>
    /// Becomes this · <paramref name="scale"/> − <paramref name="other"/> · <paramref name="otherScale"/>. Neither
    /// factor is zero, and the other vector has the same type and length.
    /// </summary>
    public abstract void Combine(BigInteger scale, FieldVector other, BigInteger otherScale);

    public abstract FieldVector Copy();

    public bool IsZeroAt(int index) => this[index].IsZero;

    /// <summary>Clears one coordinate with a multiple of <paramref name="pivot"/>.</summary>
    public void Eliminate(int index, FieldVector pivot) => Combine(pivot[index], pivot, this[index]);

    /// <summary>The indices of the non-zero coordinates, ascending.</summary>
    public virtual IEnumerable<int> Support()
    {
        for (int index = NextNonZero(0); index != None; index = NextNonZero(index + 1))
            yield return index;
    }

    /// <summary>The non-zero coordinates, ascending.</summary>
    public virtual IEnumerable<Coordinate> Coordinates() =>
        Support().Select(index => new Coordinate(index, this[index]));
}
