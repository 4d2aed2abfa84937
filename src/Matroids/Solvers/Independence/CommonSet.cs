using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Solvers.Independence;

/// <summary>A common independent set S with its query set in each of two independence oracles.</summary>
internal sealed class CommonSet
{
    /// <summary>Takes the two empty query sets. It keeps <paramref name="isMember"/> and changes it.</summary>
    public CommonSet(QuerySet first, QuerySet second, bool[] isMember)
    {
        int[] members = isMember.IndicesOf();
        IsMember = isMember;
        Size = members.Length;
        InFirst = first.InsertAll(members);
        InSecond = second.InsertAll(members);
    }

    /// <summary>By element.</summary>
    public bool[] IsMember { get; }

    public int ElementCount => IsMember.Length;

    public int Size { get; private set; }

    public QuerySet InFirst { get; private set; }

    public QuerySet InSecond { get; private set; }

    public bool IsSource(int element) => InFirst.Insert(element).IsIndependent(Size + 1);

    public bool IsSink(int element) => InSecond.Insert(element).IsIndependent(Size + 1);

    /// <summary>A circuit tree over members, in the first matroid: it finds the arcs into an element.</summary>
    public ExchangeTree ArcsIn(IEnumerable<int> members) => new(SearchKind.Circuit, InFirst, Size, [.. members]);

    /// <summary>A circuit tree over members, in the second matroid: it finds the arcs out of an element.</summary>
    public ExchangeTree ArcsOut(IEnumerable<int> members) => new(SearchKind.Circuit, InSecond, Size, [.. members]);

    /// <summary>Adds those of the elements that S lacks, and removes those that it holds.</summary>
    public void Augment(IEnumerable<int> elements)
    {
        foreach (int element in elements)
        {
            bool leaves = IsMember[element];
            IsMember[element] = !leaves;
            InFirst = leaves ? InFirst.Delete(element) : InFirst.Insert(element);
            InSecond = leaves ? InSecond.Delete(element) : InSecond.Insert(element);
            Size += leaves ? -1 : 1;
        }
        if (!InFirst.IsIndependent(Size) || !InSecond.IsIndependent(Size))
            throw MatroidAxiomException.ExchangesLeftDependentSet();
    }
}
