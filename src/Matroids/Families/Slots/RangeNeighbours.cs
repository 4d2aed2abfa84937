using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Families.Slots;

/// <summary>
/// A bipartite graph whose targets stand in a fixed order, each with a reach. Vertex v has the targets in its range of
/// places whose reach is at least v.
/// </summary>
/// <param name="TargetAt">By place, the target.</param>
/// <param name="ReachAt">By place, the target's reach. Null when every target reaches all vertices.</param>
/// <param name="FirstPlace">By vertex, where its range starts. Null when all start at 0.</param>
/// <param name="EndPlace">By vertex, the place after its range.</param>
internal sealed record RangeGraph(int[] TargetAt, int[]? ReachAt, int[]? FirstPlace, int[] EndPlace)
{
    /// <summary>By target.</summary>
    public int[] PlaceOf { get; } = Buckets.Of(TargetAt, TargetAt.Length).Items;
}

/// <summary>
/// Finds a target in O(log n), however long the range: a tree holds the greatest reach among open targets.
/// <para>
/// Until the seal, the tree has a leaf for each place. After it, the leaves are the labelled places, by layer and then
/// by place, so that a range within one layer is a range of leaves. A cursor is a leaf.
/// </para>
/// </summary>
internal sealed class RangeNeighbours(RangeGraph graph) : OpenNeighbours
{
    private const int NoLeaf = -1;

    /// <summary>By leaf, the reach of a target that is open.</summary>
    private readonly MaxTree openReach = new(graph.TargetAt.Length);

    // These three hold only after the seal.
    private int[] placeOfLeaf = [];
    private int[] leafOfPlace = [];
    private int[] endLeafOfLayer = [];

    private bool isSealed;

    public override void Reset()
    {
        isSealed = false;
        placeOfLeaf = [];
        openReach.Fill(graph.TargetAt.Length, ReachAt);
    }

    public override int TakeNext(int vertex, int layer, ref int cursor)
    {
        if (cursor == BeforeFirst)
            cursor = FirstLeaf(vertex, layer);
        int endLeaf = isSealed ? endLeafOfLayer[layer] : graph.EndPlace[vertex];
        int neededReach = graph.ReachAt is null ? 0 : vertex;
        cursor = openReach.FirstAtLeast(neededReach, cursor, endLeaf);
        if (cursor >= endLeaf)
            return None;

        int place = isSealed ? placeOfLeaf[cursor] : cursor;
        if (place >= graph.EndPlace[vertex])
            return None;
        openReach.Set(cursor, MaxTree.None);
        return graph.TargetAt[place];
    }

    public override bool TryClose(int target)
    {
        int leaf = LeafOf(target);
        if (leaf == NoLeaf)
            return false;
        int formerReach = openReach.Set(leaf, MaxTree.None);
        return formerReach != MaxTree.None;
    }

    public override void Reopen(int target, int layer) => openReach.Set(LeafOf(target), ReachAt(graph.PlaceOf[target]));

    public override void Seal(ReadOnlySpan<int> targets, ReadOnlySpan<int> layerEnd)
    {
        var layerOfPlace = Arrays.Filled(graph.TargetAt.Length, NoLeaf);
        for (int layer = 1; layer < layerEnd.Length; layer++)
        {
            foreach (int target in targets[layerEnd[layer - 1]..layerEnd[layer]])
                layerOfPlace[graph.PlaceOf[target]] = layer;
        }
        int[] places = Buckets.Of(layerOfPlace, layerEnd.Length).Items;

        // The layers have served, and their array already marks the places that get no leaf.
        leafOfPlace = layerOfPlace;
        for (int leaf = 0; leaf < places.Length; leaf++)
            leafOfPlace[places[leaf]] = leaf;
        placeOfLeaf = places;
        endLeafOfLayer = layerEnd.ToArray();
        isSealed = true;
        openReach.Fill(places.Length, leaf => ReachAt(places[leaf]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstLeaf(int vertex, int layer)
    {
        if (!isSealed)
            return graph.FirstPlace?[vertex] ?? 0;
        int layerStart = endLeafOfLayer[layer - 1];
        if (graph.FirstPlace is null)
            return layerStart;
        var placesInLayer = placeOfLeaf.AsSpan(layerStart..endLeafOfLayer[layer]);
        return layerStart + Arrays.CountBelow<int>(placesInLayer, graph.FirstPlace[vertex]);
    }

    private int LeafOf(int target) => isSealed ? leafOfPlace[graph.PlaceOf[target]] : graph.PlaceOf[target];

    private int ReachAt(int place) => graph.ReachAt?[place] ?? 0;
}
