using Matroids.Collections;

namespace Matroids.Model;

/// <summary>Numbers in decimal digits, as <see cref="CommonUnit"/> reads them: twice, and from two threads.</summary>
internal interface IDecimalSource
{
    int Count { get; }

    /// <summary>A number as digits · 10^exponent, without allocating. False if it needs <see cref="Wide"/>.</summary>
    bool TryGet(int index, out Int128 digits, out int exponent);

    ExactNumber Wide(int index);
}

internal readonly struct DecimalSource(decimal[] values) : IDecimalSource
{
    public int Count => values.Length;

    public bool TryGet(int index, out Int128 digits, out int exponent)
    {
        digits = Decimals.Digits(values[index]);
        exponent = -values[index].Scale;
        return true;
    }

    public ExactNumber Wide(int index) => values[index];
}

internal readonly struct LongSource(long[] values) : IDecimalSource
{
    public int Count => values.Length;

    public bool TryGet(int index, out Int128 digits, out int exponent)
    {
        digits = values[index];
        exponent = 0;
        return true;
    }

    public ExactNumber Wide(int index) => values[index];
}

internal readonly struct ExactSource(ExactNumber[] values) : IDecimalSource
{
    public int Count => values.Length;

    public bool TryGet(int index, out Int128 digits, out int exponent)
    {
        digits = 0;
        exponent = 0;
        return false;
    }

    public ExactNumber Wide(int index) => values[index];
}
