using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Linear;

/// <summary>Circuit search among vectors: an element's partners own the rows in which its column is not zero.</summary>
internal sealed class TableauCircuits(Tableau tableau) : CircuitScan(tableau.ElementCount)
{
    protected override void Hold(ReadOnlySpan<int> members) => tableau.Hold(members);

    public override bool TryListCircuit(int element, IntList members)
    {
        if (tableau.Accepts(element))
            return false;
        members.AddRange(tableau.Owner.Pick(tableau.RowsOf(element)));
        return true;
    }

    protected override void Exchange(int entering, int leaving)
    {
        if (leaving == Swap.Sink)
            tableau.Add(entering);
        else
            tableau.Exchange(entering, leaving);
    }
}
