using System.Numerics;

namespace Matroids.Families.Linear;

/// <summary>Tells which vectors are multiples of each other, by one normal form for each direction.</summary>
internal sealed class Directions(long modulus) : IEqualityComparer<Coordinate[]>
{
    private readonly Dictionary<BigInteger, BigInteger> inverseOf = [];

    /// <summary>By vector, its direction, numbered from 0. Null as soon as there are more than so many.</summary>
    public int[]? Number(FieldVector[] vectors, int most)
    {
        var numberOf = new Dictionary<Coordinate[], int>(this);
        var numbers = new int[vectors.Length];
        for (int i = 0; i < vectors.Length; i++)
        {
            var normal = NormalForm([.. vectors[i].Coordinates()]);
            numberOf.TryAdd(normal, numberOf.Count);
            if (numberOf.Count > most)
                return null;
            numbers[i] = numberOf[normal];
        }
        return numbers;
    }

    public bool Equals(Coordinate[]? x, Coordinate[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(Coordinate[] obj) => obj.Aggregate(0, HashCode.Combine);

    /// <summary>
    /// Modulo a prime it leads with 1. Over the rationals it leads above 0, and has no common factor.
    /// </summary>
    private Coordinate[] NormalForm(Coordinate[] vector)
    {
        if (vector is not [{ Value: var lead }, ..])
            return vector;
        if (modulus != 0)
        {
            var inverse = Inverse(lead);
            return Array.ConvertAll(vector, each => each with { Value = Residue(each.Value * inverse) });
        }
        var factor = vector.Aggregate(lead, (common, each) => BigInteger.GreatestCommonDivisor(common, each.Value));
        return Array.ConvertAll(vector, each => each with { Value = each.Value / factor * lead.Sign });
    }

    /// <summary>By Fermat's little theorem.</summary>
    private BigInteger Inverse(BigInteger value)
    {
        if (!inverseOf.TryGetValue(value, out var inverse))
        {
            inverse = BigInteger.ModPow(Residue(value), modulus - 2, modulus);
            inverseOf[value] = inverse;
        }
        return inverse;
    }

    private BigInteger Residue(BigInteger value) => (value % modulus + modulus) % modulus;
}
