using System.Numerics;
using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Branching;
using Matroids.Solvers.Circuits;
using Matroids.Solvers.Context;
using Matroids.Solvers.Flow;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Matching;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Families.Partition;

/// <summary>
/// Elements in classes, independent when no class exceeds its capacity. One class makes a uniform matroid.
/// </summary>
/// <param name="classOf">By element.</param>
/// <param name="capacity">By class.</param>
internal sealed class PartitionMatroid(int[] classOf, int[] capacity)
    : Matroid(classOf.Length),
        IPlainRank,
        IPlainOptimum,
        IClasses,
        ICocircuitCost,
        ISlotModel,
        IRestriction,
        IContraction,
        IRoutable,
        IExchangeNetwork,
        IMultiple,
        IOptionLists,
        IUnionReduction
{
    private BipartiteGraph? classGraph;

    public CocircuitCost CocircuitCost => CocircuitCost.Constant;

    private PlainClasses Plain => new(classOf, capacity);

    internal override int RankBound { get; } = (int)Math.Min(classOf.Length, Total(capacity));

    /// <summary>From each element to its one class.</summary>
    private BipartiteGraph ClassGraph => classGraph ??= new(classOf, degree: 1, capacity.Length);

    public Classes AsClasses() => new(classOf, capacity);

    /// <summary>A class of capacity 1 is a slot.</summary>
    public SlotModel? AsSlots() => capacity.AsSpan().ContainsAnyExcept(1) ? null : new(ClassGraph, SlotFit.Exact);

    /// <summary>The dual: a class may lose all but as many elements as it can hold.</summary>
    public PartitionMatroid Complements()
    {
        var surplus = Array.ConvertAll(capacity, each => -each);
        foreach (int c in classOf)
            surplus[c]++;
        return new(classOf, Array.ConvertAll(surplus, each => Math.Max(each, 0)));
    }

    public Matroid Restriction(int[] kept)
    {
        var classes = DenseIds.Of(classOf.Pick(kept), capacity.Length);
        return new PartitionMatroid(classes.Numbers, classes.IdOfNumber is { } ids ? capacity.Pick(ids) : capacity);
    }

    /// <summary>
    /// Keeps only the classes that are met, numbered in that order, with the room that is left in them.
    /// </summary>
    public Matroid Contraction(int[] contracted, int[] kept)
    {
        int[] room = [.. capacity];
        new ClassRooms(classOf, room).AddAll(contracted);

        var numberPlusOne = new int[capacity.Length];
        var newCapacity = new IntList();
        int[] newClassOf = classOf.Pick(kept);
        for (int i = 0; i < newClassOf.Length; i++)
        {
            int c = newClassOf[i];
            if (numberPlusOne[c] == 0)
            {
                newCapacity.Add(room[c]);
                numberPlusOne[c] = newCapacity.Count;
            }
            newClassOf[i] = numberPlusOne[c] - 1;
        }
        return new PartitionMatroid(newClassOf, newCapacity.ToArray());
    }

    public Routing AsRouting()
    {
        var routing = new Routing(classOf, capacity.Length);
        for (int c = 0; c < capacity.Length; c++)
            routing.AddArc(c, Routing.Sink, capacity[c]);
        return routing;
    }

    /// <summary>A full class is a node that leads to its members.</summary>
    public ExchangeNetwork ExchangesAround(int[] members)
    {
        var network = new ExchangeNetwork(Size, expectedArcs: Size) { IsInOrder = true };
        int firstClass = network.AddNodes(capacity.Length);
        int[] room = [.. capacity];
        foreach (int member in members)
        {
            room[classOf[member]]--;
            network.Add(firstClass + classOf[member], member);
        }
        foreach (int element in Arrays.Complement(Size, members))
            network.Add(element, room[classOf[element]] > 0 ? network.Sink : firstClass + classOf[element]);
        return network;
    }

    public OptionLists AsOptionLists() => new(ClassGraph, capacity);

    public Matroid Multiple(int k) =>
        new PartitionMatroid(classOf, Array.ConvertAll(capacity, each => (int)Math.Min((long)each * k, Size)));

    /// <summary>
    /// Given to the parts in turn, class after class, each class's members spread as evenly as they can.
    /// </summary>
    public UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        if (terms is not [{ Copies: > 1 }])
            return null;
        int k = terms[0].Copies;
        return new MultipleReduction(Multiple(k), partOf, Split);

        int[] Split(int[] members)
        {
            var byClass = Buckets.Of(classOf.Pick(members), capacity.Length);
            return MultipleReduction.RoundRobin(byClass.Items, k);
        }
    }

    public int PlainRank(ReadOnlySpan<int> elements) =>
        Plain.Suits(elements) ? Plain.Rank(elements) : PlainGreedy(elements).CountTrue();

    public bool PlainlySpansCheaper<T>(ReadOnlySpan<int> members, T[] costs, T threshold)
        where T : struct, IBinaryInteger<T> => Plain.SpanCheaperElements(members, costs, threshold);

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order)
    {
        var seenInClass = new PlainTally(capacity.Length, order.Length);
        var isKept = new bool[order.Length];
        for (int i = 0; i < order.Length; i++)
        {
            int c = classOf[order[i]];
            isKept[i] = seenInClass[c] < capacity[c];
            seenInClass[c]++;
        }
        return isKept;
    }

    internal override GrowingSet NewGrowingSet() => new ClassRooms(classOf, [.. capacity]);

    internal override ExchangeSearch NewCircuitSearch() => new ClassCircuits(classOf, capacity);

    internal override ExchangeSearch NewCocircuitSearch() =>
        new ClassCocircuits(classOf, capacity, ClassGraph.Transposed);

    private protected override QuerySet NewOracle() => new ClassCounts(this, new(capacity.Length), rank: 0);

    private static long Total(int[] values)
    {
        long total = 0;
        foreach (int value in values)
            total += value;
        return total;
    }

    private int ClassOf(int element) => classOf[element];

    private int RankInClass(int c, int members) => Math.Min(members, capacity[c]);

    /// <summary>A growing set that counts down the room in each class, in the array that it is given.</summary>
    private sealed class ClassRooms(int[] classOf, int[] room) : GrowingSet
    {
        public override bool Accepts(int element) => room[classOf[element]] > 0;

        public override bool TryAdd(int element)
        {
            if (!Accepts(element))
                return false;
            room[classOf[element]]--;
            return true;
        }

        protected override void Prefetch(int soon, int later) => room.Prefetch(classOf[later]);
    }

    /// <summary>A query set with a persistent count for each class: O(log n) an operation.</summary>
    private sealed class ClassCounts(PartitionMatroid matroid, PersistentArray<int> counts, int rank) : QuerySet
    {
        public override int Rank => rank;

        public override QuerySet Insert(int element) => Change(matroid.ClassOf(element), 1);

        public override QuerySet Delete(int element) => Change(matroid.ClassOf(element), -1);

        private ClassCounts Change(int c, int by)
        {
            int before = counts[c];
            int rankChange = matroid.RankInClass(c, before + by) - matroid.RankInClass(c, before);
            return new(matroid, counts.With(c, before + by), rank + rankChange);
        }
    }
}
