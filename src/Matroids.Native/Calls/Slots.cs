namespace Matroids.Native.Calls;

/// <summary>
/// Numbers for objects that stand for the caller's. A number is used again once its owner is garbage, and the caller's
/// object goes when its slot is overwritten. This heap cannot see how large those are, so it is collected whenever
/// the slots run out. There are then twice as many slots as owners, which keeps the cost constant, amortised.
/// </summary>
internal sealed class Slots
{
    private const int FewestSlots = 4096;

    private readonly Lock gate = new();
    private readonly List<WeakReference> ownerOf = [];
    private readonly Stack<int> free = [];
    private int limit = FewestSlots;

    public int Claim(object owner)
    {
        lock (gate)
        {
            if (free.Count == 0 && ownerOf.Count >= limit)
                Sweep();
            if (free.TryPop(out int slot))
            {
                ownerOf[slot].Target = owner;
                return slot;
            }
            ownerOf.Add(new(owner));
            return ownerOf.Count - 1;
        }
    }

    private void Sweep()
    {
        GC.Collect();
        for (int slot = 0; slot < ownerOf.Count; slot++)
        {
            if (!ownerOf[slot].IsAlive)
                free.Push(slot);
        }
        limit = Math.Max(FewestSlots, 2 * (ownerOf.Count - free.Count));
    }
}
