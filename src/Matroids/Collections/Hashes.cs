namespace Matroids.Collections;

/// <summary>Fixed pseudo-random numbers, so that every run makes the same choices.</summary>
internal static class Hashes
{
    /// <summary>2⁶⁴ over the golden ratio: a multiplier that spreads neighbouring values far apart.</summary>
    public const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    /// <summary>
    /// The SplitMix64 finaliser (Steele, Lea and Flood 2014) of a value in one of many independent streams.
    /// </summary>
    public static ulong Mix(int value, int stream)
    {
        ulong x = (((ulong)stream << 32 | (uint)value) + 1) * GoldenRatio;
        x = (x ^ x >> 30) * 0xBF58476D1CE4E5B9;
        x = (x ^ x >> 27) * 0x94D049BB133111EB;
        return x ^ x >> 31;
    }
}
