using System.Numerics;
using Matroids.Collections;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Disjoint paths to the nearest of the elements at which a path can end. It goes through the groups of equal length in
/// order, and stops after the first in which some element gets no path.
/// </summary>
internal sealed class NearestExits<T>
    where T : struct, IBinaryInteger<T>
{
    /// <summary>Takes the elements, the length of a path that ends at each, and how many paths are wanted.</summary>
    public NearestExits(TightArcs tight, int[] ends, T[] lengthOfEnd, Half exit, int room)
    {
        int[] order = Sorting.Ascending(WholeNumbers.Of(lengthOfEnd));
        var search = new DisjointPaths(tight, isSource: new bool[tight.ElementCount]);
        int groupStart = 0;

        // Groups that share their ancestors would search those again and again, so the work is limited.
        while (
            groupStart == Paths.Count
            && groupStart < Math.Min(order.Length, room)
            && search.Work <= 4L * tight.NodeCount
        )
        {
            var length = lengthOfEnd[order[groupStart]];
            int groupEnd = groupStart;
            while (groupEnd < order.Length && lengthOfEnd[order[groupEnd]] == length)
                groupEnd++;

            var found = search.FindTo(ends.Pick(order.AsSpan(groupStart..groupEnd)), exit, room - Paths.Count);
            Paths.AddRange(found);
            Lengths.AddRange(Enumerable.Repeat(length, found.Count));
            groupStart = groupEnd;
        }
    }

    public List<Flip[]> Paths { get; } = [];

    /// <summary>By path, ascending.</summary>
    public List<T> Lengths { get; } = [];

    /// <summary>The place after the last path that is as long as the given one.</summary>
    public int GroupEnd(int path)
    {
        int end = path;
        while (end < Lengths.Count && Lengths[end] == Lengths[path])
            end++;
        return end;
    }
}
