using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Circuits;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// One matroid with its share of each cost. Invariant: no independent set, of any size, has a lower total share than
/// the members.
/// </summary>
internal sealed class CheapestSet<T>(Matroid matroid, T[] share)
    where T : struct, IBinaryInteger<T>
{
    /// <summary>Null until the matroid turns out to have only an oracle.</summary>
    private CircuitTable? table;

    public Matroid Matroid => matroid;

    /// <summary>By element. Whoever changes it keeps the invariant, or calls <see cref="Rebuild"/>.</summary>
    public T[] Share => share;

    /// <summary>By element.</summary>
    public bool[] IsMember { get; } = new bool[matroid.Size];

    /// <summary>The greedy algorithm. Ties, and shares of 0, are settled in favour of some elements.</summary>
    public void Rebuild(bool[] isPreferred)
    {
        int[] candidates =
        [
            .. Array.FindAll(isPreferred.IndicesOf(), element => share[element] <= T.Zero),
            .. Array.FindAll(isPreferred.IndicesOf(false), element => share[element] < T.Zero),
        ];
        int[] order = candidates.Pick(Sorting.Ascending(WholeNumbers.Of(share.Pick(candidates))));
        IsMember.SetTo(matroid.GreedyBasis(order));
    }

    /// <summary>Lowering members' shares keeps the invariant.</summary>
    public void AddToMembers(T amount)
    {
        foreach (int member in IsMember.IndicesOf())
            share[member] += amount;
    }

    /// <summary>An element that enters gets the discount, and one that leaves loses it.</summary>
    public void Flip(int element, T discount)
    {
        share[element] += IsMember[element] ? discount : -discount;
        IsMember[element] = !IsMember[element];
    }

    public ExchangeNetwork Exchanges()
    {
        int[] members = IsMember.IndicesOf();
        if (table is null && ExchangeNetwork.Of(matroid, members) is { } network)
            return network;
        table ??= new(matroid);
        return table.Around(members);
    }

    /// <inheritdoc cref="CircuitTable.Recheck"/>
    public bool Recheck(int element) => table is not null && table.Recheck(element);
}
