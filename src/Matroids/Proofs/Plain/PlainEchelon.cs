using System.Numerics;

namespace Matroids.Proofs.Plain;

/// <summary>
/// Gaussian elimination for the verifiers, on integers of any size: over the rationals (modulus 0) or modulo a prime.
/// </summary>
internal sealed class PlainEchelon(int dimension, long modulus)
{
    /// <summary>By leading index, a row's non-zero entries in order. Modulo a prime, each leads with 1.</summary>
    private readonly Dictionary<int, KeyValuePair<int, BigInteger>[]> rows = [];

    /// <summary>Adds a vector, given as its non-zero values by index, unless the earlier ones span it.</summary>
    public bool TryAdd(IEnumerable<KeyValuePair<int, BigInteger>> entries)
    {
        if (rows.Count == dimension)
            return false;
        var vector = entries.ToDictionary();
        while (vector.Count > 0)
        {
            int lead = vector.Keys.Min();
            if (!rows.TryGetValue(lead, out var row))
            {
                rows[lead] = AsRow(vector, lead);
                return true;
            }
            vector = Eliminate(vector, lead, row);
        }
        return false;
    }

    private KeyValuePair<int, BigInteger>[] AsRow(Dictionary<int, BigInteger> vector, int lead)
    {
        var inverse = modulus == 0 ? BigInteger.One : BigInteger.ModPow(vector[lead], modulus - 2, modulus);
        return
        [
            .. vector
                .OrderBy(entry => entry.Key)
                .Select(entry => KeyValuePair.Create(entry.Key, Reduce(entry.Value * inverse))),
        ];
    }

    /// <summary>
    /// Clears the leading entry. Over the rationals the vector is scaled up for that, and then down by its common
    /// factor.
    /// </summary>
    private Dictionary<int, BigInteger> Eliminate(
        Dictionary<int, BigInteger> vector,
        int lead,
        KeyValuePair<int, BigInteger>[] row
    )
    {
        var vectorLead = vector[lead];
        var rowLead = row[0].Value;
        if (!rowLead.IsOne)
            vector = vector.ToDictionary(entry => entry.Key, entry => entry.Value * rowLead);

        foreach (var (index, value) in row)
        {
            var rest = Reduce(vector.GetValueOrDefault(index) - vectorLead * value);
            if (rest.IsZero)
                vector.Remove(index);
            else
                vector[index] = rest;
        }
        if (modulus != 0)
            return vector;

        var commonFactor = vector.Values.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        return commonFactor > 1 ? vector.ToDictionary(entry => entry.Key, entry => entry.Value / commonFactor) : vector;
    }

    private BigInteger Reduce(BigInteger value) => modulus == 0 ? value : value % modulus;
}
