using System.Numerics;
using Matroids.Collections;

namespace Matroids.Proofs.Plain;

/// <summary>One non-zero value of a vector.</summary>
internal readonly record struct PlainEntry(int Index, BigInteger Value);

/// <summary>Gaussian elimination for the verifiers, over the rationals or modulo a prime.</summary>
internal abstract class PlainEchelon
{
    /// <summary>The modulus that stands for the rationals.</summary>
    private const long Rationals = 0;

    /// <summary>
    /// Vectors that are independent modulo any prime are independent over the rationals. This is 2³¹ − 19.
    /// </summary>
    private const long TrialPrime = 2_147_483_629;

    /// <summary>Entry i is true when vector i raises the rank of those before it.</summary>
    /// <param name="vectors">They may be enumerated more than once.</param>
    /// <param name="count">Their number.</param>
    /// <param name="dimension">A bound on their indices.</param>
    /// <param name="modulus">A prime, or 0.</param>
    public static bool[] Greedy(IEnumerable<PlainEntry[]> vectors, int count, int dimension, long modulus)
    {
        if (modulus != Rationals)
            return Modulo(modulus, dimension).KeepIndependent(vectors, count, dimension);

        // The trial is exact if it refuses nothing until the space is full.
        bool[] trial = Modulo(TrialPrime, dimension).KeepIndependent(vectors.Take(dimension), count, dimension);
        bool isExact = !trial.AsSpan(0, Math.Min(count, dimension)).Contains(false);
        return isExact ? trial : OverRationals(vectors, count, dimension).KeepIndependent(vectors, count, dimension);
    }

    /// <summary>
    /// Over the rationals, the rank is at least that modulo a prime, and at most that of a matching of the vectors to
    /// their non-zero places. Where the two meet, the integers need never grow.
    /// </summary>
    /// <inheritdoc cref="Greedy" path="/param"/>
    public static int Rank(IEnumerable<PlainEntry[]> vectors, int count, int dimension, long modulus)
    {
        var modular = Modulo(modulus == Rationals ? TrialPrime : modulus, dimension);
        int rank = modular.KeepIndependent(vectors, count, dimension).CountTrue();
        if (modulus != Rationals || rank == Math.Min(count, dimension) || rank == TermRank(vectors, dimension))
            return rank;
        return OverRationals(vectors, count, dimension).KeepIndependent(vectors, count, dimension).CountTrue();
    }

    /// <summary>Adds a vector unless the earlier ones span it.</summary>
    protected abstract bool TryAdd(PlainEntry[] vector);

    private static PlainEchelon Modulo(long prime, int dimension) =>
        prime == 2 && dimension <= PlainBitEchelon.MostDimensions
            ? new PlainBitEchelon(dimension)
            : new PlainResidueEchelon(dimension, prime);

    /// <summary>The null space suits vectors that outnumber their places, and fill a quarter of them.</summary>
    private static PlainEchelon OverRationals(IEnumerable<PlainEntry[]> vectors, int count, int dimension) =>
        count > dimension && 4 * vectors.Sum(vector => (long)vector.Length) >= (long)count * dimension
            ? new PlainNullSpace(dimension)
            : new PlainIntegerEchelon();

    private static int TermRank(IEnumerable<PlainEntry[]> vectors, int dimension)
    {
        int[][] supports = [.. vectors.Select(vector => Array.ConvertAll(vector, entry => entry.Index))];
        int[] all = Arrays.Range(supports.Length);
        return PlainMatching.Greedy(vector => supports[vector], dimension, copies: 1, all).CountTrue();
    }

    private bool[] KeepIndependent(IEnumerable<PlainEntry[]> vectors, int count, int dimension)
    {
        var isKept = new bool[count];
        int rank = 0;
        foreach (var (i, vector) in vectors.Index())
        {
            if (rank == dimension)
                break;
            isKept[i] = TryAdd(vector);
            if (isKept[i])
                rank++;
        }
        return isKept;
    }
}
