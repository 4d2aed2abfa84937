using System.Runtime.CompilerServices;

namespace Matroids.Collections;

/// <summary>
/// Choices made by arithmetic, for inner loops whose branches no processor could predict on random input. A mask is −1
/// for yes and 0 for no.
/// </summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OneIf(bool condition) => condition ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OneIfNegative(int value) => value >>> 31;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OneIfPositive(int value) => -value >>> 31;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OneUnlessNegative(int value) => ~value >>> 31;

    /// <summary>The mask of a &lt; b. Their difference must not overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MaskIfLess(int a, int b) => (a - b) >> 31;

    /// <inheritdoc cref="MaskIfLess(int, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MaskIfLess(long a, long b) => (int)((a - b) >> 63);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Choose(int mask, int yes, int no) => no ^ ((no ^ yes) & mask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Min(int a, int b) => b + ((a - b) & MaskIfLess(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Min(long a, long b) => b + ((a - b) & ((a - b) >> 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long a, long b) => a + ((b - a) & ((a - b) >> 63));
}
