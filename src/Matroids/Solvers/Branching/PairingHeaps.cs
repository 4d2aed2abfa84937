using System.Numerics;
using System.Runtime.CompilerServices;
using Matroids.Collections;
using static Matroids.Solvers.Branching.Digraph;

namespace Matroids.Solvers.Branching;

/// <summary>
/// Disjoint pairing heaps over numbered items (Fredman, Sedgewick, Sleator and Tarjan 1986). A heap is named by its
/// least item, or is <see cref="None"/>. That item holds its key, and every other holds the excess over its parent's,
/// so one addition shifts a whole heap. Removal takes amortised logarithmic time, and the rest constant time.
/// </summary>
internal readonly struct PairingHeaps<T>(int itemCount)
    where T : struct, IBinaryInteger<T>
{
    /// <summary>By item. An entry means nothing until its item is put in a heap.</summary>
    private readonly Entry[] entries = Arrays.Uninitialized<Entry>(itemCount);

    public T LeastKey(int heap) => entries[heap].Key;

    /// <summary>Adds to every key of a heap.</summary>
    public void Shift(int heap, T by) => entries[heap].Key += by;

    /// <summary>Adds an item that is in no heap, and returns the heap.</summary>
    public int Insert(int heap, int item, T key)
    {
        entries[item] = new() { Key = key, FirstChild = None };
        return Meld(heap, item);
    }

    /// <summary>Melds two heaps, of which only the first may be empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Meld(int heap, int other) => heap == None ? other : Link(heap, other);

    /// <summary>Removes the least item, and returns the rest.</summary>
    public int RemoveLeast(int heap)
    {
        int rest = LinkAll(LinkPairs(entries[heap].FirstChild));
        if (rest != None)
            Shift(rest, entries[heap].Key);
        return rest;
    }

    /// <summary>Links a list of siblings two by two, and returns the winners as a list in reverse order.</summary>
    private int LinkPairs(int next)
    {
        int winners = None;
        while (next != None)
        {
            int winner = next;
            int partner = entries[winner].NextSibling;
            next = None;
            if (partner != None)
            {
                next = entries[partner].NextSibling;
                winner = Link(winner, partner);
            }
            entries[winner].NextSibling = winners;
            winners = winner;
        }
        return winners;
    }

    private int LinkAll(int next)
    {
        int heap = None;
        while (next != None)
        {
            int tree = next;
            next = entries[tree].NextSibling;
            heap = Meld(heap, tree);
        }
        return heap;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Link(int winner, int loser)
    {
        if (entries[loser].Key < entries[winner].Key)
            (winner, loser) = (loser, winner);
        ref var parent = ref entries[winner];
        ref var child = ref entries[loser];
        child.Key -= parent.Key;
        child.NextSibling = parent.FirstChild;
        parent.FirstChild = loser;
        return winner;
    }

    private struct Entry
    {
        public T Key;
        public int FirstChild;
        public int NextSibling;
    }
}
