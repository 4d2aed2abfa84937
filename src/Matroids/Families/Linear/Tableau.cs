using Matroids.Collections;

namespace Matroids.Families.Linear;

/// <summary>
/// The matrix with a column for each element, after row operations.
/// <para>
/// Invariant: each member owns a row, and its column is zero in all others. So a column's non-zero rows are its
/// circuit, and a row's non-zero columns its cocircuit. A row without an owner is <b>spare</b>. A pivot costs O(dn),
/// or in a sparse matrix the rows that it changes.
/// </para>
/// </summary>
internal sealed class Tableau
{
    /// <summary>In place of a row or of an element.</summary>
    private const int None = -1;

    private readonly ColumnIndex columns;

    public Tableau(LinearMatroid matroid)
    {
        Rows = Transpose(matroid);
        columns = new(Rows, matroid.Size);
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

    /// <summary>The rows in which an element is not zero.</summary>
    public int[] RowsOf(int element) => columns.RowsOf(element);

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

        int[] entering = Array.FindAll(members.ToArray(), member => RowOf[member] == None);
        if (columns.IsSparse)
            PivotOnSingletons(entering);
        foreach (int member in entering)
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

    /// <summary>
    /// Pivots in each spare row that only one of the elements still wants. That changes no column of the others, so a
    /// triangular basis, such as a forest, fills in no more than it must.
    /// </summary>
    private void PivotOnSingletons(int[] elements)
    {
        // By row: how many of the waiting elements are not zero in it, and the XOR of their numbers.
        var waitingCount = new int[Rows.Length];
        var waitingXor = new int[Rows.Length];
        foreach (int element in elements)
            Toggle(element, change: 1);

        var singletons = new IntList();
        singletons.AddRange(waitingCount.IndicesWhere(count => count == 1));
        while (singletons.Count > 0)
        {
            int row = singletons.Pop();
            if (waitingCount[row] != 1 || Owner[row] != None)
                continue;
            int element = waitingXor[row];
            foreach (int other in Toggle(element, change: -1))
                singletons.AddIf(other, waitingCount[other] == 1);
            Pivot(row, element);
        }

        int[] Toggle(int element, int change)
        {
            int[] rows = RowsOf(element);
            foreach (int row in rows)
            {
                waitingCount[row] += change;
                waitingXor[row] ^= element;
            }
            return rows;
        }
    }

    /// <summary>A spare row in which the element is not zero.</summary>
    private int SpareRowFor(int element)
    {
        if (columns.IsSparse)
            return RowsOf(element).FirstOrDefault(row => Owner[row] == None, None);
        for (int row = 0; row < Rows.Length; row++)
        {
            if (Owner[row] == None && !Rows[row].IsZeroAt(element))
                return row;
        }
        return None;
    }

    private void Pivot(int pivotRow, int element)
    {
        int[] changedRows = Array.FindAll(RowsOf(element), row => row != pivotRow);
        foreach (int row in changedRows)
            Rows[row].Eliminate(element, Rows[pivotRow]);
        columns.NoteElimination(pivotRow, changedRows);
        Owner[pivotRow] = element;
        RowOf[element] = pivotRow;
    }
}
