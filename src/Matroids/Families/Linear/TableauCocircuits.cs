using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Linear;

/// <summary>
/// Cocircuit search among vectors: a member's partners are the non-zero columns of its row, and the source's are those
/// of the spare rows.
/// </summary>
internal sealed class TableauCocircuits(Tableau tableau) : ExchangeSearch
{
    private const int None = FieldVector.None;
    private const int Unlabelled = 0;

    /// <summary>In place of a layer: a member, or a partner that was discarded or swapped.</summary>
    private const int Unavailable = -1;

    /// <summary>By element.</summary>
    private readonly int[] layerOf = new int[tableau.ElementCount];

    /// <summary>By layer. The next Find for the same element resumes there.</summary>
    private readonly Dictionary<int, Found> lastFound = [];

    public override void Load(ReadOnlySpan<int> members)
    {
        tableau.Hold(members);
        Array.Clear(layerOf);
        foreach (int member in members)
            layerOf[member] = Unavailable;
        lastFound.Clear();
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        int[] rows = asked is [Source] ? tableau.SpareRows() : tableau.RowOf.Pick(asked);
        foreach (int row in rows)
            LabelColumns(tableau.Rows[row], layer, found);
        return 0;
    }

    public override Swap Find(int element, int layer)
    {
        int start = lastFound.TryGetValue(layer, out var last) && last.Asked == element ? last.Partner : 0;
        int partner = element == Source ? FindAccepted(start, layer) : FindInRowOf(element, start, layer);
        if (partner == None)
            return Swap.None;
        lastFound[layer] = new(element, partner);
        return new(partner);
    }

    public override void Discard(Swap swap, int layer) => layerOf[swap.Partner] = Unavailable;

    public override void Apply(int element, Swap swap, int layer)
    {
        layerOf[swap.Partner] = Unavailable;
        if (element == Source)
            tableau.Add(swap.Partner);
        else
            tableau.Exchange(swap.Partner, element);
    }

    private void LabelColumns(FieldVector row, int layer, IntList found)
    {
        foreach (int element in row.Support())
        {
            if (layerOf[element] != Unlabelled)
                continue;
            layerOf[element] = layer;
            found.Add(element);
        }
    }

    private int FindAccepted(int start, int layer)
    {
        for (int element = start; element < layerOf.Length; element++)
        {
            if (layerOf[element] == layer && tableau.Accepts(element))
                return element;
        }
        return None;
    }

    private int FindInRowOf(int member, int start, int layer)
    {
        var row = tableau.Rows[tableau.RowOf[member]];
        int element = row.NextNonZero(start);
        while (element != None && layerOf[element] != layer)
            element = row.NextNonZero(element + 1);
        return element;
    }

    private readonly record struct Found(int Asked, int Partner);
}
