namespace Matroids.Native.Exports;

/// <summary>
/// Clears away the arrays of earlier questions before a new one. The collector by itself lets half a gigabyte gather,
/// and fresh pages cost a large call about as much as its solve.
/// </summary>
internal static class Heap
{
    private const long LeastGarbage = 32 << 20;

    private static long allocatedAtCollection;
    private static long liveAtCollection;

    /// <summary>It waits for new bytes in proportion to the live ones, which amortises its cost.</summary>
    public static void CollectIfWorthwhile()
    {
        long allocated = GC.GetTotalAllocatedBytes();
        if (allocated - allocatedAtCollection < Math.Max(LeastGarbage, liveAtCollection / 2))
            return;
        allocatedAtCollection = allocated;
        GC.Collect();
        liveAtCollection = GC.GetTotalMemory(forceFullCollection: false);
    }
}
