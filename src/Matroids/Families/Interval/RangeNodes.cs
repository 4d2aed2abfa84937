using System.Numerics;
using Matroids.Collections;

namespace Matroids.Families.Interval;

/// <summary>
/// Nodes that stand for ranges of a row of nodes, with O(log n) arcs for a range and not one for each place. A long
/// range leads to two shorter ones, chosen so that ranges share them: those that end or open together need O(1) nodes
/// each. A node's own arcs are added before any arc into it.
/// </summary>
/// <param name="firstNode">The node of place 0. The others follow it.</param>
/// <param name="count">How many places the row has.</param>
/// <param name="addNode">Returns a new node.</param>
/// <param name="addArc">Takes a tail, a head, and how many places the head stands for.</param>
internal sealed class RangeNodes(int firstNode, int count, Func<int> addNode, Action<int, int, int> addArc)
{
    /// <summary>A range of up to so many places leads straight to them.</summary>
    private const int LongestListed = 4;

    /// <summary>By first place and end, packed.</summary>
    private readonly Dictionary<ulong, int> nodeOfRange = [];

    /// <summary>The node of the places from <paramref name="first"/> to before <paramref name="end"/>.</summary>
    public int NodeOf(int first, int end)
    {
        if (end - first == 1)
            return firstNode + first;

        // Multiplying by an odd number keeps keys distinct, and spreads their hashes.
        ulong key = ((ulong)first << 32 | (uint)end) * Hashes.GoldenRatio;
        if (!nodeOfRange.TryGetValue(key, out int node))
        {
            node = end - first <= LongestListed ? ListPlaces(first, end) : JoinParts(first, end);
            nodeOfRange[key] = node;
        }
        return node;
    }

    private static int LowestBit(int number) => number & -number;

    private int ListPlaces(int first, int end)
    {
        int node = addNode();
        for (int place = first; place < end; place++)
            addArc(node, firstNode + place, 1);
        return node;
    }

    private int JoinParts(int first, int end)
    {
        int middle = WhereToPart(first, end);
        int early = NodeOf(first, middle);
        int late = NodeOf(middle, end);
        int node = addNode();
        addArc(node, early, middle - first);
        addArc(node, late, end - middle);
        return node;
    }

    /// <summary>
    /// A block is a range whose length is a power of two that divides its first place. A range that ends where blocks
    /// of its length do gives up its first block, and one that opens there its last, as in a Fenwick tree. Any other is
    /// parted at its roundest place, which leaves one of each kind.
    /// </summary>
    private int WhereToPart(int first, int end)
    {
        int length = end - first;
        bool opensRound = first == 0 || LowestBit(first) >= length;
        bool endsRound = end == count || LowestBit(end) >= length;
        if (opensRound && !BitOperations.IsPow2(length))
            return end - LowestBit(end);
        if (endsRound && !opensRound)
            return first + LowestBit(first);
        int differingBits = BitOperations.Log2((uint)(first ^ (end - 1)));
        return (end - 1) >> differingBits << differingBits;
    }
}
