using Matroids.Solvers.Matching;

namespace Matroids.Families.Slots;

/// <summary>Each vertex's targets in a list. A cursor is the index in it of the target last looked at.</summary>
internal sealed class ListNeighbours(BipartiteGraph lists) : OpenNeighbours
{
    private const int Closed = -1;

    /// <summary>By target, the layer in which it is open.</summary>
    private readonly int[] openIn = new int[lists.RightCount];

    public override void Reset() => Array.Clear(openIn);

    public override int TakeNext(int vertex, int layer, ref int cursor)
    {
        var targets = lists[vertex];
        for (int i = cursor + 1; i < targets.Length; i++)
        {
            int target = targets[i];
            if (openIn[target] != layer)
                continue;
            openIn[target] = Closed;
            cursor = i;
            return target;
        }
        cursor = targets.Length;
        return None;
    }

    public override void Prefetch(int soon, int later, int last) =>
        lists.Prefetch(Math.Max(soon, 0), Math.Max(later, 0), Math.Max(last, 0), openIn);

    public override bool TryClose(int target)
    {
        bool wasOpen = openIn[target] != Closed;
        openIn[target] = Closed;
        return wasOpen;
    }

    public override void Reopen(int target, int layer) => openIn[target] = layer;

    public override void Seal(ReadOnlySpan<int> targets, ReadOnlySpan<int> layerEnd)
    {
        for (int layer = 1; layer < layerEnd.Length; layer++)
        {
            foreach (int target in targets[layerEnd[layer - 1]..layerEnd[layer]])
                openIn[target] = layer;
        }
    }
}
