using Matroids.Collections;

namespace Matroids.Families.Slots;

/// <summary>
/// One direction of the bipartite graph between elements and slots, for searches that reach no vertex twice. A search
/// scans a <b>vertex</b> of one side for its <b>targets</b> on the other. A target is closed, or open in one layer.
/// </summary>
internal abstract class OpenNeighbours
{
    /// <summary>In place of a target: there is none.</summary>
    public const int None = -1;

    /// <summary>A cursor before a vertex's first target.</summary>
    public const int BeforeFirst = -1;

    /// <summary>The layer of every open target from <see cref="Reset"/> until <see cref="Seal"/>.</summary>
    public const int Unlabelled = 0;

    /// <summary>Opens every target as <see cref="Unlabelled"/>.</summary>
    public abstract void Reset();

    /// <summary>Closes and returns the vertex's next target that is open in the layer, or <see cref="None"/>.</summary>
    public abstract int TakeNext(int vertex, int layer, ref int cursor);

    /// <summary>Closes all the vertex's unlabelled targets, and appends them to <paramref name="taken"/>.</summary>
    public void TakeAll(int vertex, IntList taken)
    {
        int cursor = BeforeFirst;
        while (true)
        {
            int target = TakeNext(vertex, Unlabelled, ref cursor);
            if (target == None)
                return;
            taken.Add(target);
        }
    }

    /// <summary>A hint that these vertices are scanned next, in this order. Each may be −1.</summary>
    public virtual void Prefetch(int soon, int later, int last) { }

    /// <summary>Closes a target, and tells whether it was open.</summary>
    public abstract bool TryClose(int target);

    /// <summary>Opens a target again in its layer.</summary>
    public abstract void Reopen(int target, int layer);

    /// <summary>
    /// Opens targets[layerEnd[ℓ − 1]..layerEnd[ℓ]] in each layer ℓ from 1. Unlabelled targets are not asked for again.
    /// </summary>
    public abstract void Seal(ReadOnlySpan<int> targets, ReadOnlySpan<int> layerEnd);
}
