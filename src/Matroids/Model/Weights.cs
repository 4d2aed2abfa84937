using System.Numerics;
using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Model;

namespace Matroids;

/// <summary>
/// An exact weight for each element, and whether it is paid or earned. The weights are held as whole multiples of one
/// unit: eight bytes an element where those have up to 18 digits, sixteen up to 37, and more beyond.
/// </summary>
public sealed class Weights
{
    /// <summary>The most digits on each side of the point. A double has up to 309 before it and 1,074 after.</summary>
    internal const int MostDigits = 1100;

    /// <summary>Takes a list whose unit is negative exactly for profits.</summary>
    internal Weights(ExactList values) => Values = values;

    /// <summary>True for profits, which are maximised, and false for costs.</summary>
    public bool IsProfit => Unit.IsNegative;

    /// <summary>By element, a whole number to minimise: its weight in units of <see cref="Unit"/>.</summary>
    internal WholeNumbers Costs => Values.Multiples;

    /// <summary>The weight that a cost of 1 stands for. It is negative for profits.</summary>
    internal Unit Unit => Values.Unit;

    /// <summary>By element, its weight.</summary>
    internal ExactList Values { get; }

    // A list of integer literals suits several overloads. The priority keeps such a call from being ambiguous.

    /// <summary>Asks for the least total among the largest answers.</summary>
    [OverloadResolutionPriority(1)]
    public static Weights Cost(IEnumerable<decimal> costs) =>
        new(CommonUnit.Of(Arguments.Snapshot(costs), negate: false));

    /// <inheritdoc cref="Cost(IEnumerable{decimal})"/>
    public static Weights Cost(IEnumerable<int> costs) => new(CommonUnit.Of(Arguments.Snapshot(costs), negate: false));

    /// <inheritdoc cref="Cost(IEnumerable{decimal})"/>
    public static Weights Cost(IEnumerable<long> costs) => new(CommonUnit.Of(Arguments.Snapshot(costs), negate: false));

    /// <summary>Asks for the least total among the largest answers, by each double's exact binary value.</summary>
    /// <exception cref="ArgumentException">One is NaN or infinite.</exception>
    public static Weights Cost(IEnumerable<double> costs) => new(CommonUnit.Of(Finite(costs), negate: false));

    /// <inheritdoc cref="Cost(IEnumerable{decimal})"/>
    /// <exception cref="WeightOverflowException">One has over 1,100 digits before or after the point.</exception>
    public static Weights Cost(IEnumerable<ExactNumber> costs) => new(CommonUnit.Of(WithinLimit(costs), negate: false));

    /// <summary>
    /// Asks for the greatest total: of any size, or among the largest answers for a basis or a packing.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static Weights Profit(IEnumerable<decimal> profits) =>
        new(CommonUnit.Of(Arguments.Snapshot(profits), negate: true));

    /// <inheritdoc cref="Profit(IEnumerable{decimal})"/>
    public static Weights Profit(IEnumerable<int> profits) =>
        new(CommonUnit.Of(Arguments.Snapshot(profits), negate: true));

    /// <inheritdoc cref="Profit(IEnumerable{decimal})"/>
    public static Weights Profit(IEnumerable<long> profits) =>
        new(CommonUnit.Of(Arguments.Snapshot(profits), negate: true));

    /// <summary>Asks for the greatest total, as for decimals, by each double's exact binary value.</summary>
    /// <exception cref="ArgumentException">One is NaN or infinite.</exception>
    public static Weights Profit(IEnumerable<double> profits) => new(CommonUnit.Of(Finite(profits), negate: true));

    /// <inheritdoc cref="Profit(IEnumerable{decimal})"/>
    /// <exception cref="WeightOverflowException">One has over 1,100 digits before or after the point.</exception>
    public static Weights Profit(IEnumerable<ExactNumber> profits) =>
        new(CommonUnit.Of(WithinLimit(profits), negate: true));

    /// <summary>Their kind, and the first few.</summary>
    public override string ToString() => $"{(IsProfit ? "Profits" : "Costs")} {Brief.List(Values)}";

    /// <summary>The weights of some elements, in the order given.</summary>
    internal Weights Pick(ReadOnlySpan<int> elements) => new(CommonUnit.Pick(Values, elements));

    internal ExactNumber Total(ReadOnlySpan<int> elements) => Unit.Times(Costs.Sum(elements));

    /// <summary>The weight of parts that each count so many times.</summary>
    internal ExactNumber Total(IEnumerable<CountedPart> parts) =>
        Unit.Times(parts.Aggregate(BigInteger.Zero, (sum, part) => sum + part.Count * Costs.Sum(part.Members)));

    /// <summary>
    /// The total at each size from 0, from what each further element adds in the terms of <see cref="Costs"/>.
    /// </summary>
    internal ExactList TotalsBySize(WholeNumbers marginalCosts) => new(marginalCosts.PrefixSums(), Unit);

    private static double[] Finite(
        IEnumerable<double> weights,
        [CallerArgumentExpression(nameof(weights))] string name = ""
    )
    {
        double[] values = Arguments.Snapshot(weights, name);
        for (int element = 0; element < values.Length; element++)
        {
            if (double.IsFinite(values[element]))
                continue;
            string kind = double.IsNaN(values[element]) ? "NaN" : "infinite";
            throw new ArgumentException($"The weight of element {element} is {kind}, and must be finite.", name);
        }
        return values;
    }

    private static ExactNumber[] WithinLimit(
        IEnumerable<ExactNumber> weights,
        [CallerArgumentExpression(nameof(weights))] string name = ""
    )
    {
        var values = Arguments.Snapshot(weights, name);
        int tooLong = Array.FindIndex(values, value => !value.IsWithin(MostDigits));
        return tooLong < 0 ? values : throw new WeightOverflowException(tooLong);
    }
}

/// <summary>A weight has more than 1,100 digits before or after the point. No decimal, long or double has.</summary>
/// <param name="element">The first element with such a weight.</param>
public sealed class WeightOverflowException(int element)
    : OverflowException(
        $"The weight of element {element} has more than {Weights.MostDigits} digits before or after the point."
    )
{
    /// <summary>The first element whose weight passes the limit.</summary>
    public int Element { get; } = element;
}
