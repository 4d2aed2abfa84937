using Matroids.Collections;
using Matroids.Solvers.Basis;

namespace Matroids.Solvers.Union;

/// <summary>
/// The union of k copies as one basis of the matroid that they add up to, which the family then splits into k parts.
/// </summary>
internal sealed class MultipleReduction : UnionReduction
{
    private readonly int[] originalPartOf;
    private readonly Func<int[], int[]> split;

    /// <param name="multiple">The union of the copies, as one matroid with a quick circuit search.</param>
    /// <param name="originalPartOf">The parts of the original problem.</param>
    /// <param name="split">
    /// Takes an independent set of <paramref name="multiple"/>, and returns each member's part in that order.
    /// </param>
    public MultipleReduction(Matroid multiple, int[] originalPartOf, Func<int[], int[]> split)
    {
        this.originalPartOf = originalPartOf;
        this.split = split;
        int[] basis = multiple.AnyBasis(Arrays.Range(multiple.Size));
        Terms = [new(multiple, 1)];
        PartOf = Placement.OnePart(multiple.Size, basis);

        // With all placed or no room left, the solver needs no search for its witness.
        if (basis.Length < Math.Min(multiple.Size, multiple.RankBound))
            Witness = OnCircuits(multiple, basis);
    }

    public override UnionTerm[] Terms { get; }

    public override int[] PartOf { get; }

    /// <summary>
    /// A split that gives the members to the k parts in turn. It takes their indices in the order to follow.
    /// </summary>
    public static int[] RoundRobin(int[] order, int k)
    {
        var parts = new int[order.Length];
        for (int turn = 0; turn < order.Length; turn++)
            parts[order[turn]] = turn % k;
        return parts;
    }

    public override bool[] Lift(bool[] witness)
    {
        int[] members = Placement.PlacedElements(PartOf);
        int[] parts = split(members);
        Array.Fill(originalPartOf, Placement.Unplaced);
        for (int i = 0; i < members.Length; i++)
            originalPartOf[members[i]] = parts[i];
        return witness;
    }

    /// <summary>By element, whether it lies on a circuit.</summary>
    private static bool[] OnCircuits(Matroid matroid, int[] basis)
    {
        int[] refused = Arrays.Complement(matroid.Size, basis);
        var circuits = matroid.NewCircuitSearch();
        circuits.Load(basis);
        var reached = new IntList();
        circuits.Label(refused, 1, reached);
        reached.AddRange(refused);
        return Arrays.Flags(matroid.Size, reached.Items);
    }
}
