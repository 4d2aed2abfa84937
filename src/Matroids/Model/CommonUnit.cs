using System.Numerics;
using Matroids.Collections;

namespace Matroids.Model;

/// <summary>
/// Brings numbers to whole multiples of the coarsest unit 2^a · 5^b, in the narrowest type that holds them. One pass
/// finds the last place and the largest size, and a second fills the one array that is made.
/// <para>With <c>negate</c> the multiples and the unit both change sign, so the list's values are the same.</para>
/// </summary>
internal static class CommonUnit
{
    /// <summary>log₂ 10, rounded up so that a size is never underestimated.</summary>
    private const double BitsInDigit = 3.3219281;

    public static ExactList Of(decimal[] values, bool negate) => Of(new DecimalSource(values), negate);

    public static ExactList Of(long[] values, bool negate) => Of(new LongSource(values), negate);

    public static ExactList Of(int[] values, bool negate)
    {
        var widened = Arrays.Uninitialized<long>(values.Length);
        for (int index = 0; index < values.Length; index++)
            widened[index] = values[index];
        return Coarsest(widened, default, negate);
    }

    public static ExactList Of(ExactNumber[] values, bool negate) => Of(new ExactSource(values), negate);

    /// <summary>Takes finite doubles.</summary>
    public static ExactList Of(double[] values, bool negate)
    {
        var range = TwoCores.Halves(
            values.Length,
            values.Length,
            (start, end) => Measure(values.AsSpan(start..end)),
            (lower, upper) => lower.With(upper)
        );
        if (range.PastFirst < range.Last)
            return Coarsest(new long[values.Length], default, negate);
        return range.Bits switch
        {
            <= WholeNumbers.LongBits => Shifted<long>(values, range, negate),
            <= WholeNumbers.Int128Bits => Shifted<Int128>(values, range, negate),
            _ => Shifted<BigInteger>(values, range, negate),
        };
    }

    public static ExactList Of<TSource>(TSource source, bool negate)
        where TSource : struct, IDecimalSource
    {
        var extent = TwoCores.Halves(
            source.Count,
            source.Count,
            (start, end) => Measure(source, start, end),
            (lower, upper) => lower.With(upper)
        );
        if (extent == Extent.None)
            return Coarsest(new long[source.Count], default, negate);
        return extent.Bits switch
        {
            <= WholeNumbers.LongBits => Scaled<TSource, long>(source, extent, negate),
            <= WholeNumbers.Int128Bits => Scaled<TSource, Int128>(source, extent, negate),
            _ => Scaled<TSource, BigInteger>(source, extent, negate),
        };
    }

    /// <summary>
    /// Divides out the twos and fives that all multiples share, in place. In most lists the first few share none.
    /// </summary>
    public static ExactList Coarsest<T>(T[] multiples, Unit unit, bool negate = false)
        where T : struct, IBinaryInteger<T>
    {
        var shared = SharedFactor(multiples);
        if (shared != default)
        {
            var divisor = T.CreateChecked(shared.Over(default));
            foreach (ref var multiple in multiples.AsSpan())
                multiple /= divisor;
        }
        if (negate)
        {
            foreach (ref var multiple in multiples.AsSpan())
                multiple = -multiple;
        }
        var coarsest = new Unit(unit.Twos + shared.Twos, unit.Fives + shared.Fives, unit.IsNegative != negate);
        return new(WholeNumbers.Narrowest(multiples), coarsest);
    }

    /// <summary>Some entries of a list, in their own coarsest unit.</summary>
    public static ExactList Pick(ExactList list, ReadOnlySpan<int> indices) =>
        list.Multiples.Bits switch
        {
            <= WholeNumbers.LongBits => Coarsest(list.Multiples.As<long>().Pick(indices), list.Unit),
            <= WholeNumbers.Int128Bits => Coarsest(list.Multiples.As<Int128>().Pick(indices), list.Unit),
            _ => Coarsest(list.Multiples.As<BigInteger>().Pick(indices), list.Unit),
        };

    private static BitRange Measure(ReadOnlySpan<double> values)
    {
        int last = int.MaxValue;
        double greatest = 0;
        foreach (double value in values)
        {
            if (value != 0)
                last = Math.Min(last, BinaryParts.Of(value).Exponent);
            greatest = double.MaxNative(greatest, Math.Abs(value));
        }
        return new(last, greatest == 0 ? int.MinValue : Math.ILogB(greatest) + 1);
    }

    /// <summary>One multiple is odd, so they can share only fives.</summary>
    private static ExactList Shifted<T>(double[] values, BitRange range, bool negate)
        where T : struct, IBinaryInteger<T>
    {
        var multiples = Arrays.Uninitialized<T>(values.Length);
        TwoCores.Halves(values.Length, values.Length, (start, end) =>
            Shift(values.AsSpan(start..end), negate ? -1 : 1, range.Last, multiples.AsSpan(start..end))
        );
        var unit = new Unit(Twos: range.Last, Fives: 0, IsNegative: negate);
        bool shareFives = Array.TrueForAll(values, value => BinaryParts.Of(value).Significand % 5 == 0);
        return shareFives ? Coarsest(multiples, unit) : new(WholeNumbers.Of(multiples, range.Bits), unit);
    }

