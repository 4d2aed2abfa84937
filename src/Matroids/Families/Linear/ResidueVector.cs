using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Matroids.Families.Linear;

/// <summary>
/// A vector modulo an odd prime p below 2³¹. Montgomery reduction needs no division, and its factor 2⁻³² only scales
/// the result.
/// </summary>
internal sealed class ResidueVector : FieldVector
{
    /// <summary>Padded to whole SIMD vectors.</summary>
    private readonly uint[] values;

    private readonly uint prime;

    /// <summary>1/p modulo 2³².</summary>
    private readonly uint inverse;

    public ResidueVector(int length, ReadOnlySpan<Coordinate> coordinates, uint prime)
    {
        int simdVectors = length / Vector<uint>.Count + 1;
        values = new uint[simdVectors * Vector<uint>.Count];
        foreach (var (index, value) in coordinates)
            values[index] = (uint)value;
        this.prime = prime;
        inverse = InverseModuloWord(prime);
    }

    private ResidueVector(ResidueVector other)
    {
        values = [.. other.values];
        prime = other.prime;
        inverse = other.inverse;
    }

    public override BigInteger this[int index] => (int)values[index];

    public override int NextNonZero(int start)
    {
        int offset = values.AsSpan(start).IndexOfAnyExcept(0u);
        return offset < 0 ? None : start + offset;
    }

    /// <summary>The inner loop of elimination, a SIMD vector at a time. Each 64-bit lane holds two values.</summary>
    public override void Combine(BigInteger scale, FieldVector other, BigInteger otherScale)
    {
        var mine = MemoryMarshal.Cast<uint, Vector<ulong>>(values.AsSpan());
        var theirs = MemoryMarshal.Cast<uint, Vector<ulong>>(((ResidueVector)other).values.AsSpan());
        var myFactor = new Vector<ulong>((uint)scale);
        var theirFactor = new Vector<ulong>(prime - (uint)otherScale);
        var p = new Vector<ulong>(prime);
        var minusInverse = new Vector<ulong>(0u - inverse);
        for (int i = 0; i < mine.Length; i++)
        {
            var even = MultiplyLow(mine[i], myFactor) + MultiplyLow(theirs[i], theirFactor);
            var odd = MultiplyLow(mine[i] >>> 32, myFactor) + MultiplyLow(theirs[i] >>> 32, theirFactor);

            // Add the multiple of p that clears a sum's low half. A sum is below 2p², so its high half is below 2p.
            even += MultiplyLow(MultiplyLow(even, minusInverse), p);
            odd += MultiplyLow(MultiplyLow(odd, minusInverse), p);
            var reduced = Vector.AsVectorUInt32((even >>> 32) | odd);

            // Subtracting p from a value below it wraps round, and so loses the comparison.
            mine[i] = Vector.AsVectorUInt64(Vector.Min(reduced, reduced - new Vector<uint>(prime)));
        }
    }

    public override FieldVector Copy() => new ResidueVector(this);

    /// <summary>Newton's step doubles the correct low bits of 1/p, of which p itself has three.</summary>
    private static uint InverseModuloWord(uint p)
    {
        uint inverse = p;
        for (int correctBits = 3; correctBits < 32; correctBits *= 2)
            inverse *= 2 - p * inverse;
        return inverse;
    }

    /// <summary>The full products of each lane's low halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> MultiplyLow(Vector<ulong> a, Vector<ulong> b)
    {
        if (Avx2.IsSupported && Vector<ulong>.Count == 4)
            return Avx2.Multiply(a.AsVector256().AsUInt32(), b.AsVector256().AsUInt32()).AsVector();
        if (Sse2.IsSupported && Vector<ulong>.Count == 2)
            return Sse2.Multiply(a.AsVector128().AsUInt32(), b.AsVector128().AsUInt32()).AsVector();
        var lowHalf = new Vector<ulong>(uint.MaxValue);
        return (a & lowHalf) * (b & lowHalf);
    }
}
