using Matroids.Model;

namespace Matroids.IO.Tables;

// A whole column at once.
internal sealed partial class Numbers
{
    /// <summary>Makes no object for a plain number or a numeral. See <see cref="CommonUnit"/> for the sign.</summary>
    public ExactList ToList(bool negate)
    {
        if (FromFirstUnplain(Cells).IsEmpty)
            return CommonUnit.Of(Cells, negate);

        // Every other cell is parsed here, so that the first fault is raised and the threads only read.
        for (int row = 0; row < Cells.Length; row++)
        {
            if (
                CellPool.IsPlainNumber(Cells[row])
                || IsOwnValue(Cells[row])
                || ExactAt(row).IsWithin(Weights.MostDigits)
            )
                continue;
            throw Fault(row, "would overflow: a weight has 1,100 digits at most on each side of the point");
        }
        return CommonUnit.Of(new Source(this), negate);
    }

    public ImmutableArray<decimal> ToDecimals()
    {
        var values = ImmutableArray.CreateBuilder<decimal>(Cells.Length);
        for (int row = 0; row < Cells.Length; row++)
        {
            var value = ExactAt(row);
            values.Add(value.IsDecimal ? (decimal)value : throw Fault(row, "would overflow a decimal's 28 digits"));
        }
        return values.MoveToImmutable();
    }

    private ExactNumber ExactAt(int row)
    {
        var value = this[row];
        return new(value.Digits, value.Exponent);
    }

    private readonly struct Source(Numbers numbers) : IDecimalSource
    {
        private readonly int[] cells = numbers.Cells;
        private readonly NumeralStore numerals = numbers.table.Pool.Numerals;

        public int Count => cells.Length;

        public bool TryGet(int index, out Int128 digits, out int exponent)
        {
            int cell = cells[index];
            digits = cell;
            exponent = 0;
            if (!numbers.IsOwnValue(cell))
                return CellPool.IsPlainNumber(cell);
            ref readonly var numeral = ref numerals[cell];
            digits = numeral.SignedDigits;
            exponent = numeral.Exponent;
            return true;
        }

        public ExactNumber Wide(int index) => numbers.ExactAt(index);
    }
}
