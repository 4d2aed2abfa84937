using System.Numerics;
using System.Runtime.CompilerServices;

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

    private const int Unknown = -1;

    public abstract int Length { get; }

    /// <summary>Every number's size is below 2 to this power.</summary>
    public abstract int Bits { get; }

    public abstract BigInteger this[int index] { get; }

    /// <summary>Wraps an array that nobody changes afterwards, without a copy.</summary>
    public static WholeNumbers Of<T>(T[] values)
        where T : struct, IBinaryInteger<T> => new Held<T>(values);

    /// <summary>The same where the <see cref="Bits"/> are known, which saves a pass.</summary>
    public static WholeNumbers Of<T>(T[] values, int bits)
        where T : struct, IBinaryInteger<T> => new Held<T>(values, bits);

    /// <summary>The same, but copied to a narrower type if one leaves room to add two numbers.</summary>
    public static WholeNumbers Narrowest<T>(T[] values)
        where T : struct, IBinaryInteger<T>
    {
        var given = Of(values);
        if (typeof(T) == typeof(long) || given.Bits > Int128Bits)
            return given;
        if (given.Bits <= LongBits)
            return Of(given.As<long>());
        return typeof(T) == typeof(Int128) ? given : Of(given.As<Int128>());
    }

    /// <summary>The numbers of several lists in a row.</summary>
    public static WholeNumbers Concatenated(WholeNumbers[] lists) =>
        lists.All(list => list.Bits <= LongBits)
            ? Of<long>([.. lists.SelectMany(list => list.As<long>())])
            : Narrowest<BigInteger>([.. lists.SelectMany(list => list.As<BigInteger>())]);

    /// <summary>The bits of a number's size: 0 for 0, and 3 for −7.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BitsOf<T>(T value)
        where T : struct, IBinaryInteger<T> =>
        value switch
        {
            long narrow => MachineWords.BitsOf(narrow),
            Int128 wide => MachineWords.BitsOf(wide),
            _ => T.IsZero(value) ? 0 : int.CreateChecked(T.Log2(T.Abs(value))) + 1,
        };

    /// <summary>About what share of a positive whole a part is, up to 1, however many digits they have.</summary>
    public static double ShareOf<T>(T part, T whole)
        where T : struct, IBinaryInteger<T>
    {
        int dropped = Math.Max(BitsOf(whole) - LongBits, 0);
        return double.CreateTruncating(T.Min(part, whole) >> dropped) / double.CreateTruncating(whole >> dropped);
    }

    /// <summary>The numbers in a type that holds them. It may be the list's own array, which must not change.</summary>
    public abstract T[] As<T>()
        where T : struct, IBinaryInteger<T>;

    /// <summary>Each number to within 2^−51 of itself, or as an infinity.</summary>
    public abstract double[] Roughly();

    /// <summary>Compares the numbers at two indices.</summary>
    public abstract int Compare(int first, int second);

    public abstract int CountNegative();

    /// <summary>The sum of the numbers at some indices.</summary>
    public abstract BigInteger Sum(ReadOnlySpan<int> indices);

    /// <summary>The sum of all the numbers.</summary>
    public BigInteger Sum() => Sum(Arrays.Range(Length));

    /// <summary>The numbers at some indices, in their order.</summary>
    public abstract WholeNumbers Pick(ReadOnlySpan<int> indices);

    /// <summary>The numbers that are flagged, and 0 in place of the others.</summary>
    public abstract WholeNumbers OnlyAt(bool[] flags);

    /// <summary>Each number less the one at the same index of a list as long.</summary>
    public WholeNumbers Minus(WholeNumbers other) =>
        Math.Max(Bits, other.Bits) switch
        {
            <= LongBits => Differences(As<long>(), other.As<long>()),
            <= Int128Bits => Differences(As<Int128>(), other.As<Int128>()),
            _ => Differences(As<BigInteger>(), other.As<BigInteger>()),
        };

    /// <summary>The first so many numbers, with zeros after them if there are fewer.</summary>
    public abstract WholeNumbers Resized(int length);

    /// <summary>The indices of the numbers that are at most a bound, in ascending order.</summary>
    public abstract int[] IndicesUpTo(BigInteger bound);

    /// <summary>Each number less the same amount.</summary>
    public WholeNumbers Minus(BigInteger amount) =>
        Minus(BitsOf(amount) <= LongBits ? Of(Arrays.Filled(Length, (long)amount)) : Of(Arrays.Filled(Length, amount)));

    /// <summary>Each number, or a bound that is not negative if that is less.</summary>
    public abstract WholeNumbers AtMost(BigInteger bound);

    public WholeNumbers Times(BigInteger factor) =>
        (Bits + BitsOf(factor)) switch
        {
            <= LongBits => Products(As<long>(), (long)factor),
            <= Int128Bits => Products(As<Int128>(), (Int128)factor),
            _ => Products(As<BigInteger>(), factor),
        };

    /// <summary>The sums of the first 0, 1, ..., <see cref="Length"/> numbers.</summary>
    public WholeNumbers PrefixSums() =>
        (Bits + BitsOf(Length)) switch
        {
            <= LongBits => PrefixSums(As<long>()),
            <= Int128Bits => PrefixSums(As<Int128>()),
            _ => PrefixSums(As<BigInteger>()),
        };

    private static WholeNumbers Differences<T>(T[] left, T[] right)
        where T : struct, IBinaryInteger<T>
    {
        var differences = Arrays.Uninitialized<T>(left.Length);
        for (int i = 0; i < differences.Length; i++)
            differences[i] = left[i] - right[i];
        return Of(differences);
    }

    private static WholeNumbers Products<T>(T[] values, T factor)
        where T : struct, IBinaryInteger<T>
    {
        var products = Arrays.Uninitialized<T>(values.Length);
        for (int i = 0; i < products.Length; i++)
            products[i] = values[i] * factor;
        return Of(products);
    }

    private static WholeNumbers PrefixSums<T>(T[] values)
        where T : struct, IBinaryInteger<T>
    {
        var sums = new T[values.Length + 1];
        for (int i = 0; i < values.Length; i++)
            sums[i + 1] = sums[i] + values[i];
        return Of(sums);
    }

    private sealed class Held<THeld>(THeld[] values, int knownBits = Unknown) : WholeNumbers
        where THeld : struct, IBinaryInteger<THeld>
    {
        /// <summary>One word, so that threads which share the list see it whole.</summary>
        private int bits = knownBits;

        public override int Length => values.Length;

        public override int Bits
        {
            get
            {
                if (bits == Unknown)
                    bits = CountBits();
                return bits;
            }
        }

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

        public override double[] Roughly()
        {
            var rough = Arrays.Uninitialized<double>(values.Length);
            TwoCores.Halves(rough.Length, rough.Length, (first, end) =>
            {
                var (from, into) = (values, rough);
                for (int i = first; i < end; i++)
                    into[i] = from[i] is Int128 wide ? MachineWords.Roughly(wide) : double.CreateSaturating(from[i]);
            });
            return rough;
        }

        public override int Compare(int first, int second) => values[first].CompareTo(values[second]);

        public override WholeNumbers Resized(int length)
        {
            var resized = values;
            Array.Resize(ref resized, length);
            return Of(resized);
        }

        public override int[] IndicesUpTo(BigInteger bound)
        {
            var held = THeld.CreateSaturating(bound);
            return values.IndicesWhere(value => value <= held);
        }

        public override WholeNumbers AtMost(BigInteger bound)
        {
            var held = THeld.CreateSaturating(bound);
            return Narrowest(Array.ConvertAll(values, value => THeld.Min(value, held)));
        }

        public override int CountNegative()
        {
            int count = 0;
            foreach (var value in values)
                count += THeld.IsNegative(value) ? 1 : 0;
            return count;
        }

        public override BigInteger Sum(ReadOnlySpan<int> indices) =>
            Bits + BitsOf(indices.Length) <= Int128Bits ? SumIn<Int128>(indices) : SumIn<BigInteger>(indices);

        public override WholeNumbers Pick(ReadOnlySpan<int> indices) => Of(values.Pick(indices));

        public override WholeNumbers OnlyAt(bool[] flags)
        {
            var kept = new THeld[values.Length];
            foreach (int index in flags.IndicesOf())
                kept[index] = values[index];
            return Of(kept);
        }

        private T SumIn<T>(ReadOnlySpan<int> indices)
            where T : struct, IBinaryInteger<T>
        {
            var sum = T.Zero;
            foreach (int index in indices)
                sum += T.CreateTruncating(values[index]);
            return sum;
        }

        private int CountBits()
        {
            if (values is long[] narrow)
                return MachineWords.BitsOf(narrow);
            if (values is Int128[] wide)
                return MachineWords.BitsOf(wide);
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
