using System.Numerics;

namespace Matroids.Families.Linear;

/// <summary>A vector over GF(2), 64 coordinates to a word.</summary>
internal sealed class BitVector : FieldVector
{
    private const int WordBits = 64;

    /// <summary>Padded to whole SIMD vectors, with room for at least one coordinate past the last.</summary>
    private readonly ulong[] words;

    public BitVector(int length, ReadOnlySpan<Coordinate> coordinates)
    {
        int simdVectors = length / WordBits / Vector<ulong>.Count + 1;
        words = new ulong[simdVectors * Vector<ulong>.Count];

        // Here and below, a shift counts modulo the word's length.
        foreach (var (index, _) in coordinates)
            words[index / WordBits] |= 1UL << index;
    }

    private BitVector(ulong[] words) => this.words = words;

    public override BigInteger this[int index] => (int)((words[index / WordBits] >> index) & 1);

    public override int NextNonZero(int start)
    {
        int wordIndex = start / WordBits;
        ulong word = words[wordIndex] & (ulong.MaxValue << start);
        while (word == 0)
        {
            wordIndex++;
            if (wordIndex == words.Length)
                return None;
            word = words[wordIndex];
        }
        return WordBits * wordIndex + BitOperations.TrailingZeroCount(word);
    }

    /// <summary>Both factors can only be 1.</summary>
    public override void Combine(BigInteger scale, FieldVector other, BigInteger otherScale)
    {
        ulong[] theirs = ((BitVector)other).words;
        for (int i = 0; i < words.Length; i += Vector<ulong>.Count)
        {
            var sum = new Vector<ulong>(words, i) ^ new Vector<ulong>(theirs, i);
            sum.CopyTo(words, i);
        }
    }

    public override FieldVector Copy() => new BitVector([.. words]);
}
