using Matroids.Collections;
using Matroids.Model;

namespace Matroids;

/// <summary>An exact weight for each element, and whether it is paid or earned. Sixteen bytes an element.</summary>
public sealed class Weights
{
    /// <summary>
    /// Sizes may add up to this, counted in the last decimal place of any weight. Totals and proofs then fit a decimal.
    /// </summary>
    private static readonly Int128 MaxSumOfSizes = (Int128)1_000_000_000_000_000_000 * 1_000_000_000;

    private Weights(decimal[] values, bool isProfit)
    {
        IsProfit = isProfit;
        foreach (decimal value in values)
        {
            if (value.Scale > Places)
                Places = Math.Max(Places, Decimals.PlacesNeeded(value));
        }

        var costs = new Int128[values.Length];
        Costs = WholeNumbers.Of(costs);
        Int128 sumOfSizes = 0;
        for (int element = 0; element < values.Length; element++)
        {
            costs[element] = ToCost(values[element]) ?? throw new WeightOverflowException(element);
            sumOfSizes += Int128.Abs(costs[element]);
            if (sumOfSizes > MaxSumOfSizes)
                throw new WeightOverflowException(element);
        }
    }

    /// <summary>True for profits, which are maximised, and false for costs.</summary>
    public bool IsProfit { get; }

    /// <summary>
    /// By element, a whole number to minimise: its weight without the decimal point, and negated if it is a profit.
    /// </summary>
    internal WholeNumbers Costs { get; }

    /// <summary>The decimal places that the finest weight needs.</summary>
    internal int Places { get; }

    /// <summary>Asks for the least total among the largest answers.</summary>
    /// <exception cref="WeightOverflowException">A total might not be exact.</exception>
    public static Weights Cost(IEnumerable<decimal> costs) => new(Arguments.Snapshot(costs), isProfit: false);

    /// <summary>
    /// Asks for the greatest total: of any size, or among the largest answers for a basis or a packing.
    /// </summary>
    /// <exception cref="WeightOverflowException">A total might not be exact.</exception>
    public static Weights Profit(IEnumerable<decimal> profits) => new(Arguments.Snapshot(profits), isProfit: true);

    /// <summary>A sum of <see cref="Costs"/> in the user's terms.</summary>
    internal decimal ToWeight(Int128 cost) => Decimals.Of(IsProfit ? -cost : cost, Places);

    /// <summary>
    /// A weight in the terms of <see cref="Costs"/>, or null if it is too fine or too large for them.
    /// </summary>
    internal Int128? ToCost(decimal weight)
    {
        var scaled = Decimals.Scaled(weight, Places);
        return IsProfit ? -scaled : scaled;
    }

    internal decimal Total(ReadOnlySpan<int> elements)
    {
        Int128 sum = 0;
        foreach (int element in elements)
            sum += (Int128)Costs[element];
        return ToWeight(sum);
    }
}

/// <summary>The weights' sizes add up to more than 10²⁷ units of their last decimal place.</summary>
/// <param name="element">The element at which the sum passes that.</param>
public sealed class WeightOverflowException(int element)
    : OverflowException($"With the weight of element {element}, a total could need more than 27 digits.")
{
    /// <summary>The element at which the sum passes the limit.</summary>
    public int Element { get; } = element;
}
