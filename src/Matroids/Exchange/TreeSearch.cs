using Matroids.Collections;

namespace Matroids.Exchange;

/// <summary>
/// The seam answered by exchange trees over any dynamic oracle: one tree for the labelling (lemma:bfs), then one for
/// each layer (alg:blocking-flow). A layer's tree hears only of that layer's swaps. A swap's handle is its partner's
/// leaf.
/// </summary>
internal sealed class TreeSearch(QuerySet empty, int size, SearchKind kind) : ExchangeSearch
{
    private readonly List<Layer> layers = [];

    /// <summary>The tree of the partners that have no layer yet. It lives from Load to Seal.</summary>
    private ExchangeTree? unlabelled;

    /// <summary>S as it was loaded.</summary>
    private QuerySet? loaded;

    private int loadedSize;

    public override bool SearchesPastSinks => false;

    public override bool IsConcurrent => false;

    public override void Load(ReadOnlySpan<int> members)
    {
        loaded = empty.InsertAll(members);
        loadedSize = members.Length;
        if (!loaded.IsIndependent(loadedSize))
            throw MatroidAxiomException.ExchangesLeftDependentSet();

        int[] candidates = kind == SearchKind.Circuit ? members.ToArray() : Arrays.Complement(size, members);
        unlabelled = new(kind, loaded, loadedSize, candidates);
        layers.Clear();
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        var tree = unlabelled!;
        var labelled = LayerAt(layer);
        int sinks = 0;
        foreach (int element in asked)
        {
            if (kind == SearchKind.Circuit && tree.Accepts(element))
            {
                labelled.HasSinks = true;
                sinks++;
                continue;
            }
            while (tree.TryTake(element, out int partner))
            {
                labelled.Partners.Add(partner);
                found.Add(partner);
            }
        }
        return sinks;
    }

    public override void Seal() => unlabelled = null;

    public override Swap Find(int element, int layer)
    {
        var labelled = LayerAt(layer);
        labelled.Tree ??= new(kind, loaded!, loadedSize, labelled.Partners.ToArray());
        if (labelled.HasSinks && labelled.Tree.Accepts(element))
            return Swap.ToSink;
        int leaf = labelled.Tree.Find(element);
        return leaf == ExchangeTree.NotFound ? Swap.None : new(labelled.Tree[leaf], leaf);
    }

    public override void Discard(Swap swap, int layer) => LayerAt(layer).Tree!.Delete(swap.Handle);

    public override void Apply(int element, Swap swap, int layer)
    {
        var tree = LayerAt(layer).Tree!;
        if (!swap.IsSink)
            tree.Delete(swap.Handle);
        if (kind == SearchKind.Circuit)
            tree.Update(leaving: swap.IsSink ? [] : [swap.Partner], entering: [element]);
        else
            tree.Update(leaving: element == Source ? [] : [element], entering: [swap.Partner]);
    }

    private Layer LayerAt(int layer)
    {
        while (layers.Count < layer)
            layers.Add(new());
        return layers[layer - 1];
    }

    private sealed class Layer
    {
        public IntList Partners { get; } = new();

        public bool HasSinks { get; set; }

        /// <summary>Built by the layer's first Find.</summary>
        public ExchangeTree? Tree { get; set; }
    }
}
