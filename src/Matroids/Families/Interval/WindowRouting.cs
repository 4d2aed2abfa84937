using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Flow;

namespace Matroids.Families.Interval;

/// <summary>
/// Jobs and days as a routing, with O(log n) arcs for a window and not one for each day. The days are the first nodes.
/// A longer range of days is a node that leads to two shorter ones, chosen so that windows share them: those that end
/// or open together need O(1) nodes each.
/// </summary>
internal sealed class WindowRouting
{
    /// <summary>A window of up to so many days leads straight to them.</summary>
    private const int LongestListed = 4;

    private readonly Routing routing;
    private readonly int dayCount;

    /// <summary>By first day and end, packed.</summary>
    private readonly Dictionary<ulong, int> nodeOfRange = [];

    private WindowRouting(Calendar calendar)
    {
        dayCount = calendar.Count;
        routing = new(new int[calendar.First.Length], dayCount);
        for (int day = 0; day < dayCount; day++)
            routing.AddArc(day, Routing.Sink, capacity: 1);
        for (int job = 0; job < calendar.First.Length; job++)
            routing.EntryOf[job] = NodeOf(calendar.First[job], calendar.Last[job] + 1);
    }

    public static Routing Of(Calendar calendar) => new WindowRouting(calendar).routing;

    private static int LowestBit(int number) => number & -number;

    /// <summary>The node of the days from <paramref name="first"/> to before <paramref name="end"/>.</summary>
    private int NodeOf(int first, int end)
    {
        if (end - first == 1)
            return first;

        // Multiplying by an odd number keeps keys distinct, and spreads their hashes.
        ulong key = ((ulong)first << 32 | (uint)end) * Hashes.GoldenRatio;
        if (!nodeOfRange.TryGetValue(key, out int node))
        {
            node = end - first <= LongestListed ? ListDays(first, end) : JoinParts(first, end);
            nodeOfRange[key] = node;
        }
        return node;
    }

    private int ListDays(int first, int end)
    {
        int node = routing.AddNode();
        for (int day = first; day < end; day++)
            routing.AddArc(node, day, capacity: 1);
        return node;
    }

    private int JoinParts(int first, int end)
    {
        int middle = WhereToPart(first, end);
        int early = NodeOf(first, middle);
        int late = NodeOf(middle, end);
        int node = routing.AddNode();
        routing.AddArc(node, early, middle - first);
        routing.AddArc(node, late, end - middle);
        return node;
    }

    /// <summary>
    /// A block is a range whose length is a power of two that divides its first day. A range that ends where blocks of
    /// its length do gives up its first block, and one that opens there its last, as in a Fenwick tree. Any other is
    /// parted at its roundest day, which leaves one of each kind.
    /// </summary>
    private int WhereToPart(int first, int end)
    {
        int length = end - first;
        bool opensRound = first == 0 || LowestBit(first) >= length;
        bool endsRound = end == dayCount || LowestBit(end) >= length;
        if (opensRound && !BitOperations.IsPow2(length))
            return end - LowestBit(end);
        if (endsRound && !opensRound)
            return first + LowestBit(first);
        int differingBits = BitOperations.Log2((uint)(first ^ (end - 1)));
        return (end - 1) >> differingBits << differingBits;
    }
}
