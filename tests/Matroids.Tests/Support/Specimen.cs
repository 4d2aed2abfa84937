namespace Matroids.Tests;

/// <summary>A matroid of the library, with its definition to check it against.</summary>
internal sealed class Specimen(Matroid matroid, Func<bool[]> define)
{
    private readonly Lazy<bool[]> table = new(define);

    public Matroid Matroid => matroid;

    /// <summary>
    /// By mask, whether the set is independent by definition. Built on first use, as only a small matroid has room for
    /// it.
    /// </summary>
    public bool[] Table => table.Value;

    /// <summary>A specimen in which a set is independent if all its non-empty subsets meet the condition.</summary>
    public static Specimen Defined(Matroid matroid, int size, Func<int[], bool> condition) =>
        new(matroid, () => Brute.Table(size, mask => condition(Brute.Members(mask))));

    public bool IsIndependentByDefinition(IEnumerable<int> elements) => Table[Brute.Mask(elements)];

    /// <summary>The rank of some elements, which may repeat.</summary>
    public int RankByDefinition(IEnumerable<int> elements) =>
        Brute.Rank(Table, within: Brute.Mask(elements.Distinct()));
}
