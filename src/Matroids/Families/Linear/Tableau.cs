using Matroids.Collections;

namespace Matroids.Families.Linear;

/// <summary>
/// The matrix with a column for each element, after row operations.
/// <para>
/// Invariant: each member owns a row, and its column is zero in all others. So a column's non-zero rows are its
/// circuit, and a row's non-zero columns its cocircuit. A row without an owner is <b>spare</b>. A pivot costs O(dn).
/// </para>
/// </summary>
internal sealed class Tableau
{
    /// <summary>In place of a row or of an element.</summary>
    private const int None = -1;

    public Tableau(LinearMatroid matroid)
    {
        Rows = Transpose(matroid);
        Owner = Arrays.Filled(Rows.Length, None);
        RowOf = Arrays.Filled(matroid.Size, None);
    }

    public int ElementCount => RowOf.Length;

    public FieldVector[] Rows { get; }

    /// <summary>By row that is not spare, its member.</summary>
    public int[] Owner { get; }

    /// <summary>By member, its row.</summary>
    public int[] RowOf { get; }

    public int[] SpareRows() => Owner.IndicesWhere(owner => owner == None);

    /// <summary>True if the members do not span the element.</summary>
    public bool Accepts(int element) => SpareRowFor(element) != None;

    /// <summary>
    /// Makes these independent elements the members. Pivots only for those that it does not hold already.
    /// </summary>
    public void Hold(ReadOnlySpan<int> members)
    {
        var isWanted = Arrays.Flags(ElementCount, members);
        for (int row = 0; row < Rows.Length; row++)
        {
            int owner = Owner[row];
            if (owner == None || isWanted[owner])
                continue;
            RowOf[owner] = None;
            Owner[row] = None;
        }
        foreach (int member in members)
        {
            if (RowOf[member] == None)
                Add(member);
        }
    }

    /// <summary>Adds an element that the members do not span.</summary>
    public void Add(int element) => Pivot(SpareRowFor(element), element);

    /// <summary>Gives an element the row of a member on its circuit.</summary>
    public void Exchange(int entering, int leaving)
    {
        int row = RowOf[leaving];
        RowOf[leaving] = None;
        Pivot(row, entering);
    }

    private static FieldVector[] Transpose(LinearMatroid matroid)
    {
        var rows = new List<Coordinate>[matroid.Dimension];
        for (int row = 0; row < rows.Length; row++)
            rows[row] = [];
        for (int element = 0; element < matroid.Size; element++)
        {
            foreach (var (row, value) in matroid.Vectors[element].Coordinates())
                rows[row].Add(new(element, value));
        }
        return Array.ConvertAll(rows, row => matroid.NewVector(matroid.Size, [.. row]));
    }

    /// <summary>The first spare row in which the element is not zero.</summary>
    private int SpareRowFor(int element)
    {
        for (int row = 0; row < Rows.Length; row++)
        {
            if (Owner[row] == None && !Rows[row].IsZeroAt(element))
                return row;
        }
        return None;
    }

    private void Pivot(int pivotRow, int element)
    {
        for (int row = 0; row < Rows.Length; row++)
        {
            if (row != pivotRow && !Rows[row].IsZeroAt(element))
                Rows[row].Eliminate(element, Rows[pivotRow]);
        }
        Owner[pivotRow] = element;
        RowOf[element] = pivotRow;
    }
}
