using System.Collections;
using System.Numerics;
using Matroids.Collections;

namespace Matroids.Model;

/// <summary>Exact numbers as whole multiples of one unit. An entry is made only when it is read.</summary>
internal sealed class ExactList(WholeNumbers multiples, Unit unit) : IReadOnlyList<ExactNumber>
{
    /// <summary>The unit, counted in its last decimal place.</summary>
    private readonly BigInteger digitsOfUnit = unit.Over(Unit.PowerOfTen(unit.LastPlace));

    private ImmutableArray<decimal> rounded;

    public static ExactList Empty { get; } = new(WholeNumbers.Of<long>([]), default);

    public WholeNumbers Multiples => multiples;

    public Unit Unit => unit;

    public int Count => multiples.Length;

    public ExactNumber this[int index] => new(multiples[index] * digitsOfUnit, unit.LastPlace);

    public static ExactList Of(ImmutableArray<decimal> values)
    {
        var list = CommonUnit.Of(Arguments.Unwrap(values), negate: false);
        list.rounded = values;
        return list;
    }

    public static ExactList Of(IEnumerable<ExactNumber> values) =>
        values as ExactList ?? CommonUnit.Of(Arguments.Snapshot(values), negate: false);

    /// <summary>The numbers as multiples of a unit that divides the list's own.</summary>
    public WholeNumbers In(Unit finer) => finer == unit ? multiples : multiples.Times(unit.Over(finer));

    /// <summary>The nearest decimals, which are worked out once.</summary>
    /// <exception cref="OverflowException">One is past the range of a decimal.</exception>
    public ImmutableArray<decimal> Rounded()
    {
        if (!rounded.IsDefault)
            return rounded;
        var values = new decimal[Count];
        for (int index = 0; index < values.Length; index++)
            values[index] = (decimal)this[index];
        rounded = values.Freeze();
        return rounded;
    }

    public IEnumerator<ExactNumber> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
            yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is ExactList other && this.SequenceEqual(other));

    public override int GetHashCode() => Count;

    public override string ToString() => Brief.List(this);
}
