using System.Numerics;
using Matroids.Collections;

namespace Matroids.Families.Linear;

/// <summary>
/// A linear query set: d independent functionals, changed by one rank-one update.
/// <para>
/// Invariant: each basis element owns a functional, on which the other basis elements are zero, and every member is
/// zero on the unowned ones. An insertion costs O(d²) field operations, and a deletion O(d) more for each member.
/// Versions share the functionals that did not change.
/// </para>
/// </summary>
internal sealed class FunctionalSet : QuerySet
{
    private const int Nobody = -1;

    private readonly LinearMatroid matroid;
    private readonly PersistentSet members;
    private readonly Row[] rows;

    /// <summary>The empty set.</summary>
    public FunctionalSet(LinearMatroid matroid)
        : this(matroid, new PersistentSet(matroid.Size), UnitRows(matroid), rank: 0) { }

    private FunctionalSet(LinearMatroid matroid, PersistentSet members, Row[] rows, int rank)
    {
        this.matroid = matroid;
        this.members = members;
        this.rows = rows;
        Rank = rank;
    }

    public override int Rank { get; }

    public override QuerySet Insert(int element)
    {
        var larger = members.Toggle(element);
        Coordinate[] vector = [.. matroid.Vectors[element].Coordinates()];
        int pivot = Array.FindIndex(rows, row => row.Owner == Nobody && !Evaluate(row.Functional, vector).IsZero);
        if (pivot < 0)
            return new FunctionalSet(matroid, larger, rows, Rank);
        return new FunctionalSet(matroid, larger, RowsAfterPivot(pivot, element), Rank + 1);
    }

    public override QuerySet Delete(int element)
    {
        var rest = members.Toggle(element);
        int owned = Array.FindIndex(rows, row => row.Owner == element);
        if (owned < 0)
            return new FunctionalSet(matroid, rest, rows, Rank);

        int replacement = FindReplacement(rows[owned].Functional, rest);
        if (replacement != Nobody)
            return new FunctionalSet(matroid, rest, RowsAfterPivot(owned, replacement), Rank);

        Row[] released = [.. rows];
        released[owned] = rows[owned] with { Owner = Nobody };
        return new FunctionalSet(matroid, rest, released, Rank - 1);
    }

    private static Row[] UnitRows(LinearMatroid matroid) =>
        [.. matroid.UnitVectors().Select(unit => new Row(unit, Nobody))];

    /// <summary>The first of the remaining members that can own a functional, as it is not zero on it.</summary>
    private int FindReplacement(FieldVector functional, PersistentSet rest)
    {
        bool areAllInBasis = rest.Count < Rank;
        if (areAllInBasis)
            return Nobody;
        foreach (int member in rest.ToArray())
        {
            if (!Evaluate(functional, matroid.Vectors[member].Coordinates()).IsZero)
                return member;
        }
        return Nobody;
    }

    /// <summary>Gives an element the pivot row, and makes every other functional zero on it.</summary>
    private Row[] RowsAfterPivot(int pivot, int element)
    {
        Coordinate[] vector = [.. matroid.Vectors[element].Coordinates()];
        var pivotFunctional = rows[pivot].Functional;
        var pivotValue = Evaluate(pivotFunctional, vector);

        Row[] changed = [.. rows];
        changed[pivot] = new(pivotFunctional, element);
        for (int i = 0; i < rows.Length; i++)
        {
            if (i == pivot)
                continue;
            var value = Evaluate(rows[i].Functional, vector);
            if (value.IsZero)
                continue;
            var functional = rows[i].Functional.Copy();
            functional.Combine(pivotValue, pivotFunctional, value);
            changed[i] = new(functional, rows[i].Owner);
        }
        return changed;
    }

    private BigInteger Evaluate(FieldVector functional, IEnumerable<Coordinate> vector)
    {
        var sum = vector.Aggregate(BigInteger.Zero, (total, each) => total + each.Value * functional[each.Index]);
        return matroid.Reduce(sum);
    }

    private readonly record struct Row(FieldVector Functional, int Owner);
}
