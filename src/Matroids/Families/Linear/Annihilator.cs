using System.Numerics;
using Matroids.Exchange;

namespace Matroids.Families.Linear;

/// <summary>
/// A growing set of rational vectors, kept as a basis of the functionals that are zero on all of it. A test only
/// evaluates those, so a spanned vector costs no elimination, and no product of two long integers.
/// <para>Invariant: at rank r there are d − r functionals, each with r + 1 non-zero coordinates at most.</para>
/// </summary>
internal sealed class Annihilator(LinearMatroid matroid) : GrowingSet
{
    private readonly List<FieldVector> functionals = [.. matroid.UnitVectors()];

    public override bool Accepts(int element) => FirstNotZeroOn(AllCoordinatesOf(element)) >= 0;

    public override bool TryAdd(int element)
    {
        BigInteger[] vector = AllCoordinatesOf(element);
        int place = FirstNotZeroOn(vector);
        if (place < 0)
            return false;

        var pivot = functionals[place];
        var pivotValue = Evaluate(pivot, vector);
        functionals.RemoveAt(place);
        foreach (var functional in functionals.Skip(place))
        {
            var value = Evaluate(functional, vector);
            if (!value.IsZero)
                functional.Combine(pivotValue, pivot, value);
        }
        return true;
    }

    private static BigInteger Evaluate(FieldVector functional, BigInteger[] vector)
    {
        var sum = BigInteger.Zero;
        foreach (var (index, value) in functional.Coordinates())
            sum += value * vector[index];
        return sum;
    }

    private int FirstNotZeroOn(BigInteger[] vector) =>
        functionals.FindIndex(functional => !Evaluate(functional, vector).IsZero);

    private BigInteger[] AllCoordinatesOf(int element)
    {
        var vector = new BigInteger[matroid.Dimension];
        foreach (var (index, value) in matroid.Vectors[element].Coordinates())
            vector[index] = value;
        return vector;
    }
}
