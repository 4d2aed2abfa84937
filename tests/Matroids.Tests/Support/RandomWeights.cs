namespace Matroids.Tests;

/// <summary>Random costs or profits, with the values that they were made from.</summary>
internal sealed record RandomWeights(decimal[] ValueOfElement, Weights Weights)
{
    private const decimal HugeUnit = 1e15m;

    /// <summary>Values with many ties or few, of one sign or both, and whole, fractional or with many digits.</summary>
    public static RandomWeights Draw(Random random, int n)
    {
        int range = random.Any(2, 5, 1000);
        int shift = random.Any(0, range / 2);
        decimal unit = random.Any(1, 0.25m, HugeUnit);
        decimal[] values = [.. random.Numbers(n, bound: range).Select(ToValue)];
        var weights = random.OneIn(2) ? Weights.Cost(values) : Weights.Profit(values);
        return new RandomWeights(values, weights);

        decimal ToValue(int number)
        {
            decimal thousandths = unit == HugeUnit ? random.Next(3) * 0.001m : 0;
            return (number - shift) * unit + thousandths;
        }
    }

    public decimal Total(int mask) => Brute.Members(mask).Sum(element => ValueOfElement[element]);

    /// <summary>The least cost or the greatest profit among some sets.</summary>
    public decimal BestTotal(IEnumerable<int> masks) => Weights.IsProfit ? masks.Max(Total) : masks.Min(Total);
}
