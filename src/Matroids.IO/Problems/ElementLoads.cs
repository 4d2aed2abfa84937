using Matroids.Collections;

namespace Matroids.IO.Problems;

/// <summary>How an answer whose parts may share elements uses each element.</summary>
internal sealed class ElementLoads
{
    private readonly Answer answer;

    /// <summary>By element, the parts that hold it.</summary>
    private readonly Buckets partsOf;

    public ElementLoads(Answer answer)
    {
        this.answer = answer;
        var parts = answer.Solution.Parts;
        int[] members = parts.Concatenated();
        int[] partOfMember = [.. parts.SelectMany((part, index) => Enumerable.Repeat(index, part.Length))];
        var places = Buckets.Of(members, answer.Instance.ElementCount);
        partsOf = new(places.Start, partOfMember.Pick(places.Items));
    }

    /// <summary>Ascending, from 0.</summary>
    public int[] PartsOf(int element) => partsOf[element].ToArray();

    public Fraction LoadOf(int element)
    {
        var counts = answer.Counts;
        return PartsOf(element).Aggregate(default(Fraction), (load, part) => load.Plus(counts[part]));
    }

    public Fraction CapacityOf(int element) => answer.Formulation.Capacities?[element] ?? Fraction.Whole(1);
}
