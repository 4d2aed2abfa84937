using System.Numerics;

namespace Matroids.Collections;

/// <summary>
/// A list of integers of any size, held as <see cref="long"/>, <see cref="Int128"/> or <see cref="BigInteger"/>. Code
/// that computes with them is generic, and its caller picks the narrowest of those types that leaves it room.
/// </summary>
internal abstract class WholeNumbers
{
    /// <summary>The most <see cref="Bits"/> that a long holds, with room to add two numbers.</summary>
    public const int LongBits = 62;

    /// <summary>The same for an <see cref="Int128"/>.</summary>
    public const int Int128Bits = 126;

    public abstract int Length { get; }

    /// <summary>Every number's size is below 2 to this power.</summary>
    public abstract int Bits { get; }

    public abstract BigInteger this[int index] { get; }

    /// <summary>Wraps an array that nobody changes afterwards, without a copy.</summary>
    public static WholeNumbers Of<T>(T[] values)
        where T : struct, IBinaryInteger<T> => new Held<T>(values);

    /// <summary>The bits of a number's size: 0 for 0, and 3 for −7.</summary>
    public static int BitsOf<T>(T value)
        where T : struct, IBinaryInteger<T> => T.IsZero(value) ? 0 : int.CreateChecked(T.Log2(T.Abs(value))) + 1;

    /// <summary>The numbers in a type that holds them. It may be the list's own array, which must not change.</summary>
    public abstract T[] As<T>()
        where T : struct, IBinaryInteger<T>;

    /// <summary>Each number plus a multiple of its counterpart.</summary>
    public WholeNumbers Plus(WholeNumbers other, BigInteger times)
    {
        return (Math.Max(Bits, other.Bits + BitsOf(times)) + 1) switch
        {
            <= LongBits => Sum<long>(),
            <= Int128Bits => Sum<Int128>(),
            _ => Sum<BigInteger>(),
        };

        WholeNumbers Sum<T>()
            where T : struct, IBinaryInteger<T>
        {
            T[] sums = [.. As<T>()];
            T[] others = other.As<T>();
            var factor = T.CreateChecked(times);
            for (int i = 0; i < sums.Length; i++)
                sums[i] += factor * others[i];
            return Of(sums);
        }
    }

    /// <summary>Each number plus the same amount.</summary>
    public WholeNumbers Plus(BigInteger amount) => Plus(Of(Arrays.Filled(Length, 1L)), amount);

    private sealed class Held<THeld>(THeld[] values) : WholeNumbers
        where THeld : struct, IBinaryInteger<THeld>
    {
        private int? bits;

        public override int Length => values.Length;

        public override int Bits => bits ??= CountBits();

        public override BigInteger this[int index] => BigInteger.CreateChecked(values[index]);

        public override T[] As<T>()
        {
            if (values is T[] same)
                return same;
            var converted = Arrays.Uninitialized<T>(values.Length);
            for (int i = 0; i < converted.Length; i++)
                converted[i] = T.CreateChecked(values[i]);
            return converted;
        }

        private int CountBits()
        {
            var least = THeld.Zero;
            var greatest = THeld.Zero;
            foreach (var value in values)
            {
                if (value < least)
                    least = value;
                if (value > greatest)
                    greatest = value;
            }
            return Math.Max(BitsOf(least), BitsOf(greatest));
        }
    }
}
