using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Families.Graphic.Starts;

/// <summary>
/// The trees of k forests on the same vertices, as k union-finds with path halving. They are interleaved, so that one
/// vertex's entries share cache lines. A tree's representative is its <b>top</b>, and the caller chooses it.
/// </summary>
internal readonly struct InterleavedForests(int vertexCount, int k)
{
    /// <summary>The entry of a top, so that a new array holds forests without edges.</summary>
    private const int NoParent = 0;

    /// <summary>Entry v·k + i is NoParent at a top of forest i, else one more than a vertex nearer to it.</summary>
    private readonly int[] parentPlusOne = new int[vertexCount * k];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsTop(int v, int forest) => parentPlusOne[v * k + forest] == NoParent;

    /// <summary>Hangs a tree, by its top, from a vertex of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Link(int top, int parent, int forest) => parentPlusOne[top * k + forest] = parent + 1;

    /// <summary>Undoes a link, if no search has passed through it, and returns the parent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Unlink(int v, int forest)
    {
        ref int entry = ref parentPlusOne[v * k + forest];
        int parent = entry - 1;
        entry = NoParent;
        return parent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TopOf(int v, int forest)
    {
        while (true)
        {
            ref int entry = ref parentPlusOne[v * k + forest];
            if (entry == NoParent)
                return v;
            int parent = entry - 1;
            int parentsEntry = parentPlusOne[parent * k + forest];
            if (parentsEntry == NoParent)
                return parent;
            entry = parentsEntry;
            v = parentsEntry - 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int v, int forest) => parentPlusOne.Prefetch(v * k + forest);

    /// <summary>The top of every tree, ascending. A vertex is listed once for each forest in which it is one.</summary>
    public IntList Tops()
    {
        var tops = new IntList();
        int entry = Array.IndexOf(parentPlusOne, NoParent);
        while (entry >= 0)
        {
            tops.Add(entry / k);
            entry = Array.IndexOf(parentPlusOne, NoParent, entry + 1);
        }
        return tops;
    }

    /// <summary>By forest, the number of its trees.</summary>
    public int[] TreeCounts()
    {
        var counts = new int[k];
        for (int first = 0; first < parentPlusOne.Length; first += k)
        {
            for (int forest = 0; forest < k; forest++)
                counts[forest] += Branchless.OneIf(parentPlusOne[first + forest] == NoParent);
        }
        return counts;
    }
}
