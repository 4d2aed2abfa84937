namespace Matroids.Bench;

/// <summary>The time of one run.</summary>
internal sealed record Sample(int Rows, double Seconds);

/// <summary>How a time grows between two sizes, as a power of the rows.</summary>
internal sealed record Growth(Sample Smaller, Sample Larger)
{
    public double Exponent => Math.Log(Larger.Seconds / Smaller.Seconds) / Math.Log((double)Larger.Rows / Smaller.Rows);

    /// <summary>If the growth goes on so, and is at least linear.</summary>
    public double RowsInAMinute => Larger.Rows * Math.Pow(60 / Larger.Seconds, 1 / Math.Max(Exponent, 1));
}
