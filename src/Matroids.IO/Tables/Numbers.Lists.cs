using System.Numerics;
using Matroids.Model;

namespace Matroids.IO.Tables;

// A whole column at once.
internal sealed partial class Numbers
{
    /// <summary>The most digits in the common denominator of a column's fractions.</summary>
    private const int MostDivisorDigits = 100;

    /// <summary>True once they have been listed by the binary values of doubles.</summary>
    public bool AreBinary { get; private set; }

    /// <summary>
    /// The numbers times <paramref name="divisor"/>, which is 1 unless there are fractions such as 1/3. It makes no
    /// object for a plain number or a numeral. See <see cref="CommonUnit"/> for the sign.
    /// </summary>
    public ExactList ToScaledList(bool negate, out BigInteger divisor)
    {
        divisor = 1;
        if (FromFirstUnplain(Cells) is not [int unplain, ..])
            return CommonUnit.Of(Cells, negate);
        if (table.Pool.Numerals.DoublesAround(unplain)?.Pick(Cells) is { } doubles)
        {
            var list = DoubleColumn.ToList(doubles, negate, out bool areBinary);
            AreBinary = areBinary;
            return list;
        }
        divisor = ParseAll();
        return CommonUnit.Of(new Source(this, divisor), negate);
    }

    public ExactList ToList()
    {
        var list = ToScaledList(negate: false, out var divisor);
        if (divisor.IsOne)
            return list;
        int endless = Enumerable.Range(0, Cells.Length).First(row => !this[row].IsDecimal);
        throw EndlessFault(endless);
    }

    public ImmutableArray<decimal> ToDecimals()
    {
        var values = ImmutableArray.CreateBuilder<decimal>(Cells.Length);
        for (int row = 0; row < Cells.Length; row++)
        {
            var value = this[row].IsDecimal ? this[row].Times(1) : throw EndlessFault(row);
            values.Add(value.IsDecimal ? (decimal)value : throw Fault(row, "would overflow a decimal's 28 digits"));
        }

        return values.MoveToImmutable();
    }

    private InputException EndlessFault(int row) => Fault(row, "has decimals that never end");

    /// <summary>
    /// Parses each cell that needs it, so that the first fault is raised and threads need only read. Returns the least
    /// common multiple of the divisors.
    /// </summary>
    private BigInteger ParseAll()
    {
        BigInteger common = 1;
        for (int row = 0; row < Cells.Length; row++)
        {
            if (CellPool.IsPlainNumber(Cells[row]) || IsOwnValue(Cells[row]))
                continue;
            var value = this[row];
            if (!value.Times(value.Divisor).IsWithin(Weights.MostDigits))
                throw Fault(row, "would overflow: a weight has 1,100 digits at most on each side of the point");
            if (value.IsDecimal)
                continue;
            common = value.CommonDivisorWith(common);
            if (BigInteger.Log10(common) >= MostDivisorDigits)
                throw Fault(row, $"takes the common denominator past the limit of {MostDivisorDigits} digits");
        }

        return common;
    }

    private readonly struct Source(Numbers numbers, BigInteger divisor) : IDecimalSource
    {
        private readonly int[] cells = numbers.Cells;
        private readonly NumeralStore numerals = numbers.table.Pool.Numerals;
        private readonly bool isScaled = !divisor.IsOne;

        public int Count => cells.Length;

        public bool TryGet(int index, out Int128 digits, out int exponent)
        {
            int cell = cells[index];
            digits = cell;
            exponent = 0;
            if (!numbers.IsOwnValue(cell))
                return CellPool.IsPlainNumber(cell) && !isScaled;
            ref readonly var numeral = ref numerals[cell];
            digits = numeral.SignedDigits;
            exponent = numeral.Exponent;
            return !isScaled;
        }

        public ExactNumber Wide(int index) => numbers[index].Times(divisor);
    }
}
