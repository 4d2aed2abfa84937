using System.Numerics;
using System.Runtime.CompilerServices;

namespace Matroids.Collections;

/// <summary>
/// A row of places that are taken one by one, and never given back. It finds the next free one in nearly constant time:
/// a place is a bit, and full words are passed by union-find (Gabow and Tarjan 1985).
/// </summary>
internal readonly struct FreePlaces
{
    private const int WordShift = 6;

    /// <summary>A set bit is a taken place. The places from the row's end on stay free.</summary>
    private readonly ulong[] taken;

    /// <summary>By word: itself if it has a free place, and otherwise a later one.</summary>
    private readonly int[] towardsFree;

    public FreePlaces(int count)
    {
        taken = new ulong[(count >> WordShift) + 1];
        towardsFree = Arrays.Range(taken.Length);
    }

    /// <summary>The first free place from this one on, or the row's length. Shifts count modulo a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstFrom(int place)
    {
        ulong free = ~taken[place >> WordShift] >> place;
        if (free != 0)
            return place + BitOperations.TrailingZeroCount(free);
        int word = Arrays.FollowLinks(towardsFree, (place >> WordShift) + 1);
        return (word << WordShift) + BitOperations.TrailingZeroCount(~taken[word]);
    }

    public bool IsFree(int place) => (taken[place >> WordShift] >> place & 1) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(int place)
    {
        int word = place >> WordShift;
        taken[word] |= 1UL << place;
        if (taken[word] == ulong.MaxValue)
            towardsFree[word] = word + 1;
    }
}
