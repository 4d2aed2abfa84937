using Matroids.Collections;
using Matroids.Solvers.Basis;

namespace Matroids.Solvers.Union;

/// <summary>
/// The union of k copies as one basis of the matroid that they add up to, which the family then splits into k parts.
/// </summary>
/// <param name="multiple">The union of the copies, as one matroid.</param>
/// <param name="originalPartOf">The parts of the original problem.</param>
/// <param name="split">
/// Takes an independent set of <paramref name="multiple"/>, and returns each member's part in that order.
/// </param>
internal sealed class MultipleReduction(Matroid multiple, int[] originalPartOf, Func<int[], int[]> split)
    : UnionReduction
{
    public override UnionTerm[] Terms { get; } = [new(multiple, 1)];

    public override int[] PartOf { get; } =
        Placement.OnePart(multiple.Size, multiple.AnyBasis(Arrays.Range(multiple.Size)));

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
}
