using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Families.Laminar;

/// <summary>
/// Elements in nested groups, independent when no group exceeds its capacity. Every step costs the depth of the
/// nesting.
/// </summary>
internal sealed class LaminarMatroid(int[] groupOf, GroupTree groups, int[] capacity)
    : Matroid(groupOf.Length),
        ICocircuitCost,
        IRestriction,
        IContraction,
        IRoutable,
        IExchangeNetwork,
        IMultiple,
        IUnionReduction
{
    /// <summary>By element, the smallest group around it.</summary>
    public int[] GroupOf => groupOf;

    public GroupTree Groups => groups;

    /// <summary>By group.</summary>
    public int[] Capacity => capacity;

    public CocircuitCost CocircuitCost => CocircuitCost.Scan;

    /// <summary>The place of each element's group in the preorder.</summary>
    public int[] PreorderPlaces(int[] elements) => groups.First.Pick(groupOf.Pick(elements));

    public Matroid Restriction(int[] kept) => new LaminarMatroid(groupOf.Pick(kept), groups, capacity);

    public Matroid Contraction(int[] contracted, int[] kept)
    {
        var copies = new GroupCopies(this);
        copies.Contract(contracted);
        return copies.ToMatroid(Array.ConvertAll(kept, copies.CopyGroupsAround));
    }

    /// <summary>A group's node is its place in the preorder.</summary>
    public Routing AsRouting()
    {
        var routing = new Routing(groups.First.Pick(groupOf), capacity.Length);
        for (int group = 0; group < capacity.Length; group++)
        {
            int parent = groups.Parent[group];
            int head = parent == GroupTree.None ? Routing.Sink : groups.First[parent];
            routing.AddArc(groups.First[group], head, capacity[group]);
        }
        return routing;
    }

    /// <summary>
    /// An element climbs to the smallest full group around it, and descends from there to every member.
    /// </summary>
    public ExchangeNetwork ExchangesAround(int[] members)
    {
        var network = new ExchangeNetwork(Size);
        int climbing = network.AddNodes(capacity.Length);
        int descending = network.AddNodes(capacity.Length);
        int[] room = [.. capacity];
        foreach (int member in members)
        {
            network.Add(descending + groupOf[member], member);
            for (int group = groupOf[member]; group != GroupTree.None; group = groups.Parent[group])
                room[group]--;
        }
        foreach (int element in Arrays.Complement(Size, members))
            network.Add(element, climbing + groupOf[element]);

        for (int group = 0; group < capacity.Length; group++)
        {
            int parent = groups.Parent[group];
            int above = parent == GroupTree.None ? network.Sink : climbing + parent;
            network.Add(climbing + group, room[group] > 0 ? above : descending + group);
            if (parent != GroupTree.None)
                network.Add(descending + parent, descending + group);
        }
        return network;
    }

    public Matroid Multiple(int k) =>
        new LaminarMatroid(groupOf, groups, Array.ConvertAll(capacity, each => (int)Math.Min((long)each * k, Size)));

    /// <summary>
    /// Given to the parts in turn along the preorder, each group's members spread as evenly as they can.
    /// </summary>
    public UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        if (terms is not [{ Copies: > 1 }])
            return null;
        int k = terms[0].Copies;
        return new MultipleReduction(Multiple(k), partOf, Split);

        int[] Split(int[] members)
        {
            var inPreorder = Buckets.Of(PreorderPlaces(members), groups.Parent.Length);
            return MultipleReduction.RoundRobin(inPreorder.Items, k);
        }
    }

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        var keptInGroup = new PlainTally(capacity.Length, order.Length);
        var isKept = new bool[order.Length];
        for (int i = 0; i < order.Length; i++)
        {
            int firstFull = groupOf[order[i]];
            while (firstFull != GroupTree.None && keptInGroup[firstFull] < capacity[firstFull])
                firstFull = groups.Parent[firstFull];
            isKept[i] = firstFull == GroupTree.None;
            if (!isKept[i])
                continue;
            for (int group = groupOf[order[i]]; group != GroupTree.None; group = groups.Parent[group])
                keptInGroup[group]++;
        }
        return isKept;
    }

    internal override GrowingSet NewGrowingSet() => new GroupRooms(this);

    internal override ExchangeSearch NewCircuitSearch() => new GroupCircuits(this);

    internal override ExchangeSearch NewCocircuitSearch() => new GroupCocircuits(this);

    private protected override QuerySet NewOracle() => new GroupRanks(this, new(capacity.Length), rank: 0);

    /// <summary>
    /// A query set in which each group keeps the summed ranks of what lies directly in it. Its own rank is that, up to
    /// its capacity.
    /// </summary>
    private sealed class GroupRanks(LaminarMatroid matroid, PersistentArray<int> rankInside, int rank) : QuerySet
    {
        public override int Rank => rank;

        public override QuerySet Insert(int element) => Change(element, 1);

        public override QuerySet Delete(int element) => Change(element, -1);

        private GroupRanks Change(int element, int by)
        {
            var changed = rankInside;
            int rankChange = by;
            int group = matroid.GroupOf[element];
            while (group != GroupTree.None && rankChange != 0)
            {
                int before = rankInside[group];
                int after = before + rankChange;
                changed = changed.With(group, after);
                rankChange = Math.Min(after, matroid.Capacity[group]) - Math.Min(before, matroid.Capacity[group]);
                group = matroid.Groups.Parent[group];
            }
            return new(matroid, changed, rank + rankChange);
        }
    }
}
