using System.Numerics;
using System.Runtime.CompilerServices;

namespace Matroids.IO.Text;

/// <summary>Reads up to eight digits at a step, from the bytes of one word.</summary>
internal static class DigitWords
{
    /// <summary>How many of eight bytes, from the lowest, are digits before the first that is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountLeadingDigits(ulong word)
    {
        const ulong HighHalves = 0xF0F0F0F0F0F0F0F0;
        const ulong HighThrees = 0x3030303030303030;
        const ulong Sixes = 0x0606060606060606;

        // A digit's high half is 3 before and after adding 6.
        ulong nonDigits = ((word & HighHalves) ^ HighThrees) | (((word + Sixes) & HighHalves) ^ HighThrees);
        return BitOperations.TrailingZeroCount(nonDigits) >> 3;
    }

    /// <summary>
    /// The number that the lowest bytes spell. Each product joins neighbours into groups twice as long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ValueOfDigits(ulong word, int digits)
    {
        const ulong JoinDigits = (10UL << 8) + 1;
        const ulong JoinPairs = (100UL << 16) + 1;
        const ulong JoinFours = (10_000UL << 32) + 1;

        // The shift drops what follows the number, and gives it leading zeros.
        ulong singles = (word << (64 - 8 * digits)) & 0x0F0F0F0F0F0F0F0F;
        ulong pairs = ((singles * JoinDigits) >> 8) & 0x00FF00FF00FF00FF;
        ulong fours = ((pairs * JoinPairs) >> 16) & 0x0000FFFF0000FFFF;
        return (int)((fours * JoinFours) >> 32);
    }
}
