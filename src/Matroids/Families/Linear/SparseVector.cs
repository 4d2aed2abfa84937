using System.Numerics;
using System.Runtime.CompilerServices;

namespace Matroids.Families.Linear;

/// <summary>
/// The non-zero coordinates of a vector modulo any prime, or over the rationals (modulus 0) as integers, which each
/// combination leaves with no common factor.
/// </summary>
internal sealed class SparseVector(Coordinate[] ascending, long modulus) : FieldVector
{
    /// <summary>The array is never changed in place, so copies share it.</summary>
    private Coordinate[] coordinates = ascending;

    public override BigInteger this[int index]
    {
        get
        {
            int place = FirstPlaceFrom(index);
            return IndexAt(coordinates, place) == index ? coordinates[place].Value : BigInteger.Zero;
        }
    }

    public override int NextNonZero(int start)
    {
        int place = FirstPlaceFrom(start);
        return place < coordinates.Length ? coordinates[place].Index : None;
    }

    public override void Combine(BigInteger scale, FieldVector other, BigInteger otherScale)
    {
        var common = BigInteger.GreatestCommonDivisor(scale, otherScale);
        coordinates = Merge(coordinates, scale / common, ((SparseVector)other).coordinates, otherScale / common);
        if (modulus == 0)
            DivideByCommonFactor(coordinates);
    }

    public override IEnumerable<int> Support() => coordinates.Select(coordinate => coordinate.Index);

    public override IEnumerable<Coordinate> Coordinates() => coordinates;

    public override FieldVector Copy() => new SparseVector(coordinates, modulus);

    /// <summary>Past the last coordinate, a value above every index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexAt(Coordinate[] vector, int place) =>
        place < vector.Length ? vector[place].Index : int.MaxValue;

    /// <summary>Takes an array that no copy shares yet.</summary>
    private static void DivideByCommonFactor(Coordinate[] vector)
    {
        var factor = BigInteger.Zero;
        foreach (var (_, value) in vector)
        {
            factor = BigInteger.GreatestCommonDivisor(factor, value);
            if (factor.IsOne)
                return;
        }
        foreach (ref var coordinate in vector.AsSpan())
            coordinate = coordinate with { Value = coordinate.Value / factor };
    }

    /// <summary>The non-zero coordinates of mine · myScale − theirs · theirScale.</summary>
    private Coordinate[] Merge(Coordinate[] mine, BigInteger myScale, Coordinate[] theirs, BigInteger theirScale)
    {
        var difference = new List<Coordinate>(mine.Length + theirs.Length);
        int i = 0;
        int j = 0;
        while (i < mine.Length || j < theirs.Length)
        {
            int index = Math.Min(IndexAt(mine, i), IndexAt(theirs, j));
            var value = BigInteger.Zero;
            if (IndexAt(mine, i) == index)
            {
                value = mine[i].Value * myScale;
                i++;
            }
            if (IndexAt(theirs, j) == index)
            {
                value -= theirs[j].Value * theirScale;
                j++;
            }
            if (modulus != 0)
                value %= modulus;
            if (!value.IsZero)
                difference.Add(new(index, value));
        }
        return [.. difference];
    }

    /// <summary>A binary search for the first coordinate whose index is at least this.</summary>
    private int FirstPlaceFrom(int index)
    {
        int low = 0;
        int high = coordinates.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (coordinates[middle].Index < index)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
}
