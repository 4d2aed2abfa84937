using Matroids.Collections;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Matching;

namespace Matroids.Families.Slots;

/// <summary>An element that may take only its slots in one layer.</summary>
internal readonly record struct ConfinedElement(int Element, int Layer)
{
    /// <summary>In place of a layer: the element is in every basis, so it gets a new slot of its own.</summary>
    public const int Coloop = -1;

    public bool IsColoop => Layer == Coloop;
}

/// <summary>
/// A slot matroid split by weight, from the matching of one heaviest basis and one pass over the graph. Each distinct
/// weight has a layer, from the heaviest down.
/// <para>
/// A slot lies in the layer of the heaviest element outside the basis that can reach it by an alternating path. The
/// elements of a layer compete only for its slots. A basis element that is heavier than its slot's layer is always
/// taken, and a contracted copy of it competes in that layer.
/// </para>
/// </summary>
internal sealed class SlotLayers
{
    private readonly int elementCount;

    public SlotLayers(SlotMatroid matroid, long[] weight)
    {
        var byWeight = Sorting.DescendingGroups(weight);
        int[] basis = matroid.GreedyBasis(byWeight.Items);
        int[] basisSlots = matroid.Assign(basis);

        elementCount = matroid.Size;
        LayerCount = byWeight.Count + 1;
        LayerOfSlot = FindSlotLayers(matroid, byWeight, basis, basisSlots);
        Elements = ConfineElements(byWeight, basis, basisSlots);
        PositiveRank = basis.Count(element => weight[element] > 0);
    }

    /// <summary>One layer for each weight, and a last one for the slots that are not reached.</summary>
    public int LayerCount { get; }

    public int[] LayerOfSlot { get; }

    /// <summary>The matroid's elements in order, and then the copies to contract.</summary>
    public ConfinedElement[] Elements { get; }

    /// <summary>The rank of the elements whose weight is above 0.</summary>
    public int PositiveRank { get; }

    /// <summary>The slots of <see cref="Elements"/>, for a family that lists each element's slots.</summary>
    public BipartiteGraph ConfineLists(BipartiteGraph slotsOf)
    {
        int slotCount = LayerOfSlot.Length;
        return BipartiteGraph.Build(Elements.Length, slotCount + elementCount, AppendSlots);

        void AppendSlots(int index, IntList slots)
        {
            var confined = Elements[index];
            if (confined.IsColoop)
            {
                slots.Add(slotCount + confined.Element);
                return;
            }
            foreach (int slot in slotsOf[confined.Element])
            {
                if (LayerOfSlot[slot] == confined.Layer)
                    slots.Add(slot);
            }
        }
    }

    private static int[] FindSlotLayers(SlotMatroid matroid, Buckets byWeight, int[] basis, int[] basisSlots)
    {
        var holderOf = new int[matroid.SlotCount];
        for (int i = 0; i < basis.Length; i++)
            holderOf[basisSlots[i]] = basis[i];
        var isInBasis = Arrays.Flags(matroid.Size, basis);

        var layerOfSlot = Arrays.Filled(matroid.SlotCount, byWeight.Count);
        var unreached = matroid.NewOpenSlots();
        unreached.Reset();
        var pendingSlots = new IntList();
        for (int layer = 0; layer < byWeight.Count; layer++)
        {
            foreach (int element in byWeight[layer])
            {
                if (!isInBasis[element])
                    unreached.TakeAll(element, pendingSlots);
            }
            while (pendingSlots.Count > 0)
            {
                int slot = pendingSlots.Pop();
                layerOfSlot[slot] = layer;
                unreached.TakeAll(holderOf[slot], pendingSlots);
            }
        }
        return layerOfSlot;
    }

    private ConfinedElement[] ConfineElements(Buckets byWeight, int[] basis, int[] basisSlots)
    {
        var elements = new ConfinedElement[elementCount];
        for (int layer = 0; layer < byWeight.Count; layer++)
        {
            foreach (int element in byWeight[layer])
                elements[element] = new(element, layer);
        }

        List<ConfinedElement> copies = [];
        for (int i = 0; i < basis.Length; i++)
        {
            int element = basis[i];
            int slotLayer = LayerOfSlot[basisSlots[i]];
            if (slotLayer == elements[element].Layer)
                continue;
            elements[element] = new(element, ConfinedElement.Coloop);
            bool isSlotReached = slotLayer < byWeight.Count;
            if (isSlotReached)
                copies.Add(new(element, slotLayer));
        }
        return [.. elements, .. copies];
    }
}
