using Matroids.Collections;
using Matroids.Model;

namespace Matroids.IO.Tables;

/// <summary>
/// A program's doubles, as the consecutive cells of a <see cref="NumeralStore"/>.
/// <para>
/// As weights they count by their decimals if those are short, so that 0.1 and 0.2 make 0.3, as they do in a file.
/// Otherwise they came from arithmetic, and count by their exact binary values. Both ways keep their order.
/// </para>
/// </summary>
internal sealed record DoubleColumn(int FirstCell, double[] Values)
{
    /// <summary>Decimals of up to 15 digits are different doubles.</summary>
    private const double DigitsBound = 1e15;

    /// <summary>A greater power of ten is no double.</summary>
    private const double GreatestScale = 1e22;

    public double this[int cell] => Values[cell - FirstCell];

    /// <summary>See <see cref="CommonUnit"/> for the sign.</summary>
    public static ExactList ToList(double[] values, bool negate, out bool areBinary)
    {
        var decimals = ShortDecimals(values, negate);
        areBinary = decimals is null;
        return decimals ?? CommonUnit.Of(values, negate);
    }

    public bool Holds(int cell) => (uint)(cell - FirstCell) < (uint)Values.Length && CellPool.IsNumeral(cell);

    /// <summary>The values of some of its cells, or of zeros. Null if there is any other cell among them.</summary>
    public double[]? Pick(int[] cells)
    {
        if (AreAllItsCells(cells))
            return Values;
        var picked = Arrays.Uninitialized<double>(cells.Length);
        for (int row = 0; row < cells.Length; row++)
        {
            if (cells[row] != 0 && !Holds(cells[row]))
                return null;
            picked[row] = cells[row] == 0 ? 0 : this[cells[row]];
        }
        return picked;
    }

    /// <summary>Null unless one power of ten makes whole numbers of up to 15 digits of them all.</summary>
    private static ExactList? ShortDecimals(double[] values, bool negate)
    {
        int places = 0;
        double scale = 1;
        double largest = 0;
        foreach (double value in values)
        {
            // The division is rounded correctly, so it gives the double that those decimals stand for.
            while (Math.Round(value * scale) / scale != value && scale <= GreatestScale)
            {
                places++;
                scale *= 10;
            }
            largest = Math.Max(largest, Math.Abs(value));
            if (largest * scale >= DigitsBound || scale > GreatestScale)
                return null;
        }
        long[] digits = Array.ConvertAll(values, value => (long)Math.Round(value * scale));
        return CommonUnit.Coarsest(digits, Unit.PowerOfTen(-places), negate);
    }

    private bool AreAllItsCells(int[] cells)
    {
        if (cells.Length != Values.Length)
            return false;
        for (int row = 0; row < cells.Length; row++)
        {
            bool isItsOwn = cells[row] == FirstCell + row || (cells[row] == 0 && Values[row] == 0);
            if (!isItsOwn)
                return false;
        }
        return true;
    }
}
