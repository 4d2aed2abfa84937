using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Which of the two sets a step changes. A search leaves the <b>near</b> set by a member and the <b>far</b> one by an
/// element outside it.
/// </summary>
internal enum Half : byte
{
    Near,
    Far,
}

/// <summary>An element enters one of the two sets, or leaves it: in a trade for another, or alone.</summary>
internal readonly record struct Flip(int Element, Half Half, bool IsTrade = true);

/// <summary>An arc that lies on a shortest path to its head.</summary>
internal readonly record struct TightArc(int Tail, Half Half);

/// <summary>
/// The tight arcs into each node of an exchange graph, as linked lists. The first nodes are the elements.
/// </summary>
internal sealed class TightArcs(int elementCount, int nodeCount)
{
    /// <summary>As a tail: the set takes the element, or drops it, without a trade.</summary>
    public const int Hub = -1;

    private const int End = -1;

    /// <summary>By node.</summary>
    private readonly int[] lastArc = Arrays.Filled(nodeCount, End);

    private Link[] links = Arrays.Uninitialized<Link>(nodeCount + 1);
    private int count;

    public int ElementCount => elementCount;

    public int NodeCount => nodeCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget(int head) => lastArc[head] = End;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int head, TightArc arc)
    {
        if (count == links.Length)
            Array.Resize(ref links, 2 * count);
        links[count] = new(arc, lastArc[head]);
        lastArc[head] = count;
        count++;
    }

    public void AppendTo(List<TightArc> list, int head)
    {
        for (int link = lastArc[head]; link != End; link = links[link].Before)
            list.Add(links[link].Arc);
    }

    private readonly record struct Link(TightArc Arc, int Before);
}