    private static void Shift<T>(ReadOnlySpan<double> values, int sign, int lastBit, Span<T> into)
        where T : struct, IBinaryInteger<T>
    {
        for (int index = 0; index < values.Length; index++)
        {
            var (significand, exponent) = BinaryParts.Of(values[index]);
            into[index] = significand == 0 ? T.Zero : T.CreateTruncating(sign * significand) << (exponent - lastBit);
        }
    }

    private static Extent Measure<TSource>(TSource source, int start, int end)
        where TSource : struct, IDecimalSource
    {
        var extent = Extent.None;
        for (int index = start; index < end; index++)
        {
            int bits;
            if (source.TryGet(index, out var digits, out int exponent))
                bits = (int)(128 - (ulong)Int128.LeadingZeroCount(Int128.Abs(digits)));
            else
            {
                var wide = source.Wide(index);
                bits = WholeNumbers.BitsOf(wide.Digits);
                exponent = wide.Exponent;
            }
            if (bits > 0)
                extent = extent.With(new(exponent, exponent, bits + exponent * BitsInDigit));
        }
        return extent;
    }

    private static ExactList Scaled<TSource, T>(TSource source, Extent extent, bool negate)
        where TSource : struct, IDecimalSource
        where T : struct, IBinaryInteger<T>
    {
        var powersOfTen = new T[extent.GreatestExponent - extent.LeastExponent + 1];
        powersOfTen[0] = T.One;
        for (int power = 1; power < powersOfTen.Length; power++)
            powersOfTen[power] = powersOfTen[power - 1] * T.CreateTruncating(10);

        var multiples = Arrays.Uninitialized<T>(source.Count);
        TwoCores.Halves(source.Count, source.Count, (start, end) =>
            Fill(source, powersOfTen, extent.LeastExponent, multiples, start, end)
        );
        return Coarsest(multiples, Unit.PowerOfTen(extent.LeastExponent), negate);
    }

    private static void Fill<TSource, T>(TSource source, T[] powersOfTen, int lastPlace, T[] into, int start, int end)
        where TSource : struct, IDecimalSource
        where T : struct, IBinaryInteger<T>
    {
        for (int index = start; index < end; index++)
        {
            T digits;
            if (source.TryGet(index, out var narrow, out int exponent))
                digits = T.CreateTruncating(narrow);
            else
            {
                var wide = source.Wide(index);
                digits = T.CreateTruncating(wide.Digits);
                exponent = wide.Exponent;
            }
            into[index] = T.IsZero(digits) ? digits : digits * powersOfTen[exponent - lastPlace];
        }
    }

    /// <summary>The largest 2^a · 5^b that divides every value; 1 if all are 0.</summary>
    private static Unit SharedFactor<T>(T[] values)
        where T : struct, IBinaryInteger<T>
    {
        Unit shared = default;
        var divisor = T.Zero;
        foreach (var value in values)
        {
            bool isFirst = T.IsZero(divisor);
            if (T.IsZero(value) || (!isFirst && T.IsZero(value % divisor)))
                continue;
            var own = TwosAndFives(value);
            shared = isFirst ? own : shared.CommonWith(own);
            if (shared == default)
                break;
            divisor = T.CreateChecked(shared.Over(default));
        }
        return shared;
    }

    private static Unit TwosAndFives<T>(T nonZero)
        where T : struct, IBinaryInteger<T>
    {
        var five = T.CreateTruncating(5);
        int fives = 0;
        for (var rest = nonZero; T.IsZero(rest % five); rest /= five)
            fives++;
        return new(int.CreateChecked(T.TrailingZeroCount(T.Abs(nonZero))), fives);
    }

    /// <summary>The bits that some doubles use, as powers of two: the last, and the one above the first.</summary>
    private readonly record struct BitRange(int Last, int PastFirst)
    {
        public int Bits => PastFirst - Last;

        public BitRange With(BitRange other) => new(Math.Min(Last, other.Last), Math.Max(PastFirst, other.PastFirst));
    }

    /// <summary>What some numbers other than 0 span.</summary>
    /// <param name="LeastExponent">Of a last digit.</param>
    /// <param name="GreatestExponent">Also of a last digit.</param>
    /// <param name="LogOfSize">Each size is below 2 to about this power.</param>
    private readonly record struct Extent(int LeastExponent, int GreatestExponent, double LogOfSize)
    {
        public static Extent None => new(int.MaxValue, int.MinValue, double.MinValue);

        /// <summary>Enough for each number in units of the last place.</summary>
        public int Bits => (int)Math.Ceiling(LogOfSize - LeastExponent * BitsInDigit);

        public Extent With(Extent other) =>
            new(
                Math.Min(LeastExponent, other.LeastExponent),
                Math.Max(GreatestExponent, other.GreatestExponent),
                double.MaxNative(LogOfSize, other.LogOfSize)
            );
    }
}
