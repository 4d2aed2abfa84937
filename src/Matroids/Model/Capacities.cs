using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Model;

namespace Matroids;

/// <summary>
/// How often each element may be used: exact numbers from 0 up. A packing needs whole ones, and a strength takes any.
/// They are held as <see cref="Weights"/> are, within the same limits.
/// </summary>
public sealed class Capacities
{
    internal Capacities(WholeNumbers multiples, Fraction unit)
    {
        Multiples = multiples;
        Unit = unit;
    }

    /// <summary>By element, its capacity in units of <see cref="Unit"/>.</summary>
    internal WholeNumbers Multiples { get; }

    /// <summary>It is positive.</summary>
    internal Fraction Unit { get; }

    internal Fraction this[int element] => Unit.Times(Multiples[element]);

    /// <summary>One capacity for each element, in linear time.</summary>
    /// <exception cref="ArgumentException">One is negative.</exception>
    [OverloadResolutionPriority(1)]
    public static Capacities Of(IEnumerable<long> capacities) => Checked(Weights.Cost(capacities), nameof(capacities));

    /// <inheritdoc cref="Of(IEnumerable{long})"/>
    public static Capacities Of(IEnumerable<int> capacities) => Checked(Weights.Cost(capacities), nameof(capacities));

    /// <inheritdoc cref="Of(IEnumerable{long})"/>
    public static Capacities Of(IEnumerable<decimal> capacities) =>
        Checked(Weights.Cost(capacities), nameof(capacities));

    /// <summary>One capacity for each element, by each double's exact binary value.</summary>
    /// <exception cref="ArgumentException">One is negative, NaN or infinite.</exception>
    public static Capacities Of(IEnumerable<double> capacities) =>
        Checked(Weights.Cost(capacities), nameof(capacities));

    /// <inheritdoc cref="Of(IEnumerable{long})"/>
    /// <exception cref="WeightOverflowException">One has over 1,100 digits before or after the point.</exception>
    public static Capacities Of(IEnumerable<ExactNumber> capacities) =>
        Checked(Weights.Cost(capacities), nameof(capacities));

    /// <summary>The first few.</summary>
    public override string ToString() =>
        $"Capacities {Brief.List(Enumerable.Range(0, Multiples.Length).Select(element => this[element]))}";

    /// <summary>Takes numbers that are not negative.</summary>
    internal static Capacities Of(ExactList values) => new(values.Multiples, Fraction.Of(values.Unit.Times(1)));

    /// <summary>The capacity 1 for so many elements.</summary>
    internal static Capacities Ones(int size) => new(WholeNumbers.Of(Arrays.Filled(size, 1L)), Fraction.Whole(1));

    /// <summary>The capacities of some elements, in the order given.</summary>
    internal Capacities Pick(ReadOnlySpan<int> elements) => new(Multiples.Pick(elements), Unit);

    internal Fraction Total(ReadOnlySpan<int> elements) => Unit.Times(Multiples.Sum(elements));

    /// <summary>The elements of capacity 0, ascending.</summary>
    internal int[] Empty() => Multiples.IndicesUpTo(0);

    /// <summary>The first element whose capacity is no whole number, or −1.</summary>
    internal int FirstFractional() =>
        Unit.IsWhole ? -1 : Array.FindIndex(Arrays.Range(Multiples.Length), element => !this[element].IsWhole);

    /// <summary>The capacities themselves, which are whole.</summary>
    internal WholeNumbers AsWhole() =>
        Unit.IsWhole
            ? Multiples.Times(Unit.Numerator)
            : WholeNumbers.Narrowest(Array.ConvertAll(Arrays.Range(Multiples.Length), element => this[element].Floor));

    private static Capacities Checked(Weights numbers, string name) =>
        numbers.Costs.IndicesUpTo(-1) is [int negative, ..]
            ? throw new ArgumentException($"The capacity of element {negative} is negative.", name)
            : Of(numbers.Values);
}
