using System.Numerics;

namespace Matroids.Model;

/// <summary>±2^Twos · 5^Fives: what a list of whole numbers counts in. The default is 1.</summary>
internal readonly record struct Unit(int Twos, int Fives, bool IsNegative = false)
{
    /// <summary>The power of ten of the unit's last decimal digit.</summary>
    public int LastPlace => Math.Min(Twos, Fives);

    public static Unit PowerOfTen(int exponent) => new(exponent, exponent);

    /// <summary>The coarsest unit of this sign that divides both.</summary>
    public Unit CommonWith(Unit other) => new(Math.Min(Twos, other.Twos), Math.Min(Fives, other.Fives), IsNegative);

    /// <summary>This unit as a multiple of one that divides it.</summary>
    public BigInteger Over(Unit finer)
    {
        var ratio = BigInteger.Pow(5, Fives - finer.Fives) << (Twos - finer.Twos);
        return IsNegative == finer.IsNegative ? ratio : -ratio;
    }

    public ExactNumber Times(BigInteger count) => new(count * Over(PowerOfTen(LastPlace)), LastPlace);
}
