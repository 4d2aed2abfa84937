using Matroids.Exchange;

namespace Matroids.Families.Linear;

/// <summary>A growing set of vectors in row echelon form: O(d²) field operations a test.</summary>
internal sealed class Echelon(LinearMatroid matroid) : GrowingSet
{
    private const int NoElement = -1;

    /// <summary>By the index of its first non-zero coordinate.</summary>
    private readonly Dictionary<int, FieldVector> rowLeadingAt = [];

    // The last test is kept, as a test is mostly followed by its addition.
    private int lastElement = NoElement;
    private FieldVector? lastRemainder;

    public override bool Accepts(int element) => RemainderOf(element) is not null;

    public override bool TryAdd(int element)
    {
        var remainder = RemainderOf(element);
        if (remainder is null)
            return false;
        rowLeadingAt[remainder.NextNonZero(0)] = remainder;
        lastElement = NoElement;
        return true;
    }

    /// <summary>The element's vector, reduced until it leads where no row does. Null if the rows span it.</summary>
    private FieldVector? RemainderOf(int element)
    {
        if (element == lastElement)
            return lastRemainder;
        if (rowLeadingAt.Count == matroid.Dimension)
            return null;

        var vector = matroid.Vectors[element].Copy();
        int lead = vector.NextNonZero(0);
        while (lead != FieldVector.None && rowLeadingAt.TryGetValue(lead, out var row))
        {
            vector.Eliminate(lead, row);
            lead = vector.NextNonZero(lead + 1);
        }
        lastElement = element;
        lastRemainder = lead == FieldVector.None ? null : vector;
        return lastRemainder;
    }
}
