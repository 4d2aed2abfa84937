namespace Matroids.Solvers.Independence;

/// <summary>
/// Many shortest paths at once, by refining a partial augmenting set (Chakrabarty et al. 2019; RefineABA from Blikstad
/// 2021).
/// <para>
/// Layers alternate B₁, A₁, B₂, ..., with each element fresh, selected or removed, in that order only. Invariant, of
/// the selected elements: S − Aₖ + Bₖ₊₁ is independent in the first matroid, and S − Aₖ + Bₖ spans S in the second. A
/// pass costs O(n) operations and moves on as many members as the first layer is wider than the last.
/// </para>
/// </summary>
internal sealed class AugmentingSets(CommonSet set, List<List<int>> layers)
{
    // Index 2k is Aₖ and 2k − 1 is Bₖ, between an empty A at either end. An element in neither list is removed.
    private readonly List<int>[] fresh =
    [
        [],
        .. layers.Select(layer => layer.ToList()),
        [],
    ];
    private readonly List<int>[] selected = [.. Enumerable.Range(0, layers.Count + 2).Select(_ => new List<int>())];

    private int LastB => layers.Count;

    /// <summary>
    /// The elements of at most <paramref name="maxPaths"/> disjoint shortest paths that can be taken together.
    /// </summary>
    public List<int> Find(int maxPaths)
    {
        // The bound on passes holds for every matroid. It ends the loop for an oracle that is none.
        double tolerableGap = Math.Sqrt((set.Size + 1.0) / LastB);
        for (int pass = 0; pass <= 2 * set.Size; pass++)
        {
            for (int b = LastB; b > 0; b -= 2)
                RefineABA(b);
            for (int b = 1; b <= LastB; b += 2)
                RefineABA(b);
            if (selected[1].Count - selected[LastB].Count <= tolerableGap)
                break;
        }
        return Extract(maxPaths);
    }

    /// <summary>Going back from the sinks, each layer keeps just what the one after it needs.</summary>
    private List<int> Extract(int maxPaths)
    {
        List<int> entering = [.. selected[LastB].Take(maxPaths)];
        List<int> paths = [.. entering];
        for (int a = LastB - 1; a > 0; a -= 2)
        {
            var staying = Exchanged(set.InFirst, removed: selected[a], added: entering).AddGreedily(selected[a]);
            List<int> leaving = [.. selected[a].Except(staying)];
            entering = Exchanged(set.InSecond, removed: leaving, added: []).AddGreedily(selected[a - 1]);
            paths.AddRange(leaving);
            paths.AddRange(entering);
        }
        return paths;
    }

    /// <summary>Makes the layers on both sides of B as wide as it, selecting from B only what can go on.</summary>
    private void RefineABA(int b)
    {
        RefineBA(b);

        var inFirst = Exchanged(set.InFirst, removed: selected[b - 1], added: selected[b]);
        var inSecond = WithoutLayerAfter(b, added: selected[b]);
        List<int> stillFresh = [];
        foreach (int element in fresh[b])
        {
            if (!inFirst.Accepts(element))
                stillFresh.Add(element);
            else if (inSecond.TryAdd(element) && inFirst.TryAdd(element))
                selected[b].Add(element);
        }
        fresh[b] = stillFresh;

        RefineBA(b);

        // RefineAB: a member that the first matroid takes back frees room for nothing, now or later.
        var takenBack = inFirst.AddGreedily(selected[b - 1]);
        selected[b - 1] = [.. selected[b - 1].Except(takenBack)];
    }

    /// <summary>
    /// Removes from B what no live member makes room for, and selects the members that the rest push out.
    /// </summary>
    private void RefineBA(int b)
    {
        var inSecond = WithoutLayerAfter(b, added: []);
        selected[b] = inSecond.AddGreedily(selected[b]);
        var staying = inSecond.AddGreedily(fresh[b + 1]);
        selected[b + 1].AddRange(fresh[b + 1].Except(staying));
        fresh[b + 1] = staying;
    }

    /// <summary>In the second matroid, S without the live members of the layer after B.</summary>
    private IndependentSet WithoutLayerAfter(int b, List<int> added) =>
        Exchanged(set.InSecond, removed: [.. selected[b + 1], .. fresh[b + 1]], added);

    private IndependentSet Exchanged(QuerySet whole, List<int> removed, List<int> added) =>
        new(whole.DeleteAll([.. removed]).InsertAll([.. added]), set.Size - removed.Count + added.Count);

    private sealed class IndependentSet(QuerySet querySet, int size)
    {
        public bool Accepts(int element) => querySet.Insert(element).IsIndependent(size + 1);

        public bool TryAdd(int element)
        {
            var larger = querySet.Insert(element);
            if (!larger.IsIndependent(size + 1))
                return false;
            querySet = larger;
            size++;
            return true;
        }

        /// <summary>Adds each element that keeps the set independent, and returns those.</summary>
        public List<int> AddGreedily(List<int> elements) => elements.FindAll(TryAdd);
    }
}
